// Subscriptions that outlive their subscriber.
import type ts from "typescript";
import { memoize, type Project } from "../../program/project.js";
import { isBorrowed } from "./borrowing.js";
import { duplicatesIn } from "./duplicates.js";
import { endsOf } from "./ends.js";
import { ineffectiveRemovalsIn } from "./ineffective.js";
import { missedCleanup } from "./missed-cleanups.js";
import { chainOf, type Chain } from "./observables.js";
import { isLongLived, isOwn, originOf, type Origin } from "./origins.js";
import { outlivedBy } from "./outliving.js";
import { executorAround, exitLeaving } from "./promises.js";
import { lostRacesIn } from "./races.js";
import { closingsOf } from "./source-traits.js";
import { subscriberOf, type Subscriber } from "./subscribers.js";
import { listenerCallsIn, type Subscription } from "./subscriptions.js";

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
  const open = subscriptions.filter((subscription) => !explained.has(subscription));
  const leaks = [...open.flatMap((subscription) => leakOf(project, subscription) ?? []), ...lostRacesIn(project, file)];
  // Handles that take turns in one field miss the same disposal.
  const firstByEnd = new Map(
    leaks
      .toReversed()
      .filter(({ reason }) => reason === "notInTeardown")
      .map((leak) => [leak.node, leak]),
  );
  return leaks.filter(
    (leak) => leak.reason !== "notInTeardown" || !leak.subscription.handle || firstByEnd.get(leak.node) === leak,
  );
});

export type Situation = Pick<Leak, "subscription" | "subscriber" | "source" | "origin">;

function leakOf(project: Project, subscription: Subscription): Leak | undefined {
  const { call, library, handle } = subscription;
  const chain = library?.family === "rxjs" ? chainOf(project, subscription.source) : undefined;
  if (chain?.end) return undefined;
  const source = chain?.source ?? subscription.source;
  const origin = chain?.origin ?? originOf(project, source);
  const subscriber = subscriberOf(project, call);
  const situation = { subscription, subscriber, source, origin };
  const executor = executorAround(call);
  if (executor && isBorrowed(project, situation, executor)) {
    const exit = exitLeaving(project, subscription, executor, endsOf(project, subscription).live);
    return exit && { ...situation, reason: "settles", node: exit, isCertain: true };
  }
  if (isOwn(origin) && !handle && subscriber.kind !== "effect") return undefined;
  const leak = unendedLeak(project, situation, chain);
  return leak && closingsOf(project, subscription).length === 0 ? leak : undefined;
}

function unendedLeak(project: Project, situation: Situation, chain: Chain | undefined): Leak | undefined {
  const { subscription, subscriber, origin } = situation;
  const { live, dead, holder, hasSignal } = endsOf(project, subscription);
  if (live.length > 0) {
    const cause = isLongLived(origin) && !subscription.once ? missedCleanup(project, situation, live) : undefined;
    return cause && { ...situation, ...cause, isCertain: true };
  }
  if (chain?.flaw) {
    return { ...situation, ...chain.flaw, isCertain: chain.flaw.reason === "operatorOrder" || isLongLived(origin) };
  }
  if (dead) {
    const isCertain = !isOwn(origin) && !subscription.once && origin.kind !== "transient";
    return { ...situation, reason: "deadCleanup", node: dead, isCertain };
  }
  const outlived = outlivedBy(project, situation);
  if (!outlived && (subscription.once || (isOwn(origin) && !subscription.handle))) return undefined;
  const reason = hasSignal ? "unaborted" : holder ? "undisposed" : "unended";
  return { ...situation, subscriber: outlived ?? subscriber, reason, node: holder, isCertain: outlived !== undefined };
}
