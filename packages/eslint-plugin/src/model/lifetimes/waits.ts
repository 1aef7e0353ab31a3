// A promise, or a call with a deadline, listens only until it is over. Its listener is judged by that, whatever object
// the code belongs to.
import type ts from "typescript";
import type { Project } from "../../program/project.js";
import { isAwaitedInLoop, isBorrowed, isOfOneUse, isThereAfterCall } from "./borrowing.js";
import { closingsOf } from "./closings.js";
import { deadlineOf, timerOutrunning } from "./deadlines.js";
import { isEverlasting, isLongLived } from "./origins.js";
import { executorAround, exitLeaving, rivalOfEnd } from "./promises.js";
import { recurrenceOf } from "./schedule.js";
import type { Cause, Situation } from "./situation.js";
import { isBounded } from "./triggers.js";

export interface Wait {
  /** How it can be over with its listener still in place. */
  readonly cause?: Cause;
  /** There may be many such waits on one source. */
  readonly recurs: boolean;
}

export function waitOf(project: Project, situation: Situation, ends: readonly ts.Node[]): Wait | undefined {
  const { subscription, origin } = situation;
  const leaving = (reason: Cause["reason"], node: ts.Node, mayBeSameSource = true): Wait => ({
    cause: { reason, node },
    recurs: mayBeSameSource && !isBounded(recurrenceOf(project, situation)),
  });
  const executor = executorAround(subscription.call);
  const isLooped = executor !== undefined && isAwaitedInLoop(project, situation, executor);
  if (executor && (isLooped || isBorrowed(project, situation, executor))) {
    const exit = exitLeaving(project, subscription, executor, ends);
    if (exit && isLooped) return { cause: { reason: "settles", node: exit }, recurs: true };
    return exit ? leaving("settles", exit, !isOfOneUse(project, situation, executor)) : { recurs: false };
  }
  const rival = executor && origin.isHeld ? rivalOfEnd(project, subscription, executor, ends) : undefined;
  if (rival) return leaving("settles", rival);
  const timer = isLongLived(origin) ? timerOutrunning(project, subscription, ends) : undefined;
  if (timer) return leaving("callsBack", timer);
  const deadline = ends.length === 0 ? deadlineOf(project, subscription) : undefined;
  if (!deadline || !isThereAfterCall(project, situation) || closingsOf(project, subscription).length > 0)
    return undefined;
  // A function that is handed its source is as a rule handed each once.
  const isKept = origin.isHeld === true || isEverlasting(origin);
  return leaving("pastDeadline", deadline, isKept || recurrenceOf(project, situation).kind === "often");
}
