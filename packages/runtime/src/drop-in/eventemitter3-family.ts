import { isThenable } from "../core/brands.js";
import type { Callable } from "../core/entry.js";
import { watchRejection } from "../core/errors.js";
import type { Family } from "./family.js";
import { itemsOf, sourceOf, type Emitter, type EventName } from "./emitter.js";
import { abandon, enter, leave, listenerFailed, noteRemoval, withoutRemoved, type Frame } from "./frames.js";

interface Item {
  readonly fn: Callable;
  readonly context: unknown;
  readonly once: boolean;
}

const call = (frame: Frame, item: Item, ...args: unknown[]): void => {
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-boolean-literal-compare -- faster than a test of truth
  if (item.once === true) useUp(frame.emitter as Emitter<Item>, frame.type, item);
  try {
    const result = item.fn.apply(item.context, args);
    if (result !== undefined && isThenable(result)) watch(frame, item, result);
  } catch (error) {
    listenerFailed(frame, error, item.fn);
  }
};

function watch(frame: Frame, item: Item, result: PromiseLike<unknown>): void {
  watchRejection(sourceOf(frame.emitter as Emitter, frame.type), result, item.fn);
}

/** Calls items for as long as nothing is removed. No copy: eventemitter3 only ever appends to an array in place. */
const callAll = (frame: Frame, stored: Item[], ...args: unknown[]): void => {
  const count = stored.length;
  let index = 0;
  do call(frame, stored[index] as Item, ...args);
  while (++index < count && frame.remains === undefined);
  if (index < count) callWarily(frame, stored, index, count, ...args);
};

/** Also notices a removal that goes round our methods, as `super.off()` in a base that is itself a subclass does. */
function callWarily(frame: Frame, stored: Item[], from: number, count: number, ...args: unknown[]): void {
  const emitter = frame.emitter as Emitter<Item>;
  let items: (Item | undefined)[] = stored;
  let seen: unknown = stored;
  for (let index = from; index < count; index++) {
    const live = emitter._events?.[frame.type];
    if (live !== seen) noteRemoval(emitter);
    seen = live;
    if (frame.remains !== undefined) items = withoutRemoved(frame, items);
    const item = items[index];
    if (item !== undefined) call(frame, item, ...args);
  }
}

const deliver = (emitter: Emitter<Item>, wary: boolean, type: EventName, ...args: unknown[]): boolean => {
  const stored = emitter._events?.[type];
  if (stored === undefined) return false;
  const frame = enter(emitter, type);
  if (frame === undefined) return false;
  try {
    if (!Array.isArray(stored)) call(frame, stored, ...args);
    else if (wary) callWarily(frame, stored, 0, stored.length, ...args);
    else callAll(frame, stored, ...args);
  } catch (error) {
    abandon(frame, error);
  }
  leave(frame);
  return true;
};

/** The base's removal takes every `once` item of a function, whatever its context; the others must still be called. */
function useUp(emitter: Emitter<Item>, type: EventName, item: Item): void {
  const items = itemsOf(emitter, type);
  if (emitter._events && items.some((other) => other !== item && other.once && other.fn === item.fn)) {
    emitter._events[type] = items.filter((other) => other !== item);
    noteRemoval(emitter);
  } else {
    emitter.removeListener(type, item.fn, undefined, true);
  }
}

export function eventemitter3Family(wary: boolean): Family<Item> {
  return {
    emit(type, ...args) {
      return deliver(this, wary, type, ...args);
    },
    deliver: (emitter, type, ...args) => deliver(emitter, wary, type, ...args),
    standIn: (item, call) => ({ fn: call, context: item.context, once: false }),
  };
}
