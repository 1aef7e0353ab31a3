// Subscriptions that pile up.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { codeAround, nameOf, unitOf } from "../../program/calls.js";
import { callTaking } from "../../program/functions.js";
import { addTo } from "../../program/groups.js";
import { keyOf } from "../../program/keys.js";
import { areExclusive, conditionsOf } from "../../program/paths.js";
import { memoize, type Project } from "../../program/project.js";
import { contains, isResultUnused } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { eventNameOf } from "../event-names.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { addsAgain, isFresh } from "../subscriptions/listener-identity.js";
import { captureOf } from "../subscriptions/options.js";
import { subscriptionsIn } from "../subscriptions/subscriptions.js";
import { endsOf } from "./ends.js";
import { removalsOf } from "./matching.js";
import { chainOf } from "./observables.js";
import { isLongLived } from "./origins.js";
import { isInTeardown, isReassigned, pilingOf, type Piling } from "./piling.js";
import { isTornDownAt } from "./subscriber.js";
import { subscriberOf } from "./subscribers.js";

export type Duplicate = { readonly subscription: Subscription } & (
  Piling | { readonly reason: "twice" | "inTeardown"; readonly original: Subscription }
);

export const duplicatesIn = memoize((project, file: ts.SourceFile): readonly Duplicate[] => {
  const twins = new Map<string, Subscription[]>();
  const subscriptions = subscriptionsIn(project, file);
  for (const subscription of subscriptions) addTo(twins, signatureOf(project, subscription), subscription);
  return subscriptions.flatMap((subscription) => {
    const others = (twins.get(signatureOf(project, subscription)) ?? [])
      .slice(0, MAX_TWINS)
      .filter((other) => other !== subscription);
    const twin = inTeardown(project, subscription, others) ?? twice(project, subscription, others);
    const piling = twin || isTestFile(project, file) ? undefined : pilingOf(project, subscription);
    return twin ?? (piling ? { ...piling, subscription } : []);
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
      code !== undefined &&
      isListed("mountMethods", nameOf(project, code)) &&
      conditionsOf(project, call, code).length === 0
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
