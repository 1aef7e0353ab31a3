import { mayBeThenable } from "../core/brands.js";
import { watchRejection } from "../core/errors.js";
import type { Callable } from "../core/layout.js";
import { shared as importedShared } from "../core/shared.js";
import { itemsOf, type Emitter, type EventName } from "./emitter.js";
import type { Family } from "./family.js";
import { abandon, enter, leave, listenerFailed, sourceOf, type Frame } from "./frames.js";
import { isSameItem, noteRemoval, removing, withoutRemoved } from "./removals.js";

// A constant of this module, for speed: see core/dispatcher.ts.
const shared = importedShared;

interface Item {
  readonly fn: Callable;
  readonly context: unknown;
  readonly once: boolean;
}

const watch = (frame: Frame, item: Item, result: unknown): unknown => watchRejection(sourceOf(frame), result, item.fn);

const call = (frame: Frame, item: Item, ...args: unknown[]): void => {
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-boolean-literal-compare -- faster than a test of truth
  if (item.once === true) useUp(frame.emitter as Emitter<Item>, frame.type, item);
  try {
    const result = Reflect.apply(item.fn, item.context, args);
    if (result !== undefined && mayBeThenable(result)) watch(frame, item, result);
  } catch (error) {
    listenerFailed(frame, error, item.fn);
  }
};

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
    if (live !== seen) noteRemoval(frame);
    seen = live;
    items = withoutRemoved(frame, items);
    const item = items[index];
    if (item !== undefined) call(frame, item, ...args);
  }
}

/** The base's removal takes every `once` item of a function, whatever its context; the others must still be called. */
function useUp(emitter: Emitter<Item>, type: EventName, item: Item): void {
  const items = itemsOf(emitter, type);
  const events = emitter._events;
  if (events && items.some((other) => other.once && other.fn === item.fn && !isSameItem(other, item))) {
    removing(emitter, () => (events[type] = items.filter((other) => !isSameItem(other, item))));
  } else {
    emitter.removeListener(type, item.fn, undefined, true);
  }
}

export function eventemitter3Family(wary: boolean): Family<Item> {
  return {
    createEmit: (options) =>
      function emit(type, ...args) {
        const stored = this._events?.[type];
        if (stored === undefined) return false;
        const frame = enter(this, type, options);
        if (frame === undefined) return false;
        try {
          if (!Array.isArray(stored)) call(frame, stored, ...args);
          else if (wary) callWarily(frame, stored, 0, stored.length, ...args);
          else callAll(frame, stored, ...args);
        } catch (error) {
          abandon(frame, error);
        } finally {
          frame.emitter = undefined;
          if (shared.runaway === frame) shared.runaway = undefined;
        }
        leave(frame);
        return true;
      },
    standIn: ({ context, once }, fn) => ({ fn, context, once }),
    functionOf: (item) => item.fn,
    passOn: watch,
    useUp,
  };
}
