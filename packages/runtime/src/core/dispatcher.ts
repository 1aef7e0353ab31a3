import { check, checkOptions, FUNCTION, ofType, SIGNAL, type Rules } from "./checks.js";
import {
  claim,
  ENDED,
  Entry,
  find,
  insert,
  notifyLast,
  ONCE,
  onEnd,
  releaseRetired,
  remove,
  type Callable,
  type Owner,
} from "./entry.js";
import { ERROR_RULES, fail, isThenable, throwAll, watchRejection } from "./errors.js";
import { EventView } from "./event-view.js";
import { haltIfOutOfStack, mayNest, unwind } from "./runaway.js";
import { shared } from "./shared.js";
import type {
  AbortSignalLike,
  DispatcherOptions,
  Listener,
  Subscribable,
  SubscribeOptions,
  Subscription,
} from "./types.js";

/** @internal */
export const DISPATCHER_RULES: Rules = {
  ...ERROR_RULES,
  name: ofType("string"),
  onFirstListener: FUNCTION,
  onLastListener: FUNCTION,
};

/** @internal */
export const SUBSCRIBE_RULES: Rules = {
  once: ofType("boolean"),
  signal: SIGNAL,
  priority: ["a number", (value) => typeof value === "number" && !isNaN(value)],
  thisArg: ["", () => true],
};

/** Dispatchers that set no more than `name` and `errors` share their options, by policy. */
const commonOptions: Record<string, DispatcherOptions> = {};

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
  declare readonly _options: DispatcherOptions;
  /** @internal */
  declare _view: Subscribable<Args, Result> | undefined;
  declare readonly name: string | undefined;

  constructor(options: DispatcherOptions = {}) {
    checkOptions(options, DISPATCHER_RULES);
    const { name, errors = "report", onError, maxDepth, onFirstListener, onLastListener } = options;
    const own = { errors, onError, maxDepth, onFirstListener, onLastListener };
    this._head = undefined;
    this._depth = 0;
    this._options = (onError ?? maxDepth ?? onFirstListener ?? onLastListener) ? own : (commonOptions[errors] ??= own);
    this._view = undefined;
    this.name = name;
  }

  /** The subscribe-only view: always the same object. */
  get event(): Subscribable<Args, Result> {
    return (this._view ??= new EventView<Args, Result>(this));
  }

  get hasListeners(): boolean {
    return this._head !== undefined;
  }

  get listenerCount(): number {
    let count = 0;
    for (let entry = this._head; entry; entry = entry._next, count++) if (entry._index) return entry._index.size;
    return count;
  }

  subscribe<This = undefined>(
    listener: (this: This, ...args: Args) => Result,
    options?: SubscribeOptions<This>,
  ): Subscription;
  subscribe(listener: unknown, options?: SubscribeOptions): Pick<Subscription, "dispose" | "disposed"> {
    if (typeof listener !== "function") check("listener", listener, FUNCTION);
    if (options !== undefined) checkOptions(options, SUBSCRIBE_RULES);
    const signal = options?.signal;
    if (signal?.aborted) return new Entry(undefined, undefined, undefined, 0, ENDED);
    const head = this._head;
    const existing = head && find(head, listener, options?.thisArg);
    if (existing) return existing;

    const entry = new Entry(this, listener as Callable, options?.thisArg, options?.priority, options?.once ? ONCE : 0);
    insert(this, entry);
    if (signal) endOnAbort(entry, signal);
    shared.onSubscribe?.(entry);
    if (head === undefined && this._options.onFirstListener !== undefined) notifyFirst(this, entry);
    return entry;
  }

  unsubscribe(listener: Listener<Args>, thisArg?: unknown): void {
    check("listener", listener, FUNCTION);
    find(this._head, listener, thisArg)?.dispose();
  }

  /** Calls the listeners. Returns whether there were any. */
  dispatch(...args: Args): boolean {
    let entry = this._head;
    if (entry === undefined) return false;
    const depth = this._depth;
    if (depth !== 0 && !mayNest(this, depth, this)) return false;
    const newest = shared.clock;
    let errors: unknown[] | undefined;
    this._depth = depth + 1;
    try {
      do {
        const listener = entry._listener as Callable;
        const thisArg = entry._thisArg;
        if (entry._order > newest || (entry._flags !== 0 && !claim(entry))) continue;
        try {
          const result = listener.apply(thisArg, args);
          if (result !== undefined && isThenable(result)) watchRejection(this, result, listener);
        } catch (error) {
          errors = listenerFailed(this, error, listener, errors);
        }
      } while ((entry = entry._next) !== undefined);
    } finally {
      this._depth = depth;
      if (shared.retired !== undefined || shared.runaway !== undefined) afterDispatch(this);
    }
    if (errors !== undefined) throwAll(errors, this.name);
    return true;
  }

  /** Ends every subscription. */
  clear(): void {
    if (!this._head) return;
    while (this.hasListeners) remove(this._head);
    notifyLast(this);
  }

  /** @internal The list is circular; without this, an object that holds a Dispatcher could not be serialized. */
  toJSON(): undefined {
    return undefined;
  }

  /** @internal Vue does not make objects with a tag of their own reactive. */
  get [Symbol.toStringTag](): string {
    return "Dispatcher";
  }
}

/** @internal */
export function listenerFailed(
  owner: Owner,
  error: unknown,
  listener: Callable,
  errors?: unknown[],
): unknown[] | undefined {
  if (owner._depth > 1) haltIfOutOfStack(error, owner);
  return fail(owner, error, listener, errors);
}

/** @internal */
export function afterDispatch(owner: Owner): void {
  if (shared.runaway) unwind(shared.runaway, owner, owner._depth > 0);
  releaseRetired();
}

function endOnAbort(entry: Entry, signal: AbortSignalLike): void {
  const abort = (): void => {
    entry.dispose();
  };
  signal.addEventListener("abort", abort);
  onEnd(entry, () => {
    signal.removeEventListener("abort", abort);
  });
}

function notifyFirst(owner: Owner, entry: Entry): void {
  try {
    owner._options.onFirstListener?.();
  } catch (error) {
    if (entry._listener) remove(entry);
    throw error;
  }
}
