// node:events, and its port for browsers, the `events` package.
// The engine inlines only small functions, best if they are constants, and allocates no array
// for arguments that are only ever spread last.
import { mayBeThenable } from "../core/brands.js";
import { watchRejection } from "../core/errors.js";
import type { Callable } from "../core/layout.js";
import { shared as importedShared } from "../core/shared.js";
import { captureFlagOf, captureRejection } from "./capture-rejections.js";
import type { Emitter } from "./emitter.js";
import type { Emit, Family } from "./family.js";
import { abandon, enter, leave, listenerFailed, sourceOf, type Frame } from "./frames.js";
import { noteAnnouncedRemoval, noteRemoval, withoutRemoved } from "./removals.js";

// A constant of this module, for speed: see core/dispatcher.ts.
const shared = importedShared;

/** A listener, or the wrapper that `once` puts around one. */
type Item = Callable & { listener?: Callable };

export interface NodePrototype {
  readonly emit: Emit<Item>;
}

function watch(frame: Frame, item: Item, result: object, ...args: unknown[]): void {
  const emitter = frame.emitter as Emitter;
  const flag = captureFlagOf(emitter);
  if (flag) captureRejection(emitter, flag, frame.type, result, args);
  else watchRejection(sourceOf(frame), result, item.listener ?? item);
}

const call = (frame: Frame, item: Item, ...args: unknown[]): void => {
  try {
    const result = Reflect.apply(item, frame.emitter, args);
    if (result !== undefined && mayBeThenable(result)) watch(frame, item, result, ...args);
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
const callAll = (frame: Frame, stored: Item[], ...args: unknown[]): void => {
  const items = copy(stored);
  const count = items.length;
  let index = 0;
  do {
    // `call`, written out: unless this function is itself inlined, the engine would not inline a call that spreads.
    const item = items[index] as Item;
    try {
      const result = Reflect.apply(item, frame.emitter, args);
      if (result !== undefined && mayBeThenable(result)) watch(frame, item, result, ...args);
    } catch (error) {
      listenerFailed(frame, error, item.listener ?? item);
    }
  } while (++index < count && frame.remains === undefined);
  if (index < count) callWarily(frame, items, index, ...args);
};

/** Also notices a removal that goes round our methods, as `super.off()` in a base that is itself a subclass does. */
function callWarily(frame: Frame, items: (Item | undefined)[], from: number, ...args: unknown[]): void {
  const emitter = frame.emitter as Emitter<Item>;
  for (let index = from; index < items.length; index++) {
    items = withoutRemoved(frame, items);
    const item = items[index];
    if (item === undefined) continue;
    const stored = emitter._events?.[frame.type];
    const count = typeof stored === "object" ? stored.length : 1;
    call(frame, item, ...args);
    if (emitter._events?.[frame.type] !== stored || (typeof stored === "object" && stored.length !== count)) {
      noteRemoval(frame);
    }
  }
}

/** Tells the error monitors, and has the base throw if nobody then listens for 'error'. */
function announceError(root: NodePrototype, emitter: Emitter<Item>, ...args: unknown[]): void {
  const events = emitter._events ?? {};
  // By description, because a class that has an emitter mixed in lacks the static `errorMonitor`.
  const monitor = Object.getOwnPropertySymbols(events).find((key) => key.description === "events.errorMonitor");
  const isMonitored = monitor !== undefined && events[monitor] !== undefined;
  if (isMonitored) emitter.emit(monitor, ...args);
  if (emitter._events?.error !== undefined) return;
  // The base would tell the monitors again, if it saw them.
  const unheard = isMonitored ? (Object.create(emitter, { _events: { value: {} } }) as Emitter<Item>) : emitter;
  root.emit.call(unheard, "error", ...args);
}

export function nodeFamily(root: NodePrototype, wary: boolean): Family<Item> {
  return {
    createEmit: (options) =>
      function emit(type, ...args) {
        if (type === "error") announceError(root, this, ...args);
        const stored = this._events?.[type];
        if (stored === undefined) return false;
        if (type === "removeListener") noteAnnouncedRemoval();
        const frame = enter(this, type, options);
        if (frame === undefined) return false;
        try {
          if (typeof stored === "function") call(frame, stored, ...args);
          else if (wary) callWarily(frame, copy(stored), 0, ...args);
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
    standIn: (item, call) => Object.assign(call, { listener: item.listener ?? item }),
    functionOf: (item) => item,
    passOn: (frame, item, result) =>
      captureFlagOf(frame.emitter as Emitter) ? result : watchRejection(sourceOf(frame), result, item.listener ?? item),
  };
}
