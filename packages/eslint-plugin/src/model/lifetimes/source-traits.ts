// What a source's type, and the events that are heard on it, say about its life.
import ts from "typescript";
import { ELEMENT_NAME, OUTCOME_EVENT } from "../../catalog/conventions.js";
import { isListed } from "../../catalog/index.js";
import { codeAround, codeOf, isReachedFrom, ownNodesOf, unitOf } from "../../program/calls.js";
import { keyOf } from "../../program/keys.js";
import { conditionsOf } from "../../program/paths.js";
import { memoize, type Project } from "../../program/project.js";
import { runnerAround } from "../../program/runs.js";
import { calleeName, isMemberAccess, isThis, lastName, methodCallOf, unwrap } from "../../program/syntax.js";
import { hasTypeNamed, isAny, presentTypeOf } from "../../program/types.js";
import { subscriptionIndexOf } from "../subscriptions/call-index.js";
import { eventTextOf, isTerminal } from "../subscriptions/events.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { subscriptionsIn } from "../subscriptions/subscriptions.js";
import { isEverlasting, originOf } from "./origins.js";
import { hasEnd, type Subscriber } from "./subscriber.js";
import { subscriberOf } from "./subscribers.js";

/** Svelte too calls its stores `Readable`, but no stream has a `subscribe`. */
export function isShortLived(project: Project, { source, call }: Subscription): boolean {
  const isOfShortLife = (part: ts.Expression): boolean =>
    hasTypeNamed(project, part, (name) => isListed("shortLivedTypes", name));
  if (calleeName(call) === "subscribe") return false;
  return (
    isOfShortLife(source) ||
    (isMemberAccess(source) && lastName(source) === "signal" && isOfShortLife(source.expression))
  );
}

export function isOnElement(project: Project, { source }: { readonly source: ts.Expression }): boolean {
  const isNamedSo = ELEMENT_NAME.test(lastName(source)) && isAny(presentTypeOf(project, source));
  return isNamedSo || hasTypeNamed(project, source, (name) => name === "Element");
}

/** Whether a listener hears the end of its source. A bus outlives a subscriber with a life of its own, whatever the bus's events are called. */
export function endsWithSource(project: Project, subscription: Subscription): boolean {
  if (!isTerminal(project, subscription)) return false;
  if (subscription.library?.family === "dom" || isShortLived(project, subscription)) return true;
  const isOutcome = OUTCOME_EVENT.test(eventTextOf(project, subscription));
  return (
    !isEverlasting(originOf(project, subscription.source)) &&
    !(isOutcome && hasEnd(subscriberOf(project, subscription.call)))
  );
}

export function placeKey(project: Project, source: ts.Expression): string {
  return `${unitOf(source).pos}:${keyOf(project, source)}`;
}

const awaitedSourcesIn = memoize((project, file: ts.SourceFile): ReadonlySet<string> => {
  const last = subscriptionsIn(project, file).filter(
    (subscription) =>
      endsWithSource(project, subscription) ||
      ((subscription.once || !hasEnd(subscriberOf(project, subscription.call))) &&
        /disconnect/i.test(subscription.event?.getText() ?? "")),
  );
  return new Set(last.map(({ source }) => placeKey(project, source)));
});

/** Code that listens for its source's end lives as long as that source. */
export function isHeardToItsEnd(project: Project, { source }: Subscription): boolean {
  const awaited = awaitedSourcesIn(project, source.getSourceFile());
  return partsOf(source).some((part) => awaited.has(placeKey(project, part)));
}

/** `child.on("exit", () => this.stop())`. */
export function stopsWithSource(project: Project, { source, call }: Subscription, { teardowns }: Subscriber): boolean {
  return subscriptionIndexOf(project, call.getSourceFile())
    .near({ call, source })
    .filter((other) => keyOf(project, other.source) === keyOf(project, source) && isTerminal(project, other))
    .flatMap(({ listener }) => (listener && codeOf(project, listener)) ?? [])
    .some((heard) => teardowns.some((teardown) => isReachedFrom(project, heard, teardown)));
}

/** `a.b.c`, `a.b` and `a`: an object and all that it is a part of, other than `this`. */
export function partsOf(source: ts.Expression): ts.Expression[] {
  const part = unwrap(source);
  if (isThis(part)) return [];
  return isMemberAccess(part) || ts.isCallExpression(part) ? [part, ...partsOf(part.expression)] : [part];
}

/** `if (!app.isReady()) app.on("ready", ...)` stops adding listeners once that event has come. */
export function waitsForStart(project: Project, subscription: Subscription): boolean {
  const { call } = subscription;
  const event = eventTextOf(project, subscription);
  const comesOnce = isListed("oneTimeEvents", event) || isTerminal(project, subscription);
  return comesOnce && !isListed("rareEvents", event) && conditionsOf(project, call, runnerAround(call)).length > 0;
}

/** `host.addController(this)`, in the constructor that subscribes. */
export function joinsSource(project: Project, { call, source }: Subscription): boolean {
  const code = codeAround(call);
  if (!code || !ts.isConstructorDeclaration(code)) return false;
  return ownNodesOf(project, code).calls.some((other) => {
    const method = methodCallOf(other);
    return method && isListed("adopters", method.name) && keyOf(project, method.receiver) === keyOf(project, source);
  });
}
