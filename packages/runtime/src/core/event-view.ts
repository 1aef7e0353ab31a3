import { throwDetached } from "./checks.js";
import type { Listener, Subscribable, SubscribeOptions, Subscription } from "./types.js";

// A symbol and not a #field, which could not be read through a Proxy.
const SOURCE = Symbol();

/** The subscribe-only face of a Dispatcher. */
export class EventView<Args extends unknown[], Result> implements Subscribable<Args, Result> {
  declare readonly [SOURCE]: Subscribable<Args, Result>;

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
    return sourceOf(this, "subscribe").subscribe(listener, options);
  }

  unsubscribe(listener: Listener<Args>, thisArg?: unknown): void {
    sourceOf(this, "unsubscribe").unsubscribe(listener, thisArg);
  }

  /** An event is no part of its owner's data. */
  toJSON(): void {}
}

const sourceOf = <Source>(view: { readonly [SOURCE]?: Source } | undefined, method: string): Source =>
  view?.[SOURCE] ?? throwDetached(method);
