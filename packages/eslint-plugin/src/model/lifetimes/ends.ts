// The first question about a leak: does anything end the subscription?
import ts from "typescript";
import { RELEASING_FUNCTION } from "../../catalog/conventions.js";
import { DISCONNECTS_RECEIVER } from "../../catalog/lumino.js";
import { destructuredObjectOf } from "../../program/access-paths.js";
import { codeAround, codeOf, unitOf } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { codeReturning } from "../../program/flows.js";
import { callTaking } from "../../program/functions.js";
import { localHolderOf, resolveValue, valuesOf } from "../../program/holders.js";
import { STORING_METHOD } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import {
  calleeName,
  contains,
  extendsClauseOf,
  isFunctionValue,
  isMemberAccess,
  lastName,
  memberName,
  methodCallOf,
} from "../../program/syntax.js";
import { alternativesOf, isAny, presentTypeOf, typeOf } from "../../program/types.js";
import { eventNameOf } from "../event-names.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { handoversOf } from "../subscriptions/listener-identity.js";
import { mayHaveOption, optionOf } from "../subscriptions/options.js";
import { fateOf, fateThrough, isPlainCollection, type Fate } from "./handle-flow.js";
import { keyedReleasesOf } from "./keyed-releases.js";
import { deadCodeAround } from "./liveness.js";
import { removalsOf } from "./matching.js";
import { localOriginOf } from "./origins.js";
import { hasEnd, isTornDownAt } from "./subscriber.js";
import { subscriberOf } from "./subscribers.js";

export interface Ends {
  /** Removals, disposals, and places where other code takes over. The call itself if it names an owner. */
  readonly live: readonly ts.Node[];
  /** A cleanup that would end it, but that nothing calls. */
  readonly dead?: ts.Node;
  /** What keeps its handle, or the controller of its signal. */
  readonly holder?: ts.Declaration;
  readonly hasSignal: boolean;
}

export const endsOf = memoize((project, subscription: Subscription): Ends => {
  const { call, handle, owner } = subscription;
  const fate = handle && fateOf(project, call);
  const controller = controllerOf(project, subscription);
  const ownerFate = owner && isPlainCollection(project, owner) ? fateOfOwner(project, owner) : undefined;
  const all = [
    ...(owner ? (ownerFate?.ends.slice(0, MAX_ENDS) ?? [call]) : []),
    ...removalsOf(project, subscription).map((removal) => removal.call),
    ...(fate?.ends.slice(0, MAX_ENDS) ?? []),
    ...(controller ? fateThrough(project, controller).ends.slice(0, MAX_ENDS) : []),
    ...releasesOfListener(project, subscription),
    ...keyedReleasesOf(project, subscription).slice(0, MAX_ENDS),
    ...(!controller && namesOwner(project, subscription) ? [call] : []),
  ];
  const dead = all.map((end) => deadCodeAround(project, end, call) ?? shelvedCodeAround(project, end, call));
  return {
    live: all.filter((_, index) => !dead[index]),
    dead: dead.find((code) => code !== undefined),
    holder: fate?.holders[0] ?? ownerFate?.holders[0] ?? controller,
    hasSignal: controller !== undefined,
  };
});

function fateOfOwner(project: Project, owner: ts.Expression): Fate | undefined {
  const holder = localHolderOf(project, owner);
  return holder && fateThrough(project, holder);
}

/** A cleanup that is put in a list which nothing reads. */
function shelvedCodeAround(project: Project, end: ts.Node, since: ts.Node): ts.Node | undefined {
  const code = codeAround(end);
  const taker = code && isFunctionValue(code) && !contains(code, since) ? callTaking(code) : undefined;
  const isStored = taker !== undefined && STORING_METHOD.test(calleeName(taker));
  return isStored && fateOf(project, code as ts.Expression).ends.length === 0 ? code : undefined;
}

// Enough to judge by, and it keeps a list that holds a thousand handles linear.
const MAX_ENDS = 32;

