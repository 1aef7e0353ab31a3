// A call or a promise listens to a source for as long as its work takes, and the source is there after it.
import ts from "typescript";
import { LASTING_WORK, ONE_TIME_METHOD, OPENING_EVENT, WIRING_FUNCTION } from "../../catalog/conventions.js";
import { MEDIA_READY_EVENT } from "../../catalog/dom.js";
import { writesOf } from "../../program/bindings.js";
import { codeAround, codeOf, isAsync, nameOf, nearestCodeFrom, ownNodesOf, stepAround } from "../../program/calls.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { localHolderOf } from "../../program/holders.js";
import { namesIn } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import { iterationAround } from "../../program/runs.js";
import { assignmentTo, contains, isMemberAccess } from "../../program/syntax.js";
import { hasTypeNamed } from "../../program/types.js";
import { eventTextOf, isTerminal } from "../subscriptions/events.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { cancelsTimer } from "./deadlines.js";
import { isEverlasting, isLongLived, localOriginOf } from "./origins.js";
import { exitsOf, type Exit } from "./promises.js";
import { recurrenceOf } from "./schedule.js";
import type { Situation } from "./situation.js";
import { isShortLived } from "./source-traits.js";

export function waitsForAbort(project: Project, subscription: Subscription): boolean {
  return (
    eventTextOf(project, subscription) === "abort" &&
    hasTypeNamed(project, subscription.source, (name) => name === "AbortSignal")
  );
}

/** Whoever is given the controller, and not just its signal, is all that the controller was made for. */
export function holdsController(project: Project, { source }: Subscription): boolean {
  return isMemberAccess(source) && hasTypeNamed(project, source.expression, (name) => name === "AbortController");
}

/** The function around an abort listener, if it does a piece of work that comes to an end. */
export function cancellableWorkOf(project: Project, { call, listener }: Subscription): Implementation | undefined {
  const code = stepAround(call);
  if (!code || ts.isConstructorDeclaration(code) || LASTING_WORK.test(nameOf(project, code))) return undefined;
  const onAbort = listener && codeOf(project, listener);
  return returnsPromise(project, code) || (onAbort && cancelsTimer(onAbort)) ? code : undefined;
}

function returnsPromise({ checker }: Project, code: Implementation): boolean {
  return isAsync(code) || checker.getSignatureFromDeclaration(code)?.getReturnType().getSymbol()?.name === "Promise";
}

/** Whether a listener holds something of the one call of `code` that added it. */
function servesOneCall(project: Project, { call, listener }: Subscription, code: Implementation): boolean {
  const holdsLocal = (name: ts.Expression): boolean => {
    const holder = localHolderOf(project, name);
    return isMemberAccess(name) || (holder !== undefined && contains(code, holder) && !contains(call, holder));
  };
  return !listener || namesIn(listener).some(holdsLocal);
}

/** The function around a subscription, if it listens while it waits for its work, and then is over. */
export function waitingWorkOf(project: Project, { subscription, origin }: Situation): Implementation | undefined {
  const { call } = subscription;
  const code = stepAround(call);
  const name = code ? nameOf(project, code) : "";
  if (!code || name === "" || WIRING_FUNCTION.test(name)) return undefined;
  const isOwnParameter = origin.node !== undefined && contains(code, origin.node);
  if (ts.isClassElement(code) && !isOwnParameter && !isEverlasting(origin)) return undefined;
  // A hook on the process that holds nothing of the call is there for the program.
  if (origin.kind === "global" && !servesOneCall(project, subscription, code)) return undefined;
  const waits = ownNodesOf(project, code).awaits.some(({ pos }) => pos >= call.end);
  return waits || (isEverlasting(origin) && !isAsync(code) && returnsPromise(project, code)) ? code : undefined;
}

/** Whether a promise's source was there before it, and is there after. */
export function isBorrowed(project: Project, situation: Situation, executor: Implementation): boolean {
  const { origin, subscriber } = situation;
  const outer = codeAround(executor);
  if (!outer) return false;
  const isOfObject = ts.isClassLike(subscriber.node) && origin.node !== undefined && !contains(outer, origin.node);
  if (isLongLived(origin) && !(origin.kind === "passed" && isOfObject)) return true;
  if (ONE_TIME_METHOD.test(nameOf(project, outer))) return false;
  if (origin.kind === "self") return ts.isClassLike(subscriber.node) && !isShortLived(project, situation.subscription);
  if (!isOfObject) {
    // Its maker has handed it to this function, or to the one around it.
    if (origin.kind === "owned" && localOriginOf(project, situation.source).kind === "passed")
      return !isShortLived(project, situation.subscription);
    // A hook or a factory made it, and this function is one of those that it hands out.
    const maker = origin.kind === "owned" && origin.node && !origin.isLookedUp ? codeAround(origin.node) : undefined;
    const home = maker && callTaking(maker) ? codeAround(maker) : maker;
    return (
      home !== undefined &&
      home !== outer &&
      contains(home, outer) &&
      nameOf(project, outer) !== "" &&
      !isShortLived(project, situation.subscription)
    );
  }
  return origin.kind === "passed" || isLastingPart(project, situation, outer);
}

/** Whether a loop makes one promise after another, and they all listen to the same source. */
export function isAwaitedInLoop(project: Project, { source }: Situation, executor: Implementation): boolean {
  const promise = callTaking(executor);
  const loop = promise && ts.isAwaitExpression(promise.parent) ? iterationAround(promise) : undefined;
  const holder = loop && ts.isIdentifier(source) ? localHolderOf(project, source) : undefined;
  if (!loop || !holder || contains(loop, holder)) return false;
  return !writesOf(project, holder).some((write) => assignmentTo(write) !== undefined);
}

/** Whether a source outlives the call that subscribes to it. */
export function isThereAfterCall(project: Project, situation: Situation): boolean {
  const code = stepAround(situation.subscription.call);
  return isLongLived(situation.origin) || (code !== undefined && isLastingPart(project, situation, code));
}

const MAX_HELPERS = 8;

/** A part of an object that its constructor makes, or that another method makes and that is no mere connection. */
function isLastingPart(project: Project, { origin, subscription }: Situation, user: Implementation): boolean {
  if (origin.kind !== "owned" || !origin.isHeld || !origin.node) return false;
  const madeIn = codeAround(origin.node);
  if (!madeIn || ts.isConstructorDeclaration(madeIn)) return true;
  if (origin.isLookedUp === true || isShortLived(project, subscription)) return false;
  const { node } = origin;
  return ![...nearestCodeFrom(project, user, MAX_HELPERS)].some((code) => contains(code, node));
}

/**
 * A promise that waits for a passed source to open, or for the end of what it is piped to, is made once for that
 * source, unless the program shows more.
 */
export function isOfOneUse(project: Project, situation: Situation, executor: Implementation): boolean {
  const { origin, subscription } = situation;
  if (origin.isHeld === true || isEverlasting(origin) || waitsForAbort(project, subscription)) return false;
  const comesOnce = ({ subscription: heard }: Exit): boolean => {
    const event = heard ? eventTextOf(project, heard) : "";
    const isLast = heard !== undefined && isTerminal(project, heard) && isShortLived(project, subscription);
    return isLast || OPENING_EVENT.test(event) || MEDIA_READY_EVENT.test(event) || event === "listening";
  };
  const resolving = exitsOf(project, executor).filter(({ resolves }) => resolves);
  return resolving.length > 0 && resolving.every(comesOnce) && recurrenceOf(project, situation).kind !== "often";
}
