// A source that the subscriber made goes with it. Its listeners matter only if they pile up before that.
import ts from "typescript";
import { RESUMABLE_END } from "../../catalog/conventions.js";
import { nameOf } from "../../program/calls.js";
import { valuesOf } from "../../program/holders.js";
import { isForOutsiders } from "../../program/outsiders.js";
import type { Project } from "../../program/project.js";
import { runnerAround } from "../../program/runs.js";
import { contains } from "../../program/syntax.js";
import { addsAgain } from "../subscriptions/listener-identity.js";
import { hookOf, renewsSource, runsAgainOnSource } from "./effects.js";
import { recurrenceOf } from "./schedule.js";
import type { Situation } from "./situation.js";
import { isShortLived } from "./source-traits.js";
import { isBounded } from "./triggers.js";

/** An effect that runs again adds to what its component keeps. One that drops a handle has a place for it. */
export function outlivesEffect(project: Project, situation: Situation): boolean {
  const { subscription, subscriber, origin } = situation;
  const hook = hookOf(subscriber);
  const madeIn = origin.node && runnerAround(origin.node);
  if (!hook || subscription.once || !madeIn || !contains(madeIn, hook) || origin.isLookedUp) return false;
  return (
    !renewsSource(project, situation) && (subscription.handle !== undefined || runsAgainOnSource(project, situation))
  );
}

/** `stop` invites its users to `start` again, and that adds a second listener to a part which the object has for good. */
export function isAddedOnEachStart(project: Project, situation: Situation): boolean {
  const { subscription, subscriber, origin } = situation;
  const owner = subscriber.node;
  if (!subscriber.isPaired || subscription.once || origin.kind !== "owned" || !ts.isClassLike(owner)) return false;
  const isFixedPart = origin.isHeld && !origin.isLookedUp && origin.node && runnerAround(origin.node) === owner;
  if (!isFixedPart || (origin.holder && valuesOf(project, origin.holder).length > 1)) return false;
  return (
    subscriber.teardowns.some((code) => RESUMABLE_END.test(nameOf(project, code))) &&
    addsAgain(project, subscription) &&
    !isShortLived(project, subscription) &&
    isForOutsiders(project, owner) &&
    !isBounded(recurrenceOf(project, situation))
  );
}
