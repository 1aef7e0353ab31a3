// Whether the code shows that a source outlives its subscriber. Everything else is left to `strict`.
import ts from "typescript";
import {
  ENTRY_FUNCTION,
  FINAL_TEARDOWN,
  ONE_TIME_METHOD,
  WIRING_FUNCTION,
  WIRING_METHOD,
} from "../libraries/lifecycles.js";
import { ABORT_EVENT, FAILURE_EVENT, RARE_EVENT } from "../libraries/source-kinds.js";
import { memoize, type Project } from "../project.js";
import { contains, descendantsOf, isThis } from "../syntax.js";
import { alternativesOf, typeOf } from "../types.js";
import { endsOf } from "./ends.js";
import {
  callTaking,
  callsOf,
  codeAround,
  codeOf,
  isAsync,
  isCode,
  isInternal,
  isReachedFrom,
  nameOf,
  ownNodesOf,
  stepAround,
  type Code,
} from "./functions.js";
import type { Situation } from "./leaks.js";
import { isSingleton } from "./objects.js";
import { isEverlasting, isLongLived, isOwn } from "./origins.js";
import { repeaterOf } from "./repetition.js";
import { eventTextOf, hasTypeNamed, isHeardToItsEnd, isShortLived, isTerminal } from "./source-traits.js";
import { hasEnd, subscriberOf } from "./subscribers.js";
import { listenerCallsIn, type Subscription } from "./subscriptions.js";
import { calleeName, keyOf } from "./values.js";

/** For a subscription that nothing ends. */
export function outlives(project: Project, situation: Situation): boolean {
  const { subscription, subscriber, origin } = situation;
  if (isOwn(origin)) return rerunsOnOwnSource(situation);
  if (isTerminal(project, subscription) && subscriber.kind !== "effect") return false;
  const event = eventTextOf(project, subscription);
  if (ABORT_EVENT.test(event) && hasTypeNamed(project, subscription.source, /^AbortSignal$/))
    return outlivesWork(project, situation);
  if (subscription.once && !(RARE_EVENT.test(event) && isEverlasting(origin))) return false;
  if (isForgotten(project, situation)) return true;
  if (!isLongLived(origin)) return false;
  const isFramework = subscriber.kind === "effect" || subscriber.kind === "component";
  if (isFramework) return true;
  if (!isEverlasting(origin) && (isShortLived(project, subscription) || isHeardToItsEnd(project, subscription)))
    return false;
  const repeater = repeaterOf(project, subscription.call);
  if (repeater && isPerCall(situation, repeater.path)) return true;
  if (subscriber.kind === "module" || isStartUp(project, situation)) return false;
  if (subscription.handle) return true;
  if (hasEnd(subscriber)) return origin.kind !== "argument" || isWiredTo(project, situation);
  return isDoneBeforeSource(project, situation) || (isEverlasting(origin) && keepsInstance(project, situation));
}

/** An effect that runs again adds to a source that its component keeps, such as the element in a ref. */
function rerunsOnOwnSource({ subscription, subscriber, origin }: Situation): boolean {
  const hook = subscriber.kind === "effect" ? callTaking(subscriber.node) : undefined;
  if (
    !hook ||
    !/^use/.test(subscriber.name) ||
    subscription.once ||
    !origin.node ||
    contains(subscriber.node, origin.node)
  )
    return false;
  if (
    !ts.isCallExpression(origin.node) ||
    calleeName(origin.node) !== "useRef" ||
    subscription.library?.family !== "dom"
  )
    return false;
  const dependencies = hook.arguments?.[1];
  const isRenewed =
    subscription.listener !== undefined && !/^(set[A-Z]|dispatch)/.test(subscription.listener.getText());
  return (
    isRenewed &&
    (!dependencies ||
      (ts.isArrayLiteralExpression(dependencies) && dependencies.elements.some((name) => !/ref/i.test(name.getText()))))
  );
}

function isPerCall({ subscription, origin }: Situation, path: readonly Code[]): boolean {
  const { node } = origin;
  if (node && path.some((code) => contains(code, node))) return false;
  const isLookedUp = ts.isCallExpression(subscription.source) || subscription.library?.family === "dom";
  return (
    !isLookedUp || subscription.listener === undefined || /^(window|document)$/.test(subscription.source.getText())
  );
}

/** The sources from which a function's subscriptions are removed at teardown, each with one such removal. */
const tornDownSourcesIn = memoize((project, file: ts.SourceFile): ReadonlyMap<string, ts.Node> => {
  const found = new Map<string, ts.Node>();
  for (const subscription of listenerCallsIn(project, file).subscriptions) {
    const { teardowns } = subscriberOf(project, subscription.call);
    const isTornDown = (end: ts.Node): boolean => teardowns.some((teardown) => isReachedFrom(project, teardown, end));
    const end = teardowns.length > 0 ? endsOf(project, subscription).live.find(isTornDown) : undefined;
    if (end) found.set(siblingKey(project, subscription), end);
  }
  return found;
});

function siblingKey(project: Project, { call, source }: Subscription): string {
  return `${stepAround(call)?.pos ?? ""}:${keyOf(project, source)}`;
}

/** Where teardown ends another subscription that the same function made on the same source. */
export function siblingEndOf(project: Project, subscription: Subscription): ts.Node | undefined {
  return tornDownSourcesIn(project, subscription.call.getSourceFile()).get(siblingKey(project, subscription));
}

