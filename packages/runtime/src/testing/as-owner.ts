// What only an event's owner may do, for a test that has only the subscribe-only view.
import type { Dispatcher } from "../core/dispatcher.js";
import type { Fixed, Subscribable } from "../core/types.js";
import type { EventHub, EventMap, SubscribableHub } from "../hub.js";

/**
 * Dispatches an event from outside its owner, given only its subscribe-only view. It does just what the owner's
 * `dispatch` does, and returns whether there were any listeners.
 */
export function dispatchForTest<Args extends unknown[], Result>(
  event: Subscribable<Args, Result>,
  ...payload: Fixed<Args>
): boolean;
/** Dispatches one of a hub's events from outside its owner, given only the hub's subscribe-only view. */
export function dispatchForTest<Events extends EventMap<Events>, Name extends keyof Events>(
  hub: SubscribableHub<Events>,
  name: Name,
  ...payload: Events[Name]
): boolean;
export function dispatchForTest(source: unknown, ...rest: unknown[]): boolean {
  return (ownerBehind(source, "dispatchForTest") as Dispatcher<unknown[]>).dispatch(...rest);
}

/** Ends every subscription of an event, given only its subscribe-only view. */
export function clearForTest<Args extends unknown[], Result>(event: Subscribable<Args, Result>): void;
/** Ends the subscriptions of one of a hub's events, or of all, given only the hub's subscribe-only view. */
export function clearForTest<Events extends EventMap<Events>>(hub: SubscribableHub<Events>, name?: keyof Events): void;
export function clearForTest(source: unknown, name?: PropertyKey): void {
  (ownerBehind(source, "clearForTest") as EventHub<Record<PropertyKey, []>>).clear(name);
}

/** A value, and what it is a view of. A view keeps that under a symbol that differs between copies of the package. */
export function ownersBehind(source: unknown): unknown[] {
  const view = Object(source) as object;
  const keys = Object.getOwnPropertySymbols(view);
  return [source, ...keys.map((key) => Object.getOwnPropertyDescriptor(view, key)?.value as unknown)];
}

function ownerBehind(source: unknown, caller: string): unknown {
  const owner = ownersBehind(source).find(canDispatch);
  if (!owner) throw new TypeError(`${caller} needs the \`event\` of a Dispatcher, or the \`events\` of an EventHub.`);
  return owner;
}

const canDispatch = (value: unknown): boolean =>
  typeof (value as Partial<Dispatcher> | null | undefined)?.dispatch === "function";
