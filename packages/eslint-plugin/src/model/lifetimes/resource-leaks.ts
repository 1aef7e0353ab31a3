// The three questions about a leak, for a resource.
import ts from "typescript";
import { WIRING_FUNCTION } from "../../catalog/conventions.js";
import { callersOf } from "../../program/callers.js";
import { nameOf, referencesTo, stepAround } from "../../program/calls.js";
import { flowOf } from "../../program/flows.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { frequencyOf, frequencyOfRunner } from "../../program/runs.js";
import { contains } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { dependenciesOf, isEffect } from "./hooks.js";
import { isFinalName, isSetUp, memberAround, memberNameOf } from "./objects.js";
import { isEverlasting, isLongLived, originOf } from "./origins.js";
import { oneCallOf, type Outliving } from "./relevance.js";
import { fateOfResource, loopRenewedBy, resourcesIn, type Resource } from "./resources.js";
import { SCHEDULE, withinOneLife } from "./schedule.js";
import { hasEnd, isManaged, type Subscriber } from "./subscriber.js";
import { subscriberOf } from "./subscribers.js";
import { isBounded } from "./triggers.js";

export interface ResourceLeak extends Resource, Outliving {
  /** The variable or field that keeps it. */
  readonly holder?: ts.Declaration;
  readonly isCertain: boolean;
  /** The teardown ends the last one, and none of those before it. */
  readonly isOverwritten?: boolean;
}

export function resourceLeaksIn(project: Project, file: ts.SourceFile): ResourceLeak[] {
  return resourcesIn(project, file).flatMap((resource) => {
    const { ends, holders } = fateOfResource(project, resource);
    if (ends.length > 0) return restartOf(project, resource, ends) ?? [];
    const subscriber = subscriberOf(project, resource.start);
    const outliving = livesOn(project, resource, subscriber)
      ? outlivingOfResource(project, resource, subscriber)
      : undefined;
    return { ...resource, subscriber, ...outliving, holder: holders[0], isCertain: outliving !== undefined };
  });
}

/** An interval that takes the place of the one before it, in a field that only the last teardown reads. */
function restartOf(project: Project, resource: Resource, ends: readonly ts.Node[]): ResourceLeak | undefined {
  const { kind, maker } = resource;
  if (kind.startsWith !== "made" || kind.canceller === undefined || flowOf(maker).kind !== "assigned") return undefined;
  const subscriber = subscriberOf(project, maker);
  if (subscriber.isPaired === true || subscriber.kind === "effect") return undefined;
  // A teardown that the code calls itself may run between two starts.
  const isFinal = (end: ts.Node): boolean =>
    subscriber.teardowns.some((code) => contains(code, end) && referencesTo(project, code).length === 0);
  if (!ends.every(isFinal)) return undefined;
  const schedule = withinOneLife((runner) => runner === subscriber.node || ts.isClassLike(runner));
  const repetition = frequencyOf(project, schedule, maker, [{ kind: "instance" }]);
  if (repetition.kind !== "often" || !contains(subscriber.node, repetition.trigger.node)) return undefined;
  return { ...resource, subscriber, repetition, isCertain: true, isOverwritten: true };
}

/** The platform keeps all of them alive but an observer, which goes with what it observes. */
function livesOn(project: Project, { kind, start }: Resource, subscriber: Subscriber): boolean {
  const [target] = start.arguments ?? [];
  if (kind.startsWith !== "observe" || !target || ts.isObjectLiteralExpression(target)) return true;
  const origin = originOf(project, target);
  const hook = subscriber.kind === "effect" ? callTaking(subscriber.node) : undefined;
  if (isEverlasting(origin)) return true;
  if (!hook || (origin.node && contains(hook, origin.node))) return false;
  return isLongLived(origin) || (isEffect(subscriber.node) && dependenciesOf(hook).length > 0);
}

const MAX_STARTS = 8;

/** Where a loop is set going from outside itself. */
function startsOf(project: Project, loop: Implementation): ts.Node[] {
  const { calls, handovers } = callersOf(project, loop);
  const isOutside = (use: ts.Node): boolean => !contains(loop, use) && !isTestFile(project, use.getSourceFile());
  return [...calls, ...handovers].filter(isOutside).slice(0, MAX_STARTS);
}

function outlivingOfResource(
  project: Project,
  { kind, maker, start }: Resource,
  subscriber: Subscriber,
): Outliving | undefined {
  // What a whole module shares belongs to no one subscriber.
  const flow = flowOf(maker);
  if (flow.kind === "assigned" && isEverlasting(originOf(project, flow.assignment.left)) && !hasEnd(subscriber))
    return undefined;
  const loop = kind.startsWith === "renewal" ? loopRenewedBy(project, maker) : undefined;
  const starts = loop ? startsOf(project, loop) : [start];
  const frequencies = starts.map((site) => frequencyOf(project, SCHEDULE, site));
  const frequency =
    frequencies.find(({ kind }) => kind === "often") ??
    frequencies.find((each) => !isBounded(each)) ??
    (starts.length > 0 ? undefined : { kind: "unknown" as const });
  if (!frequency) return undefined;
  const repetition = frequency.kind === "often" ? frequency : undefined;
  if (hasEnd(subscriber)) {
    const isOnly =
      !repetition &&
      ts.isClassLike(subscriber.node) &&
      isBounded(frequencyOfRunner(project, SCHEDULE, subscriber.node));
    if (isOnly && !subscriber.isPaired) return undefined;
    // An effect on an object's own state is collected with the object, so only a plain teardown is expected to end it.
    const isEffectKind = kind.method === undefined && kind.canceller === undefined;
    if (
      isEffectKind &&
      !isManaged(subscriber) &&
      !subscriber.teardowns.some((code) => isFinalName(project, nameOf(project, code)))
    )
      return undefined;
    // What any other method starts, and keeps no hold of, is that call's business and not the object's.
    const member = ts.findAncestor(start, ({ parent }) => parent === subscriber.node);
    const isOwnBusiness =
      !isManaged(subscriber) && !subscriber.isPaired && flow.kind === "unused" && !repetition && !loop;
    const typed = isOwnBusiness && member ? memberAround(member) : undefined;
    if (typed && !isSetUp(project, typed) && !WIRING_FUNCTION.test(memberNameOf(typed))) return undefined;
    return { subscriber, repetition: repetition?.path.some(ts.isClassLike) ? repetition : undefined };
  }
  // A connection ends from its other side too, and an effect with what it reads. Only a timer is sure to pile up.
  const code = stepAround(start);
  const isTimer = kind.canceller !== undefined && !loop;
  if (!repetition || !isTimer || !code) return undefined;
  return {
    subscriber:
      ts.isClassLike(subscriber.node) && repetition.path.some(ts.isClassLike) ? subscriber : oneCallOf(project, code),
    repetition,
  };
}
