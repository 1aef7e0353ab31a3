// Whether a removal can be the one for a subscription. What cannot be told apart counts as the same.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { holderOf, resolveValue, valuesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { packageOf, STANDARD_LIBRARY } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { calleeName, isMemberAccess, isNullish, isThis, unwrap } from "../../program/syntax.js";
import { alternativesOf, isAny, lineageOf, presentTypeOf, typeOf } from "../../program/types.js";
import { removalIndexOf } from "../subscriptions/call-index.js";
import { eventsOfListenerCall } from "../subscriptions/events.js";
import type { ListenerCall, Subscription } from "../subscriptions/listener-calls.js";
import { isFresh, mayBeAliases } from "../subscriptions/listener-identity.js";
import { captureOf } from "../subscriptions/options.js";
import { removalsIn } from "../subscriptions/subscriptions.js";
import { isEverlasting, originOf } from "./origins.js";

export type Difference = "listener" | "event" | "source" | "capture" | "context";

export function differencesOf(project: Project, added: ListenerCall, removal: ListenerCall): Difference[] {
  const differences: Difference[] = [];
  if (!mayBeSameListener(project, added.listener, removal.listener)) differences.push("listener");
  if (!mayBeSameEvent(project, added, removal)) differences.push("event");
  if (!mayBeSameSource(project, added.source, removal.source)) differences.push("source");
  if (added.library?.family === "dom" && removal.library?.family === "dom") {
    const [before, after] = [added, removal].map(({ options }) => captureOf(project, options));
    if (before !== undefined && after !== undefined && before !== after) differences.push("capture");
  }
  if (removal.listener && !mayBeSameContext(project, added, removal)) differences.push("context");
  return differences;
}

function mayBeSameListener(project: Project, added?: ts.Expression, removed?: ts.Expression): boolean {
  if (!added || !removed || isNullish(removed)) return true;
  // `function done() { off(done) }`, written as the argument.
  if (ts.isFunctionExpression(added) && holderOf(project, removed) === added) return true;
  if (isFresh(project, removed) || isFresh(project, added)) return false;
  if (
    ts.isConditionalExpression(added) &&
    ts.isConditionalExpression(removed) &&
    added.condition.getText() === removed.condition.getText()
  ) {
    const sides = ["whenTrue", "whenFalse"] as const;
    return sides.some((side) => mayBeSameListener(project, unwrap(added[side]), unwrap(removed[side])));
  }
  return keyOf(project, added) === keyOf(project, removed) || mayBeAliases(project, added, removed);
}

function mayBeSameEvent(project: Project, added: ListenerCall, removal: ListenerCall): boolean {
  if (!added.event || !removal.event || keyOf(project, added.event) === keyOf(project, removal.event)) return true;
  const [before, after] = [added, removal].map((each) => eventsOfListenerCall(project, each));
  return !before || !after || before.some(({ key }) => after.some((other) => other.key === key));
}

function mayBeSameContext(project: Project, added: ListenerCall, removal: ListenerCall): boolean {
  const rule = added.library?.matchesContext;
  const [before, after] = [added, removal].map(({ context }) => (context && !isNullish(context) ? context : undefined));
  if (!rule || (!after && (rule === "if given" || !before))) return true;
  if (!before && added.options && !ts.isObjectLiteralExpression(resolveValue(project, added.options))) return true;
  // eventemitter3 makes the emitter the context of a listener that has none.
  const actual = before ?? (rule === "if given" ? added.source : undefined);
  if (!actual || !after) return false;
  return before ? mayBeSameSource(project, before, after) : keyOf(project, actual) === keyOf(project, after);
}

function mayBeSameSource(project: Project, a: ts.Expression, b: ts.Expression): boolean {
  if (areMadeApart(resolveValue(project, a), resolveValue(project, b))) return false;
  if (keyOf(project, a) === keyOf(project, b)) return true;
  if (areSiblings(project, resolveValue(project, a), resolveValue(project, b))) return false;
  const [first, second] = [a, b].map((source) => fixedPlaceOf(project, source));
  return (first === undefined || first !== second) && !areOtherDomTypes(project, a, b);
}

/** Two calls of `matchMedia` give two objects, even for one query. */
function areMadeApart(a: ts.Expression, b: ts.Expression): boolean {
  return a !== b && [a, b].every((source) => ts.isCallExpression(source) && isListed("newParts", calleeName(source)));
}

