import ts from "typescript";
import { isAssignable } from "../../program/compiler-internals.js";
import { isResultIgnored } from "../delegates/notifications.js";
import { earlyUseOf, ownerAround } from "../hierarchy.js";
import { usesThis } from "../listeners.js";
import { filesLoadedWith } from "../../program/module-graph.js";
import type { Obstacle } from "../obstacle.js";
import type { Project } from "../../program/project.js";
import { isPlainReference } from "../../program/purity.js";
import type { Reach } from "../../program/reach.js";
import { runnerOf } from "../../program/repetition.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import { declaredName, importedModuleOf, isArrowResult, isThisOrSuper, rootOf, unwrap } from "../../program/syntax.js";
import { instanceTypeOf, typeOf, unionParts } from "../../program/types.js";
import { ANY_EMITTER, chainFrom, emitterMethodOf, type EmitterCall } from "./calls.js";
import { isSameOrSubclass } from "./constructors.js";
import { areRelated, type EmitterEvent } from "./events.js";
import { classesOfFamily, viewsOfFamily } from "./families.js";
import { standInsIn } from "./stand-ins.js";
import { unplacedCallsOf } from "./usage.js";

/** The first thing that keeps an event from becoming a Dispatcher. */
export function obstacleOf(reach: Reach, event: EmitterEvent): Obstacle | undefined {
  const { emitter, name, calls, sweeps } = event;
  const first = (calls[0] as EmitterCall).call;
  const exposed = exposureOf(reach, event);
  if (exposed) return { kind: "public", node: (exposed as ts.NamedDeclaration).name ?? exposed };
  if (emitter.obstacle) return emitter.obstacle;
  const dispatch = calls.find(({ method }) => method.action === "dispatch");
  if (emitter.behaviour.metaEvents.includes(name.text)) return { kind: "meta-event", node: first };
  for (const call of [...calls, ...sweeps]) {
    const obstacle = foreignUseOf(reach.project, event, call) ?? unsupportedUseOf(reach.project, event, call);
    if (obstacle) return obstacle;
  }
  return (
    event.interferences[0]?.obstacle ??
    overrideOf(reach, event) ??
    unplacedUseOf(reach, event) ??
    (dispatch ? undefined : { kind: "never-dispatched", node: first }) ??
    standInOf(reach, event) ??
    (event.owner &&
      earlyUseOf(
        reach,
        event.owner,
        [...calls, ...sweeps].map(({ callee }) => callee),
      )) ??
    removalMismatchOf(reach.project, event)
  );
}

function exposureOf(reach: Reach, { emitter, owner }: EmitterEvent): ts.Node | undefined {
  if (emitter.kind !== "class") return reach.isExposed(emitter.declaration) ? emitter.declaration : undefined;
  // Whoever holds an instance as its base class, or as an interface, can subscribe to it by name.
  const related = classesOfFamily(reach, emitter).filter((other) => areRelated(reach.project, owner, other));
  const views = viewsOfFamily(reach, emitter).flatMap((one) => (related.includes(one.class) && one.view) || []);
  return [...related, ...views].find((declaration) => reach.isExposed(declaration));
}

export function removesAll({ method, listener }: EmitterCall): boolean {
  return method.action === "clear" || (method.action === "unsubscribe" && !listener);
}

export function needsDispatcher(call: EmitterCall): boolean {
  return call.method.action === "dispatch" || removesAll(call);
}

function foreignUseOf(project: Project, { emitter, owner }: EmitterEvent, call: EmitterCall): Obstacle | undefined {
  if (!needsDispatcher(call)) return undefined;
  const kind = call.method.action === "dispatch" ? "foreign-dispatch" : "foreign-clear";
  const foreign: Obstacle = { kind, node: call.callee };
  if (!owner) return call.call.getSourceFile() === emitter.declaration.getSourceFile() ? undefined : foreign;
  const around = ownerAround(project, call.call, owner);
  if (!around || call.membership?.view) return foreign;
  // A subclass may reach a protected member only through an instance of its own.
  const seenAs = call.membership?.class;
  const isAllowed = isThisOrSuper(unwrap(call.receiver)) || (seenAs ? isSameOrSubclass(project, seenAs, around) : true);
  return isAllowed ? undefined : foreign;
}

