// Subscriptions that pile up.
import ts from "typescript";
import { eventNameOf } from "../event-names.js";
import { MOUNT_METHOD } from "../libraries/lifecycles.js";
import { memoize, type Project } from "../project.js";
import { addTo } from "../reach.js";
import { contains } from "../syntax.js";
import { codeAround, nameOf, unitOf } from "./call-graph.js";
import { endsOf } from "./ends.js";
import { isFresh } from "./listener-identity.js";
import { removalsOf } from "./matching.js";
import { captureOf } from "./options.js";
import { areExclusive, conditionsOf } from "./paths.js";
import { addsAgain, isInTeardown, isReassigned, piling } from "./piling.js";
import { type Repeater } from "./repetition.js";
import { isTornDownAt, subscriberOf } from "./subscribers.js";
import { listenerCallsIn, type Subscription } from "./subscriptions.js";
import { keyOf, resolveValue } from "./values.js";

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

const signatureOf = memoize(
  (project, { call, source, event, listener, context, options, library }: Subscription): string => {
    const name = event
      ? (eventNameOf(project, event)?.key ?? keyOf(project, event))
      : library
        ? ""
        : keyOf(project, call.expression);
    const code = listener && (isFresh(project, listener) ? listener.getText() : keyOf(project, listener));
    const rest =
      library?.family === "dom"
        ? captureOf(project, options)
        : call.arguments.map((argument) =>
            argument === event || contains(argument, listener ?? call) ? "" : argument.getText(),
          );
    return JSON.stringify([
      unitOf(call).pos,
      keyOf(project, source),
      name,
      code,
      context && keyOf(project, context),
      rest,
    ]);
  },
);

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
  const { call, source } = subscription;
  const code = codeAround(call);
  if (
    twins.length === 0 ||
    !addsAgain(project, subscription) ||
    (ts.isCallExpression(resolveValue(project, source)) && ts.isCallExpression(source))
  )
    return undefined;
  const atMount = (node: ts.Node): boolean => {
    const around = codeAround(node);
    return (
      around !== undefined &&
      MOUNT_METHOD.test(nameOf(project, around)) &&
      conditionsOf(project, node, around).length === 0
    );
  };
  const original = twins.find(({ call: first }) => {
    if (first.end > call.end) return false;
    if (codeAround(first) !== code)
      return atMount(first) && atMount(call) && !isReassigned(project, subscription, unitOf(call));
    const isBetween = (node: ts.Node): boolean => node.pos >= first.end && node.end <= call.end;
    const block = ts.findAncestor(
      first,
      (node) => ts.isBlock(node) || ts.isSourceFile(node) || ts.isCaseOrDefaultClause(node) || ts.isIfStatement(node),
    );
    if (
      !block ||
      !contains(block, call) ||
      areExclusive(first, call) ||
      isReassigned(project, subscription, code ?? block)
    )
      return false;
    const hasWait = code !== undefined && subscription.once;
    return (
      !hasWait &&
      !(subscription.handle ? hasOtherFate(project, subscription) : endsOf(project, subscription).live.some(isBetween))
    );
  });
  return original && { reason: "twice", subscription, original };
}

/** Two handles that are each kept are two subscriptions on purpose. */
function hasOtherFate(project: Project, subscription: Subscription): boolean {
  const { holder } = endsOf(project, subscription);
  return holder !== undefined && ts.isVariableDeclaration(holder) && holder.initializer === subscription.call;
}