/** The variable or field of the AbortController whose signal a subscription has, if this file makes it. */
function controllerOf(project: Project, { options }: Subscription): ts.Declaration | undefined {
  const given = options && optionOf(project, options, "signal");
  if (!given) return undefined;
  const signal = resolveValue(project, given);
  const element = localHolderOf(project, signal);
  const isMember = isMemberAccess(signal) && memberName(signal) === "signal";
  const object = isMember
    ? signal.expression
    : element && ts.isBindingElement(element) && destructuredObjectOf(element)?.object;
  const holder = object ? localHolderOf(project, object) : undefined;
  const values = holder && !ts.isParameter(holder) ? valuesOf(project, holder) : [];
  const isController = (value: ts.Expression): boolean =>
    ts.isNewExpression(value) && calleeName(value) === "AbortController";
  return values.length > 0 && values.every(isController) ? holder : undefined;
}

/** A signal or a parent subscriber, given along with the listener. */
function namesOwner(project: Project, subscription: Subscription): boolean {
  const { call, library, listener, options } = subscription;
  if (options && mayHaveOption(project, options, "signal") && !onlyForwards(project, subscription, options))
    return true;
  if (library?.family === "rxjs")
    return listener !== undefined && typeOf(project, listener).getProperty("add") !== undefined;
  return library?.family === "lumino" && subscription.context !== undefined && disconnectsAll(project, unitOf(call));
}

/** A subscriber that has an end of its own cannot count on a signal among options which need not have one. */
function onlyForwards(project: Project, { call, library }: Subscription, options: ts.Expression): boolean {
  const type = presentTypeOf(project, options);
  if (isAny(type)) return library === undefined;
  const isRequired = (part: ts.Type): boolean => {
    const signal = part.getProperty("signal");
    return signal !== undefined && !(signal.flags & ts.SymbolFlags.Optional);
  };
  const given = localOriginOf(project, options);
  return (
    given.kind === "passed" &&
    !optionOf(project, options, "signal") &&
    !alternativesOf(project, type).some(isRequired) &&
    hasEnd(subscriberOf(project, call)) &&
    !indexOf(call.getSourceFile()).names.has("signal")
  );
}

const disconnectsAll = memoize((_, unit: ts.Node): boolean => {
  // A widget's base class does it.
  if (ts.isClassLike(unit) && extendsClauseOf(unit)) return true;
  return indexOf(unit.getSourceFile()).calls.some(
    (call) => DISCONNECTS_RECEIVER.test(calleeName(call)) && unitOf(call) === unit,
  );
});

/** Where a listener goes to a helper that removes it, or back to a caller who can. */
export function releasesOfListener(
  project: Project,
  { listener, event, call, handle, remover }: Subscription,
): ts.Node[] {
  if (!listener || (handle && remover === undefined)) return [];
  const name = event && eventNameOf(project, event)?.text;
  const releases = (use: ts.Expression): boolean => {
    const container = ts.isObjectLiteralElement(use.parent) ? (use.parent.parent as ts.Expression) : use;
    const taker = callTaking(container);
    // A teardown is returned to be called, not to be removed.
    if (!taker) return codeReturning(container) !== undefined && !isTeardown(project, call, listener);
    const named = [...(taker.arguments ?? [])].filter(ts.isStringLiteralLike);
    if (taker === call || (name !== undefined && named.length > 0 && named.every(({ text }) => text !== name)))
      return false;
    const method = methodCallOf(taker);
    const callee = method?.name === "bind" ? lastName(method.receiver) : calleeName(taker);
    return callee === "" || RELEASING_FUNCTION.test(callee) || isTornDownAt(project, subscriberOf(project, call), use);
  };
  return handoversOf(project, listener).slice(0, MAX_ENDS).filter(releases);
}

function isTeardown(project: Project, call: ts.Node, listener: ts.Expression): boolean {
  const code = codeOf(project, listener);
  return code !== undefined && subscriberOf(project, call).teardowns.includes(code);
}
