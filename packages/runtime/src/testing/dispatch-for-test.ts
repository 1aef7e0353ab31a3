import { isDispatcher } from "../core/brands.js";
import type { Dispatcher } from "../core/dispatcher.js";
import type { Fixed, Subscribable } from "../core/types.js";
import type { EventMap, SubscribableHub } from "../hub.js";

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
  const { event } = Object(source) as { event?: unknown };
  const isHub = typeof event === "function";
  const dispatcher = dispatcherBehind(isHub ? event.call(source, rest.shift()) : source);
  if (!dispatcher) {
    throw new TypeError(
      "dispatchForTest needs the `event` of a Dispatcher, or the `events` of an EventHub and a name.",
    );
  }
  return dispatcher.dispatch(...rest);
}

/** A view keeps its Dispatcher under a symbol that differs between copies of the package. */
function dispatcherBehind(event: unknown): Dispatcher<unknown[]> | undefined {
  const view = Object(event) as Record<symbol, unknown>;
  return [event, ...Object.getOwnPropertySymbols(view).map((key) => view[key])].find(isDispatcher);
}
