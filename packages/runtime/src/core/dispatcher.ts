import { check, FUNCTION, throwDetached } from "./checks.js";
import { ListEntry, takeTurn } from "./entry.js";
import { fail, throwAll, watchRejection } from "./errors.js";
import { EventView } from "./event-view.js";
import type { Callable, Entry, Owner, Settings } from "./layout.js";
import { find, lengthOf, ownerOf, releaseRetired, search } from "./list.js";
import { haltIfOutOfStack, mayNest } from "./runaway.js";
import { settingsFrom } from "./settings.js";
import { shared as importedShared } from "./shared.js";
import { subscribe } from "./subscribe.js";
import { PLAIN as IMPORTED_PLAIN } from "./traits.js";
import type { DispatcherOptions, Listener, Subscribable, SubscribeOptions, Subscription } from "./types.js";

// The engine folds a module's own constants into compiled code, but loads and checks an import at each use.
const shared = importedShared;
const PLAIN = IMPORTED_PLAIN;

/**
 * One event. Its owner keeps the Dispatcher private and hands out `event`.
 *
 * @typeParam Args - The arguments of a dispatch.
 * @typeParam Result - What listeners must return, for `collect` and `dispatchUntil`.
 */
export class Dispatcher<Args extends unknown[] = [], Result = unknown> implements Subscribable<Args, Result> {
  // Five fields make 64 bytes. None is a #field, which could not be read through a Proxy.
  declare readonly name: string | undefined;
  /** @internal */
  declare _firstEntry: Entry | null;
  /** @internal */
  declare _dispatchDepth: number;
  /** @internal */
  declare _eventSettings: Settings;
  /** @internal */
  declare _eventView: Subscribable<Args, Result> | undefined;

  constructor(options: DispatcherOptions = {}) {
    this._eventSettings = settingsFrom(options);
    this.name = options.name;
    this._firstEntry = null;
    this._dispatchDepth = 0;
    this._eventView = undefined;
  }

  /** The subscribe-only view: always the same object. */
  get event(): Subscribable<Args, Result> {
    return this._eventView ?? createView(this);
  }

  get hasListeners(): boolean {
    return this._firstEntry !== null;
  }

  get listenerCount(): number {
    return lengthOf(this);
  }

  subscribe<This = undefined>(
    listener: (this: This, ...args: Args) => Result,
    options?: SubscribeOptions<This>,
  ): Subscription;
  subscribe(listener: unknown, options?: SubscribeOptions): Pick<Subscription, "dispose" | "disposed"> {
    const isFirstAndPlain =
      (this as Owner | undefined)?._firstEntry === null &&
      options === undefined &&
      typeof listener === "function" &&
      this._dispatchDepth === 0 &&
      this._eventSettings.onFirstListener === undefined &&
      shared.onSubscribe === undefined;
    // The commonest case, kept small enough for the engine to inline.
    if (isFirstAndPlain) return (this._firstEntry = new ListEntry(PLAIN, listener as Callable, this));
    return subscribe(this, listener as Callable, options);
  }

  unsubscribe(listener: Listener<Args>, thisArg?: unknown): void {
    const owner = ownerOf(this, "unsubscribe");
    check("listener", listener, FUNCTION);
    (find(owner, listener, thisArg) ?? search(owner, listener, thisArg, true))?._end();
  }

  /** Calls the listeners. Returns whether there were any. */
  dispatch(...args: Args): boolean {
    // The engine inlines this method only while its bytecode stays under 460 bytes. It has about 400.
    let next = (this as Owner | undefined) === undefined ? undefined : this._firstEntry;
    if (next === null) return false;
    if (next === undefined) return throwDetached("dispatch");
    const depth = this._dispatchDepth;
    if (depth !== 0 && !mayNest(this, depth, this)) return false;
    const began = shared.clock;
    let errors: unknown[] | undefined;
    this._dispatchDepth = depth + 1;
    try {
      do {
        const entry: Entry = next;
        const listener = entry._listener as Callable;
        const traits = entry._traits;
        // Read before the call, so that the processor fetches it during the call.
        next = entry._next;
        // eslint-disable-next-line @typescript-eslint/no-unnecessary-boolean-literal-compare -- faster than a test of truth
        if (traits.isConditional === true && (traits.time > began || !takeTurn(entry))) continue;
        try {
          const result = Reflect.apply(listener, traits.thisArg, args);
          if (result !== undefined) watchRejection(this, result, listener);
        } catch (error) {
          errors = listenerFailed(this, error, listener, errors);
        }
      } while (next !== null);
    } catch (error) {
      // The policy or `onError` has stopped the dispatch.
      (errors ??= []).push(error);
    } finally {
      this._dispatchDepth = depth;
      if (shared.runaway === this && depth === 0) shared.runaway = undefined;
    }
    if (shared.retired !== null) releaseRetired();
    if (errors !== undefined) throwAll(errors, this.name);
    return true;
  }

  /** Ends every subscription. */
  clear(): void {
    // Counted, because `onLastListener` may subscribe again.
    for (let left = lengthOf(ownerOf(this, "clear")); left > 0; left--) this._firstEntry?._end();
  }

  /** @internal The list is circular; without this, an object that holds a Dispatcher could not be serialized. */
  toJSON(): void {}

  /**
   * @internal Vue does not make objects with a tag of their own reactive. The first release's tag is "Dispatcher",
   * and its functions would misread an object of this one.
   */
  get [Symbol.toStringTag](): string {
    return "event-safety.Dispatcher";
  }
}

const createView = <Args extends unknown[], Result>(dispatcher: Dispatcher<Args, Result>): Subscribable<Args, Result> =>
  (dispatcher._eventView = new EventView(dispatcher));

/** Returns `errors` with this one, if the policy keeps it for later. */
function listenerFailed(owner: Owner, error: unknown, listener: Callable, errors: unknown[] | undefined): unknown[] {
  if (owner._dispatchDepth > 1) haltIfOutOfStack(error, owner);
  return fail(owner, error, listener, errors);
}