/** `model.saved` and `model.changed`. */
function areSiblings(project: Project, a: ts.Expression, b: ts.Expression): boolean {
  if (!ts.isPropertyAccessExpression(a) || !ts.isPropertyAccessExpression(b) || isThis(a.expression)) return false;
  return keyOf(project, a.expression) === keyOf(project, b.expression);
}

/** Two different names in one such place are two objects. */
function fixedPlaceOf(project: Project, source: ts.Expression): ts.Node | "module" | "object" | undefined {
  const value = resolveValue(project, source);
  const holder = holderOf(project, value) ?? holderOf(project, source);
  if (isThis(value)) return "object";
  if (!holder) return isMemberAccess(value) && keyOf(project, value).startsWith("document.") ? "module" : undefined;
  const isLocal = holder.getSourceFile() === source.getSourceFile();
  if (ts.isAccessor(holder) || (isLocal && valuesOf(project, holder).length > 1)) return undefined;
  if (ts.isParameter(holder)) return ts.isConstructorDeclaration(holder.parent) ? "object" : holder.parent;
  if (ts.isPropertyDeclaration(holder)) return "object";
  const isComputed = ts.isCallExpression(value) || ts.isBindingElement(holder);
  const isOfModule = !ts.findAncestor(holder, ts.isFunctionLike) && isEverlasting(originOf(project, value));
  return isOfModule && !isComputed ? "module" : undefined;
}

/** A window is never a document or an element, whatever they are called. */
function areOtherDomTypes(project: Project, a: ts.Expression, b: ts.Expression): boolean {
  const [first, second] = [a, b].map((source) => {
    const type = typeOf(project, source);
    if (type.isUnion() && project.checker.getNonNullableType(type).isUnion()) return undefined;
    const isBuiltIn = ({ declarations }: ts.Symbol): boolean =>
      !!declarations?.some((part) => packageOf(project, part.getSourceFile()) === STANDARD_LIBRARY);
    return [...lineageOf(project, type)].find(
      (symbol) => /^(Window|Document|Element)$/.test(symbol.name) && isBuiltIn(symbol),
    );
  });
  return first !== undefined && second !== undefined && first !== second;
}

/** The removals that can end a subscription. A loop over three events needs a removal for each. */
export const removalsOf = memoize((project, added: Subscription): readonly ListenerCall[] => {
  const file = added.call.getSourceFile();
  if (removalsIn(project, file).length === 0) return [];
  const candidates = removalIndexOf(project, file).partners(added);
  const removals = candidates.filter(
    (removal) => areCounterparts(project, added, removal) && differencesOf(project, added, removal).length === 0,
  );
  const { event } = added;
  const covers = (removal: ListenerCall, key: string): boolean =>
    !event ||
    !removal.event ||
    keyOf(project, event) === keyOf(project, removal.event) ||
    (eventsOfListenerCall(project, removal)?.some((name) => name.key === key) ?? true);
  const events = eventsOfListenerCall(project, added) ?? [];
  return events.every(({ key }) => removals.some((removal) => covers(removal, key))) ? removals : [];
});

/** `removeAllListeners()` on one object says nothing about a `window` listener, though neither source is known. */
export function areCounterparts(project: Project, added: Subscription, removal: ListenerCall): boolean {
  if (added.library && removal.event && !added.event) return false;
  if (keyOf(project, added.source) === keyOf(project, removal.source)) {
    return (
      added.library !== undefined ||
      removal.listener !== undefined ||
      added.event !== undefined ||
      calleeName(removal.call) === added.remover ||
      calleeName(removal.call) === "removeAllListeners"
    );
  }
  // One of the two may have no type.
  const isUntyped = [added, removal].some(({ source }) => isAny(presentTypeOf(project, source)));
  if (isUntyped && removal.listener) return true;
  if (added.library?.family !== removal.library?.family || (!added.library && added.remover === undefined))
    return false;
  if (removal.listener) return true;
  const [first, second] = [added, removal].map(
    ({ source }) => alternativesOf(project, presentTypeOf(project, source))[0]?.symbol,
  );
  return first === second && !isThis(removal.source) && added.library?.family !== "rxjs";
}
