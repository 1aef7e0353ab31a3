import ts from "typescript";
import { repeatingAdditionOf } from "../../model/duplicates.js";
import { needsDispatcher, removesAll, usesRemover } from "../../model/emitters/calls.js";
import {
  callsNeedingThis,
  isForeign,
  isTestsOwn,
  obstacleOf,
  publicUseOf,
} from "../../model/emitters/event-obstacles.js";
import type { Tie } from "../../model/emitters/ties.js";
import type { EmitterCall, EmitterEvent } from "../../model/emitters/types.js";
import { ownerAround } from "../../model/hierarchy.js";
import type { Site } from "../../model/listeners.js";
import type { Obstacle } from "../../model/obstacle.js";
import { relianceOfEvent } from "../../model/reliance/emitter-traffic.js";
import type { Use } from "../../model/reliance/reliance.js";
import { wholesaleUseOf } from "../../model/wholesale-uses.js";
import { classOfField, isPrivateField, isProtectedField } from "../../program/bindings.js";
import type { Project } from "../../program/project.js";
import { isPlainReference } from "../../program/purity.js";
import type { Reach } from "../../program/reach.js";
import { classNameOf, contains, isMemberAccess, memberName, unwrap } from "../../program/syntax.js";
import { importSyntaxOf } from "../imports.js";
import { identifierFor } from "../names.js";
import { fitsListeners } from "../payload-fit.js";
import { isWritable } from "../payload-text.js";
import { refused, type EventPlan } from "../plan.js";
import type { Conversion } from "./conversion.js";
import { declaredPayloadOf, EventPayloads } from "./event-payloads.js";
import { hubFor } from "./hubs.js";

export interface PlanContext {
  readonly reach: Reach;
  readonly payloads: EventPayloads;
}

/** Being public is the reason only where nothing else is in the way: `--include-public` would not help the others. */
export function planEvent(context: PlanContext, event: EmitterEvent, tie: Tie): EventPlan {
  const plan = planPrivately(context, event, tie);
  const exposure = plan.obstacle ? undefined : publicUseOf(context.reach, event);
  if (!exposure) return plan;
  const obstacle = errorRiskOf(event, plan.node) ?? plan.reliance?.obstacle ?? exposure;
  return refused(plan.owner, plan.name, plan.node, obstacle);
}

function planPrivately({ reach, payloads }: PlanContext, event: EmitterEvent, tie: Tie): EventPlan {
  const { project } = reach;
  const { emitter, calls } = event;
  const dispatches = calls.filter(({ method }) => method.action === "dispatch");
  const node = ((dispatches[0] ?? calls[0]) as EmitterCall).call;
  const owner = event.owner ? classNameOf(event.owner) : emitter.name;
  const name = event.name.text;
  const place = event.owner ?? emitter.declaration;
  const obstacle = obstacleOf(reach, event, tie) ?? (event.owner && wholesaleUseOf(reach, event.owner, event.harmless));
  if (obstacle) return refused(owner, name, node, obstacle);
  if (!importSyntaxOf(project, place.getSourceFile())) return refused(owner, name, node, { kind: "script", node });

  const listeners = calls.flatMap(({ listener }) => listener ?? []);
  const payload = tie.needsHub && hubFor(reach, emitter, tie).map ? [] : payloads.of(event);
  if (!payload) return refused(owner, name, node, { kind: "payload", node });

  const siteOf = ({ call, receiver, listener, context }: EmitterCall): Site => ({
    node: call,
    source: receiver,
    listener,
    context,
  });
  const additions = calls
    .filter(({ method, listener }) => method.action === "subscribe" && listener)
    .filter(({ method }) => method.once ?? !emitter.behaviour.dropsDuplicates)
    .map(siteOf);
  const removals = [...calls, ...event.sweeps]
    .filter((call) => call.method.action === "unsubscribe" || removesAll(call))
    .map(siteOf);
  const repeat = repeatingAdditionOf(reach, additions, removals);
  const keepsDuplicates = !!repeat && canKeepDuplicates(project, event);
  const risk = repeat && !keepsDuplicates ? ({ kind: "duplicates", node: repeat } as const) : undefined;
  const bound = callsNeedingThis(reach, event);
  const useOf = (action: Use["action"], site: Site): Use => ({ ...site, action, event: event.name.key });
  const reliance = relianceOfEvent(reach, emitter.declaration, event.name.key, [
    ...calls.filter(({ method }) => method.action === "subscribe").map((call) => useOf("subscribe", siteOf(call))),
    ...removals.map((site) => useOf("unsubscribe", site)),
    ...dispatches.map((call) => useOf("dispatch", siteOf(call))),
  ]);
  const isChecked =
    !emitter.behaviour.hasSinglePayload && emitter.behaviour.hasDropIn && !!declaredPayloadOf(project, event);
  const isPlain = bound.length === 0 && !keepsDuplicates && calls.every(isPlainCall);
  const conversion: Conversion = {
    event,
    owner,
    name,
    node,
    obstacle: undefined,
    risk: errorRiskOf(event, node) ?? thisRiskOf(event, bound) ?? reliance.obstacle ?? risk,
    reliance,
    isProven:
      isPlain && isWritable(project, payload, place) && (isChecked || fitsListeners(project, payload, listeners)),
    stem: stemOf(event),
    payload,
    ...visibilityOf(project, event),
    bound: new Set(bound),
    keepsDuplicates,
    isOnBus:
      !event.owner &&
      [...calls, ...event.sweeps].some((link) => isForeign(project, event, link) && !isTestsOwn(project, event, link)),
  };
  return conversion;
}

