import type { Listener, Subscribable, SubscribeOptions, Subscription } from "./types.js";

// A symbol and not a #field, which could not be read through a Proxy.
const SOURCE = Symbol();

/** The subscribe-only face of a Dispatcher. */
export class EventView<Args extends unknown[], Result> implements Subscribable<Args, Result> {
  declare private readonly [SOURCE]: Subscribable<Args, Result>;

  constructor(source: Subscribable<Args, Result>) {
    this[SOURCE] = source;
  }

  get hasListeners(): boolean {
    return this[SOURCE].hasListeners;
  }

  get listenerCount(): number {
    return this[SOURCE].listenerCount;
  }

  subscribe<This>(listener: (this: This, ...args: Args) => Result, options?: SubscribeOptions<This>): Subscription {
    return this[SOURCE].subscribe(listener, options);
  }

  unsubscribe(listener: Listener<Args>, thisArg?: unknown): void {
    this[SOURCE].unsubscribe(listener, thisArg);
  }
}
