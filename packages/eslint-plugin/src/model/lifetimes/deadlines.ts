// A listener that races a timer serves one call, and must be gone when either has won.
import ts from "typescript";
import { codeAround, codeOf, codeReachedFrom, isReachedFrom, ownNodesOf, stepAround } from "../../program/calls.js";
import { flowOf } from "../../program/flows.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { localHolderOf, soleValueOf, usesOf } from "../../program/holders.js";
import type { Project } from "../../program/project.js";
import { calleeName, callOf, contains, descendantsOf } from "../../program/syntax.js";
import { isFailure, isTerminal } from "../subscriptions/events.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { exitsOf, type Exit } from "./promises.js";

/** In callback style: the timer through which a function calls back, while its listener would do so again later. */
export function timerOutrunning(
  project: Project,
  subscription: Subscription,
  ends: readonly ts.Node[],
): ts.Node | undefined {
  const code = stepAround(subscription.call);
  if (!code || code.parameters.length === 0 || callTaking(code) || ts.isConstructorDeclaration(code)) return undefined;
  if (!startsTimer(project, code)) return undefined;
  const [callback] = code.parameters.slice(-1);
  const isCalled =
    callback &&
    usesOf(project, callback).every((use) => ["called", "argument", "unused"].includes(flowOf(use).kind)) &&
    usesOf(project, callback).some(callOf);
  const exits = isCalled ? exitsOf(project, code) : [];
  const own = exits.find((exit) => exit.subscription === subscription)?.code;
  // A listener that calls off the timer is its rival, and the two are not just two reasons to call.
  if (!own || !cancelsTimer(own)) return undefined;
  const isOpen = ({ site, code: run }: Exit): boolean =>
    ts.isCallExpression(site) &&
    calleeName(site) === "setTimeout" &&
    !ends.some((end) => run && isReachedFrom(project, run, end));
  return exits.find(isOpen)?.site;
}

/** The timer that one call starts once, and that its listener calls off: after either, the listener has no more use. */
export function deadlineOf(project: Project, subscription: Subscription): ts.Node | undefined {
  const code = stepAround(subscription.call);
  if (!code || ts.isConstructorDeclaration(code) || !startsTimer(project, code)) return undefined;
  const listener = subscription.listener && !subscription.once ? codeOf(project, subscription.listener) : undefined;
  if (!listener || !contains(code, listener) || isTerminal(project, subscription) || isFailure(project, subscription))
    return undefined;
  const calls = [...codeReachedFrom(project, listener)].flatMap((reached) => ownNodesOf(project, reached).calls);
  return calls
    .filter((call) => calleeName(call) === "clearTimeout" && contains(code, call))
    .flatMap(({ arguments: [handle] }) => {
      const holder = handle && localHolderOf(project, handle);
      return (holder && contains(code, holder) && soleValueOf(project, handle)) || [];
    })
    .find((timer) => ts.isCallExpression(timer) && calleeName(timer) === "setTimeout" && codeAround(timer) === code);
}

export function cancelsTimer(code: ts.Node): boolean {
  return descendantsOf(code, ts.isCallExpression).some((call) => calleeName(call) === "clearTimeout");
}

export function startsTimer(project: Project, code: Implementation): boolean {
  return ownNodesOf(project, code).calls.some((call) => calleeName(call) === "setTimeout");
}
