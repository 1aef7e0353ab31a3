// node:events, and its port for browsers, the `events` package.
// The engine inlines only small functions, best if they are constants, and allocates no array
// for arguments that are only ever spread last.
import { isThenable } from "../core/brands.js";
import type { Callable } from "../core/entry.js";
import { watchRejection } from "../core/errors.js";
import { captureRejection } from "./capture-rejections.js";
import type { Emit, Family } from "./family.js";
import { sourceOf, type Emitter, type EventName } from "./emitter.js";
import { abandon, enter, leave, listenerFailed, noteRemoval, withoutRemoved, type Frame } from "./frames.js";

/** A listener, or the wrapper that `once` puts around one. */
type Item = Callable & { listener?: Callable };

export interface NodePrototype {
  readonly emit: Emit<Item>;
  readonly constructor: { readonly errorMonitor?: symbol };
}

function watch(frame: Frame, item: Item, result: PromiseLike<unknown>, ...args: unknown[]): void {
  const emitter = frame.emitter as Emitter;
  if (!captureRejection(emitter, frame.type, result, args)) {
    watchRejection(sourceOf(emitter, frame.type), result, item.listener ?? item);
  }
}

const call = (frame: Frame, emitter: Emitter<Item>, item: Item, ...args: unknown[]): void => {
  try {
    const result = item.apply(emitter, args);
    if (result !== undefined && isThenable(result)) watch(frame, item, result, ...args);
  } catch (error) {
    listenerFailed(frame, error, item.listener ?? item);
  }
};

/** Literals are much faster than `slice`. In two parts, so that the first is small enough to inline. */
const copy = (items: Item[]): (Item | undefined)[] => {
  if (items.length === 2) return [items[0], items[1]];
  if (items.length === 3) return [items[0], items[1], items[2]];
  return copyLong(items);
};

function copyLong(items: Item[]): (Item | undefined)[] {
  if (items.length === 4) return [items[0], items[1], items[2], items[3]];
  if (items.length === 5) return [items[0], items[1], items[2], items[3], items[4]];
  if (items.length === 6) return [items[0], items[1], items[2], items[3], items[4], items[5]];
  return items.slice();
}

/** Calls items for as long as nothing is removed. */
const callAll = (frame: Frame, emitter: Emitter<Item>, stored: Item[], ...args: unknown[]): void => {
  const items = copy(stored);
  const count = items.length;
  let index = 0;
  do call(frame, emitter, items[index] as Item, ...args);
  while (++index < count && frame.remains === undefined);
  if (index < count) callWarily(frame, emitter, stored, items, index, ...args);
};

/** Also notices a removal that goes round our methods, as `super.off()` in a base that is itself a subclass does. */
function callWarily(
  frame: Frame,
  emitter: Emitter<Item>,
  stored: Item[],
  items: (Item | undefined)[],
  from: number,
  ...args: unknown[]
): void {
  for (let index = from; index < items.length; index++) {
    if (frame.remains !== undefined) items = withoutRemoved(frame, items);
    const item = items[index];
    if (item === undefined) continue;
    const { length } = stored;
    const eventsCount = emitter._eventsCount;
    call(frame, emitter, item, ...args);
    if (stored.length !== length || emitter._eventsCount !== eventsCount) noteRemoval(emitter);
  }
}

const deliver = (emitter: Emitter<Item>, wary: boolean, type: EventName, ...args: unknown[]): boolean => {
  const stored = emitter._events?.[type];
  if (stored === undefined) return false;
  const frame = enter(emitter, type);
  if (frame === undefined) return false;
  try {
    if (typeof stored === "function") call(frame, emitter, stored, ...args);
    else if (wary) callWarily(frame, emitter, stored, copy(stored), 0, ...args);
    else callAll(frame, emitter, stored, ...args);
  } catch (error) {
    abandon(frame, error);
  }
  leave(frame);
  return true;
};

export function nodeFamily(root: NodePrototype, wary: boolean): Family<Item> {
  const { errorMonitor } = root.constructor;

  function emitError(emitter: Emitter<Item>, ...args: unknown[]): boolean {
    const events = emitter._events;
    if (events?.error === undefined) return root.emit.call(emitter, "error", ...args);
    if (errorMonitor && events[errorMonitor] !== undefined) emitter.emit(errorMonitor, ...args);
    return deliver(emitter, wary, "error", ...args);
  }

  return {
    emit(type, ...args) {
      return type === "error" ? emitError(this, ...args) : deliver(this, wary, type, ...args);
    },
    deliver: (emitter, type, ...args) => deliver(emitter, wary, type, ...args),
    standIn: (item, call) => Object.assign((...args: unknown[]) => call(...args), { listener: item.listener ?? item }),
  };
}
