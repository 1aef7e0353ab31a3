// One subscribe call that runs many times, and adds the same thing each time.
import ts from "typescript";
import { ONE_TIME_METHOD, WIRING_FUNCTION } from "../../catalog/conventions.js";
import { writesOf } from "../../program/bindings.js";
import { callersOf } from "../../program/callers.js";
import { codeAround, codeOf, isReachedFrom, nameOf, stepAround, unitOf } from "../../program/calls.js";
import type { Implementation } from "../../program/functions.js";
import { holderOf, localHolderOf, resolveValue, rootHolderOf, usesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { conditionsOf, namesIn } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import { frequencyOf, runnerAround, type Runner, type Subject } from "../../program/runs.js";
import {
  accessOn,
  assignmentTo,
  calleeName,
  contains,
  descendantsOf,
  isMemberAccess,
  isThis,
  lastName,
  rootOf,
  unwrap,
} from "../../program/syntax.js";
import { alternativesOf, presentTypeOf } from "../../program/types.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { addsAgain, forwardsListener } from "../subscriptions/listener-identity.js";
import { closingsOf } from "./closings.js";
import { cancelsTimer, startsTimer } from "./deadlines.js";
import { endsOf } from "./ends.js";
import { isLongLived, isOwn, originOf } from "./origins.js";
import { executorAround } from "./promises.js";
import { mayBeRenewed, renewsBefore } from "./renewals.js";
import { restartingKindOf, withinOneLife } from "./schedule.js";
import { situationOf, subjectsIn, type Situation } from "./situation.js";
import { waitsForStart } from "./source-traits.js";
import { hasEnd, isTornDownAt } from "./subscriber.js";
import { subscriberOf } from "./subscribers.js";
import { swapOf } from "./swaps.js";
import type { Repetition } from "./triggers.js";

export type Piling =
  | { readonly reason: "repeated"; readonly repetition: Repetition }
  | { readonly reason: "loop"; readonly loop: ts.Node }
  /** Callers that the program does not show, of a method whose listener serves one call. */
  | { readonly reason: "eachCall"; readonly method: Implementation };

export function isInTeardown(project: Project, node: ts.Node): boolean {
  return isTornDownAt(project, subscriberOf(project, node), node);
}

/** Whether the source or the listener is given another value somewhere in `scope`, constructors apart. */
export function isReassigned(project: Project, { source, listener, event }: Subscription, scope: ts.Node): boolean {
  return [source, listener, event].some((part) => {
    const holder = part && localHolderOf(project, rootHolderOf(part));
    const isLate = (use: ts.Expression): boolean => {
      const code = codeAround(use);
      return assignmentTo(use) !== undefined && contains(scope, use) && !(code && ts.isConstructorDeclaration(code));
    };
    return holder !== undefined && writesOf(project, holder).some(isLate);
  });
}

export function pilingOf(project: Project, subscription: Subscription): Piling | undefined {
  const { call, source } = subscription;
  if (subscription.once || executorAround(call) || !staysUntilTeardown(project, subscription)) return undefined;
  const loop = loopAround(call);
  const isSameInLoop =
    loop &&
    addsAgain(project, subscription, loop) &&
    !dependsOn(project, call, [loop]) &&
    !isReassigned(project, subscription, loop);
  if (isSameInLoop && !ts.isCallExpression(source) && conditionsOf(project, call, loop).length === 0)
    return { reason: "loop", loop };
  const situation = situationOf(project, subscription);
  const { subscriber } = situation;
  // Runs for another subscriber are no duplicates, though they may leak.
  const isEnded = endsOf(project, subscription).live.some((end) => end !== call);
  const isOwnLife = (runner: Runner): boolean =>
    ts.isClassLike(runner) ||
    (hasEnd(subscriber) && runner === subscriber.node && !outlastsEffectRun(project, situation)) ||
    (isEnded && !contains(subscriber.node, runner));
  const frequency = frequencyOf(project, withinOneLife(isOwnLife), call, subjectsWithin(project, situation));
  if (frequency.kind === "unknown") return eachCallOf(project, situation);
  if (frequency.kind !== "often" || !isSameEachTime(project, situation, frequency)) return undefined;
  return swapOf(project, situation) ? undefined : { reason: "repeated", repetition: frequency };
}

/** Whether nothing ends a subscription before its subscriber ends. */
function staysUntilTeardown(project: Project, subscription: Subscription): boolean {
  const { live, dead } = endsOf(project, subscription);
  const isFinal = (end: ts.Node): boolean =>
    end === subscription.call
      ? /\bsubscriptions$/.test(subscription.owner?.getText() ?? "")
      : isInTeardown(project, end);
  if (dead || !live.every(isFinal) || !closingsOf(project, subscription).every(isFinal)) return false;
  const { chain } = situationOf(project, subscription);
  if (!chain) return true;
  const firesAtEnd = (notifier: ts.Expression): boolean => {
    const holder = holderOf(project, notifier);
    const uses = holder && !ts.isParameter(holder) ? usesOf(project, holder) : [];
    const fires = uses.filter((use) => lastName(accessOn(use) ?? use) === "next");
    return fires.length > 0 && fires.every((use) => isInTeardown(project, use));
  };
  return chain.origin.kind !== "unknown" && chain.end !== "values" && (chain.notifiers ?? []).every(firesAtEnd);
}

/** `takeUntilDestroyed` in a signal's effect ends with the component, not with the run. */
function outlastsEffectRun(project: Project, { subscription, subscriber, chain }: Situation): boolean {
  if (subscriber.kind !== "effect" || chain?.end !== "notifier") return false;
  return (
    subscriber.teardowns.length === 0 &&
    endsOf(project, subscription).live.length === 0 &&
    !descendantsOf(subscriber.node, ts.isCallExpression).some((call) => calleeName(call) === "next")
  );
}

/** In a class, the runs for one instance. */
function subjectsWithin(project: Project, situation: Situation): Subject[] {
  const subjects = subjectsIn(project, situation);
  const owner = situation.subscriber.node;
  if (!ts.isClassLike(owner)) return subjects;
  const isInherited = restartingKindOf(project, owner) !== undefined && isThis(rootOf(situation.source));
  const own = subjects.find(({ kind }) => kind === "instance" || kind === "program");
  return own || isInherited ? [{ kind: "instance", holder: own?.holder }] : subjects;
}

/** `once` was meant: a command listens to a part of its object for the sake of one call. */
function eachCallOf(project: Project, { subscription, subscriber, origin }: Situation): Piling | undefined {
  const method = stepAround(subscription.call);
  const listener = subscription.listener && codeOf(project, subscription.listener);
  const isFixedPart = isOwn(origin) && origin.isHeld && origin.node && runnerAround(origin.node) === subscriber.node;
  if (!method || !listener || !isFixedPart || !cancelsTimer(listener) || !contains(method, listener)) return undefined;
  const name = nameOf(project, method);
  if (name === "" || WIRING_FUNCTION.test(name) || ONE_TIME_METHOD.test(name) || !callersOf(project, method).isOpen)
    return undefined;
  return startsTimer(project, method) && conditionsOf(project, subscription.call, method).length === 0
    ? { reason: "eachCall", method }
    : undefined;
}

function loopAround(call: ts.Node): ts.Node | undefined {
  return ts.findAncestor(call, (node) => (ts.isFunctionLike(node) ? "quit" : ts.isIterationStatement(node, false)));
}

/** The values that an expression takes from a pass through one of `scopes`. */
function inputsOf(project: Project, expression: ts.Expression, scopes: readonly ts.Node[], depth = 0): ts.Expression[] {
  return namesIn(expression).flatMap((name) => {
    const holder = localHolderOf(project, name);
    if (!holder || contains(expression, holder)) return [];
    if (!scopes.some((scope) => scope !== holder && contains(scope, holder))) {
      return writesOf(project, holder).some((use) =>
        scopes.some((scope) => ts.isIterationStatement(scope, false) && contains(scope, use)),
      )
        ? [name]
        : [];
    }
    const value = resolveValue(project, name);
    const isDerived =
      value !== name && depth < 3 && (ts.isIdentifier(value) || isMemberAccess(value) || ts.isFunctionLike(value));
    return isDerived ? inputsOf(project, value, scopes, depth + 1) : [name];
  });
}

function dependsOn(project: Project, expression: ts.Expression, scopes: readonly ts.Node[]): boolean {
  return inputsOf(project, expression, scopes).length > 0;
}

/** Whether each run subscribes to the same event of the same object, for the same purpose. */
function isSameEachTime(project: Project, situation: Situation, repetition: Repetition): boolean {
  const { subscription, subscriber, source } = situation;
  const { trigger, path } = repetition;
  const { call, event, listener } = subscription;
  const { kind } = trigger;
  if (kind === "mount" || !path.some((code) => addsAgain(project, subscription, code))) return false;
  // A helper of an effect adds for that run of the effect, and what it leaves is a leak.
  const isOfRun = kind === "effect" && subscriber.kind !== "component" && !outlastsEffectRun(project, situation);
  if (isOfRun && !isOwn(originOf(project, source))) return false;
  if (forwardsListener(project, subscription)) return false;
  if (waitsForStart(project, subscription)) return false;
  if (kind === "restart") {
    const member = lastName(rootHolderOf(source));
    const isCleared = isThis(rootOf(source)) && !restartingKindOf(project, subscriber.node)?.lasting.includes(member);
    return !isCleared && !ts.isCallExpression(source);
  }
  // `start` and `stop` take turns, unless the object's own listener starts it.
  const ends = [...endsOf(project, subscription).live, ...closingsOf(project, subscription)].filter(
    (end) => end !== call,
  );
  const isOwnTrigger = contains(subscriber.node, trigger.node);
  if (ends.length > 0 && (!isOwnTrigger || (subscriber.isPaired && kind !== "listener"))) return false;
  if (ends.some((end) => path.some((code) => isReachedFrom(project, code, end)))) return false;
  if (kind === "render" || kind === "update")
    return (
      !renewsBefore(project, call, source) &&
      (isLongLived(originOf(project, source)) || !isReassigned(project, subscription, unitOf(call)))
    );
  const others = call.arguments.filter((argument) => unwrap(argument) !== listener && argument !== subscription.owner);
  if ([event ?? [], others].flat().some((argument) => dependsOn(project, argument, path))) return false;
  // One listener for each connection is no duplicate. It leaks if nothing ends it.
  if (listener && inputsOf(project, listener, path).some((input) => hasLifetime(project, input))) return false;
  if (trigger.subscription && keyOf(project, trigger.subscription.source) === keyOf(project, source)) return true;
  // A user can give a command twice, whatever else replaces the source now and then.
  const isCommand = (kind === "request" || kind === "handler") && path.length === 1;
  const isRenewed = mayBeRenewed(project, source, repetition);
  if (isCommand) return !isRenewed || !renewsBefore(project, call, source);
  return !isRenewed && !isReassigned(project, subscription, unitOf(call));
}

function hasLifetime(project: Project, value: ts.Expression): boolean {
  const members = ["on", "addEventListener", "close", "end", "send", "dispose", "destroy"];
  return alternativesOf(project, presentTypeOf(project, value)).some((type) =>
    members.some((name) => type.getProperty(name)),
  );
}
