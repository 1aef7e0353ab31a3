// The identity of listeners: a removal works only on the very function that was added.
import ts from "typescript";
import { WIRING_METHOD } from "../../catalog/conventions.js";
import { FRESH_FUNCTION_CALL } from "../../catalog/subscribe-names.js";
import { codeAround, codeOf, nameOf, ownNodesOf, stepAround, targetOf } from "../../program/calls.js";
import { branchesOf, callTaking, hasBody, returnedValuesOf } from "../../program/functions.js";
import { holderOf, localHolderOf, resolveValue, soleValueOf, usesOf, valuesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { SCHEDULER } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import {
  accessOn,
  assignmentTo,
  calleeName,
  callOf,
  contains,
  descendantsOf,
  hasModifier,
  isFunctionValue,
  isMemberAccess,
  lastName,
  mentionsThis,
  methodCallOf,
  unwrap,
  withWrappers,
} from "../../program/syntax.js";
import type { Subscription } from "./listener-calls.js";
import { isRemoval, subscriptionAt } from "./subscriptions.js";

/** Whether evaluating an expression makes a function that did not exist before. */
export function isFresh(project: Project, expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  const isNew = (value: ts.Expression): boolean =>
    isFunctionValue(value) || (ts.isCallExpression(value) && FRESH_FUNCTION_CALL.test(calleeName(value)));
  if (isNew(inner)) return true;
  const getter = localHolderOf(project, inner);
  const maker = ts.isCallExpression(inner) ? localHolderOf(project, inner.expression) : undefined;
  const code = getter && ts.isGetAccessor(getter) ? getter : maker;
  const results = code && hasBody(code) ? returnedValuesOf(project, code) : [];
  return results.length > 0 && results.map(unwrap).every(isNew);
}

const MAX_ALIASES = 8;

/** Whether only a run could tell which function an expression is: a parameter, a lookup, a variable that changes. */
export function isVague(project: Project, expression: ts.Expression): boolean {
  let current = unwrap(expression);
  if (isFresh(project, current)) return false;
  for (let steps = 0; steps < MAX_ALIASES; steps++) {
    const holder = holderOf(project, current);
    if (!holder || ts.isAccessor(holder)) return true;
    if (hasBody(holder) || holder.getSourceFile() !== current.getSourceFile()) return false;
    const value = soleValueOf(project, current);
    if (!value) return !hasModifier(holder, ts.ModifierFlags.Ambient);
    if (!ts.isIdentifier(value) && !isMemberAccess(value))
      return !isFresh(project, value) && !codeOf(project, value) && !isDecorated(value);
    current = value;
  }
  return true;
}

/** `batched(() => {})`: whatever it gives back was made for this function. */
function isDecorated(value: ts.Expression): boolean {
  const [first] = ts.isCallExpression(value) && ts.isIdentifier(value.expression) ? value.arguments : [];
  return first !== undefined && branchesOf(first).every(isFunctionValue) && !/^use[A-Z]/.test(value.getText());
}

const handoversOfHolder = memoize((project, holder: ts.Declaration): readonly ts.Expression[] => {
  return usesOf(project, holder).filter((use) => {
    if (callOf(use) ?? assignmentTo(use) ?? accessOn(use)) return false;
    const { parent } = withWrappers(use);
    if (ts.isIfStatement(parent) || ts.isJsxExpression(parent) || ts.isTypeQueryNode(parent)) return false;
    const taker = callTaking(use);
    if (!taker) return !isDependencyList(parent);
    return !subscriptionAt(project, taker) && !isRemoval(project, taker) && !SCHEDULER.test(calleeName(taker));
  });
});

function isDependencyList(node: ts.Node): boolean {
  const hook = ts.isArrayLiteralExpression(node) ? callTaking(node) : undefined;
  return hook !== undefined && /^use[A-Z]/.test(calleeName(hook));
}

/** Where a named listener is stored or passed on, so that it can come back under another name. */
export function handoversOf(project: Project, listener: ts.Expression): readonly ts.Expression[] {
  const holder = localHolderOf(project, listener);
  return holder ? handoversOfHolder(project, holder) : [];
}

/** Whether two listeners with different names could be one function. */
export function mayBeAliases(project: Project, a: ts.Expression, b: ts.Expression): boolean {
  if (isFresh(project, a) || isFresh(project, b)) return false;
  const [first, second] = [a, b].map((listener) => holderOf(project, listener));
  if (first && second && ts.isParameter(first) && first.parent === second.parent) return false;
  const [one, another] = [a, b].map((listener) => (isMemberAccess(listener) ? targetOf(project, listener) : undefined));
  if (one && another && one !== another && lastName(a) !== lastName(b)) return false;
  const canBe = (vague: ts.Expression, other: ts.Expression): boolean =>
    isVague(project, vague) &&
    (isVague(project, other) ||
      !localHolderOf(project, other) ||
      isLookup(project, vague) ||
      handoversOf(project, other).length > 0 ||
      isStoredIn(project, other, vague));
  return canBe(a, b) || canBe(b, a);
}

function isLookup(project: Project, expression: ts.Expression): boolean {
  return ts.isElementAccessExpression(resolveValue(project, expression));
}

function isStoredIn(project: Project, value: ts.Expression, target: ts.Expression): boolean {
  const holder = localHolderOf(project, target);
  return (
    holder !== undefined && valuesOf(project, holder).some((stored) => keyOf(project, stored) === keyOf(project, value))
  );
}

/** Whether `outer` is a function that was made around `inner`: by `bind`, by `debounce`, or by calling it. */
export function wraps(project: Project, outer: ts.Expression, inner: ts.Expression): boolean {
  const value = resolveValue(project, outer);
  const key = keyOf(project, inner);
  const isInner = (part: ts.Expression | undefined): boolean => part !== undefined && keyOf(project, part) === key;
  if (ts.isCallExpression(value)) return isInner(methodCallOf(value)?.receiver) || value.arguments.some(isInner);
  const code = codeOf(project, outer);
  const calls = code ? descendantsOf(code, ts.isCallExpression) : [];
  return calls.some(
    (call) =>
      isInner(call.expression) || (/^(call|apply)$/.test(calleeName(call)) && isInner(methodCallOf(call)?.receiver)),
  );
}

/** Whether a second run of a subscribe call adds a second listener. `since` is the code that runs again. */
export function addsAgain(project: Project, { library, listener }: Subscription, since?: ts.Node): boolean {
  if (!library?.dropsDuplicates || !listener || isFresh(project, listener)) return true;
  // A function that is declared in the repeated code is a new one each time.
  const holder = localHolderOf(project, listener);
  return (
    since !== undefined &&
    holder !== undefined &&
    !ts.isParameter(holder) &&
    holder !== since &&
    contains(since, holder) &&
    codeAround(holder) !== undefined
  );
}

/** `onError(listener)` subscribes for its caller, whose listener it is. */
export function forwardsListener(project: Project, { call, listener }: Subscription): boolean {
  const code = stepAround(call);
  if (!listener || !code || ts.isConstructorDeclaration(code) || WIRING_METHOD.test(nameOf(project, code)))
    return false;
  const wrapper = isFunctionValue(listener) ? listener : undefined;
  const called =
    wrapper && !mentionsThis(wrapper) ? ownNodesOf(project, wrapper).calls.map(({ expression }) => expression) : [];
  const isGiven = (name: ts.Expression): boolean => {
    const holder = localHolderOf(project, name);
    return holder !== undefined && ts.isParameter(holder) && holder.parent === code;
  };
  return [listener, ...called].some(isGiven) && !callTaking(code);
}
