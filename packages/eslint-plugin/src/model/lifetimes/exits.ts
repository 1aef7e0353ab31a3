// Ways past a cleanup that is there: an early return, a rejection, a teardown that gives up.
import ts from "typescript";
import { NEVER_REJECTS } from "../../catalog/conventions.js";
import { initializerOf } from "../../program/bindings.js";
import { codeAround, codeOf, isReachedFrom, ownNodesOf, stepAround } from "../../program/calls.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { localHolderOf, usesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { areExclusive, conditionsOf, isProtected, namesIn } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import {
  assignmentTo,
  callOf,
  contains,
  descendantsOf,
  isFunctionValue,
  isNullish,
  unwrap,
  type FunctionValue,
} from "../../program/syntax.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { subscriptionAt } from "../subscriptions/subscriptions.js";
import { isEffect } from "./hooks.js";
import { isSetUp, memberAround } from "./objects.js";

/** A `return` or an `await` after a subscription, by which its function can leave without the cleanup it has. */
export function exitBefore(project: Project, { call }: Subscription, ends: readonly ts.Node[]): ts.Node | undefined {
  const code = stepAround(call);
  if (!code || !ends.every((end) => contains(code, end))) return undefined;
  const { returns, awaits } = ownNodesOf(project, code);
  const follows = (node: ts.Node): boolean => node.pos >= call.end && !areExclusive(call, node);
  const direct = ends.filter((end) => stepAround(end) === code && follows(end));
  const later = returns.filter(follows);
  const bare = later.filter(
    (exit) =>
      !direct.some((end) => end.pos < exit.end && contains(exit.parent, end)) &&
      !testsResult(project, exit, call, code),
  );

  // The function cleans up by what it returns.
  const results = later.flatMap(({ expression }) => (expression ? (codeOf(project, expression) ?? expression) : []));
  const returned = ends.filter((end) => results.some((result) => isReachedFrom(project, result, end)));
  if (returned.length > 0) {
    const isOnlyWay = ends.every((end) => direct.includes(end) || returned.includes(end));
    return isOnlyWay ? bare.find(({ expression }) => !expression || isNullish(expression)) : undefined;
  }

  // Or in its own statements. A handle that was passed on is someone else's.
  const last = direct.at(-1);
  const isPlainCleanup = (end: ts.Node): boolean =>
    direct.includes(end) &&
    !isProtected(end, code) &&
    ts.isExpression(end) &&
    (ts.isCallExpression(end) || callOf(end) !== undefined);
  if (!last || !ends.every(isPlainCleanup)) return undefined;
  const skips = (exit: ts.Node): boolean =>
    follows(exit) && exit.end <= last.pos && !direct.some((end) => end.pos < exit.pos && !areExclusive(end, exit));
  const canReject = (wait: ts.Node): boolean => !isProtected(wait, code) && !NEVER_REJECTS.test(wait.getText());
  return bare.find(skips) ?? awaits.find((wait) => skips(wait) && canReject(wait));
}

/** `if (open) return cleanup;` as the only way out of an effect that has subscribed either way. */
export function guardOfReturn(
  project: Project,
  { call }: Subscription,
  ends: readonly ts.Node[],
): ts.Expression | undefined {
  const code = stepAround(call);
  const [exit, other] =
    code && isEffect(code) ? ownNodesOf(project, code).returns.filter(({ pos }) => pos >= call.end) : [];
  if (!code || !exit || other || !ends.every((end) => contains(exit, end)) || ts.isOptionalChain(call))
    return undefined;
  if (conditionsOf(project, call, code).length > 0) return undefined;
  const statement = ts.findAncestor(call, ts.isStatement) ?? call;
  const involved = descendantsOf(statement, ts.isIdentifier).map(({ text }) => text);
  return conditionsOf(project, exit, code).find(
    (condition) => !namesIn(condition).some((name) => involved.includes(name.getText())),
  );
}

