import { EVENT_NAME } from "./core/brands.js";
import { check, checkOptions, FUNCTION, throwDetached } from "./core/checks.js";
import { Dispatcher } from "./core/dispatcher.js";
import { DISPATCHER_RULES } from "./core/settings.js";
import type {
  AnyListener,
  DispatcherOptions,
  ErrorOptions,
  Subscribable,
  SubscribeOptions,
  Subscription,
} from "./core/types.js";

/** On a hub's view: the hub, for `event-safety/testing`. */
const HUB = Symbol("hub");

/** Maps each event's name to its arguments. */
export type EventMap<Events> = Record<keyof Events, unknown[]>;

export interface EventHubOptions<Name = PropertyKey> extends ErrorOptions, Pick<DispatcherOptions, "duplicates"> {
  /** Goes before each event's name in errors and leak reports. */
  name?: string | undefined;
  onFirstListener?: ((name: Name) => void) | undefined;
  onLastListener?: ((name: Name) => void) | undefined;
}

/** Named events that can be listened to, but not dispatched or cleared. */
export interface SubscribableHub<Events extends EventMap<Events>> {
  /** One event: always the same object for a name. */
  event<Name extends keyof Events>(name: Name): Subscribable<Events[Name]>;
  subscribe<Name extends keyof Events, This = undefined>(
    name: Name,
    listener: (this: This, ...args: Events[Name]) => unknown,
    options?: SubscribeOptions<This>,
  ): Subscription;
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- callers may name it
  unsubscribe<Name extends keyof Events>(name: Name, listener: AnyListener, thisArg?: unknown): void;
  hasListeners(name: keyof Events): boolean;
  listenerCount(name: keyof Events): number;
}

/** A typed set of named events, each a Dispatcher that is made on first use. */
export class EventHub<Events extends EventMap<Events>> implements SubscribableHub<Events> {
  /** @internal */
  readonly _dispatchers = new Map<keyof Events, Dispatcher<never>>();
  /** @internal */
  readonly _hubOptions: EventHubOptions<keyof Events>;

  /** The subscribe-only view. */
  readonly events: SubscribableHub<Events> = {
    event: (name) => this.event(name),
    subscribe: (name, listener, options) => this.subscribe(name, listener, options),
    unsubscribe: (name, listener, thisArg) => this.unsubscribe(name, listener, thisArg),
    hasListeners: (name) => this.hasListeners(name),
    listenerCount: (name) => this.listenerCount(name),
  };

  constructor(options: EventHubOptions<keyof Events> = {}) {
    checkOptions(options, DISPATCHER_RULES);
    this._hubOptions = { ...options };
    Object.defineProperties(this.events, { [HUB]: { value: this }, toJSON: { value: () => undefined } });
  }

  /** One event's Dispatcher, for `collect` and the other ways to dispatch. */
  dispatcher<Name extends keyof Events>(name: Name): Dispatcher<Events[Name]> {
    let dispatcher = this._dispatchers.get(name);
    if (!dispatcher) {
      check("event's name", name, EVENT_NAME);
      const { name: prefix, onFirstListener, onLastListener } = this._hubOptions;
      dispatcher = new Dispatcher({
        ...this._hubOptions,
        name: prefix === undefined ? String(name) : `${prefix}.${String(name)}`,
        onFirstListener: onFirstListener && (() => onFirstListener(name)),
        onLastListener: onLastListener && (() => onLastListener(name)),
      });
      this._dispatchers.set(name, dispatcher);
    }
    return dispatcher;
  }

  event<Name extends keyof Events>(name: Name): Subscribable<Events[Name]> {
    return this.dispatcher(name).event;
  }

  subscribe<Name extends keyof Events, This = undefined>(
    name: Name,
    listener: (this: This, ...args: Events[Name]) => unknown,
    options?: SubscribeOptions<This>,
  ): Subscription {
    return this.dispatcher(name).subscribe(listener, options);
  }

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- callers may name it
  unsubscribe<Name extends keyof Events>(name: Name, listener: AnyListener, thisArg?: unknown): void {
    const dispatchers = dispatchersOf(this, "unsubscribe");
    check("listener", listener, FUNCTION);
    dispatchers.get(name)?.unsubscribe(listener, thisArg);
  }

  hasListeners(name: keyof Events): boolean {
    return this._dispatchers.get(name)?.hasListeners ?? false;
  }

  listenerCount(name: keyof Events): number {
    return this._dispatchers.get(name)?.listenerCount ?? 0;
  }

  /** Calls one event's listeners. Returns whether there were any. */
  dispatch<Name extends keyof Events>(name: Name, ...args: Events[Name]): boolean {
    return (
      dispatchersOf(this, "dispatch")
        .get(name)
        ?.dispatch(...(args as never)) ?? false
    );
  }

  /** Ends the subscriptions of one event, or of all. */
  clear(name?: keyof Events): void {
    const dispatchers = dispatchersOf(this, "clear");
    if (name !== undefined) dispatchers.get(name)?.clear();
    else for (const dispatcher of [...dispatchers.values()]) dispatcher.clear();
  }

  /** @internal Events are no part of their owner's data. */
  toJSON(): void {}

  /** @internal Vue does not make objects with a tag of their own reactive. */
  get [Symbol.toStringTag](): string {
    return "EventHub";
  }
}

const dispatchersOf = <Dispatchers>(
  hub: { readonly _dispatchers?: Dispatchers } | undefined,
  method: string,
): Dispatchers => hub?._dispatchers ?? throwDetached(method);
