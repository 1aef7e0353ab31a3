import { isThenable } from "../core/brands.js";
import type { Callable } from "../core/entry.js";
import { throwAll, watchRejection } from "../core/errors.js";
import type { Emit, Family } from "./family.js";
import {
  enter,
  forgetRemoved,
  itemsOf,
  leave,
  listenerFailed,
  sourceOf,
  type Emitter,
  type EventName,
} from "./frames.js";

interface Item {
  readonly fn: Callable;
  readonly context: unknown;
  readonly once: boolean;
}

const emit: Emit<Item> = function emit(type, ...args) {
  const stored = this._events?.[type];
  if (stored === undefined) return false;
  const frame = enter(this, type);
  if (frame === undefined) return false;
  let errors: unknown[] | undefined;
  try {
    let item: Item | undefined;
    let count = 1;
    if (Array.isArray(stored)) {
      item = stored[0];
      count = stored.length;
      // No copy: eventemitter3 only ever appends to an array in place.
      frame.items = stored;
    } else {
      item = stored;
    }
    for (let next = 1; ; item = (frame.items as Item[])[next++]) {
      if (item !== undefined) {
        if (item.once) useUp(this, type, item);
        try {
          const result = item.fn.apply(item.context, args);
          if (result !== undefined && isThenable(result)) watchRejection(sourceOf(this, type), result, item.fn);
        } catch (error) {
          errors = listenerFailed(frame, error, item.fn, errors);
        }
      }
      if (next >= count) break;
    }
  } finally {
    leave(frame);
  }
  if (errors !== undefined) throwAll(errors, String(type));
  return true;
};

/** The base's removal takes every `once` item of a function, whatever its context; the others must still be called. */
function useUp(emitter: Emitter<Item>, type: EventName, item: Item): void {
  const items = itemsOf(emitter, type);
  if (emitter._events && items.some((other) => other !== item && other.once && other.fn === item.fn)) {
    emitter._events[type] = items.filter((other) => other !== item);
    forgetRemoved(emitter);
  } else {
    emitter.removeListener(type, item.fn, undefined, true);
  }
}

export const eventemitter3Family: Family<Item> = {
  emit,
  deliver: emit,
  standIn: (item, call) => ({ fn: call, context: item.context, once: false }),
};
