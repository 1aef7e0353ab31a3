// Removals that cannot match.
import ts from "typescript";
import { callersOf } from "../../program/callers.js";
import { codeAround, codeOf, isReachedFrom, ownNodesOf, stepAround } from "../../program/calls.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { localHolderOf, soleValueOf, valuesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { stateSetBy } from "../../program/latches.js";
import { areExclusive } from "../../program/paths.js";
import { memoize, type Project } from "../../program/project.js";
import { calleeName, contains, descendantsOf, isAssignment, isMemberAccess, isNullish } from "../../program/syntax.js";
import { subscriptionIndexOf } from "../subscriptions/call-index.js";
import type { ListenerCall, Subscription } from "../subscriptions/listener-calls.js";
import { handoversOf, isFresh, isVague, wraps } from "../subscriptions/listener-identity.js";
import { removalsIn } from "../subscriptions/subscriptions.js";
import { endsOf } from "./ends.js";
import { isEffect, isRenderFunction } from "./hooks.js";
import { areCounterparts, differencesOf, type Difference } from "./matching.js";
import { localOriginOf } from "./origins.js";
import { isTornDownAt } from "./subscriber.js";
import { subscriberOf } from "./subscribers.js";

export interface Ineffective {
  readonly removal: ListenerCall & { readonly listener: ts.Expression };
  /**
   * `fresh`: the listener is made for this call. `renewed`: by each run of the function around it. `replaced`: by the
   * statement before it. `changed`: it is a prop for which a parent passes a new function on each render.
   * `rerendered`: the component renders again, and makes a new one, between the handlers that add and remove it.
   */
  readonly reason: Difference | "fresh" | "renewed" | "replaced" | "wrapper" | "changed" | "rerendered" | "branches";
  /** The subscription that it was meant to end. */
  readonly meant?: Subscription;
}

export const ineffectiveRemovalsIn = memoize((project, file: ts.SourceFile): readonly Ineffective[] => {
  return removalsIn(project, file).flatMap((removal) => {
    const { listener } = removal;
    return listener && !isNullish(listener) ? (judge(project, { ...removal, listener }) ?? []) : [];
  });
});

type Removal = Ineffective["removal"];

function compare(project: Project, added: Subscription, removal: Removal): Difference[] | undefined {
  return areCounterparts(project, added, removal) ? differencesOf(project, added, removal) : undefined;
}

function judge(project: Project, removal: Removal): Ineffective | undefined {
  const partners = subscriptionIndexOf(project, removal.call.getSourceFile()).partners(removal);
  const matches = partners.filter((added) => compare(project, added, removal)?.length === 0);
  const [meant] = matches;
  if (!meant) return withOtherListener(project, removal) ?? withOtherArguments(project, removal);
  if (isJustReplaced(project, removal)) return { removal, reason: "replaced", meant };
  if (matches.every((added) => isChangingProp(project, added, removal))) return { removal, reason: "changed", meant };
  if (matches.every((added) => isOtherRender(project, added, removal))) return { removal, reason: "rerendered", meant };
  return matches.every((added) => isOtherRun(project, added, removal))
    ? { removal, reason: "renewed", meant }
    : undefined;
}

function isOpen(project: Project, added: Subscription): boolean {
  return endsOf(project, added).live.length === 0;
}

