/** The type of a well-known symbol if the user's libraries declare it, so that we force no `lib` on them. */
export type WellKnownSymbol<Name extends string> =
  SymbolConstructor extends Record<Name, infer Key extends symbol> ? Key : never;

/** Has `[Symbol.dispose]()`, for `using`. */
export type Disposes = Record<WellKnownSymbol<"dispose">, () => void>;

/** `NoInfer`, for compilers before 5.4: a wrong payload must be an error, and not widen the event's type. */
export type Fixed<Args extends unknown[]> = [Args][Args extends unknown ? 0 : never];

/** The part of an `AbortSignal` that this package uses. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

export type Listener<Args extends unknown[] = [], Result = unknown> = (...args: Args) => Result;

/** A listener of any event. */
export type AnyListener = (...args: never) => unknown;

/** The handle that ends one subscription. */
export interface Subscription extends Disposes {
  /** Whether it has ended, in whatever way. */
  readonly disposed: boolean;
  /** Ends it. Calling this again is harmless. It can be passed as a callback. */
  dispose(this: void): void;
  /** `dispose`, under the name that rxjs looks for. */
  unsubscribe(this: void): void;
}

export interface SubscribeOptions<This = unknown> {
  /** End the subscription just before the listener's first call. */
  once?: boolean | undefined;
  /** End the subscription when this signal aborts. */
  signal?: AbortSignalLike | undefined;
  /** Higher runs first. The default is 0. */
  priority?: number | undefined;
  /** The listener's `this`, which is also part of its identity. */
  thisArg?: This;
}

/** An event that can be listened to, but not dispatched or cleared. */
export interface Subscribable<Args extends unknown[] = [], Result = unknown> {
  readonly hasListeners: boolean;
  readonly listenerCount: number;
  /** Adds a listener. If it is already subscribed with this `thisArg`, returns that subscription unchanged. */
  subscribe<This = undefined>(
    listener: (this: This, ...args: Args) => Result,
    options?: SubscribeOptions<This>,
  ): Subscription;
  /** Removes the listener that was subscribed with this `thisArg`, if there is one. */
  unsubscribe(listener: Listener<Args>, thisArg?: unknown): void;
}

/**
 * What happens when a listener throws.
 * - `"report"`: every listener runs, and each error goes to `onError`.
 * - `"rethrow"`: every listener runs, then the error is thrown (several as an `AggregateError`).
 * - `"stop"`: the first error is thrown at once.
 */
export type ErrorPolicy = "report" | "rethrow" | "stop";

export interface ErrorContext {
  /** The event's name, if it has one. */
  readonly name: string | undefined;
  /** The listener that failed; `undefined` for an error that is no listener's, such as exceeding `maxDepth`. */
  readonly listener: AnyListener | undefined;
}

export type ErrorHandler = (error: unknown, context: ErrorContext) => void;

export interface ErrorOptions {
  errors?: ErrorPolicy | undefined;
  /** Receives reported errors, in place of the process-wide handler. */
  onError?: ErrorHandler | undefined;
  /** How many dispatches of one event may be nested. The default is 100. */
  maxDepth?: number | undefined;
}

export interface DispatcherOptions extends ErrorOptions {
  /** Names the event in errors and leak reports. */
  name?: string | undefined;
  /**
   * What subscribing a listener again does. `"ignore"`, the default, returns the subscription that it has. `"keep"`
   * adds another, as Node's emitter does, and `unsubscribe` then ends the one that is called last.
   */
  duplicates?: "ignore" | "keep" | undefined;
  /** Called when the listener count goes from 0 to 1. If it throws, so does `subscribe`, and nothing is subscribed. */
  onFirstListener?: (() => void) | undefined;
  /** Called when the listener count returns to 0. What it throws is reported. */
  onLastListener?: (() => void) | undefined;
}
