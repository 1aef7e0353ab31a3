// A framework can tear a subscriber down while it is still waiting for its subscription.
import ts from "typescript";
import { LIVENESS_CHECK } from "../../catalog/conventions.js";
import { codeAround, ownNodesOf } from "../../program/calls.js";
import { callTaking } from "../../program/functions.js";
import { localHolderOf, usesOf } from "../../program/holders.js";
import { namesIn } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import {
  assignmentTo,
  calleeName,
  contains,
  descendantsOf,
  isMemberAccess,
  methodCallOf,
} from "../../program/syntax.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { isTornDownAt, type Subscriber } from "./subscriber.js";

/** The `await` or `then` after which a subscription is in place, unless the code checks that it is still wanted. */
export function lateStartOf(
  project: Project,
  subscription: Subscription,
  subscriber: Subscriber,
  ends: readonly ts.Node[],
): ts.Node | undefined {
  const code = codeAround(subscription.call);
  const isTornDown = (node: ts.Node): boolean => isTornDownAt(project, subscriber, node);
  const start = code && ends.every(isTornDown) ? waitBefore(project, subscription, code) : undefined;
  if (!code || !start) return undefined;
  const isSetByTeardown = (name: ts.Expression): boolean => {
    const holder = localHolderOf(project, name);
    const sets = (use: ts.Expression): boolean =>
      assignmentTo(use) !== undefined || !ends.some((end) => contains(end, use) || contains(use, end));
    return holder !== undefined && usesOf(project, holder).some((use) => isTornDown(use) && sets(use));
  };
  const isCheck = (node: ts.Node): node is ts.IfStatement | ts.ConditionalExpression =>
    (ts.isIfStatement(node) || ts.isConditionalExpression(node)) && node.pos > start.pos && !isTornDown(node);
  const conditions = descendantsOf(code, isCheck).map((check) =>
    ts.isIfStatement(check) ? check.expression : check.condition,
  );
  const isGuarded = conditions.some(
    (condition) => LIVENESS_CHECK.test(condition.getText()) || namesIn(condition).some(isSetByTeardown),
  );
  return isGuarded ? undefined : start;
}

function waitBefore(project: Project, { call, handle }: Subscription, code: ts.Node): ts.Node | undefined {
  if (handle?.isAsync && (ts.isAwaitExpression(call.parent) || isMemberAccess(call.parent))) return call;
  // A Scope, a store or a parent Subscription that has been disposed disposes whatever is added to it.
  if (methodCallOf(call.parent)?.name === "add") return undefined;
  const taker = callTaking(code);
  const earlier = ownNodesOf(project, code).awaits.findLast(({ end }) => end <= call.pos);
  return earlier ?? (taker && calleeName(taker) === "then" ? taker : undefined);
}
