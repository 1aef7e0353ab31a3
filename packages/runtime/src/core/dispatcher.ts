import { check, checkOptions, FUNCTION, SIGNAL, type Rules } from "./checks.js";
import { Entry, type Callable } from "./entry.js";
import { ERROR_RULES, fail, throwAll, watchRejection } from "./errors.js";
import { EventView } from "./event-view.js";
import { find, insert, releaseRetired, remove, type Owner } from "./list.js";
import { haltIfOutOfStack, mayNest } from "./runaway.js";
import { shared as sharedState } from "./shared.js";
import { newTraits } from "./traits.js";
import type { DispatcherOptions, Listener, Subscribable, SubscribeOptions, Subscription } from "./types.js";

// The engine folds a module's own constants into compiled code, but loads and checks an import at each use.
const shared = sharedState;
const PLAIN = newTraits(0);

/** @internal */
export const DISPATCHER_RULES: Rules = {
  ...ERROR_RULES,
  name: ["a string"],
  onFirstListener: FUNCTION,
  onLastListener: FUNCTION,
};

/** @internal */
export const SUBSCRIBE_RULES: Rules = {
  once: ["a boolean"],
  signal: SIGNAL,
  priority: ["a number", (value) => typeof value === "number" && value === value],
  thisArg: ["", () => true],
};

/** Dispatchers that set no more than `name` and `errors` share their options, by policy. */
const commonOptions: Record<string, Owner["_options"]> = {};

/** Calls one listener. Returns `errors` with what it threw, if the policy keeps that for later. */
const call = (
  owner: Owner,
  listener: Callable,
  thisArg: unknown,
  errors: unknown[] | undefined,
  ...args: unknown[]
): unknown[] | undefined => {
  try {
    const result = listener.apply(thisArg, args);
    if (result !== undefined) watchRejection(owner, result, listener);
  } catch (error) {
    if (owner._depth > 1) haltIfOutOfStack(error, owner);
    errors = fail(owner, error, listener, errors);
  }
  return errors;
};

/**
 * One event. Its owner keeps the Dispatcher private and hands out `event`.
 *
 * @typeParam Args - The arguments of a dispatch.
 * @typeParam Result - What listeners must return, for `collect` and `dispatchUntil`.
 */
export class Dispatcher<Args extends unknown[] = [], Result = unknown> implements Subscribable<Args, Result> {
  // Five fields make 64 bytes. None is a #field, which could not be read through a Proxy.
  /** @internal */
  declare _head: Entry | undefined;
  /** @internal */
  declare _depth: number;
  /** @internal */
  declare _options: Owner["_options"];
  /** @internal */
  declare _view: Subscribable<Args, Result> | undefined;
  declare readonly name: string | undefined;

  constructor(options: DispatcherOptions = {}) {
    checkOptions(options, DISPATCHER_RULES);
    const { errors = "report", onError, maxDepth, onFirstListener, onLastListener } = options;
    const own = { errors, onError, maxDepth, onFirstListener, onLastListener };
    this.name = options.name;
    this._view = this._head = undefined;
    this._depth = 0;
    this._options = (onError ?? maxDepth ?? onFirstListener ?? onLastListener) ? own : (commonOptions[errors] ??= own);
  }

  /** The subscribe-only view: always the same object. */
  get event(): Subscribable<Args, Result> {
    return (this._view ??= new EventView<Args, Result>(this));
  }

  get hasListeners(): boolean {
    return !!this._head;
  }

  get listenerCount(): number {
    let length = this._options._index?._size ?? 0;
    if (!length) for (let entry = this._head; entry; entry = entry._next) length++;
    return length;
  }

  subscribe<This = undefined>(
    listener: (this: This, ...args: Args) => Result,
    options?: SubscribeOptions<This>,
  ): Subscription;
  subscribe(listener: unknown, options?: SubscribeOptions): Pick<Subscription, "dispose" | "disposed"> {
    if (
      typeof listener !== "function" ||
      options !== undefined ||
      this._head !== undefined ||
      this._depth !== 0 ||
      this._options.onFirstListener !== undefined ||
      shared._onSubscribe !== undefined
    ) {
      return attach(this, listener as Callable, options);
    }
    // The commonest case, kept small enough for the engine to inline.
    const entry = new Entry(PLAIN, listener as Callable, this);
    return (this._head = entry._previous = entry);
  }

  unsubscribe(listener: Listener<Args>, thisArg?: unknown): void {
    check("listener", listener, FUNCTION);
    find(this, listener, thisArg)?.dispose();
  }

  /** Calls the listeners. Returns whether there were any. */
  dispatch(...args: Args): boolean {
    let next = this._head;
    if (next === undefined) return false;
    const depth = this._depth;
    if (depth !== 0 && !mayNest(this, depth, this)) return false;
    const time = shared._clock;
    let errors: unknown[] | undefined;
    this._depth = depth + 1;
    try {
      if (next._next === undefined && next._traits === PLAIN) {
        // The commonest case. Without the loop's jumps, the processor predicts the listener far more often.
        errors = call(this, next._listener as Callable, undefined, errors, ...args);
      } else {
        do {
          const entry: Entry = next;
          const listener = entry._listener as Callable;
          const traits = entry._traits;
          // Read before the call, so that the processor fetches it during the call.
          next = entry._next;
          if (traits !== PLAIN) {
            if (traits._muted || traits._time > time) continue;
            if (traits._once) entry.dispose();
          }
          errors = call(this, listener, traits._thisArg, errors, ...args);
        } while (next !== undefined);
      }
    } catch (error) {
      // The policy or `onError` has stopped the dispatch. A `finally` would cost every dispatch some time.
      (errors ??= []).push(error);
    }
    this._depth = depth;
    // Not `unwound`: a call would cost every dispatch some time.
    if (depth === 0 && shared._runaway === this) shared._runaway = undefined;
    if (shared._retired !== undefined) releaseRetired();
    if (errors !== undefined) throwAll(errors, this.name);
    return true;
  }

  /** Ends every subscription. */
  clear(): void {
    // Counted, because `onLastListener` may subscribe again.
    for (let length = this.listenerCount; length--;) this._head?.dispose();
  }

  /** @internal The list is circular; without this, an object that holds a Dispatcher could not be serialized. */
  toJSON(): void {}

  /** @internal Vue does not make objects with a tag of their own reactive. */
  get [Symbol.toStringTag](): string {
    return "Dispatcher";
  }
}

function attach(owner: Owner, listener: Callable, options: SubscribeOptions | undefined): Entry {
  check("listener", listener, FUNCTION);
  if (options !== undefined) checkOptions(options, SUBSCRIBE_RULES);
  const { once, signal, priority, thisArg } = options ?? {};
  const existing = signal?.aborted ? new Entry(PLAIN) : find(owner, listener, thisArg);
  if (existing) return existing;

  const entry = new Entry(
    options || owner._depth ? newTraits(0, ++shared._clock, once, thisArg, priority) : PLAIN,
    listener,
    owner,
  );
  if (signal) {
    const abort = (): void => entry.dispose();
    signal.addEventListener("abort", abort);
    entry._traits._onEnd = () => signal.removeEventListener("abort", abort);
  }
  shared._onSubscribe?.(entry);
  if (owner._head) {
    insert(owner, owner._head, entry);
  } else {
    owner._head = entry._previous = entry;
    try {
      owner._options.onFirstListener?.();
    } catch (error) {
      if (entry._listener) remove(owner, entry);
      throw error;
    }
  }
  return entry;
}
