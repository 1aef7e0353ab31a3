// Whether the code shows that a source outlives its subscriber. Everything else is left to `strict`.
import ts from "typescript";
import { FINAL_TEARDOWN, REF_HOOK, WIRING_METHOD } from "../../catalog/lifecycles.js";
import { FAILURE_EVENT, RARE_EVENT } from "../../catalog/source-kinds.js";
import { callsOf, codeAround, isInternal, nameOf, stepAround, unitOf } from "../../program/calls.js";
import { callTaking, hasBody, type Implementation } from "../../program/functions.js";
import { localHolderOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { memoize, type Project } from "../../program/project.js";
import { calleeName, contains, mentionsThis } from "../../program/syntax.js";
import { alternativesOf, typeOf } from "../../program/types.js";
import { cancellableWorkOf, holdsController, waitingWorkOf, waitsForAbort } from "./borrowing.js";
import { endsOf } from "./ends.js";
import type { Situation } from "./leaks.js";
import { isEverlasting, isLongLived, isOwn } from "./origins.js";
import { repeaterOf } from "./repetition.js";
import { endsWithSource, eventTextOf, isHeardToItsEnd, isShortLived, isTerminal } from "./source-traits.js";
import { isInstalledOnce, isStartUp } from "./start-up.js";
import { hasEnd, isManaged, isTornDownAt, subscriberOf, type Subscriber } from "./subscribers.js";
import { listenerCallsIn, type Subscription } from "./subscriptions.js";

/** What a subscription that nothing ends is known to outlive: its subscriber, or one call of the function that makes it. */
export function outlivedBy(project: Project, situation: Situation): Subscriber | undefined {
  const { subscription, subscriber, origin } = situation;
  const when = (condition: boolean): Subscriber | undefined => (condition ? subscriber : undefined);
  const callOf = (code: Implementation | undefined): Subscriber | undefined =>
    code && { kind: "function", node: code, name: nameOf(project, code), teardowns: [] };
  if (isOwn(origin)) return when(rerunsOnOwnElement(situation));

  if (waitsForAbort(project, subscription)) {
    if (!isLongLived(origin) || holdsController(project, subscription)) return undefined;
    if (!ts.isClassLike(subscriber.node) && isStartUp(project, situation)) return undefined;
    return callOf(cancellableWorkOf(project, subscription)) ?? when(endsBeforeSource(project, situation));
  }
  if (subscription.once && !(isEverlasting(origin) && RARE_EVENT.test(eventTextOf(project, subscription))))
    return undefined;
  if (isForgotten(project, subscription)) return subscriber;
  if (!isLongLived(origin) || isInstalledOnce(project, subscription.call)) return undefined;
  if (!isManaged(subscriber) && endsWithSource(project, subscription)) return undefined;
  if (isManaged(subscriber)) return when(subscription.handle !== undefined || endsBeforeSource(project, situation));
  if (!isEverlasting(origin) && (isShortLived(project, subscription) || isHeardToItsEnd(project, subscription)))
    return undefined;
  const repeated = repeatedCallOf(project, situation);
  if (repeated) return hasEnd(subscriber) ? subscriber : callOf(repeated);
  if (isStartUp(project, situation)) return undefined;
  if (subscription.handle) return subscriber;
  if (isEverlasting(origin) && isSharedListener(project, subscription)) return undefined;
  if (hasEnd(subscriber)) return when(endsBeforeSource(project, situation) && !forwardsListener(project, subscription));
  return callOf(waitingWorkOf(project, situation)) ?? when(isEverlasting(origin) && keepsInstance(project, situation));
}

/** An effect that runs again adds to the element that its component keeps in a ref. */
function rerunsOnOwnElement({
  subscription: { once, library, listener },
  subscriber,
  origin: { node },
}: Situation): boolean {
  const hook = subscriber.kind === "effect" ? callTaking(subscriber.node) : undefined;
  const isRef = node !== undefined && ts.isCallExpression(node) && REF_HOOK.test(calleeName(node));
  // React's setters are one function for good, and the DOM drops a second copy.
  const isRenewed = listener !== undefined && !/^(set[A-Z]\w*|dispatch)$/.test(listener.getText());
  if (!hook || !isRef || once || library?.family !== "dom" || !isRenewed) return false;
  const dependencies = hook.arguments?.[1];
  if (!dependencies) return true;
  return (
    ts.isArrayLiteralExpression(dependencies) && dependencies.elements.some((name) => !/ref/i.test(name.getText()))
  );
}

/** The handler that makes a subscription once for each request, connection or command, on one source. */
function repeatedCallOf(
  project: Project,
  { subscription: { call, source, library }, origin }: Situation,
): Implementation | undefined {
  const path = repeaterOf(project, call)?.path;
  if (!path || path.some((code) => origin.node && contains(code, origin.node))) return undefined;
  // An element that is looked up may be another one each time.
  const isFixed =
    library?.family === "dom" ? /^(window|document)$/.test(keyOf(project, source)) : !ts.isCallExpression(source);
  return isFixed ? path[0] : undefined;
}

/** Whether teardown ends other subscriptions that the same function makes on the same source. */
function isForgotten(project: Project, subscription: Subscription): boolean {
  // A stream throws an error that nobody hears, and still has to close, so those listeners often stay on purpose.
  const isAboutEnd = FAILURE_EVENT.test(eventTextOf(project, subscription)) || isTerminal(project, subscription);
  if (isAboutEnd && isShortLived(project, subscription)) return false;
  return tornDownGroupsIn(project, subscription.call.getSourceFile()).has(groupOf(project, subscription));
}

function groupOf(project: Project, { call, source }: Subscription): string {
  return `${stepAround(call)?.pos ?? ""}:${keyOf(project, source)}`;
}

const tornDownGroupsIn = memoize((project, file: ts.SourceFile): ReadonlySet<string> => {
  const tornDown = listenerCallsIn(project, file).subscriptions.filter((subscription) => {
    const subscriber = subscriberOf(project, subscription.call);
    return endsOf(project, subscription).live.some((end) => isTornDownAt(project, subscriber, end));
  });
  return new Set(tornDown.map((subscription) => groupOf(project, subscription)));
});

/** Whether a subscriber has an end, and its source is a service that it uses: neither a child of it nor its host. */
function endsBeforeSource(project: Project, { origin: { kind, node: parameter }, subscriber }: Situation): boolean {
  if (!hasEnd(subscriber) || kind !== "argument") return hasEnd(subscriber);
  if (!parameter || !hasBody(parameter.parent) || !WIRING_METHOD.test(nameOf(project, parameter.parent))) return false;
  // A host gives itself to `plugin.setup(this)`, and disposes the plugin when it is disposed itself.
  const members = alternativesOf(project, typeOf(project, parameter)).flatMap((type) => type.getProperties());
  return subscriber.isPaired === true || !members.some(({ name }) => FINAL_TEARDOWN.test(name));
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

/** `onError(listener)` subscribes for its caller, whose listener it is. */
function forwardsListener(project: Project, { listener }: Subscription): boolean {
  const parameter = listener && localHolderOf(project, listener);
  return (
    parameter !== undefined &&
    ts.isParameter(parameter) &&
    ts.isMethodDeclaration(parameter.parent) &&
    !WIRING_METHOD.test(nameOf(project, parameter.parent as Implementation))
  );
}

/** A function of the module holds no instance, and a source that drops duplicates has it once however many there are. */
function isSharedListener(project: Project, { listener, library }: Subscription): boolean {
  const holder = listener && library?.dropsDuplicates ? localHolderOf(project, listener) : undefined;
  return holder !== undefined && ts.isSourceFile(unitOf(holder));
}