/** `work((error) => { if (error) return done(error); cleanup(); })`: all but the listener itself clean up in one callback. */
export function exitOfContinuation(
  project: Project,
  { call, listener }: Subscription,
  ends: readonly ts.Node[],
): ts.Node | undefined {
  const code = stepAround(call);
  const isInCallback = (end: ts.Node): boolean => !!code && contains(code, end) && stepAround(end) !== code;
  if (!ends.some(isInCallback) || ownNodesOf(project, code ?? call).calls.every(({ pos }) => pos < call.end))
    return undefined;
  const heard = listener && codeOf(project, listener);
  const others = ends.filter((end) => !heard || (!contains(heard, end) && !isReachedFrom(project, heard, end)));
  const [first] = others;
  const continuation =
    first &&
    ts.findAncestor(first, (node): node is FunctionValue => isFunctionValue(node) && codeAround(node) === code);
  const taker = continuation && callTaking(continuation);
  const [fault] = continuation?.parameters ?? [];
  if (!code || !first || !taker || !fault || taker.pos < call.end || subscriptionAt(project, taker)) return undefined;
  if (!others.every((end) => contains(continuation, end))) return undefined;
  const tested = usesOf(project, fault).filter(({ parent }) => ts.isIfStatement(parent));
  return ownNodesOf(project, continuation).returns.find(
    (exit) => exit.end <= first.pos && tested.some(({ parent }) => contains(parent, exit)),
  );
}

/** `if (!subscription) return`, or a second look at the condition under which it was made. */
function testsResult(project: Project, exit: ts.Node, call: ts.CallExpression, code: Implementation): boolean {
  const statement = ts.findAncestor(call, (node) => node.parent === code.body) ?? call;
  const mentioned = new Set(
    descendantsOf(statement, ts.isIdentifier)
      .filter((name) => !call.arguments.some((argument) => contains(argument, name)))
      .map(({ text }) => text),
  );
  return conditionsOf(project, exit, code)
    .filter((condition) => condition.pos >= call.end)
    .some(
      (condition) =>
        ts.isPrefixUnaryExpression(condition) &&
        ts.isIdentifier(condition.operand) &&
        mentioned.has(condition.operand.text),
    );
}

/** A condition that keeps a teardown from its cleanup until something has happened that the subscription did not wait for. */
export function guardBefore(
  project: Project,
  { call, source, listener }: Subscription,
  end: ts.Node,
): ts.Expression | undefined {
  const [start, teardown] = [codeAround(call), codeAround(end)];
  const isAtSetUp = (node: ts.Node): boolean => {
    const member = ts.findAncestor(node, (ancestor) => !ts.isSourceFile(ancestor) && ts.isClassLike(ancestor.parent));
    const typed = member && memberAround(member);
    return typed !== undefined && isSetUp(project, typed);
  };
  if (
    !start ||
    !teardown ||
    !ts.isClassElement(start) ||
    !isAtSetUp(call) ||
    conditionsOf(project, call, start).length > 0
  )
    return undefined;
  const involved = [source, listener, ...(ts.isExpression(end) ? namesIn(end) : [])].map(
    (part) => part && keyOf(project, part),
  );
  return conditionsOf(project, end, teardown).find((condition) => {
    const statement = condition.parent;
    if (!ts.isIfStatement(statement)) return false;
    const isNegated = ts.isPrefixUnaryExpression(condition) && condition.operator === ts.SyntaxKind.ExclamationToken;
    const flag = unwrap(isNegated ? condition.operand : condition);
    const holder = localHolderOf(project, flag);
    const needsTruthy = contains(statement.thenStatement, end) !== isNegated;
    if (!holder || !ts.isPropertyDeclaration(holder) || !needsTruthy || involved.includes(keyOf(project, flag)))
      return false;
    const initial = initializerOf(holder);
    const startsFalsy = !initial || isNullish(initial) || initial.kind === ts.SyntaxKind.FalseKeyword;
    const writes = usesOf(project, holder).filter((use) => assignmentTo(use) && !contains(teardown, use));
    return startsFalsy && writes.length > 0 && !writes.some(isAtSetUp);
  });
}
