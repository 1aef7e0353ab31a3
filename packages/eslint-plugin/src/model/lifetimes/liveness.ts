// Code that never runs: a cleanup that nobody calls ends nothing.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { callsOf, codeAround, isAsync, isInternal, referencesTo } from "../../program/calls.js";
import { codeReturning } from "../../program/flows.js";
import { callTaking, hasBody, type Implementation } from "../../program/functions.js";
import { ITERATION_METHOD, SCHEDULER } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import {
  calleeName,
  contains,
  isFunctionValue,
  isResultUnused,
  methodCallOf,
  withWrappers,
} from "../../program/syntax.js";
import { callSignaturesOf, unionParts } from "../../program/types.js";
import { subscriptionAt } from "../subscriptions/subscriptions.js";
import { isEffect } from "./hooks.js";

function isDiscarded(call: ts.Expression): boolean {
  const { parent } = withWrappers(call);
  if (ts.isAwaitExpression(parent)) return isDiscarded(parent);
  const next = methodCallOf(parent.parent);
  return next?.name === "catch" || next?.name === "finally" ? isDiscarded(next.call) : isResultUnused(call);
}

/** Whether whoever calls a function throws its result away. */
export const returnsToNobody = memoize((project, code: Implementation): boolean => {
  if (isEffect(code)) return isAsync(code);
  // A framework calls the cleanup that an effect returns, and not what that returns in turn.
  const effect = isFunctionValue(code) ? codeReturning(code) : undefined;
  if (effect && isEffect(effect)) return true;
  const taker = callTaking(code);
  if (taker && isFunctionValue(code)) return ignoresResult(project, taker, code);
  const calls = callsOf(project, code);
  if (!isInternal(project, code) || calls.length === 0) return false;
  return referencesTo(project, code).length <= calls.length && calls.every(isDiscarded);
});

function ignoresResult(
  project: Project,
  taker: ts.CallExpression | ts.NewExpression,
  callback: ts.Expression,
): boolean {
  const name = calleeName(taker);
  if (name === "then" || name === "useMemo" || (ITERATION_METHOD.test(name) && name !== "forEach"))
    return isDiscarded(taker);
  if (SCHEDULER.test(name) || isListed("mountHooks", name) || name === "forEach" || name === "Promise") return true;
  const expected = project.checker.getContextualType(callback);
  const results = (expected ? callSignaturesOf(project, expected) : []).flatMap((signature) =>
    unionParts(signature.getReturnType()),
  );
  const isListener = subscriptionAt(project, taker) !== undefined || isListed("watchers", name);
  const ignored = ts.TypeFlags.VoidLike | (isListener ? ts.TypeFlags.Any | ts.TypeFlags.Unknown : 0);
  return results.length > 0 && results.every(({ flags }) => flags & ignored);
}

const isNeverCalled = memoize((project, code: Implementation): boolean => {
  const { parent } = isFunctionValue(code) ? withWrappers(code) : code;
  const member = ts.isPropertyAssignment(parent) ? parent.parent : parent;
  const value = ts.isObjectLiteralExpression(member) ? member : code;
  const returner = ts.isExpression(value) ? codeReturning(value) : undefined;
  if (returner) return returnsToNobody(project, returner);
  // An unused function of the module may be an entry point that the file does not show.
  if (
    !isInternal(project, code) ||
    (!ts.isClassLike(code.parent) && !ts.isPropertyDeclaration(parent) && !codeAround(code))
  )
    return false;
  return callsOf(project, code).length === 0 && referencesTo(project, code).every((use) => isIdle(project, use, code));
});

function isIdle(project: Project, use: ts.Expression, code: Implementation): boolean {
  const returner = codeReturning(use);
  return contains(code, use) || (returner !== undefined && returnsToNobody(project, returner));
}

/** The function around a node that nothing calls, unless the subscription `since` is inside it too. */
export function deadCodeAround(project: Project, node: ts.Node, since: ts.Node): Implementation | undefined {
  for (let current = node.parent; !contains(current, since); current = current.parent) {
    if (hasBody(current) && isNeverCalled(project, current)) return current;
  }
  return undefined;
}
