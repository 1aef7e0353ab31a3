// A subscription has a cleanup, and still outlives its subscriber.
import ts from "typescript";
import {
  codeAround,
  isInternal,
  isReachedFrom,
  nameOf,
  ownNodesOf,
  referencesTo,
  stepAround,
} from "../../program/calls.js";
import { flowOf } from "../../program/flows.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { localHolderOf, usesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { conditionsOf } from "../../program/paths.js";
import { SCHEDULER } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import { assignmentTo, calleeName, contains, isAssignment, isFunctionValue, isNullish } from "../../program/syntax.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { subscriptionAt } from "../subscriptions/subscriptions.js";
import { endsOf } from "./ends.js";
import { exitBefore, exitOfContinuation, guardBefore, guardOfReturn } from "./exits.js";
import { lateStartOf } from "./late-starts.js";
import { isSetUp, memberAround } from "./objects.js";
import type { Cause, Situation } from "./situation.js";
import { hasEnd, isManaged, isTornDownAt, type Subscriber } from "./subscriber.js";

/** How a subscription gets past the cleanup that it has. */
export function missedCleanup(
  project: Project,
  { subscription, subscriber }: Situation,
  ends: readonly ts.Node[],
): Cause | undefined {
  const exit = exitBefore(project, subscription, ends);
  // A failure on the way out of the program, or out of a connection, leaves nothing behind that matters.
  const code = stepAround(subscription.call);
  if (exit && !ts.isReturnStatement(exit) && code && /^(close|shutdown|quit|exit)/.test(nameOf(project, code)))
    return undefined;
  if (exit) return { reason: ts.isReturnStatement(exit) ? "earlyReturn" : "rejection", node: exit };
  const skipped = exitOfContinuation(project, subscription, ends);
  if (skipped) return { reason: "earlyReturn", node: skipped };
  const condition = guardOfReturn(project, subscription, ends);
  if (condition) return { reason: "guarded", node: condition };
  const loss = lossOfCleanup(project, ends);
  if (loss) return { reason: "lostCleanup", node: loss };
  const overwrite = overwriteOf(project, subscription, ends);
  if (overwrite) return { reason: "overwritten", node: overwrite };
  if (!hasEnd(subscriber) || ends.includes(subscription.call)) return undefined;
  const late = isManaged(subscriber) ? lateStartOf(project, subscription, subscriber, ends) : undefined;
  if (late) return { reason: "late", node: late };
  const isTornDown = (end: ts.Node): boolean => isTornDownAt(project, subscriber, end);
  const [end] = ends;
  if (!end || !ts.isClassLike(subscriber.node)) return undefined;
  if (!ends.some(isTornDown))
    return isLeftToOthers(project, subscription, subscriber, ends) ? { reason: "notInTeardown", node: end } : undefined;
  const guard = ends.length === 1 ? guardBefore(project, subscription, end) : undefined;
  return guard && { reason: "guarded", node: guard };
}

/** Whether all that ends a subscription is the next one, or a method that the teardown does not call. */
function isLeftToOthers(
  project: Project,
  subscription: Subscription,
  subscriber: Subscriber,
  ends: readonly ts.Node[],
): boolean {
  const { call } = subscription;
  if (ends.every((end) => makesWayForNext(project, subscription, end))) return true;
  // A base class's teardown may call an override.
  if (subscriber.kind === "object" && (subscriber.teardowns.length === 0 || subscriber.expectedTeardown)) return false;
  const code = stepAround(call);
  const member = code && memberAround(code);
  const isInMethod = (end: ts.Node): boolean => {
    const around = stepAround(end);
    return (
      around !== undefined &&
      around !== code &&
      ts.isMethodDeclaration(around) &&
      around.parent === subscriber.node &&
      !isCalledBack(project, around)
    );
  };
  return (
    member !== undefined &&
    isSetUp(project, member) &&
    ends.every(isInMethod) &&
    !ends.some((end) => isReachedFrom(project, code ?? call, end))
  );
}