function isPlainCall({ membership, context, call, helper, waitsWith, method }: EmitterCall): boolean {
  const givesOther = method.action === "subscribe" && !ts.isExpressionStatement(call.parent);
  return !membership?.view && !context && !helper && !waitsWith && !givesOther && !ts.isArrowFunction(call.parent);
}

/** With `duplicates: "keep"`, a Dispatcher removes one copy of a listener at a time, as Node's emitter does. */
function canKeepDuplicates(project: Project, { emitter, calls }: EmitterEvent): boolean {
  const { dropsDuplicates, removesNewest } = emitter.behaviour;
  const removesOne = (link: EmitterCall): boolean =>
    (link.method.action === "unsubscribe" && !!link.listener) || usesRemover(project, link);
  return !dropsDuplicates && (!!removesNewest || !calls.some(removesOne));
}

function errorRiskOf({ emitter, name }: EmitterEvent, node: ts.Node): Obstacle | undefined {
  return name.text === emitter.behaviour.errorEvent ? { kind: "error-event", node } : undefined;
}

/** Only a class is still there to be `this`, and only a known listener can be removed with the same `thisArg`. */
function thisRiskOf({ emitter, calls }: EmitterEvent, bound: readonly EmitterCall[]): Obstacle | undefined {
  const [first] = bound;
  if (!first?.listener) return undefined;
  const removesOthers = calls.some(
    (call) => call.method.action === "unsubscribe" && call.listener && !bound.includes(call),
  );
  const canBind =
    emitter.kind === "class" &&
    !emitter.store &&
    !removesOthers &&
    bound.every(({ receiver, helper }) => isPlainReference(receiver) && !helper?.map);
  return canBind ? undefined : { kind: "this", node: first.listener };
}

/** A numeric enum's values say nothing, so its member names the event. */
function stemOf({ name, calls }: EmitterEvent): string {
  const written = unwrap((calls[0] as EmitterCall).event as ts.Expression);
  const constant = isMemberAccess(written) ? memberName(written) : ts.isIdentifier(written) ? written.text : undefined;
  return identifierFor(/\p{L}/u.test(name.text) ? name.text : (constant ?? name.text));
}

function visibilityOf(
  project: Project,
  { emitter, owner, calls, sweeps }: EmitterEvent,
): Pick<Conversion, "access" | "needsView"> {
  const { declaration } = emitter;
  const isClosedField = !!classOfField(declaration) && (isPrivateField(declaration) || isProtectedField(declaration));
  const direct = [...calls, ...sweeps].filter((call) => isClosedField || needsDispatcher(call));
  const isShared = !!owner && direct.some(({ call }) => !contains(owner, call) && ownerAround(project, call, owner));
  return { access: isShared ? "protected" : "private", needsView: !isClosedField };
}
