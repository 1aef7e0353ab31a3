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

/**
 * Whether it is the one listener among its siblings that nothing removes, though it could be removed as they are: it has
 * a name, or they are removed by their events alone.
 */
export function isOddOneOut(project: Project, subscription: Subscription): boolean {
  const { listener, call, once } = subscription;
  if (!listener || staysOnPurpose(project, subscription)) return false;
  const tally = tallyIn(project, call.getSourceFile());
  const [ofSource, ofFunction] = [tally.get(groupOf(project, subscription)), tally.get(functionOf(subscription))];
  const isOnlyOne = (group: Tally | undefined, least: number): boolean =>
    group !== undefined && group.removed === group.size - 1 && group.byOthers >= least;
  const areClearedByEvent = ofSource !== undefined && ofSource.byEvent >= 2 && ofSource.byEvent === ofSource.removed;
  if (isFresh(project, listener)) return !once && areClearedByEvent && isOnlyOne(ofSource, 1);
  return isOnlyOne(ofSource, once ? 2 : 1) || (!once && (ofFunction?.removed ?? 0) >= 3 && isOnlyOne(ofFunction, 1));
}

/** A stream throws an error that nobody hears, and still has to close, so those listeners often stay. */
function staysOnPurpose(project: Project, subscription: Subscription): boolean {
  return (isFailure(project, subscription) || isTerminal(project, subscription)) && isShortLived(project, subscription);
}

interface Tally {
  size: number;
  removed: number;
  /** By other code than the listener's own. */
  byOthers: number;
  /** By a call that names their event and no listener. */
  byEvent: number;
}

/** How the listeners that each function adds are removed: those on each source, and all of them. */
const tallyIn = memoize((project, file: ts.SourceFile): ReadonlyMap<string, Tally> => {
  const tallies = new Map<string, Tally>();
  for (const subscription of subscriptionsIn(project, file)) {
    const own = subscription.listener && codeOf(project, subscription.listener);
    const removals = removalsOf(project, subscription);
    const ends = [...removals.map(({ call }) => call), ...releasesOfListener(project, subscription).filter(callTaking)];
    for (const group of [groupOf(project, subscription), functionOf(subscription)]) {
      const tally = tallies.get(group) ?? { size: 0, removed: 0, byOthers: 0, byEvent: 0 };
      tally.size++;
      tally.removed += Number(ends.length > 0);
      tally.byOthers += Number(ends.some((end) => !own || !contains(own, end)));
      tally.byEvent += Number(removals.some(({ event, listener }) => event && !listener));
      tallies.set(group, tally);
    }
  }
  return tallies;
});

function functionOf({ call }: Subscription): string {
  return String(stepAround(call)?.pos ?? "");
}

function groupOf(project: Project, subscription: Subscription): string {
  return `${functionOf(subscription)}:${keyOf(project, subscription.source)}`;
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
  if (!code || !isFunctionValue(code) || code.parameters.length > 0 || contains(code, since)) return false;
  const flow = flowOf(code);
  return flow.kind === "returned" || (flow.kind === "assigned" && !/^on/.test(lastName(flow.assignment.left)));
}
