// Removals that cannot match.
import ts from "typescript";
import { memoize, type Project } from "../project.js";
import { contains, descendantsOf, isAssignment, isMemberAccess, isNullish } from "../syntax.js";
import { codeAround, codeOf, ownNodesOf, unitOf } from "./call-graph.js";
import { endsOf } from "./ends.js";
import { handoversOf, isFresh, isVague, wraps } from "./listener-identity.js";
import { areCounterparts, differencesOf, subscriptionIndexOf, type Difference } from "./matching.js";
import { areExclusive } from "./paths.js";
import { isEffect } from "./subscribers.js";
import { listenerCallsIn, type ListenerCall, type Subscription } from "./subscriptions.js";
import { keyOf, localHolderOf, soleValueOf, valuesOf } from "./values.js";

export interface Ineffective {
  readonly removal: ListenerCall & { readonly listener: ts.Expression };
  /**
   * `fresh`: the listener is made for this call. `renewed`: by each run of the function around it. `replaced`: by the
   * statement before it.
   */
  readonly reason: Difference | "fresh" | "renewed" | "replaced" | "wrapper";
  /** The subscription that it was meant to end. */
  readonly meant?: Subscription;
}

export const ineffectiveRemovalsIn = memoize((project, file: ts.SourceFile): readonly Ineffective[] => {
  return listenerCallsIn(project, file).removals.flatMap((removal) => {
    const { listener } = removal;
    return listener && !isNullish(listener) ? (judge(project, { ...removal, listener }) ?? []) : [];
  });
});

function judge(project: Project, removal: Ineffective["removal"]): Ineffective | undefined {
  const { call, listener } = removal;
  const index = subscriptionIndexOf(project, call.getSourceFile());
  const compare = (added: Subscription): Difference[] | undefined =>
    areCounterparts(project, added, removal) ? differencesOf(project, added, removal) : undefined;
  const partners = index.partners(removal);
  const matches = partners.filter((added) => compare(added)?.length === 0);
  if (matches.length > 0) {
    const [meant] = matches;
    if (isJustReplaced(project, removal)) return { removal, reason: "replaced", meant };
    return matches.every((added) => isOtherRun(project, added, removal))
      ? { removal, reason: "renewed", meant }
      : undefined;
  }
  const isOpen = (added: Subscription): boolean =>
    endsOf(project, added).live.length === 0 && unitOf(added.call) === unitOf(call);
  const withOtherListener = index
    .near(removal)
    .filter((added) => compare(added)?.join() === "listener" && isOpen(added));
  const related = withOtherListener.find((added) => areRelated(project, added, listener));
  if (isFresh(project, listener) || isMadeForRemoval(project, listener)) {
    const meant = related ?? withOtherListener[0];
    // On an unknown type, a function given to `unsubscribe` or `off` may be a completion callback.
    return removal.library || meant || /Listener$/.test(call.expression.getText())
      ? { removal, reason: "fresh", meant }
      : undefined;
  }
  if (related) return { removal, reason: "wrapper", meant: related };
  // A subscription to the same event is the likelier one.
  const hasOtherEvent = (added: Subscription): number => Number(compare(added)?.includes("event") ?? true);
  for (const meant of partners.toSorted((a, b) => hasOtherEvent(a) - hasOtherEvent(b))) {
    const [reason, other] = compare(meant) ?? [];
    const isSameListener = meant.listener && keyOf(project, meant.listener) === keyOf(project, listener);
    if (reason && !other && isSameListener && endsOf(project, meant).live.length === 0 && !meant.once)
      return { removal, reason, meant };
  }
  const [meant] = withOtherListener;
  const isNeverAdded =
    !isVague(project, listener) && localHolderOf(project, listener) && handoversOf(project, listener).length === 0;
  return meant && isNeverAdded && !meant.once ? { removal, reason: "listener", meant } : undefined;
}

/** Whether one of two listeners wraps the other, or both wrap one function. */
function areRelated(project: Project, { listener: added }: Subscription, removed: ts.Expression): boolean {
  if (!added) return false;
  if (added.getText() === removed.getText() || wraps(project, added, removed) || wraps(project, removed, added))
    return true;
  const code = codeOf(project, added);
  if (!code) return false;
  // `subscribe(listener)` adds a wrapper, and `unsubscribe(listener)` removes what it is given.
  const isParameter = (name: ts.Expression): boolean => {
    const holder = localHolderOf(project, name);
    return holder !== undefined && ts.isParameter(holder) && !contains(code, holder);
  };
  const callsParameter = descendantsOf(code, ts.isCallExpression).some((call) => isParameter(call.expression));
  return code === codeOf(project, removed) || (callsParameter && isParameter(removed));
}

/** A local function that is used for nothing but removal: `const bound = this.draw.bind(this); off(bound)`. */
function isMadeForRemoval(project: Project, listener: ts.Expression): boolean {
  const holder = localHolderOf(project, listener);
  const value = soleValueOf(project, listener);
  if (
    !holder ||
    !value ||
    isMemberAccess(listener) ||
    codeAround(holder) !== codeAround(listener) ||
    !codeAround(holder)
  )
    return false;
  const index = subscriptionIndexOf(project, listener.getSourceFile());
  const isAdded = index.withListener(listener).length > 0;
  return isFresh(project, value) && !isAdded && handoversOf(project, listener).length === 0;
}

/** `if (on) add(handler) else remove(handler)`, where each run declares its own `handler`. */
function isOtherRun(project: Project, added: Subscription, removal: Ineffective["removal"]): boolean {
  const holder = localHolderOf(project, removal.listener);
  const code = codeAround(removal.call);
  const scope = holder && codeAround(holder);
  if (!holder || !scope || !code || code !== codeAround(added.call) || !areExclusive(added.call, removal.call))
    return false;
  const value = soleValueOf(project, removal.listener);
  if (!ts.isFunctionDeclaration(holder) && !(value && isFresh(project, value))) return false;
  const inLoop = ts.findAncestor(removal.call, (node) =>
    node === scope ? "quit" : ts.isIterationStatement(node, false) || ts.isTryStatement(node),
  );
  const isOncePerRun = code === scope || (isEffect(code) && codeAround(code) === scope);
  return (
    isOncePerRun &&
    !inLoop &&
    contains(scope, holder) &&
    handoversOf(project, removal.listener).length === 0 &&
    endsOf(project, added).live.every((end) => end === removal.call)
  );
}

/** `this.handler = () => {}; off(this.handler)`: the function that was added is lost by then. */
function isJustReplaced(project: Project, { call, listener }: Ineffective["removal"]): boolean {
  const statement = call.parent;
  const holder = localHolderOf(project, listener);
  if (!holder || !ts.isExpressionStatement(statement) || !ts.isBlock(statement.parent)) return false;
  const values = valuesOf(project, holder);
  return values.some((value) => {
    const store = value.parent;
    const isPlainStore = isAssignment(store) && store.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    if (!isPlainStore || store.parent.parent !== statement.parent || store.pos > call.pos || !isFresh(project, value))
      return false;

    const isFirstValue = values.length === 1 && ts.isConstructorDeclaration(statement.parent.parent);
    return (
      !isFirstValue &&
      !ownNodesOf(project, statement.parent).calls.some((other) => other.pos >= store.end && other.end <= call.pos)
    );
  });
}
