// Code that keeps a handle shows that the subscription is meant to end, whatever is known about its source.
import ts from "typescript";
import { ONE_TIME_METHOD, WIRING_FUNCTION } from "../../catalog/conventions.js";
import { classOfField } from "../../program/bindings.js";
import { nameOf, stepAround } from "../../program/calls.js";
import { flowOf } from "../../program/flows.js";
import type { Project } from "../../program/project.js";
import { frequencyOf } from "../../program/runs.js";
import { contains } from "../../program/syntax.js";
import { isSetUp, memberAround } from "./objects.js";
import { isOwn } from "./origins.js";
import { oneCallOf, type Outliving } from "./relevance.js";
import { recurrenceOf, withinOneLife } from "./schedule.js";
import type { Situation } from "./situation.js";
import { isShortLived } from "./source-traits.js";
import { hasEnd } from "./subscriber.js";
import { isBounded } from "./triggers.js";

export function outlivingOfKept(project: Project, situation: Situation, holder: ts.Declaration): Outliving | undefined {
  const { subscription, subscriber, origin } = situation;
  const code = stepAround(subscription.call);
  if (!code || subscription.once || isShortLived(project, subscription)) return undefined;
  const isField = classOfField(holder) !== undefined;
  if (origin.kind === "transient") {
    // Each run is given another source, and the one before it keeps the listener.
    const isOneSlot = isField && flowOf(subscription.call).kind === "assigned";
    const schedule = withinOneLife(ts.isClassLike);
    const repetition = isOneSlot
      ? frequencyOf(project, schedule, subscription.call, [{ kind: "instance" }])
      : undefined;
    return repetition?.kind === "often" ? { subscriber, repetition } : undefined;
  }
  if (isBounded(recurrenceOf(project, situation))) return undefined;
  // An unknown source may be one request, whose handle is kept to show that it is under way.
  const member = memberAround(code);
  const isForLife = subscriber.teardowns.length > 0 && member !== undefined && isSetUp(project, member);
  const isOthers = !isOwn(origin) || origin.isLookedUp === true;
  const isExpected = origin.kind === "unknown" ? isForLife : isOthers && hasEnd(subscriber);
  if (isExpected && !contains(code, holder)) return { subscriber };
  const name = nameOf(project, code);
  const isWiring = name === "" || WIRING_FUNCTION.test(name) || ONE_TIME_METHOD.test(name);
  return origin.kind === "unknown" || isWiring ? undefined : { subscriber: oneCallOf(project, code) };
}
