import ts from "typescript";
import { initializerOf } from "../../program/bindings.js";
import type { Project } from "../../program/project.js";
import { isPlainReference } from "../../program/purity.js";
import type { Reach } from "../../program/reach.js";
import { accessOn, contains, isMemberAccess, isThisOrSuper, unwrap } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import type { EventName } from "../event-names.js";
import { earlyUseOf, ownerAround } from "../hierarchy.js";
import { usesThis } from "../listeners.js";
import type { Obstacle } from "../obstacle.js";
import { chainFrom, needsDispatcher, removesAll, usesRemover } from "./calls.js";
import { isResultUnread, unchainingOf } from "./chains.js";
import { areRelated, isSameOrSubclass } from "./constructors.js";
import { eventsOfCall, mayBeUndefined } from "./event-sets.js";
import { classesOfFamily, viewsOfFamily } from "./families.js";
import { forwarderOf, forwardsToSuper, isEmitterMember, isImplemented, relayOf } from "./forwarders.js";
import { removalMismatchOf } from "./removals.js";
import { standInsOf } from "./stand-ins.js";
import type { Tie } from "./ties.js";
import type { EmitterCall, EmitterEvent } from "./types.js";
import { unplacedUseOf } from "./unplaced.js";
import { usageOf } from "./usage.js";

/** The first thing that keeps an event from becoming a Dispatcher, were it no public API. */
export function obstacleOf(reach: Reach, event: EmitterEvent, tie: Tie): Obstacle | undefined {
  const { emitter, name, calls, sweeps, owner } = event;
  const first = (calls[0] as EmitterCall).call;
  if (emitter.obstacle) return emitter.obstacle;
  if (emitter.behaviour.metaEvents.includes(name.text)) return { kind: "meta-event", node: first };
  for (const link of [...calls, ...sweeps].filter(({ isRelayed }) => !isRelayed)) {
    const obstacle = foreignUseOf(reach.project, event, link) ?? unsupportedUseOf(reach, event, link);
    if (obstacle) return obstacle;
  }
  const isDispatched = (tie.needsHub ? tie.events : [event]).some((one) =>
    one.calls.some(({ method }) => method.action === "dispatch"),
  );
  return (
    event.interferences.find(({ obstacle }) => obstacle.kind !== "public")?.obstacle ??
    (tie.looseEnd && { kind: "indirect", node: tie.looseEnd.callee }) ??
    overrideOf(reach, event) ??
    unplacedUseOf(reach, event) ??
    (isDispatched ? undefined : (publicUseOf(reach, event) ?? { kind: "never-dispatched", node: first })) ??
    standInOf(reach, event, tie) ??
    (owner &&
      earlyUseOf(
        reach,
        owner,
        [...calls, ...sweeps].map(({ callee }) => callee),
      )) ??
    removalMismatchOf(reach, event) ??
    waitMismatchOf(reach, event)
  );
}

/** What lets code out of reach use an event. */
export function publicUseOf(reach: Reach, event: EmitterEvent): Obstacle | undefined {
  const exposed = exposureOf(reach, event);
  if (exposed) return { kind: "public", node: (exposed as ts.NamedDeclaration).name ?? exposed };
  return event.interferences.find(({ obstacle }) => obstacle.kind === "public")?.obstacle;
}

function exposureOf(reach: Reach, { emitter, owner }: EmitterEvent): ts.Node | undefined {
  if (emitter.kind !== "class") return reach.isExposed(emitter.declaration) ? emitter.declaration : undefined;
  // Whoever holds an instance as its base class, or as an interface, can subscribe to it by name.
  const related = classesOfFamily(reach, emitter).filter((other) => areRelated(reach.project, owner, other));
  const views = viewsOfFamily(reach, emitter).flatMap((one) => (related.includes(one.class) && one.view) || []);
  return [...related, ...views].find((declaration) => reach.isExposed(declaration));
}

/** Whether a call dispatches or clears an event from outside the class or module that would hold its Dispatcher. */
export function isForeign(project: Project, { emitter, owner }: EmitterEvent, link: EmitterCall): boolean {
  if (!needsDispatcher(link)) return false;
  if (!owner) return link.call.getSourceFile() !== emitter.declaration.getSourceFile();
  const around = ownerAround(project, link.call, owner);
  if (!around || link.membership?.view || link.sharers) return true;
  // A subclass may reach a protected member only through an instance of its own.
  const seenAs = link.isOnField ? undefined : link.membership?.class;
  return !isThisOrSuper(unwrap(link.receiver)) && !!seenAs && !isSameOrSubclass(project, seenAs, around);
}

/** A test does from outside what the owner would, and the runtime has functions for that. */
export function isTestsOwn(project: Project, event: EmitterEvent, link: EmitterCall): boolean {
  const { call, sharers, receiver } = link;
  const isAlone = isMemberAccess(link.callee) && link.callee.expression === receiver && !accessOn(call);
  const isPlain = isAlone && !ts.isOptionalChain(call) && (!sharers || !!link.event);
  return isPlain && isTestFile(project, call.getSourceFile()) && isForeign(project, event, link);
}

