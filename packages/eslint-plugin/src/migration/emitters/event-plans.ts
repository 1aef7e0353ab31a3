import ts from "typescript";
import { classOfField, isPrivateField, isProtectedField } from "../../program/bindings.js";
import type { Site } from "../../model/listeners.js";
import type { EmitterCall } from "../../model/emitters/calls.js";
import { callsNeedingThis, needsDispatcher, obstacleOf, removesAll } from "../../model/emitters/event-obstacles.js";
import type { EmitterEvent } from "../../model/emitters/events.js";
import { ownerAround } from "../../model/hierarchy.js";
import { wholesaleUseOf } from "../../model/wholesale-uses.js";
import { relianceOfEvent } from "../../model/reliance/emitter-traffic.js";
import type { Use } from "../../model/reliance/reliance.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { isPlainReference } from "../../program/purity.js";
import type { Reach } from "../../program/reach.js";
import { classNameOf, contains, isMemberAccess, memberName, unwrap } from "../../program/syntax.js";
import { callSignaturesOf } from "../../program/types.js";
import { planDuplicates, type PlanOptions } from "../duplicate-listeners.js";
import { importSyntaxOf } from "../imports.js";
import { identifierFor, type Access } from "../names.js";
import { fitsListeners } from "../payload-fit.js";
import { isWritable } from "../payload-text.js";
import { declaredPayload, inferredPayload, isVague, type Payload } from "../payloads.js";
import { refused, type EventPlan, type Risk } from "../plan.js";

/** An event that can become a Dispatcher, with all that was decided about it. */
export interface Conversion extends EventPlan {
  readonly event: EmitterEvent;
  /** What its new names are made from. */
  readonly stem: string;
  readonly payload: Payload;
  readonly access: Access;
  readonly needsView: boolean;
  /** Calls that pass the emitter as `thisArg`. */
  readonly bound: ReadonlySet<EmitterCall>;
  readonly wrapped: ReadonlySet<ts.Expression>;
}

export function isConversion(plan: EventPlan): plan is Conversion {
  return plan.obstacle === undefined;
}

export function planEvent(reach: Reach, event: EmitterEvent, options: PlanOptions): EventPlan {
  const { project } = reach;
  const { emitter, calls } = event;
  const dispatches = calls.filter(({ method }) => method.action === "dispatch");
  const node = ((dispatches[0] ?? calls[0]) as EmitterCall).call;
  const owner = event.owner ? classNameOf(event.owner) : emitter.name;
  const name = event.name.text;
  const place = event.owner ?? emitter.declaration;
  const obstacle = obstacleOf(reach, event) ?? (event.owner && wholesaleUseOf(reach, event.owner));
  if (obstacle) return refused(owner, name, node, obstacle);
  if (!importSyntaxOf(project, place.getSourceFile())) return refused(owner, name, node, { kind: "script", node });

  const listeners = calls.flatMap(({ listener }) => listener ?? []);
  const declared = declaredPayloadOf(project, event, dispatches);
  const payload =
    declared ??
    inferredPayload(
      project,
      dispatches.map(({ call }) => call.arguments.slice(1)),
      listeners,
    );
  if (!payload) return refused(owner, name, node, { kind: "payload", node });

  const siteOf = ({ call, receiver, listener, context }: EmitterCall): Site => ({
    node: call,
    source: receiver,
    listener,
    context,
  });
  const additions = calls
    .filter(({ method }) => method.action === "subscribe")
    .filter(({ method }) => method.once ?? !emitter.behaviour.dropsDuplicates)
    .map(siteOf);
  const removals = [...calls, ...event.sweeps]
    .filter((call) => call.method.action === "unsubscribe" || removesAll(call))
    .map(siteOf);
  const { risk, wrapped } = planDuplicates(reach, { additions, removals, payload }, options);
  const bound = callsNeedingThis(reach, event);
  const useOf = (action: Use["action"], site: Site): Use => ({ ...site, action, event: event.name.key });
  const reliance = relianceOfEvent(reach, emitter.declaration, event.name.key, [
    ...calls.filter(({ method }) => method.action === "subscribe").map((call) => useOf("subscribe", siteOf(call))),
    ...removals.map((site) => useOf("unsubscribe", site)),
    ...dispatches.map((call) => useOf("dispatch", siteOf(call))),
  ]);
  const isChecked = declared !== undefined && !emitter.behaviour.hasSinglePayload && emitter.behaviour.hasDropIn;
  const isPlain =
    bound.length === 0 &&
    calls.every((call) => !call.membership?.view && !call.context && !ts.isArrowFunction(call.call.parent));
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
    wrapped,
  };
  return conversion;
}

/** From the event map, by way of the signature that a call resolves to, or from the user's overloads. */
function declaredPayloadOf(
  project: Project,
  { calls }: EmitterEvent,
  dispatches: readonly EmitterCall[],
): Payload | undefined {
  const { checker } = project;
  const fullest = dispatches.reduce((a, b) => (b.call.arguments.length > a.call.arguments.length ? b : a));
  const emitted = declaredPayload(project, checker.getResolvedSignature(fullest.call), 1);
  const fewest = Math.min(
    ...dispatches.map(({ call }) => (call.arguments.some(ts.isSpreadElement) ? Infinity : call.arguments.length - 1)),
  );
  if (emitted && !isVague(emitted)) {
    return emitted.map((argument, index) =>
      index >= fewest && argument.arity === "required" ? { ...argument, arity: "optional" } : argument,
    );
  }
  for (const { call, method } of calls) {
    const signature = method.action === "subscribe" ? checker.getResolvedSignature(call) : undefined;
    const parameter =
      signature?.declaration && isOwnSource(signature.declaration.getSourceFile()) && signature.parameters[1];
    const heard =
      parameter && declaredPayload(project, callSignaturesOf(project, checker.getTypeOfSymbol(parameter))[0]);
    if (heard && !isVague(heard) && !heard.some(({ types }) => types.some(({ flags }) => flags & ts.TypeFlags.Any)))
      return heard;
  }
  return undefined;
}

function errorRiskOf({ emitter, name }: EmitterEvent, node: ts.Node): Risk | undefined {
  return name.text === emitter.behaviour.errorEvent ? { kind: "error-event", node } : undefined;
}

/** Only a class is still there to be `this`, and only a known listener can be removed with the same `thisArg`. */
function thisRiskOf({ emitter, calls }: EmitterEvent, bound: readonly EmitterCall[]): Risk | undefined {
  const [first] = bound;
  if (!first?.listener) return undefined;
  const removesOthers = calls.some(
    (call) => call.method.action === "unsubscribe" && call.listener && !bound.includes(call),
  );
  const canBind =
    emitter.kind === "class" && !removesOthers && bound.every(({ receiver }) => isPlainReference(receiver));
  return canBind ? undefined : { kind: "this", node: first.listener };
}

/** A numeric enum's values say nothing, so its member names the event. */
function stemOf({ name, calls }: EmitterEvent): string {
  const written = unwrap(calls[0]?.event as ts.Expression);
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
