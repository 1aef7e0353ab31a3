// Subscriptions that pile up.
import ts from "typescript";
import { MOUNT_METHOD } from "../../catalog/lifecycles.js";
import { codeAround, nameOf, unitOf } from "../../program/calls.js";
import { callTaking } from "../../program/functions.js";
import { keyOf } from "../../program/keys.js";
import { areExclusive, conditionsOf } from "../../program/paths.js";
import { memoize, type Project } from "../../program/project.js";
import { addTo } from "../../program/reach.js";
import { contains, isResultUnused } from "../../program/syntax.js";
import { eventNameOf } from "../event-names.js";
import { endsOf } from "./ends.js";
import { isFresh } from "./listener-identity.js";
import { removalsOf } from "./matching.js";
import { chainOf } from "./observables.js";
import { captureOf } from "./options.js";
import { isLongLived } from "./origins.js";
import { addsAgain, isInTeardown, isReassigned, piling } from "./piling.js";
import type { Repeater } from "./repetition.js";
import { isTornDownAt, subscriberOf } from "./subscribers.js";
import { listenerCallsIn, type Subscription } from "./subscriptions.js";

export type Duplicate = { readonly subscription: Subscription } & (
  | { readonly reason: "repeated"; readonly repeater: Repeater }
  | { readonly reason: "loop"; readonly loop: ts.Node }
  | { readonly reason: "twice" | "inTeardown"; readonly original: Subscription }
);

export const duplicatesIn = memoize((project, file: ts.SourceFile): readonly Duplicate[] => {
  const twins = new Map<string, Subscription[]>();
  const { subscriptions } = listenerCallsIn(project, file);
  for (const subscription of subscriptions) addTo(twins, signatureOf(project, subscription), subscription);
  return subscriptions.flatMap((subscription) => {
    const others = (twins.get(signatureOf(project, subscription)) ?? [])
      .slice(0, MAX_TWINS)
      .filter((other) => other !== subscription);
    return (
      inTeardown(project, subscription, others) ??
      twice(project, subscription, others) ??
      piling(project, subscription) ??
      []
    );
  });
});

const MAX_TWINS = 16;

/** Equal for calls of one class or function that add the same listener to the same event in the same way. */
const signatureOf = memoize((project, subscription: Subscription): string => {
  const { call, source, event, listener, options, library } = subscription;
  const method = library ? "" : keyOf(project, call.expression);
  const name = event ? (eventNameOf(project, event)?.key ?? keyOf(project, event)) : method;
  const code = listener && (isFresh(project, listener) ? listener.getText() : keyOf(project, listener));
  const others = call.arguments.filter((argument) => argument !== event && !contains(argument, listener ?? call));
  const rest = library?.family === "dom" ? captureOf(project, options) : others.map((argument) => argument.getText());
  return JSON.stringify([unitOf(call).pos, keyOf(project, source), name, code, rest]);
});

/** `on` where `off` was meant. */
function inTeardown(
  project: Project,
  subscription: Subscription,
  twins: readonly Subscription[],
): Duplicate | undefined {
  const original = twins.find(({ call }) => {
    const isItsTeardown = isTornDownAt(project, subscriberOf(project, call), subscription.call);
    return isItsTeardown && !isInTeardown(project, call);
  });
  // A teardown may put back what was taken off for a while.
  if (!original || subscription.once || removalsOf(project, original).length > 0) return undefined;
  return { reason: "inTeardown", subscription, original };
}

function twice(project: Project, subscription: Subscription, twins: readonly Subscription[]): Duplicate | undefined {
  const { call, source, listener, once } = subscription;
  if (twins.length === 0 || !listener || once || ts.isCallExpression(source) || !addsAgain(project, subscription))
    return undefined;
  const original = twins.find(
    (first) =>
      first.call.end <= call.end &&
      !first.once &&
      [first, subscription].every((each) => !hasOwnHandle(project, each)) &&
      (codeAround(first.call) === codeAround(call) ? followsInFunction : followsAtMount)(project, first, subscription),
  );
  return original && { reason: "twice", subscription, original };
}

/** A handle in a variable or field of its own belongs to a subscription that is wanted apart from the other. */
function hasOwnHandle(project: Project, subscription: Subscription): boolean {
  const { call, handle, library, source } = subscription;
  if (library?.family === "rxjs" && !isLongLived(chainOf(project, source).origin)) return true;
  return handle !== undefined && !isResultUnused(call) && !callTaking(call);
}

/** One in the constructor and one in `ngOnInit`, say. */
function followsAtMount(project: Project, first: Subscription, second: Subscription): boolean {
  const alwaysRuns = ({ call }: Subscription): boolean => {
    const code = codeAround(call);
    return (
      code !== undefined && MOUNT_METHOD.test(nameOf(project, code)) && conditionsOf(project, call, code).length === 0
    );
  };
  return alwaysRuns(first) && alwaysRuns(second) && staysUntil(project, first, second, unitOf(second.call));
}

function followsInFunction(project: Project, first: Subscription, second: Subscription): boolean {
  const isBranch = (node: ts.Node): boolean =>
    ts.isBlock(node) || ts.isSourceFile(node) || ts.isCaseOrDefaultClause(node) || ts.isIfStatement(node);
  const block = ts.findAncestor(first.call, isBranch);
  if (!block || !contains(block, second.call) || areExclusive(first.call, second.call)) return false;
  return staysUntil(project, first, second, block);
}

/** Whether nothing but a teardown, or later code, ends the first of two subscriptions or changes what they name. */
function staysUntil(project: Project, first: Subscription, second: Subscription, scope: ts.Node): boolean {
  const isTooLate = (end: ts.Node): boolean =>
    codeAround(end) === codeAround(second.call) ? end.pos >= second.call.pos : isInTeardown(project, end);
  return !isReassigned(project, second, scope) && endsOf(project, first).live.every(isTooLate);
}