function isForgotten(project: Project, { subscription }: Situation): boolean {
  // An emitter throws an error that nobody hears, so that listener often stays on purpose.
  const staysOnPurpose =
    subscription.library?.family === "emitter" &&
    FAILURE_EVENT.test(eventTextOf(project, subscription)) &&
    isShortLived(project, subscription);
  return !staysOnPurpose && siblingEndOf(project, subscription) !== undefined;
}

/** A caller's signal outlives the work that it could have cancelled. */
function outlivesWork(project: Project, situation: Situation): boolean {
  const { subscription, subscriber, origin } = situation;
  if (!isLongLived(origin) || subscriber.kind === "module" || isStartUp(project, situation)) return false;
  const code = stepAround(subscription.call);
  const listener = subscription.listener && codeOf(project, subscription.listener);
  const cancelsTimer =
    listener && descendantsOf(listener, ts.isCallExpression).some((call) => calleeName(call) === "clearTimeout");
  if (cancelsTimer && subscriber.kind === "function") return true;
  if (
    code &&
    returnsPromise(project, code) &&
    !/^(listen|serve|start|subscribe|watch|connect)/.test(nameOf(project, code))
  )
    return true;
  return hasEnd(subscriber) && (origin.kind !== "argument" || isWiredTo(project, situation));
}

function returnsPromise({ checker }: Project, code: Code): boolean {
  return isAsync(code) || checker.getSignatureFromDeclaration(code)?.getReturnType().getSymbol()?.name === "Promise";
}

/** Whether a method's argument is a service that the object uses, and not a child of it or its host. */
function isWiredTo(project: Project, { origin: { node: parameter }, subscriber }: Situation): boolean {
  if (!parameter || !isCode(parameter.parent) || !WIRING_METHOD.test(nameOf(project, parameter.parent))) return false;
  // A host gives itself to `plugin.setup(this)`, and disposes the plugin when it is disposed itself.
  const mayBeHost = alternativesOf(project, typeOf(project, parameter)).some((type) =>
    type.getProperties().some(({ name }) => FINAL_TEARDOWN.test(name)),
  );
  return subscriber.isPaired === true || !mayBeHost;
}

function isStartUp(project: Project, { subscriber: { kind, node, name, teardowns } }: Situation): boolean {
  if (ts.isClassLike(node)) return kind === "object" && teardowns.length === 0 && isSingleton(project, node);
  return kind === "function" && isCode(node) && (ENTRY_FUNCTION.test(name) || runsOnceAtLoad(project, node));
}

function runsOnceAtLoad(project: Project, code: Code, depth = 0): boolean {
  const taker = callTaking(code);
  const [call, other] = taker ? [taker] : callsOf(project, code);
  if (!call || other || depth > 3 || (!taker && !isInternal(project, code))) return false;
  if (ts.findAncestor(call, (node) => ts.isIterationStatement(node, false))) return false;
  // `ready().then(...)`, `app.on("ready", ...)`, but not `defineComponent(...)`.
  if (taker && !ts.isExpressionStatement(ts.findAncestor(taker, ts.isStatement) ?? taker)) return false;
  const caller = codeAround(call);
  if (!caller) return !ts.findAncestor(call, ts.isClassLike);
  return ENTRY_FUNCTION.test(nameOf(project, caller)) || runsOnceAtLoad(project, caller, depth + 1);
}

/** An async function listens while it waits for its work, and then is over. */
function isDoneBeforeSource(project: Project, { subscription, origin }: Situation): boolean {
  const code = stepAround(subscription.call);
  const name = code ? nameOf(project, code) : "";
  if (
    !code ||
    name === "" ||
    WIRING_FUNCTION.test(name) ||
    (ts.isClassElement(code) && !(origin.node && contains(code, origin.node)) && !isEverlasting(origin))
  )
    return false;
  const waits = ownNodesOf(project, code).awaits.some((wait) => wait.pos >= subscription.call.end);
  return waits || (isEverlasting(origin) && !isAsync(code) && returnsPromise(project, code));
}

/** A global keeps every instance of a class whose constructor gives it a listener that uses `this`. */
function keepsInstance(
  project: Project,
  { subscription: { call, listener, context }, subscriber }: Situation,
): boolean {
  const code = stepAround(call);
  if (!ts.isClassLike(subscriber.node) || !listener || !code) return false;
  const isConstructing =
    ts.isConstructorDeclaration(code) ||
    (isInternal(project, code) &&
      callsOf(project, code).some((caller) => ts.isConstructorDeclaration(codeAround(caller) ?? caller)));
  return (
    isConstructing &&
    (context !== undefined ||
      isThis(listener) ||
      descendantsOf(listener, (node): node is ts.Node => isThis(node)).length > 0)
  );
}

/** Whether a promise's source was there before it, and is there after. */
export function isBorrowed(project: Project, situation: Situation, executor: Code): boolean {
  const { origin, subscriber } = situation;
  const outer = codeAround(executor);
  if (!outer || isStartUp(project, situation)) return false;
  if (
    isLongLived(origin) &&
    !(origin.kind === "passed" && ts.isClassLike(subscriber.node) && origin.node && !contains(outer, origin.node))
  )
    return true;
  if (origin.kind === "unknown" || origin.kind === "transient" || ONE_TIME_METHOD.test(nameOf(project, outer)))
    return false;
  const madeIn = origin.node && codeAround(origin.node);
  const isField =
    origin.node !== undefined && ts.isClassLike(subscriber.node) && (!madeIn || ts.isConstructorDeclaration(madeIn));
  return origin.kind === "passed" || (isField && contains(subscriber.node, origin.node));
}
