// A subscription is a leak when nothing ends it (ends.ts), its source lives on (origins.ts) and that matters
// (relevance.ts).
import ts from "typescript";
import { memoize, type Project } from "../../program/project.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { addsAgain } from "../subscriptions/listener-identity.js";
import { subscriptionsIn } from "../subscriptions/subscriptions.js";
import { abandonmentOf } from "./abandonment.js";
import { closingsOf } from "./closings.js";
import { isEndedElsewhere } from "./distant-ends.js";
import { duplicatesIn } from "./duplicates.js";
import { isFromOutsideEffect, runsAgainOnSource } from "./effects.js";
import { endsOf } from "./ends.js";
import { ineffectiveRemovalsIn } from "./ineffective.js";
import { outlivingOfKept } from "./kept-handles.js";
import { missedCleanup } from "./missed-cleanups.js";
import { isEverlasting, isLongLived, isOwn } from "./origins.js";
import { isAddedOnEachStart } from "./own-sources.js";
import { lostRacesIn } from "./races.js";
import { outlivingOf, type Outliving } from "./relevance.js";
import { recurrenceOf } from "./schedule.js";
import { isOddOneOut } from "./siblings.js";
import { situationOf, type Cause, type Situation } from "./situation.js";
import { isManaged, isTornDownAt } from "./subscriber.js";
import { swapOf } from "./swaps.js";
import { isBounded } from "./triggers.js";
import { waitOf } from "./waits.js";

export interface Leak extends Situation, Cause, Outliving {
  /** The code shows all three. `strict` reports the others too. */
  readonly isCertain: boolean;
}

/** Leaves out what a removal that cannot match, or a duplicate, already explains. */
export const leaksIn = memoize((project, file: ts.SourceFile): readonly Leak[] => {
  const explained = new Set<Subscription | undefined>(ineffectiveRemovalsIn(project, file).map(({ meant }) => meant));
  for (const duplicate of duplicatesIn(project, file)) {
    explained.add(duplicate.subscription);
    if (duplicate.reason === "inTeardown") explained.add(duplicate.original);
  }
  const open = subscriptionsIn(project, file).filter((subscription) => !explained.has(subscription));
  const leaks = [
    ...open.flatMap((subscription) => leakOf(project, subscription) ?? []),
    ...lostRacesIn(project, file).flatMap(([subscription, race]) => {
      const situation = situationOf(project, subscription);
      if (!isLongLived(situation.origin)) return [];
      return {
        ...situation,
        reason: "settles" as const,
        node: race,
        isCertain: !isBounded(recurrenceOf(project, situation)),
      };
    }),
  ];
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

function leakOf(project: Project, subscription: Subscription): Leak | undefined {
  const situation = situationOf(project, subscription);
  const { subscriber, origin, chain } = situation;
  if (chain?.end) return undefined;
  const { live } = endsOf(project, subscription);
  const wait = waitOf(project, situation, live);
  if (wait) return wait.cause && { ...situation, ...wait.cause, isCertain: wait.recurs };
  const isOddOne = live.length === 0 && isOddOneOut(project, subscription);
  const isRestarted = live.length === 0 && isAddedOnEachStart(project, situation);
  if (isOwn(origin) && !isRestarted && !subscription.handle && subscriber.kind !== "effect" && !isOddOne)
    return undefined;
  // To close a source in the end does nothing about the listeners that each run of an effect has added until then.
  const pilesUp = isOddOne || (isFromOutsideEffect(project, situation) && runsAgainOnSource(project, situation));
  if (closingsOf(project, subscription).some((closing) => !pilesUp || isTornDownAt(project, subscriber, closing)))
    return undefined;
  const leak = live.length > 0 ? pastItsEnds(project, situation, live) : withoutEnds(project, situation);
  return leak?.isCertain && isEndedElsewhere(project, subscription, situation.source) ? undefined : leak;
}

function pastItsEnds(project: Project, situation: Situation, ends: readonly ts.Node[]): Leak | undefined {
  if (!isLongLived(situation.origin) || situation.subscription.once) return undefined;
  const update = swapOf(project, situation);
  if (update) return { ...situation, reason: "swapped", node: update, isCertain: true };
  const cause = missedCleanup(project, situation, ends);
  const { subscriber, subscription, origin } = situation;
  const maker =
    !cause && isEverlasting(origin) ? abandonmentOf(project, subscriber, subscription.call, ends) : undefined;
  if (maker && (ts.isClassLike(subscriber.node) || addsAgain(project, subscription, subscriber.node)))
    return { ...situation, reason: "abandoned", node: maker, isCertain: true };
  // A subscriber that has a cleanup shows that it ends, however few there are.
  return (
    cause && {
      ...situation,
      ...cause,
      isCertain: !isManaged(situation.subscriber) || !isBounded(recurrenceOf(project, situation)),
    }
  );
}

function withoutEnds(project: Project, situation: Situation): Leak | undefined {
  const { subscription, origin, chain } = situation;
  const { dead, holder, hasSignal } = endsOf(project, subscription);
  if (chain?.flaw)
    return {
      ...situation,
      ...chain.flaw,
      isCertain:
        (chain.flaw.reason === "operatorOrder" || isLongLived(origin)) && !isBounded(recurrenceOf(project, situation)),
    };
  if (dead) {
    const canMatter = !isOwn(origin) && !subscription.once && origin.kind !== "transient";
    return {
      ...situation,
      reason: "deadCleanup",
      node: dead,
      isCertain: canMatter && !isBounded(recurrenceOf(project, situation)),
    };
  }
  const update = swapOf(project, situation);
  const outliving =
    outlivingOf(project, situation) ?? (holder && !hasSignal ? outlivingOfKept(project, situation, holder) : undefined);
  // A method that the teardown undoes is told of as a plain leak.
  const isPlain = outliving !== undefined && update !== undefined && !ts.isSetAccessor(update) && !origin.isHeld;
  if (update && !isPlain) return { ...situation, reason: "swapped", node: update, isCertain: true };
  if (!outliving && (subscription.once || (isOwn(origin) && !subscription.handle))) return undefined;
  const reason = hasSignal ? "unaborted" : holder ? "undisposed" : "unended";
  return { ...situation, ...outliving, reason, node: holder, isCertain: outliving !== undefined };
}
