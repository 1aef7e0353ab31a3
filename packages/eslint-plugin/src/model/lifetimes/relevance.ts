// The third question about a leak: does it matter? It does if the subscriber ends while the source lives, or if the
// line can run again for the same source. All else is left to `strict`.
import ts from "typescript";
import {
  ENDING_FUNCTION,
  OUTCOME_EVENT,
  PROGRAM_END_EVENT,
  WIRING_FUNCTION,
  WIRING_METHOD,
} from "../../catalog/conventions.js";
import { isListed } from "../../catalog/index.js";
import { callersOf } from "../../program/callers.js";
import { callsOf, codeAround, isInternal, nameOf, ownNodesOf, stepAround, unitOf } from "../../program/calls.js";
import { flowOf } from "../../program/flows.js";
import { hasBody, type Implementation } from "../../program/functions.js";
import { holderOf, usesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { STORING_METHOD } from "../../program/platform.js";
import type { Project } from "../../program/project.js";
import { frequencyOfRunner, runnerAround, type Subject } from "../../program/runs.js";
import { calleeName, mentionsThis } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { alternativesOf, presentTypeOf } from "../../program/types.js";
import { eventTextOf, isTerminal } from "../subscriptions/events.js";
import { addsAgain, forwardsListener } from "../subscriptions/listener-identity.js";
import { cancellableWorkOf, holdsController, waitingWorkOf, waitsForAbort } from "./borrowing.js";
import { tellsOwnFromGiven } from "./closings.js";
import { earlyEndOf } from "./early-ends.js";
import { isFromOutsideEffect, runsAgainOnSource } from "./effects.js";
import { isRenderFunction } from "./hooks.js";
import { isFinalName } from "./objects.js";
import { isEverlasting, isLongLived, isOwn } from "./origins.js";
import { isAddedOnEachStart, outlivesEffect } from "./own-sources.js";
import { holdsGetter } from "./providers.js";
import { mayBeRenewed, renewsBefore } from "./renewals.js";
import { isBoundedAsShown, recurrenceOf, SCHEDULE } from "./schedule.js";
import { isForgotten, isOddOneOut } from "./siblings.js";
import { subjectsIn, type Situation } from "./situation.js";
import {
  endsWithSource,
  isHeardToItsEnd,
  isOnElement,
  isShortLived,
  joinsSource,
  stopsWithSource,
  waitsForStart,
} from "./source-traits.js";
import { hasEnd, isManaged, type Subscriber } from "./subscriber.js";
import { isInstanceScript } from "./templates.js";
import { isBounded, type Repetition } from "./triggers.js";

export interface Outliving {
  /** What the listener outlives: its subscriber, or one call of the function that adds it. */
  readonly subscriber: Subscriber;
  /** What shows that there are many of those. */
  readonly repetition?: Repetition;
  /** Or where the only one is ended while the program goes on. */
  readonly end?: ts.Node;
}

export function outlivingOf(project: Project, situation: Situation): Outliving | undefined {
  const { subscription, subscriber, origin } = situation;
  if (subscription.isPresumed && !hasEnd(subscriber)) return undefined;
  // An Observable around a source that has no way out can do no better.
  const hasNoWayOut = subscription.remover === undefined && !subscription.handle && !subscription.library;
  if (hasNoWayOut && subscriber.kind === "effect" && ts.isNewExpression(subscriber.node.parent)) return undefined;
  if (origin.kind === "passed" && isOnElement(project, situation) && isSharedListener(project, situation))
    return undefined;
  if (isOddOneOut(project, subscription) && !isCertainlyOwn(project, situation)) return { subscriber };
  if (isOwn(origin))
    return outlivesEffect(project, situation) || isAddedOnEachStart(project, situation) ? { subscriber } : undefined;
  if (waitsForAbort(project, subscription)) return ofAbortListener(project, situation);
  if (subscription.once && !waitsInVain(project, situation)) return undefined;
  // Without a teardown, a function that removes one listener is a reason to report another only if it runs again.
  if (isForgotten(project, subscription) && (hasEnd(subscriber) || !isBounded(recurrenceOf(project, situation))))
    return { subscriber };
  if (origin.kind === "unknown" && servesEffect(project, situation)) return { subscriber };
  if (!isLongLived(origin) || goesWithSource(project, situation)) return undefined;
  if (isEverlasting(origin) && isSharedListener(project, situation)) return undefined;
  // A function that returns a disposer has promised to end what it adds, whoever the listener belongs to.
  const isFactory = hasEnd(subscriber) && ts.isFunctionLike(subscriber.node);
  if (!isFactory && forwardsListener(project, subscription)) return undefined;
  const frequency = recurrenceOf(project, situation);
  if (isBounded(frequency)) {
    const end = endsBeforeSource(project, situation) ? earlyEndOf(project, subscriber) : undefined;
    return end && { subscriber, end };
  }
  const isRenewed =
    frequency.kind === "often" && !isManaged(subscriber) && isAnotherEachTime(project, situation, frequency);
  if (isRenewed && !hasEnd(subscriber)) return undefined;
  if (frequency.kind === "often" && !isRenewed && pilesUp(project, situation, frequency)) {
    const isOfObject = frequency.path.some(ts.isClassLike) && ts.isClassLike(subscriber.node);
    const code = stepAround(subscription.call);
    return {
      subscriber: hasEnd(subscriber) || isOfObject || !code ? subscriber : oneCallOf(project, code),
      repetition: frequency,
    };
  }
  const outlived = withUnknownCallers(project, situation);
  return outlived && { subscriber: outlived };
}

/** `once` removes nothing while its event does not come, and what is there for good ends only as the program does. */
function waitsInVain(project: Project, situation: Situation): boolean {
  const { subscription, origin } = situation;
  const event = eventTextOf(project, subscription);
  if (!isEverlasting(origin)) return false;
  if (isListed("rareEvents", event)) return true;
  const isEnd = isTerminal(project, subscription) || PROGRAM_END_EVENT.test(event);
  if (!isEnd || origin.isLookedUp || isShortLived(project, subscription) || OUTCOME_EVENT.test(event)) return false;
  const { calls } = ownNodesOf(project, runnerAround(subscription.call));
  const bringsItAbout = calls.some(
    (call) => call.pos >= subscription.call.end && ENDING_FUNCTION.test(calleeName(call)),
  );
  return !bringsItAbout && recurrenceOf(project, situation).kind === "often";
}

/** Whatever a component got its source from, that was not made for one run of its effect. */
function servesEffect(project: Project, situation: Situation): boolean {
  return (
    isFromOutsideEffect(project, situation) &&
    runsAgainOnSource(project, situation) &&
    !goesWithSource(project, situation)
  );
}

/** An element, or the object itself, takes its listeners with it, whatever its author removes. */
function isCertainlyOwn(project: Project, situation: Situation): boolean {
  const { kind } = situation.origin;
  return kind === "self" || (kind === "owned" && isOnElement(project, situation));
}

export function oneCallOf(project: Project, code: Implementation): Subscriber {
  return { kind: "function", node: code, name: nameOf(project, code), teardowns: [] };
}

/** A subscriber that ends can still outlast a source that is replaced now and then. */
function isAnotherEachTime(
  project: Project,
  { subscription, subscriber, source }: Situation,
  repetition: Repetition,
): boolean {
  const isNewSubscriber = repetition.path.some(
    (runner) => runner === subscriber.node && (hasEnd(subscriber) || ts.isClassLike(runner)),
  );
  return isNewSubscriber ? renewsBefore(project, subscription.call, source) : mayBeRenewed(project, source, repetition);
}

/** Whether each run leaves one more listener: a source may drop a function that it has already. */
function pilesUp(project: Project, { subscription }: Situation, { trigger, path }: Repetition): boolean {
  if (waitsForStart(project, subscription)) return false;
  return (
    trigger.kind === "mount" ||
    path.some((runner) => ts.isClassLike(runner) || addsAgain(project, subscription, runner))
  );
}

/** Callers that the program does not show may be many. It takes a sign that each of them gets a life of its own. */
function withUnknownCallers(project: Project, situation: Situation): Subscriber | undefined {
  const { subscription, subscriber, origin } = situation;
  const when = (condition: boolean): Subscriber | undefined => (condition ? subscriber : undefined);
  const work = waitingWorkOf(project, situation);
  const ofCall = work && oneCallOf(project, work);
  if (isOnlyInstance(project, situation))
    return subscriber.isPaired && addsAgain(project, subscription)
      ? when(endsBeforeSource(project, situation))
      : ofCall;
  // An object that makes its source unless it is given one treats it as a part of itself either way.
  if (origin.isSometimesOwn && !isManaged(subscriber) && !tellsOwnFromGiven(project, subscription)) return ofCall;
  if (!hasEnd(subscriber) && isMadeByContainer(project, subscriber)) return ofCall;
  if (isManaged(subscriber)) return when(subscription.handle !== undefined || endsBeforeSource(project, situation));
  if (subscription.handle && !(subscriber.kind === "function" && WIRING_FUNCTION.test(subscriber.name))) {
    return when(origin.kind !== "argument" || !isAdopted(project, situation));
  }
  if (hasEnd(subscriber)) return when(endsBeforeSource(project, situation));
  // Whoever calls a hook is a component, and those come and go.
  if (isEverlasting(origin) && hasBody(subscriber.node) && isRenderFunction(project, subscriber.node))
    return when(!origin.isLookedUp && addsAgain(project, subscription, subscriber.node));
  return ofCall ?? when(isEverlasting(origin) && keepsInstance(project, situation));
}

/** The program hands the class to a registry, which as a rule makes one. */
function isMadeByContainer(project: Project, { node }: Subscriber): boolean {
  const { calls, handovers } = ts.isClassLike(node) ? callersOf(project, node) : { calls: [], handovers: [] };
  return handovers.length > 0 && calls.every((call) => isTestFile(project, call.getSourceFile()));
}

/** Whether the program makes just one of a subscriber's class, or one for each source. */
function isOnlyInstance(project: Project, situation: Situation): boolean {
  const owner = situation.subscriber.node;
  if (!ts.isClassLike(owner)) return false;
  const isGiven = (subject: Subject): boolean => subject.kind === "parameter" && runnerAround(subject.node) === owner;
  return isBounded(frequencyOfRunner(project, SCHEDULE, owner, subjectsIn(project, situation).find(isGiven)));
}

function ofAbortListener(project: Project, situation: Situation): Outliving | undefined {
  const { subscription, subscriber, origin } = situation;
  if (!isLongLived(origin) || holdsController(project, subscription) || isShortLived(project, subscription))
    return undefined;
  const work = cancellableWorkOf(project, subscription);
  if ((!work && !endsBeforeSource(project, situation)) || isBounded(recurrenceOf(project, situation))) return undefined;
  return { subscriber: work ? oneCallOf(project, work) : subscriber };
}

/** A request, a connection or a job: whoever is handed one listens to it until it ends. */
function goesWithSource(project: Project, { subscription, subscriber, origin }: Situation): boolean {
  if (joinsSource(project, subscription)) return true;
  // A template that hands one of its elements to one of its components as a rule shows both or neither.
  if (isManaged(subscriber) && origin.kind !== "argument")
    return origin.holder !== undefined && holdsGetter(project, origin.holder) && isOnElement(project, subscription);
  // What can be detached from a service goes before it, whichever of its events it hears.
  const isDetachable = subscriber.isPaired && origin.kind === "passed" && !isShortLived(project, subscription);
  if (isDetachable && !stopsWithSource(project, subscription, subscriber)) return false;
  if (endsWithSource(project, subscription) || keyOf(project, subscription.source) === "process.stdin") return true;
  return !isEverlasting(origin) && (isShortLived(project, subscription) || isHeardToItsEnd(project, subscription));
}

/** Whether a subscriber has an end, and its source is a service that it uses: neither a child of it nor its host. */
function endsBeforeSource(project: Project, situation: Situation): boolean {
  const { origin, subscriber } = situation;
  const { kind, node: parameter } = origin;
  if (!hasEnd(subscriber) || subscriber.kind === "effect" || isEverlasting(origin)) return hasEnd(subscriber);
  // An element that is handed to a helper or an action takes its listeners with it.
  const isElement = parameter !== undefined && isOnElement(project, situation);
  const isWidget = kind === "passed" && ts.isClassLike(subscriber.node);
  if (isElement && (subscriber.isPaired === true || isWidget)) return !isBoundedAsShown(project, situation);
  if (isElement && (kind === "argument" || !isManaged(subscriber))) return false;
  if (kind !== "argument" || subscriber.isPaired) return true;
  if (!parameter || !hasBody(parameter.parent) || !WIRING_METHOD.test(nameOf(project, parameter.parent))) return false;
  // A host gives itself to `plugin.setup(this)`, and disposes the plugin when it is disposed itself.
  const members = alternativesOf(project, presentTypeOf(project, parameter)).flatMap((type) => type.getProperties());
  return !members.some(({ name }) => isFinalName(project, name));
}

/** A parent that keeps the child which it hears is collected together with it. */
function isAdopted(project: Project, { origin: { node, isHeld } }: Situation): boolean {
  const isStored = (use: ts.Expression): boolean => {
    const flow = flowOf(use);
    return (
      flow.kind === "argument" &&
      STORING_METHOD.test(calleeName(flow.call)) &&
      flow.call.arguments?.at(-1) === flow.value
    );
  };
  return node !== undefined && ts.isParameter(node) && !isHeld && usesOf(project, node).some(isStored);
}

/** A global keeps every instance of a class whose constructor gives it a listener that uses `this`. */
function keepsInstance(
  project: Project,
  { subscription: { call, listener, context }, subscriber }: Situation,
): boolean {
  const code = stepAround(call);
  if (!ts.isClassLike(subscriber.node) || !listener || !code) return false;
  const callers = isInternal(project, code) ? callsOf(project, code).map(codeAround) : [code];
  const isConstructing = callers.some((caller) => caller && ts.isConstructorDeclaration(caller));
  return isConstructing && (context !== undefined || mentionsThis(listener));
}

/** A function of the module holds no instance, and a source that drops duplicates has it once however many there are. */
function isSharedListener(project: Project, { subscription: { listener, library } }: Situation): boolean {
  const holder = listener && library?.dropsDuplicates ? holderOf(project, listener) : undefined;
  return holder !== undefined && ts.isSourceFile(unitOf(holder)) && !isInstanceScript(holder);
}
