// The removal of some listeners shows that their source lives on, and so that the others are forgotten.
import type ts from "typescript";
import { codeOf, stepAround } from "../../program/calls.js";
import { flowOf } from "../../program/flows.js";
import { callTaking } from "../../program/functions.js";
import { keyOf } from "../../program/keys.js";
import { memoize, type Project } from "../../program/project.js";
import { contains, isFunctionValue, lastName } from "../../program/syntax.js";
import { isFailure, isTerminal } from "../subscriptions/events.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { isFresh } from "../subscriptions/listener-identity.js";
import { subscriptionsIn } from "../subscriptions/subscriptions.js";
import { endsOf, releasesOfListener } from "./ends.js";
import { removalsOf } from "./matching.js";
import { isShortLived } from "./source-traits.js";
import { isTornDownAt } from "./subscriber.js";
import { subscriberOf } from "./subscribers.js";

/** Whether a cleanup ends other subscriptions that the same function makes on the same source. */
export function isForgotten(project: Project, subscription: Subscription): boolean {
  return (
    !staysOnPurpose(project, subscription) &&
    tornDownGroupsIn(project, subscription.call.getSourceFile()).has(groupOf(project, subscription))
  );
}

/** Whether it is the one listener among its siblings that has a name, as if for its removal, and none. */
export function isOddOneOut(project: Project, subscription: Subscription): boolean {
  const { listener, call, once } = subscription;
  if (!listener || isFresh(project, listener) || staysOnPurpose(project, subscription)) return false;
  const { size, ended } = tallyIn(project, call.getSourceFile()).get(groupOf(project, subscription)) ?? {
    size: 0,
    ended: 0,
  };
  return ended === size - 1 && ended >= (once ? 2 : 1);
}

/** A stream throws an error that nobody hears, and still has to close, so those listeners often stay. */
function staysOnPurpose(project: Project, subscription: Subscription): boolean {
  return (isFailure(project, subscription) || isTerminal(project, subscription)) && isShortLived(project, subscription);
}

/** For each group, how many of its listeners other code than their own removes. */
const tallyIn = memoize((project, file: ts.SourceFile): ReadonlyMap<string, { size: number; ended: number }> => {
  const tally = new Map<string, { size: number; ended: number }>();
  for (const subscription of subscriptionsIn(project, file)) {
    const group = groupOf(project, subscription);
    const own = subscription.listener && codeOf(project, subscription.listener);
    const isEnded = [
      ...removalsOf(project, subscription).map(({ call }) => call),
      ...releasesOfListener(project, subscription).filter(callTaking),
    ].some((end) => !own || !contains(own, end));
    const { size, ended } = tally.get(group) ?? { size: 0, ended: 0 };
    tally.set(group, { size: size + 1, ended: ended + Number(isEnded) });
  }
  return tally;
});

function groupOf(project: Project, { call, source }: Subscription): string {
  return `${stepAround(call)?.pos ?? ""}:${keyOf(project, source)}`;
}

const tornDownGroupsIn = memoize((project, file: ts.SourceFile): ReadonlySet<string> => {
  const tornDown = subscriptionsIn(project, file).filter((subscription) => {
    const subscriber = subscriberOf(project, subscription.call);
    const isCleanup = (end: ts.Node): boolean =>
      isTornDownAt(project, subscriber, end) || isInKeptCleanup(end, subscription.call);
    return endsOf(project, subscription).live.some(isCleanup);
  });
  return new Set(tornDown.map((subscription) => groupOf(project, subscription)));
});

/** In a function that is returned, or stored in a member, to be called later. */
function isInKeptCleanup(end: ts.Node, since: ts.Node): boolean {
  const code = stepAround(end);
  const flow =
    code && isFunctionValue(code) && code.parameters.length === 0 && !contains(code, since) ? flowOf(code) : undefined;
  return flow?.kind === "returned" || (flow?.kind === "assigned" && !/^on/.test(lastName(flow.assignment.left)));
}