function withOtherListener(project: Project, removal: Removal): Ineffective | undefined {
  const { call, listener, library } = removal;
  const near = subscriptionIndexOf(project, call.getSourceFile()).near(removal);
  const candidates = near.filter(
    (added) => compare(project, added, removal)?.join() === "listener" && isOpen(project, added),
  );
  const related = candidates.find((added) => areRelated(project, added, listener));
  const meant = related ?? candidates[0];
  if (isFresh(project, listener) || isMadeForRemoval(project, listener)) {
    // On an unknown type, a function given to `unsubscribe` or `off` may be a completion callback.
    const takesListener =
      library !== undefined ||
      calleeName(call).endsWith("Listener") ||
      (meant && meant.remover !== "unsubscribe") ||
      (related && !related.event);
    return takesListener ? { removal, reason: "fresh", meant } : undefined;
  }
  // `off(old); on(new)` swaps one listener for another.
  if (!meant || (stepAround(meant.call) === stepAround(call) && call.pos < meant.call.pos)) return undefined;
  if (related) return { removal, reason: "wrapper", meant };
  if (ts.isConditionalExpression(listener)) return { removal, reason: "branches", meant };
  const isNeverAdded =
    !isVague(project, listener) && localHolderOf(project, listener) && handoversOf(project, listener).length === 0;
  const isAddedElsewhere = subscriptionIndexOf(project, call.getSourceFile())
    .withListener(listener)
    .some((added) => isOpen(project, added));
  return isNeverAdded && !isAddedElsewhere && !meant.once ? { removal, reason: "listener", meant } : undefined;
}

function withOtherArguments(project: Project, removal: Removal): Ineffective | undefined {
  const sameListener = subscriptionIndexOf(project, removal.call.getSourceFile()).withListener(removal.listener);
  const faults = sameListener.flatMap((meant) => {
    const [reason, other] = compare(project, meant, removal) ?? [];
    if (!reason || other || meant.once || !isOpen(project, meant)) return [];
    // One function that removes here and adds there is moving the listener.
    const isMove = (reason === "source" || reason === "event") && stepAround(meant.call) === stepAround(removal.call);
    return isMove ? [] : { removal, reason, meant };
  });
  // A subscription to the same event is the likelier one.
  return faults.find(({ reason }) => reason !== "event") ?? faults[0];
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
function isOtherRun(project: Project, added: Subscription, removal: Removal): boolean {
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

/** `onMouseDown` adds a function of the render, state changes, and `onMouseUp` removes that of a later render. */
function isOtherRender(project: Project, added: Subscription, { call, listener }: Removal): boolean {
  const [adder, remover] = [codeAround(added.call), codeAround(call)];
  const render = adder && codeAround(adder);
  if (!render || !remover || codeAround(remover) !== render || !isRenderFunction(project, render)) return false;
  const heard = codeOf(project, listener);
  if (!heard || codeAround(heard) !== render || callTaking(heard) || isReachedFrom(project, adder, call)) return false;
  const isOnlyHandler = (code: Implementation): boolean => {
    const { calls, handovers } = callersOf(project, code);
    return calls.length === 0 && handovers.length > 0 && handovers.every(({ parent }) => ts.isJsxExpression(parent));
  };
  const setsState = (code: Implementation): boolean => ownNodesOf(project, code).calls.some(stateSetBy);
  return (
    [adder, remover].every(isOnlyHandler) &&
    [adder, heard].some(setsState) &&
    endsOf(project, added).live.every((end) => end === call)
  );
}

/** `this.handler = () => {}; off(this.handler)`: the function that was added is lost by then. */
function isJustReplaced(project: Project, { call, listener }: Removal): boolean {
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

/** A class component adds a prop as it mounts and removes the prop as it unmounts, and the prop changes in between. */
function isChangingProp(project: Project, added: Subscription, { call, listener }: Removal): boolean {
  const prop = /^this\.props\.(\w+)$|^#\d+\.(\w+)$/.exec(keyOf(project, listener));
  const subscriber = prop && subscriberOf(project, call);
  if (!subscriber || subscriber.kind !== "component" || !ts.isClassLike(subscriber.node)) return false;
  if (!isTornDownAt(project, subscriber, call) || endsOf(project, added).live.length > 1) return false;
  if (localOriginOf(project, listener).kind !== "passed") return false;
  return callersOf(project, subscriber.node).handovers.some(({ parent }) => {
    const attributes = ts.isJsxOpeningLikeElement(parent) ? parent.attributes.properties.filter(ts.isJsxAttribute) : [];
    const value = attributes.find(({ name }) => name.getText() === (prop[1] ?? prop[2]))?.initializer;
    return value && ts.isJsxExpression(value) && value.expression && isFresh(project, value.expression);
  });
}