function isCalledBack(project: Project, method: Implementation): boolean {
  return referencesTo(project, method).length > 0;
}

/** An end that is followed, in its function, by a subscription that takes the place of the one it ends. */
function makesWayForNext(project: Project, subscription: Subscription, end: ts.Node): boolean {
  const code = stepAround(end);
  const statement = ts.findAncestor(end, ts.isStatement) ?? end;
  const { holder } = endsOf(project, subscription);
  const isSuccessor = (call: ts.CallExpression): boolean => {
    const next = call.pos >= statement.end && code ? subscriptionAt(project, call) : undefined;
    if (!next || !code) return false;
    // Where the next one can be left out, a call from the teardown would be a way to end this one.
    const isOptional = conditionsOf(project, call, code).some(
      (condition) => condition.pos > end.pos || (!contains(condition.parent, end) && contains(condition.parent, call)),
    );
    if (isOptional && !(isInternal(project, code) && subscription.handle)) return false;
    return next === subscription || (holder !== undefined && endsOf(project, next).holder === holder);
  };
  return code !== undefined && ownNodesOf(project, code).calls.some(isSuccessor);
}

/** A later statement that stores another handle in the same place, with no disposal between them. */
function overwriteOf(project: Project, { call, handle }: Subscription, ends: readonly ts.Node[]): ts.Node | undefined {
  const { parent } = call;
  if (!handle || !isAssignment(parent) || !ts.isExpressionStatement(parent.parent) || !ts.isBlock(parent.parent.parent))
    return undefined;
  const code = codeAround(call);
  // Another object's property may be a setter that keeps them all.
  if (!code || !localHolderOf(project, parent.left)) return undefined;
  if (ends.some((end) => codeAround(end) === code && end.pos > call.pos)) return undefined;
  const next = assignmentsAfter(project, parent.parent.parent).get(parent);
  return next && subscriptionAt(project, next.right) ? next : undefined;
}

/** For each assignment among a block's statements, the next to the same target, if only assignments come between. */
const assignmentsAfter = memoize((project, block: ts.Block): ReadonlyMap<ts.Node, ts.BinaryExpression> => {
  const next = new Map<ts.Node, ts.BinaryExpression>();
  const latest = new Map<string, ts.Node>();
  for (const statement of block.statements) {
    const assignment =
      ts.isExpressionStatement(statement) && isAssignment(statement.expression) ? statement.expression : undefined;
    if (!assignment) latest.clear();
    else {
      const key = keyOf(project, assignment.left);
      const previous = latest.get(key);
      if (previous) next.set(previous, assignment);
      latest.set(key, assignment);
    }
  }
  return next;
});

/** The cleanup is kept in a field or a variable, and a timer or a listener empties that without calling it. */
function lossOfCleanup(project: Project, ends: readonly ts.Node[]): ts.Node | undefined {
  const [cleanup, other] = new Set(ends.map(codeAround));
  const flow = cleanup && !other && isFunctionValue(cleanup) ? flowOf(cleanup) : undefined;
  const holder = flow?.kind === "assigned" ? localHolderOf(project, flow.assignment.left) : undefined;
  if (!cleanup || !holder) return undefined;
  const uses = usesOf(project, holder);
  return uses.find((use) => {
    const emptied = assignmentTo(use)?.right;
    const code = (emptied ? isNullish(emptied) : ts.isDeleteExpression(use.parent)) ? codeAround(use) : undefined;
    if (
      !code ||
      contains(cleanup, code) ||
      uses.some((each) => each !== use && flowOf(each).kind !== "unused" && isReachedFrom(project, code, each))
    )
      return false;
    return [code, ...referencesTo(project, code)].some((mention) => {
      const taker = callTaking(mention);
      return (
        taker && !contains(cleanup, taker) && (SCHEDULER.test(calleeName(taker)) || subscriptionAt(project, taker))
      );
    });
  });
}
