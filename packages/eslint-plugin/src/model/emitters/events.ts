import ts from "typescript";
import { classOfField } from "../../program/bindings.js";
import type { EventName } from "../event-names.js";
import { implementationOf } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { addTo, usesIn, type Reach } from "../../program/reach.js";
import { eventsOfCall, fixedEventOf, type EmitterCall } from "./calls.js";
import { ancestryOf, isSameOrSubclass } from "./constructors.js";
import type { Emitter } from "./emitters.js";
import type { Interference } from "./tracer.js";
import { usageOf, type Usage } from "./usage.js";

/** One named event of an emitter, with every call that names it. */
export interface EmitterEvent {
  readonly emitter: Emitter;
  readonly name: EventName;
  /** The class that would declare its Dispatcher: the topmost one that it is used on. */
  readonly owner: ts.ClassLikeDeclaration | undefined;
  readonly calls: readonly EmitterCall[];
  /** The `removeAllListeners()` calls that reach it. */
  readonly sweeps: readonly EmitterCall[];
  readonly interferences: readonly Interference[];
}

export interface EmitterAnalysis {
  readonly emitter: Emitter;
  readonly usage: Usage;
  readonly events: readonly EmitterEvent[];
  /** The uses that cannot be rewritten. With any, the emitter stays even when all of `events` go. */
  readonly interferences: readonly Interference[];
}

export function analyseEmitter(reach: Reach, emitter: Emitter): EmitterAnalysis {
  const { project } = reach;
  const usage = usageOf(reach, emitter);
  const named = new Map<string, { name: EventName; call: EmitterCall }[]>();
  const sweeps: EmitterCall[] = [];
  const loose: Interference[] = [];
  const isMeta = ({ text }: EventName): boolean => emitter.behaviour.metaEvents.includes(text);
  for (const call of usage.calls) {
    const name = call.event && fixedEventOf(project, call.event);
    if (name) addTo(named, name.key, { name, call });
    const { listener, membership } = call;
    if (name && isMeta(name))
      loose.push({
        obstacle: { kind: "meta-event", node: call.call },
        events: [name],
        listener,
        class: membership?.class,
      });
    if (name) continue;
    if (!call.event && call.method.action === "clear") sweeps.push(call);
    else {
      const obstacle = { kind: call.event ? "dynamic-name" : "unsupported", node: call.event ?? call.callee } as const;
      loose.push({ obstacle, events: eventsOfCall(project, call), listener, class: membership?.class });
    }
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
      return {
        emitter,
        name,
        owner,
        calls: ownCalls,
        sweeps: sweeps.filter(({ membership }) => concerns(membership?.class)),
        interferences: interferences.filter(
          (one) => concerns(one.class) && (one.events?.some(({ key }) => key === name.key) ?? true),
        ),
      };
    });
  });
  return { emitter, usage, events, interferences };
}

/** Whether one object can be an instance of both. */
export function areRelated(project: Project, a?: ts.ClassLikeDeclaration, b?: ts.ClassLikeDeclaration): boolean {
  return !a || !b || isSameOrSubclass(project, a, b) || isSameOrSubclass(project, b, a);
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
    addTo(groups, ancestry.findLast((ancestor) => used.has(ancestor)) ?? classOfField(emitter.declaration), call);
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
