import ts from "typescript";
import { classOfField } from "../../program/bindings.js";
import { implementationOf } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { addTo } from "../../program/groups.js";
import { usesIn, type Reach } from "../../program/reach.js";
import type { EventName } from "../event-names.js";
import type { Obstacle } from "../obstacle.js";
import { fixedEventOf } from "./calls.js";
import { ancestryOf, areRelated } from "./constructors.js";
import { eventMapOf } from "./event-maps.js";
import { choiceOf, eventsOfCall, typedEventsOf } from "./event-sets.js";
import type { Emitter, EmitterCall, EmitterEvent, Interference } from "./types.js";
import { usageOf, type Usage } from "./usage.js";
import { targetOf } from "../../program/calls.js";
import { usesOf } from "../../program/holders.js";
import { calleeName } from "../../program/syntax.js";

export interface EmitterAnalysis {
  readonly emitter: Emitter;
  readonly usage: Usage;
  readonly events: readonly EmitterEvent[];
  /** The uses that cannot be rewritten. With any, the emitter stays even when all of `events` go. */
  readonly interferences: readonly Interference[];
}

/** With `usesHub`, a call whose name is one of a typed set belongs to each of those events, and is no interference. */
export function analyseEmitter(reach: Reach, emitter: Emitter, { usesHub }: { usesHub: boolean }): EmitterAnalysis {
  const { project } = reach;
  const usage = usageOf(reach, emitter);
  const named = new Map<string, { name: EventName; call: EmitterCall }[]>();
  const varying: EmitterCall[] = [];
  const sweeps: EmitterCall[] = [];
  const loose: Interference[] = [];
  const isMeta = ({ text }: EventName): boolean => emitter.behaviour.metaEvents.includes(text);
  const interfere = (call: EmitterCall, obstacle: Obstacle): void => {
    loose.push({ obstacle, events: eventsOfCall(reach, call), listener: call.listener, class: call.membership?.class });
  };
  for (const call of usage.calls) {
    if (takesPayloadFirst(project, call)) continue;
    const name = call.event && fixedEventOf(project, call.event);
    if (name && isMeta(name)) interfere(call, { kind: "meta-event", node: call.call });
    if (call.helper?.map && !usesHub) interfere(call, { kind: "dynamic-name", node: call.event ?? call.callee });
    else if (name) addTo(named, name.key, { name, call });
    else if (call.event) varying.push(call);
    else if (call.method.action === "clear") sweeps.push(call);
    else interfere(call, { kind: "unsupported", node: call.callee });
  }
  const mapped = varying.length > 0 ? eventMapOf(reach, emitter)?.names : undefined;
  const all = mapped && [...mapped, ...[...named.values()].flatMap(([first]) => first?.name ?? [])];
  for (const call of varying) {
    const names = usesHub || choiceOf(project, call) ? typedEventsOf(project, call, all) : undefined;
    const unique = [...new Map(names?.map((name) => [name.key, name])).values()];
    const tied = { ...call, names: unique };
    for (const name of unique) addTo(named, name.key, { name, call: tied });
    if (!names) interfere(call, { kind: "dynamic-name", node: call.event ?? call.callee });
  }
  const interferences = [...usage.interferences, ...loose].map((one) =>
    one.events?.some(isMeta) ? { ...one, events: eventsWatchedBy(reach, one) } : one,
  );
  const events = [...named.values()].flatMap((uses) => {
    const name = uses[0]?.name;
    if (!name) return [];
    const calls = uses.map(({ call }) => call);
    return [...groupByOwner(project, emitter, calls)].map(([owner, ownCalls]): EmitterEvent => {
      const concerns = (other: ts.ClassLikeDeclaration | undefined): boolean => areRelated(project, owner, other);
      const ownSweeps = sweeps.filter(({ membership }) => concerns(membership?.class));
      const touches = ({ class: seenOn, events: names, affects }: Interference): boolean =>
        concerns(seenOn) &&
        (names?.some(({ key }) => key === name.key) ?? true) &&
        (!affects || [...ownCalls, ...ownSweeps].some(({ call }) => affects(call)));
      const harmless = interferences.filter((one) => one.affects && !touches(one)).map(({ obstacle }) => obstacle.node);
      return {
        emitter,
        name,
        owner,
        calls: ownCalls,
        sweeps: ownSweeps,
        harmless,
        interferences: interferences.filter(touches),
      };
    });
  });
  return { emitter, usage, events, interferences };
}

/** Two subclasses that use one name, and are never used as their base for it, have two separate events. */
function groupByOwner(
  project: Project,
  emitter: Emitter,
  calls: readonly EmitterCall[],
): Map<ts.ClassLikeDeclaration | undefined, EmitterCall[]> {
  const groups = new Map<ts.ClassLikeDeclaration | undefined, EmitterCall[]>();
  const used = new Set(calls.map(({ membership }) => membership?.class));
  for (const call of calls) {
    const ancestry = call.membership ? ancestryOf(project, call.membership.class) : [];
    const owner = ancestry.findLast((ancestor) => used.has(ancestor)) ?? classOfField(emitter.declaration);
    if (!(call.sharers ?? call.helper) || !groups.get(owner)?.some((other) => other.call === call.call))
      addTo(groups, owner, call);
  }
  return groups;
}

/** A `newListener` handler that only compares the name against constants is not concerned with other events. */
function eventsWatchedBy(reach: Reach, { listener, events = [] }: Interference): EventName[] | undefined {
  const { project } = reach;
  const [parameter] = (listener && implementationOf(project, listener)?.parameters) ?? [];
  if (!parameter || parameter.dotDotDotToken) return undefined;
  const compared = usesIn(reach, parameter).map((use) => {
    const { parent } = use;
    const isEquality = ts.isBinaryExpression(parent) && /^===?$/.test(parent.operatorToken.getText());
    if (!isEquality || !isOnlyCondition(parent)) return undefined;
    return fixedEventOf(project, parent.left === use ? parent.right : parent.left);
  });
  const isNarrow = compared.length > 0 && compared.every((name) => name !== undefined);
  return isNarrow ? [...events, ...compared] : undefined;
}

/** Whether a test guards all that its function does. */
function isOnlyCondition(test: ts.Node): boolean {
  const statement = ts.findAncestor(test, ts.isStatement);
  if (!statement || !ts.isIfStatement(statement) || statement.elseStatement) return false;
  return (
    ts.isBlock(statement.parent) &&
    statement.parent.statements.length === 1 &&
    ts.isFunctionLike(statement.parent.parent)
  );
}

/** `emit(text) { super.emit("line", text); }`: the event is named inside, where the override holds it back. */
function takesPayloadFirst(project: Project, { callee, method }: EmitterCall): boolean {
  const [first] = (method.action === "dispatch" && targetOf(project, callee)?.parameters) || [];
  const isPayload = (use: ts.Expression): boolean =>
    ts.isCallExpression(use.parent) && calleeName(use.parent) === "emit" && use.parent.arguments.indexOf(use) > 0;
  const uses = first && !first.dotDotDotToken ? usesOf(project, first) : [];
  return uses.length > 0 && uses.every(isPayload);
}