/** A module's emitter that other modules dispatch on is a bus, which has no owner to bypass. */
function foreignUseOf(project: Project, event: EmitterEvent, link: EmitterCall): Obstacle | undefined {
  if (!event.owner || !isForeign(project, event, link) || isTestsOwn(project, event, link)) return undefined;
  return { kind: link.method.action === "dispatch" ? "foreign-dispatch" : "foreign-clear", node: link.callee };
}

function unsupportedUseOf(reach: Reach, event: EmitterEvent, link: EmitterCall): Obstacle | undefined {
  const { project } = reach;
  const { call, callee, method, listener, receiver } = link;
  const { emitter } = event;
  const { behaviour } = emitter;
  const unsupported: Obstacle = { kind: "unsupported", node: callee };
  const resultUsed: Obstacle = { kind: "result-used", node: callee };
  if (link.waitsWith) return undefined;
  if (method.action === "inspect" || method.prepend || call.questionDotToken) return unsupported;
  if (!ts.isPropertyAccessExpression(callee) || call.expression !== callee) return unsupported;
  // The guard in `this.emitter?.emit(...)` matters until the constructor has set the field.
  if (
    callee.questionDotToken &&
    link.isOnField &&
    !initializerOf((emitter.kind === "class" ? (emitter.store ?? emitter) : emitter).declaration)
  )
    return unsupported;
  if (method.action === "count" && listener) return unsupported;
  if (method.action !== "dispatch" && method.action !== "count") {
    const known = Math.max(method.event ?? 0, method.listener ?? 0, method.context ?? 0) + (link.options ? 2 : 1);
    if (call.arguments.length > known || call.arguments.some(ts.isSpreadElement)) return unsupported;
    if (!listener && method.action !== "clear" && !(method.action === "unsubscribe" && behaviour.offCanClear))
      return unsupported;
    if (listener && behaviour.offCanClear && mayBeUndefined(project, listener)) return unsupported;
  }
  const chain = chainFrom(project, behaviour.library, receiver);
  if (chain.length === 1) {
    if (method.action === "count" || (method.action === "dispatch" && behaviour.emitTellsIfHeard)) return undefined;
    if (!link.event) {
      if (!ts.isExpressionStatement(call.parent)) return resultUsed;
      return isPlainReference(receiver) ? undefined : unsupported;
    }
    if (usesRemover(project, link)) return ts.isOptionalChain(call) ? resultUsed : undefined;
    if (isResultUnread(reach, call)) return undefined;
  }
  if (
    unchainingOf(
      reach,
      emitter,
      chain.map((other) => ({ ...link, ...other })),
    )
  )
    return undefined;
  return ts.isExpressionStatement((chain.at(-1) as EmitterCall).call.parent) ? unsupported : resultUsed;
}

function overrideOf(reach: Reach, { emitter, owner, calls }: EmitterEvent): Obstacle | undefined {
  if (emitter.kind !== "class") return undefined;
  const relay = relayOf(emitter.declaration);
  const isHarmless = (member: ts.ClassElement): boolean => {
    if (member === relay) return calls.some(({ call, names }) => names && contains(member, call));
    // In a subclass, it would keep only some of the calls from removing anything.
    const isUneven = member.parent !== emitter.declaration && forwarderOf(member)?.alwaysPassesName;
    return emitter.machinery.includes(member) || (forwardsToSuper(member) && !isUneven);
  };
  const member = classesOfFamily(reach, emitter)
    .filter((other) => areRelated(reach.project, owner, other))
    .flatMap(({ members }) =>
      members.filter((one) => isEmitterMember(one) && isImplemented(one) && !isHarmless(one)),
    )[0];
  return member && { kind: "overridden", node: member.name ?? member };
}

/** Node's `once` and `on` fail when the emitter emits `'error'`, and `on` goes on waiting when it is cleared. */
function waitMismatchOf(reach: Reach, { emitter, calls, sweeps }: EmitterEvent): Obstacle | undefined {
  const waits = calls.filter(({ waitsWith }) => waitsWith);
  if (waits.length === 0) return undefined;
  const { calls: all, interferences } = usageOf(reach, emitter);
  const isError = ({ text }: EventName): boolean => text === "error";
  const mayFail =
    all.some((link) => link.method.action === "dispatch" && (eventsOfCall(reach, link)?.some(isError) ?? true)) ||
    interferences.some(({ events }) => events?.some(isError));
  const isCleared = sweeps.length > 0 || calls.some(removesAll);
  const wait = waits.find(({ waitsWith }) => mayFail || (isCleared && waitsWith === "iterate"));
  return wait && { kind: "wait", node: wait.call };
}

function standInOf(reach: Reach, event: EmitterEvent, { needsHub }: Tie): Obstacle | undefined {
  for (const { node, stubs } of standInsOf(reach, event)) {
    const read = stubs?.unexplained ?? (needsHub ? stubs?.checks[0]?.spy : undefined);
    if (read) return { kind: "spy", node: read };
    // One stub serves all of a hub's events, so it cannot be written for this one's name.
    if (!stubs || (needsHub && stubs.methods.some(({ forwarding }) => forwarding))) return { kind: "stand-in", node };
  }
  return undefined;
}

/** The subscriptions and removals whose listener reads the emitter as `this`. */
export function callsNeedingThis(reach: Reach, { calls }: EmitterEvent): EmitterCall[] {
  return calls.filter(({ listener, context }) => listener && !context && usesThis(reach, listener));
}
