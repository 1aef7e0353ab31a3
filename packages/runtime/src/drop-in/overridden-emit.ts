// A base with an `emit` of its own must have it run, and that ends in a loop without the guarantees: its own, or that
// of the emitter it extends. So until the first listener is called, the event's listeners are swapped for stand-ins.
// Each calls one listener and hands back its result, so the base can still collect, await or defer the calls.
import { throwAll } from "../core/errors.js";
import type { Callable } from "../core/layout.js";
import { shared } from "../core/shared.js";
import type { ErrorOptions } from "../core/types.js";
import { itemsOf, type Emitter, type EventName } from "./emitter.js";
import type { Emit, Family } from "./family.js";
import { abandon, enter, leave, listenerFailed, throwErrors, type Frame } from "./frames.js";
import { noteAnnouncedRemoval, noteRemoval, withoutRemoved } from "./removals.js";

/** One call of the base's `emit`. */
interface Delivery {
  readonly emitter: Emitter;
  readonly type: EventName;
  readonly family: Family;
  /** `undefined` unless that call is under way. */
  frame: Frame | undefined;
  /** What the stand-ins last replaced. */
  replaced: unknown;
}

/** The listeners that one set of stand-ins calls. */
interface Batch {
  readonly items: unknown[];
  /** With `undefined` for those that have been removed. Unset until the first call. */
  left?: unknown[];
  /** Those that the base itself took off before the first call, and may mean to call all the same. */
  released?: readonly boolean[];
  uncalled: number;
}

/** The item behind a stand-in, or behind a stand-in's function. */
const originals = new WeakMap<object, unknown>();

/** The one delivery whose stand-ins are in place. */
let swapped: Delivery | undefined;

export const originalOf = (standIn: unknown): unknown => originals.get(standIn as object);

function replaceItems({ emitter, type }: Delivery, replace: (item: unknown, index: number) => unknown): void {
  const events = emitter._events;
  const stored = events?.[type];
  if (!events || stored === undefined) return;
  const items = itemsOf(emitter, type).map(replace);
  // A new array, as a loop may be reading the old one. Node keeps notes of its own on it.
  events[type] = Array.isArray(stored) ? Object.assign([], stored, items) : items[0];
}

function swapIn(delivery: Delivery): void {
  const { emitter, type, family } = delivery;
  const items = itemsOf(emitter, type).slice();
  const batch: Batch = { items, uncalled: items.length };
  delivery.replaced = emitter._events?.[type];
  replaceItems(delivery, (item, index) => {
    const call: Callable = function (...args) {
      return callInTurn(delivery, batch, index, this, args);
    };
    const standIn = family.standIn(item, call);
    originals.set(standIn as object, item).set(call, item);
    return standIn;
  });
  swapped = delivery;
}

function swapBack(): void {
  if (swapped) replaceItems(swapped, (item) => originalOf(item) ?? item);
  swapped = undefined;
}

/** Runs `action` with the real listeners in place. */
export function withRealListeners<Result>(action: () => Result): Result {
  const delivery = swapped;
  swapBack();
  try {
    return action();
  } finally {
    if (delivery) swapIn(delivery);
  }
}

function callInTurn(delivery: Delivery, batch: Batch, index: number, receiver: unknown, args: unknown[]): unknown {
  const { frame, family } = delivery;
  const item = batch.items[index];
  // What the base sends after its `emit` has returned is delivered as it would deliver it.
  if (!frame) return Reflect.apply(family.functionOf(item), receiver, args);

  if (swapped === delivery) swapBack();
  if (!batch.left) {
    frame.remains = undefined;
    noteRemoval(frame);
    batch.left = withoutRemoved(frame, batch.items);
    batch.released = batch.left.map((live) => live === undefined);
  }
  let result: unknown;
  if (batch.left[index] !== undefined || batch.released?.[index]) {
    // Only what the listener removes counts: between calls, the base takes off the `once` listener that comes next.
    frame.remains = undefined;
    result = callGuarded(frame, family, item, receiver, args);
    batch.left = withoutRemoved(frame, batch.left);
  }
  // From the last call, so that a base that catches around `super.emit` sees them.
  if (--batch.uncalled <= 0) throwErrors(frame);
  return result;
}

function callGuarded(frame: Frame, family: Family, item: unknown, receiver: unknown, args: unknown[]): unknown {
  const listener: Callable & { listener?: Callable } = family.functionOf(item);
  const emitter = frame.emitter as Emitter;
  const stored = emitter._events?.[frame.type];
  const count = itemsOf(emitter, frame.type).length;
  let result: unknown;
  try {
    result = Reflect.apply(listener, receiver, args);
    if (result !== undefined) result = family.passOn(frame, item, result);
  } catch (error) {
    listenerFailed(frame, error, listener.listener ?? listener);
  }
  // A removal that went round our methods, as `super.off()` does.
  if (emitter._events?.[frame.type] !== stored || itemsOf(emitter, frame.type).length !== count) noteRemoval(frame);
  return result;
}

/** An `emit` that returns a promise rejects with its listeners' errors, as it would have without us. */
function withErrors<Result>(frame: Frame, result: Result): Result {
  const { errors, type } = frame;
  if (!errors?.length || !(result instanceof Promise)) return result;
  frame.errors = undefined;
  return result.catch((error: unknown) => errors.push(error)).then(() => throwAll(errors, String(type))) as Result;
}

function deliver(delivery: Delivery, options: ErrorOptions, emit: () => boolean): boolean {
  const { emitter, type } = delivery;
  if (type === "removeListener") noteAnnouncedRemoval();
  const frame = (delivery.frame = enter(emitter, type, options));
  if (frame === undefined) return false;
  let result = false;
  try {
    swapIn(delivery);
    try {
      result = withErrors(frame, emit());
    } finally {
      swapBack();
    }
  } catch (error) {
    abandon(frame, error);
  } finally {
    frame.emitter = delivery.frame = undefined;
    if (shared.runaway === frame) shared.runaway = undefined;
    // The stack had no room for `swapBack`.
    if (swapped === delivery) {
      swapped = undefined;
      if (emitter._events && delivery.replaced !== undefined) emitter._events[type] = delivery.replaced;
    }
  }
  leave(frame);
  return result;
}

export function guardOverriddenEmit(base: { readonly emit: Emit }, family: Family, options: ErrorOptions): Emit {
  return function emit(type, ...args) {
    const delivery: Delivery = { emitter: this, type, family, frame: undefined, replaced: undefined };
    return withRealListeners(() => deliver(delivery, options, () => base.emit.call(this, type, ...args)));
  };
}
