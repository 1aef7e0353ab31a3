// Subscriptions that outlive their subscriber.
import ts from "typescript";
import { memoize, type Project } from "../project.js";
import { contains, isAssignment } from "../syntax.js";
import { duplicatesIn } from "./duplicates.js";
import { endsOf } from "./ends.js";
import { codeAround, isReachedFrom, stepAround } from "./functions.js";
import { ineffectiveRemovalsIn } from "./ineffective.js";
import { isSetUp, memberAround } from "./objects.js";
import { chainOf, type Chain } from "./observables.js";
import { isLongLived, isOwn, originOf, type Origin } from "./origins.js";
import { isBorrowed, outlives } from "./outliving.js";
import { exitBefore, guardBefore, lateStartOf } from "./paths.js";
import { executorAround, exitLeaving } from "./promises.js";
import { closingsOf } from "./source-traits.js";
import { hasEnd, subscriberOf, type Subscriber } from "./subscribers.js";
import { listenerCallsIn, type Subscription } from "./subscriptions.js";
import { keyOf } from "./values.js";

export type LeakReason =
  /** Nothing ends it. */
  | "unended"
  /** Its handle is kept and not disposed, or its signal is never aborted. */
  | "undisposed"
  | "unaborted"
  | "overwritten"
  /** Its cleanup is never called, or not by the teardown. */
  | "deadCleanup"
  | "notInTeardown"
  /** One path misses the cleanup. */
  | "earlyReturn"
  | "rejection"
  | "guarded"
  | "late"
  | "settles"
  | NonNullable<Chain["flaw"]>["reason"];

export interface Leak {
  readonly subscription: Subscription;
  readonly subscriber: Subscriber;
  /** What lives on: for an rxjs chain, where it starts. */
  readonly source: ts.Expression;
  readonly origin: Origin;
  readonly reason: LeakReason;
  /** What the reason is about: a holder, an exit, a cleanup, an operator. */
  readonly node?: ts.Node;
  /** The code shows that the source outlives the subscriber. */
  readonly isCertain: boolean;
}

/** Leaves out what a removal that cannot match, or a duplicate, already explains. */
export const leaksIn = memoize((project, file: ts.SourceFile): readonly Leak[] => {
  const explained = new Set<Subscription | undefined>(ineffectiveRemovalsIn(project, file).map(({ meant }) => meant));
  for (const duplicate of duplicatesIn(project, file)) {
    explained.add(duplicate.subscription);
    if (duplicate.reason === "inTeardown") explained.add(duplicate.original);
  }
  const { subscriptions } = listenerCallsIn(project, file);
  return subscriptions.flatMap((subscription) =>
    explained.has(subscription) ? [] : (leakOf(project, subscription) ?? []),
  );
});

export type Situation = Pick<Leak, "subscription" | "subscriber" | "source" | "origin">;
type Cause = Pick<Leak, "reason" | "node">;

function leakOf(project: Project, subscription: Subscription): Leak | undefined {
  const { call, library, handle } = subscription;
  const chain = library?.family === "rxjs" ? chainOf(project, subscription.source) : undefined;
  if (chain?.end) return undefined;
  const source = chain?.source ?? subscription.source;
  const origin = chain?.origin ?? originOf(project, source);
  const subscriber = subscriberOf(project, call);
  const situation = { subscription, subscriber, source, origin };
  const { live, dead, holder, hasSignal } = endsOf(project, subscription);
  const executor = executorAround(call);
  if (executor && isBorrowed(project, situation, executor)) {
    const exit = exitLeaving(project, subscription, executor, live);
    return exit && { ...situation, reason: "settles", node: exit, isCertain: true };
  }
  if (closingsOf(project, subscription).length > 0) return undefined;
  if (live.length > 0) {
    const cause = isLongLived(origin) && !subscription.once ? missedCleanup(project, situation, live) : undefined;
    return cause && { ...situation, ...cause, isCertain: true };
  }
  if (chain?.flaw) {
    const isCertain = chain.flaw.reason === "operatorOrder" || isLongLived(origin);
    return { ...situation, ...chain.flaw, isCertain };
  }
  if (dead)
    return {
      ...situation,
      reason: "deadCleanup",
      node: dead,
      isCertain: !isOwn(origin) && !subscription.once && origin.kind !== "transient",
    };
  const isCertain = (hasSignal && hasEnd(subscriber) && isLongLived(origin)) || outlives(project, situation);
  if (!isCertain && (subscription.once || (isOwn(origin) && !handle))) return undefined;
  const reason = hasSignal ? "unaborted" : holder ? "undisposed" : "unended";
  return { ...situation, reason, node: holder, isCertain };
}

/** How a subscription gets past the cleanup that it has. */
function missedCleanup(
  project: Project,
  { subscription, subscriber }: Situation,
  ends: readonly ts.Node[],
): Cause | undefined {
  const exit = exitBefore(project, subscription, ends);
  if (exit) return { reason: ts.isReturnStatement(exit) ? "earlyReturn" : "rejection", node: exit };
  const overwrite = overwriteOf(project, subscription, ends);
  if (overwrite) return { reason: "overwritten", node: overwrite };
  if (!hasEnd(subscriber) || ends.includes(subscription.call)) return undefined;
  const isFramework = subscriber.kind === "effect" || subscriber.kind === "component";
  const late = isFramework ? lateStartOf(project, subscription, subscriber, ends) : undefined;
  if (late) return { reason: "late", node: late };
  const isTornDown = (end: ts.Node): boolean =>
    subscriber.teardowns.some((teardown) => isReachedFrom(project, teardown, end));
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
  { call }: Subscription,
  subscriber: Subscriber,
  ends: readonly ts.Node[],
): boolean {
  // A base class's teardown may call an override.
  if (subscriber.kind === "object" && (subscriber.teardowns.length === 0 || subscriber.expectedTeardown)) return false;
  const code = stepAround(call);
  if (ends.every((end) => stepAround(end) === code && end.end <= call.pos)) return true;
  const member = code && memberAround(code);
  const isInMethod = (end: ts.Node): boolean => {
    const around = stepAround(end);
    return (
      around !== undefined && around !== code && ts.isMethodDeclaration(around) && around.parent === subscriber.node
    );
  };
  return (
    member !== undefined &&
    isSetUp(project, member) &&
    ends.every(isInMethod) &&
    !ends.some((end) => isReachedFrom(project, code ?? call, end))
  );
}

/** The next statement but some that stores another handle in the same place, with no disposal between them. */
function overwriteOf(project: Project, { call, handle }: Subscription, ends: readonly ts.Node[]): ts.Node | undefined {
  const { parent } = call;
  if (!handle || !isAssignment(parent) || !ts.isExpressionStatement(parent.parent) || !ts.isBlock(parent.parent.parent))
    return undefined;
  const code = codeAround(call);
  if (
    !code ||
    ends.some((end) => contains(code, end) && codeAround(end) === code && end.pos > call.pos) ||
    ts.isElementAccessExpression(parent.left)
  )
    return undefined;
  const next = assignmentsAfter(project, parent.parent.parent).get(parent);
  return next && listenerCallsIn(project, call.getSourceFile()).byCall.has(next.right) ? next : undefined;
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
