// What a source's type, and the events that are heard on it, say about its life.
import ts from "typescript";
import { ENDS_SOURCE, RELEASING_FUNCTION } from "../../catalog/lifecycles.js";
import {
  DISCONNECT_EVENT,
  OUTCOME_EVENT,
  SHORT_LIVED_TYPE,
  TERMINAL_EVENT,
  UNOWNABLE_GLOBAL,
} from "../../catalog/source-kinds.js";
import { PAIRED_REMOVAL } from "../../catalog/subscribe-names.js";
import { argumentsFor, codeOf, unitOf } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { localHolderOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { memoize, type Project } from "../../program/project.js";
import { addTo } from "../../program/reach.js";
import { calleeName, isMemberAccess, isThis, lastName, methodCallOf, unwrap } from "../../program/syntax.js";
import { lineageOf, typeOf } from "../../program/types.js";
import { eventNameOf } from "../event-names.js";
import { settingsOf } from "../project.js";
import { isEverlasting, originOf } from "./origins.js";
import { hasEnd, subscriberOf } from "./subscribers.js";
import { listenerCallsIn, type Subscription } from "./subscriptions.js";

/** `close`, for `on("close")` and for `onDidClose()`. Empty if it is not known. */
export function eventTextOf(project: Project, { call, event }: Subscription): string {
  if (event) return eventNameOf(project, event)?.text ?? "";
  const [, named] = /^on(?:Did|Will)?([A-Z]\w*)$/.exec(calleeName(call)) ?? [];
  const field = methodCallOf(call)?.receiver;
  return named?.toLowerCase() ?? (field && isMemberAccess(field) ? lastName(field) : "");
}

export function hasTypeNamed(project: Project, expression: ts.Expression, name: RegExp): boolean {
  return [...lineageOf(project, typeOf(project, expression))].some((symbol) => name.test(symbol.name));
}

export function isShortLived(project: Project, { source }: Subscription): boolean {
  return hasTypeNamed(project, source, SHORT_LIVED_TYPE);
}

/** The process's `exit` comes too late to free anything. */
export function isTerminal(project: Project, subscription: Subscription): boolean {
  return TERMINAL_EVENT.test(eventTextOf(project, subscription)) && keyOf(project, subscription.source) !== "process";
}

/** The same, for a subscriber with a life of its own: a bus outlives it, whatever the bus's events are called. */
export function endsWithSource(project: Project, subscription: Subscription): boolean {
  if (!isTerminal(project, subscription)) return false;
  if (subscription.library?.family === "dom" || isShortLived(project, subscription)) return true;
  const isOutcome = OUTCOME_EVENT.test(eventTextOf(project, subscription));
  return (
    !isEverlasting(originOf(project, subscription.source)) &&
    !(isOutcome && hasEnd(subscriberOf(project, subscription.call)))
  );
}

function placeKey(project: Project, source: ts.Expression): string {
  return `${unitOf(source).pos}:${keyOf(project, source)}`;
}

const awaitedSourcesIn = memoize((project, file: ts.SourceFile): ReadonlySet<string> => {
  const last = listenerCallsIn(project, file).subscriptions.filter(
    (subscription) =>
      endsWithSource(project, subscription) ||
      ((subscription.once || !hasEnd(subscriberOf(project, subscription.call))) &&
        DISCONNECT_EVENT.test(subscription.event?.getText() ?? "")),
  );
  return new Set(last.map(({ source }) => placeKey(project, source)));
});

/** Implementation that listens for its source's end lives as long as that source. */
export function isHeardToItsEnd(project: Project, { source }: Subscription): boolean {
  const awaited = awaitedSourcesIn(project, source.getSourceFile());
  return partsOf(source).some((part) => awaited.has(placeKey(project, part)));
}

/** `a.b.c`, `a.b` and `a`: an object and all that it is a part of, other than `this`. */
function partsOf(source: ts.Expression): ts.Expression[] {
  const part = unwrap(source);
  if (isThis(part)) return [];
  return isMemberAccess(part) || ts.isCallExpression(part) ? [part, ...partsOf(part.expression)] : [part];
}

const closingsIn = memoize((project, file: ts.SourceFile): ReadonlyMap<string, ts.CallExpression[]> => {
  const closings = new Map<string, ts.CallExpression[]>();
  for (const call of indexOf(file).calls) {
    const name = calleeName(call);
    const receiver = methodCallOf(call)?.receiver;
    const isOwnName = settingsOf(project).teardownNames.includes(name);
    if (receiver && PAIRED_REMOVAL.test(name) && call.arguments.length > 0) continue;
    const takesNames = /^(remove\w*|unbind|leave|cancel|release)$/.test(name) && call.arguments.length > 0;
    if (receiver && (isOwnName || ENDS_SOURCE.test(name)) && !takesNames)
      addTo(closings, placeKey(project, receiver), call);
    if (!isOwnName && !RELEASING_FUNCTION.test(name)) continue;
    // A helper of this class is read for what it does.
    const helper = codeOf(project, call.expression);
    if (helper && unitOf(helper) === unitOf(call)) continue;
    for (const argument of call.arguments) addTo(closings, placeKey(project, argument), call);
  }
  return closings;
});

const MAX_CLOSINGS = 16;

/** Where a subscriber closes its source, or what the source is a part of, and so shows that it owns it. */
export function closingsOf(project: Project, { source }: Subscription): ts.CallExpression[] {
  if (UNOWNABLE_GLOBAL.test(keyOf(project, source))) return [];
  const closings = closingsIn(project, source.getSourceFile());
  const holder = localHolderOf(project, source);
  const given = holder && ts.isParameter(holder) ? argumentsFor(project, holder).slice(0, MAX_CLOSINGS) : [];
  return [source, ...given]
    .flatMap(partsOf)
    .flatMap((part) => closings.get(placeKey(project, part))?.slice(0, MAX_CLOSINGS) ?? []);
}