function unsupportedUseOf(project: Project, event: EmitterEvent, link: EmitterCall): Obstacle | undefined {
  const { call, callee, method, listener, receiver } = link;
  const { behaviour } = event.emitter;
  const unsupported: Obstacle = { kind: "unsupported", node: callee };
  if (method.action === "inspect" || method.prepend || call.questionDotToken) return unsupported;
  if (!ts.isPropertyAccessExpression(callee) || call.expression !== callee) return unsupported;
  if (method.action === "count" && listener) return unsupported;
  if (method.action !== "dispatch" && method.action !== "count") {
    const known = Math.max(method.event ?? 0, method.listener ?? 0, method.context ?? 0) + 1;
    if (call.arguments.length > known || call.arguments.some(ts.isSpreadElement)) return unsupported;
    if (!listener && method.action !== "clear" && !(method.action === "unsubscribe" && behaviour.offCanClear))
      return unsupported;
    const mayBeAbsent = (node: ts.Expression): boolean =>
      unionParts(typeOf(project, node)).some(({ flags }) => flags & ts.TypeFlags.Undefined);
    if (listener && behaviour.offCanClear && mayBeAbsent(listener)) return unsupported;
  }
  const chain = chainFrom(project, behaviour.library, receiver);
  const end = (chain.at(-1) as EmitterCall).call;
  const isAlone = chain.length === 1 && chain[0]?.call === call;
  const hasSameResult = method.action === "count" || (method.action === "dispatch" && behaviour.emitTellsIfHeard);
  if (isAlone && hasSameResult) return undefined;
  if (isAlone && link.event) {
    const isIgnored = isResultIgnored(project, call) || (method.action !== "subscribe" && isArrowResult(call));
    return isIgnored ? undefined : { kind: "result-used", node: callee };
  }
  // One statement becomes several, each of which names the emitter again.
  if (!ts.isExpressionStatement(end.parent)) return { kind: "result-used", node: callee };
  const isSplittable =
    isPlainReference(receiver) &&
    chain.every(
      (other) => other.event && ts.isPropertyAccessExpression(other.callee) && other.call.expression === other.callee,
    );
  return isSplittable || (isAlone && isPlainReference(receiver)) ? undefined : unsupported;
}

function overrideOf(reach: Reach, { emitter, owner }: EmitterEvent): Obstacle | undefined {
  if (emitter.kind !== "class") return undefined;
  const isOverride = (member: ts.ClassElement): boolean => {
    if (!emitterMethodOf(ANY_EMITTER, declaredName(member)) || emitter.machinery.includes(member)) return false;
    return ts.isPropertyDeclaration(member) ? !!member.initializer : !!(member as ts.MethodDeclaration).body;
  };
  const member = classesOfFamily(reach, emitter)
    .filter((other) => areRelated(reach.project, owner, other))
    .flatMap(({ members }) => members.filter(isOverride))[0];
  return member && { kind: "overridden", node: member.name ?? member };
}

function unplacedUseOf(reach: Reach, { emitter, owner, name }: EmitterEvent): Obstacle | undefined {
  const { project } = reach;
  const mayBeOurs = (receiver: ts.Expression, isUntyped: boolean): boolean => {
    // An import that the compiler cannot resolve, such as a bundler's alias, may lead anywhere.
    if (emitter.kind === "variable")
      return isUntyped && !runnerOf(emitter.declaration) && isImported(project, receiver);
    if (emitter.kind !== "class" || !owner) return false;
    const type = typeOf(project, receiver).getNonNullableType();
    const fits = (): boolean =>
      isAssignable(project, instanceTypeOf(project, owner), project.checker.getBaseConstraintOfType(type) ?? type);
    return isUntyped || (!ts.isNewExpression(resolveAliases(project, receiver)) && fits());
  };
  const use = unplacedCallsOf(reach, name.key).find(({ call, isUntyped }) => mayBeOurs(call.receiver, isUntyped));
  return use && { kind: use.isUntyped ? "any" : "indirect", node: use.call.callee };
}

function isImported(project: Project, expression: ts.Expression): boolean {
  const declaration = project.checker.getSymbolAtLocation(rootOf(expression))?.declarations?.[0];
  return !!ts.findAncestor(declaration, (node) => importedModuleOf(node) !== undefined);
}

/** A stand-in matters only to subscribers that can run in one process with it, as in the test that makes it. */
function standInOf(reach: Reach, { emitter, owner, calls }: EmitterEvent): Obstacle | undefined {
  const outside = calls.filter(({ receiver }) => !isThisOrSuper(unwrap(receiver)));
  if (emitter.kind !== "class" || outside.length === 0) return undefined;
  const standIn = standInsIn(reach)
    .get(emitter)
    ?.find(({ node, class: imitated }) => {
      if (!areRelated(reach.project, owner, imitated)) return false;
      const loaded = filesLoadedWith(reach, node.getSourceFile());
      return outside.some(({ call }) => loaded.has(call.getSourceFile()));
    });
  return standIn && { kind: "stand-in", node: standIn.node };
}

/**
 * A removal that a Dispatcher would match differently: eventemitter3's `off` without a context removes the listener
 * under every context, and a home-made `off` misses a listener that `once` has wrapped.
 */
function removalMismatchOf(project: Project, { emitter, calls }: EmitterEvent): Obstacle | undefined {
  const isHidden = ({ method }: EmitterCall): boolean => !!method.once && !!emitter.behaviour.hidesOnceListeners;
  const bound = calls.filter(
    (call) => call.method.action === "subscribe" && (call.context !== undefined || isHidden(call)),
  );
  const identityOf = (listener: ts.Expression | undefined): ts.Declaration | undefined => {
    const declaration = listener && declarationOf(project, resolveAliases(project, listener));
    return declaration && !ts.isParameter(declaration) ? declaration : undefined;
  };
  const mismatch = calls.find(({ method, listener, context }) => {
    if (method.action !== "unsubscribe" || !listener || context) return false;
    return bound.some((other) => [undefined, identityOf(other.listener)].includes(identityOf(listener)));
  });
  return mismatch && { kind: "unsupported", node: mismatch.callee };
}

/** The subscriptions and removals whose listener reads the emitter as `this`. */
export function callsNeedingThis(reach: Reach, { calls }: EmitterEvent): EmitterCall[] {
  return calls.filter(({ listener, context }) => listener && !context && usesThis(reach, listener));
}
