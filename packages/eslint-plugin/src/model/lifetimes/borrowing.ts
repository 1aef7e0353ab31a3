// A call or a promise listens to a source for as long as its work takes, and the source is there after it.
import ts from "typescript";
import { LASTING_WORK, ONE_TIME_METHOD, TIMER_CANCELLATION, WIRING_FUNCTION } from "../../catalog/lifecycles.js";
import { ABORT_EVENT, CONTROLLER_TYPE, SIGNAL_TYPE } from "../../catalog/source-kinds.js";
import { codeAround, codeOf, isAsync, nameOf, ownNodesOf, stepAround } from "../../program/calls.js";
import type { Implementation } from "../../program/functions.js";
import { localHolderOf } from "../../program/holders.js";
import { namesIn } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import { calleeName, contains, descendantsOf, isMemberAccess } from "../../program/syntax.js";
import type { Situation } from "./leaks.js";
import { isEverlasting, isLongLived } from "./origins.js";
import { eventTextOf, hasTypeNamed } from "./source-traits.js";
import { isStartUp } from "./start-up.js";
import type { Subscription } from "./subscriptions.js";

export function waitsForAbort(project: Project, subscription: Subscription): boolean {
  return (
    ABORT_EVENT.test(eventTextOf(project, subscription)) && hasTypeNamed(project, subscription.source, SIGNAL_TYPE)
  );
}

/** Whoever is given the controller, and not just its signal, is all that the controller was made for. */
export function holdsController(project: Project, { source }: Subscription): boolean {
  return isMemberAccess(source) && hasTypeNamed(project, source.expression, CONTROLLER_TYPE);
}

/** The function around an abort listener, if it does a piece of work that comes to an end. */
export function cancellableWorkOf(project: Project, { call, listener }: Subscription): Implementation | undefined {
  const code = stepAround(call);
  if (!code || ts.isConstructorDeclaration(code) || LASTING_WORK.test(nameOf(project, code))) return undefined;
  const onAbort = listener && codeOf(project, listener);
  const calls = onAbort ? descendantsOf(onAbort, ts.isCallExpression) : [];
  return returnsPromise(project, code) || calls.some((each) => TIMER_CANCELLATION.test(calleeName(each)))
    ? code
    : undefined;
}

function returnsPromise({ checker }: Project, code: Implementation): boolean {
  return isAsync(code) || checker.getSignatureFromDeclaration(code)?.getReturnType().getSymbol()?.name === "Promise";
}

/** The function around a subscription, if it listens while it waits for its work, and then is over. */
export function waitingWorkOf(
  project: Project,
  { subscription: { call, listener }, origin }: Situation,
): Implementation | undefined {
  const code = stepAround(call);
  const name = code ? nameOf(project, code) : "";
  if (!code || name === "" || WIRING_FUNCTION.test(name)) return undefined;
  const isOwnParameter = origin.node !== undefined && contains(code, origin.node);
  if (ts.isClassElement(code) && !isOwnParameter && !isEverlasting(origin)) return undefined;
  // A hook on the process that holds nothing of the call is there for the program.
  const holdsLocal = (name: ts.Expression): boolean => {
    const holder = localHolderOf(project, name);
    return isMemberAccess(name) || (holder !== undefined && contains(code, holder) && !contains(call, holder));
  };
  if (origin.kind === "global" && listener && !namesIn(listener).some(holdsLocal)) return undefined;
  const waits = ownNodesOf(project, code).awaits.some(({ pos }) => pos >= call.end);
  return waits || (isEverlasting(origin) && !isAsync(code) && returnsPromise(project, code)) ? code : undefined;
}

/** Whether a promise's source was there before it, and is there after. */
export function isBorrowed(project: Project, situation: Situation, executor: Implementation): boolean {
  const { origin, subscriber } = situation;
  const outer = codeAround(executor);
  if (!outer || (subscriber.kind === "function" && isStartUp(project, situation))) return false;
  const isOfObject = ts.isClassLike(subscriber.node) && origin.node !== undefined && !contains(outer, origin.node);
  if (isLongLived(origin) && !(origin.kind === "passed" && isOfObject)) return true;
  if (!isOfObject || ONE_TIME_METHOD.test(nameOf(project, outer))) return false;
  const madeIn = codeAround(origin.node);
  return origin.kind === "passed" || (origin.kind === "owned" && (!madeIn || ts.isConstructorDeclaration(madeIn)));
}
