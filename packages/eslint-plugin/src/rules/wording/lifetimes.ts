// The phrases from which the three rules about subscriptions build their messages.
import path from "node:path";
import ts from "typescript";
import { eventNameOf } from "../../model/event-names.js";
import type { Leak } from "../../model/lifetimes/leaks.js";
import { isLongLived, type Origin } from "../../model/lifetimes/origins.js";
import { lenderOf, readsGetter } from "../../model/lifetimes/providers.js";
import type { Outliving } from "../../model/lifetimes/relevance.js";
import { isForgotten, isOddOneOut } from "../../model/lifetimes/siblings.js";
import type { LeakReason } from "../../model/lifetimes/situation.js";
import { isManaged, type Subscriber } from "../../model/lifetimes/subscriber.js";
import type { Repetition } from "../../model/lifetimes/triggers.js";
import type { ListenerCall } from "../../model/subscriptions/listener-calls.js";
import { nameOf } from "../../program/calls.js";
import { hasBody } from "../../program/functions.js";
import { resolveValue } from "../../program/holders.js";
import type { Project } from "../../program/project.js";
import { declaredName, excerpt, lineOf, unwrap } from "../../program/syntax.js";

export function code(node: ts.Node): string {
  return `\`${excerpt(node)}\``;
}

/** `source.on`, or just `on` where a chain is spread over lines. */
export function calleeOf({ call }: ListenerCall): ts.Node {
  const callee = unwrap(call.expression);
  const isLink =
    ts.isPropertyAccessExpression(callee) &&
    (ts.isCallExpression(callee.expression) || lineOf(callee.name) !== lineOf(callee));
  return isLink ? callee.name : callee;
}

/** `"resize" listener`, or `subscription`. */
export function listenerPhrase(project: Project, { event }: ListenerCall): string {
  if (!event) return "subscription";
  const name = ts.isStringLiteralLike(event) ? eventNameOf(project, event)?.text : undefined;
  return `${name === undefined ? code(event) : JSON.stringify(name)} listener`;
}

export function subscriberPhrase({ kind, node, name, hasPrototype }: Subscriber, reason?: LeakReason): string {
  if (reason === "rejection" || (reason === "earlyReturn" && kind !== "effect")) return "this call";
  if (kind === "effect") return "this effect";
  if (kind === "module") return "this module's code";
  if (kind === "function") return name ? `each call of \`${name}\`` : "each call of this function";
  if (kind === "component") return name && name !== "setup" ? `\`${name}\`` : "this component";
  if (ts.isFunctionLike(node) && !hasPrototype) return name ? `what \`${name}\` returns` : "what this function returns";
  return name ? `\`${name}\`` : "this object";
}

const ORIGINS: Record<Origin["kind"], string> = {
  global: "is global",
  shared: "lives as long as its module",
  passed: "was passed in",
  argument: "was passed in",
  unknown: "may live longer",
  transient: "may live longer",
  owned: "keeps it for as long as it lives",
  self: "keeps it for as long as it lives",
};

export function sourcePhrase(project: Project, { source, origin, subscription, reason, isCertain }: Leak): string {
  const isShownBySiblings =
    isCertain &&
    reason === "unended" &&
    !isLongLived(origin) &&
    (isForgotten(project, subscription) || isOddOneOut(project, subscription));
  if (isShownBySiblings) return `${code(source)} lives on, as the removal of the other listeners shows`;
  const given = resolveValue(project, source);
  const call = ts.isAwaitExpression(given) ? given.expression : given;
  if (ts.isCallExpression(call) && lenderOf(project, call)) return `${code(source)} goes back to its pool`;
  const isShownEndless = ts.isCallExpression(source) && origin.kind !== "unknown" && !readsGetter(project, source);
  if (isShownEndless && subscription.library?.family === "rxjs") return `${code(source)} does not complete`;
  const keptBy = origin.kind === "shared" && ts.isCallExpression(given) ? origin.node : undefined;
  if (keptBy)
    return `${code(source)} is kept in \`${declaredName(keptBy) ?? "a variable"}\` (${placePhrase(keptBy, source)})`;
  const isFunction = source === unwrap(subscription.call.expression);
  return isFunction ? `${code(source)} keeps its listener` : `${code(source)} ${ORIGINS[origin.kind]}`;
}

/** The teardown that should end a subscription, with its line; nothing if there is none. */
export function teardownPhrase(project: Project, { kind, teardowns: [teardown] }: Subscriber): string | undefined {
  if (!teardown) return undefined;
  const name = nameOf(project, teardown);
  return `${name ? `\`${name}\`` : kind === "effect" ? "the effect's cleanup" : "the cleanup"} (line ${lineOf(teardown)})`;
}

export function endingPhrase(project: Project, subscriber: Subscriber): string {
  const { kind, node, expectedTeardown } = subscriber;
  const teardown = teardownPhrase(project, subscriber);
  if (teardown) return `${teardown} does not end it`;
  if (kind === "effect") return "the effect has no cleanup";
  if (expectedTeardown) return `no \`${expectedTeardown}\` here ends it`;
  return ts.isClassLike(node) ? "the class has no teardown method" : "nothing ends it";
}

/** `line 4`, or `main.ts:4` for a node in another file than the report. */
export function placePhrase(node: ts.Node, report: ts.Node): string {
  const file = node.getSourceFile();
  const name = path.basename(file.fileName);
  return file === report.getSourceFile() ? `line ${lineOf(node)}` : `${name}:${lineOf(node)}`;
}

export function triggerNodeOf({ trigger }: Repetition): ts.Node {
  return trigger.subscription ? calleeOf(trigger.subscription) : trigger.node;
}

/** What runs again and again, as the subject of "runs". */
export function triggerPhrase(
  project: Project,
  { trigger: { kind, subscription }, path: [runner] }: Repetition,
): string {
  if (subscription)
    return `the ${subscription.event ? listenerPhrase(project, subscription) : `listener of ${code(subscription.source)}`}`;
  if (kind === "timer") return "the timer's callback";
  if (kind === "effect" || kind === "loop") return `the ${kind}`;
  const name = hasBody(runner) ? nameOf(project, runner) : (declaredName(runner) ?? "");
  if (kind === "mount") return name ? `the set-up of \`${name}\`` : "a component's set-up";
  return name
    ? `\`${name}\``
    : kind === "render"
      ? "the render"
      : kind === "update"
        ? "the reactive statement"
        : "the handler";
}

/** Says why a leak matters, where its subscriber's being a component does not. */
export function relevancePhrase(project: Project, { subscriber, repetition, end }: Outliving, report: ts.Node): string {
  if (end) return ` The program ends it at ${placePhrase(end, report)}, and goes on.`;
  if (!repetition || isManaged(subscriber)) return "";
  return ` One more is added each time ${triggerPhrase(project, repetition)} (${placePhrase(triggerNodeOf(repetition), report)}) runs.`;
}
