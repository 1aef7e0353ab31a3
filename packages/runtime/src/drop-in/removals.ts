// How an emit under way learns which of its listeners have gone. Looking at the list only before each call would miss
// a listener that was removed and added again, so each removal leaves a note of what remained.
import type { Callable } from "../core/layout.js";
import { itemsOf, type Emitter } from "./emitter.js";
import { framesUnderWay, type Frame } from "./frames.js";

const liveItems = (frame: Frame): unknown[] => itemsOf(frame.emitter as Emitter, frame.type);

export function noteRemoval(frame: Frame): void {
  const live = liveItems(frame);
  const remains = (frame.remains ??= []);
  // A run of removals needs only its last note.
  const earlier = remains.at(-1);
  if (earlier && isSubsequence(live, earlier)) remains.pop();
  remains.push(live.slice());
}

function isSubsequence(part: unknown[], whole: unknown[]): boolean {
  let matched = 0;
  for (const item of whole) if (item === part[matched]) matched++;
  return matched === part.length;
}

/** Calls a method that may remove listeners. `emitter` may be a Proxy of the one that is emitting, or the reverse. */
export function removing(emitter: Emitter, method: Callable, ...args: unknown[]): unknown {
  const frames = framesUnderWay();
  const counts = frames.map((frame) => liveItems(frame).length);
  try {
    return Reflect.apply(method, emitter, args);
  } finally {
    frames.forEach((frame, level) => {
      if (frame.emitter === emitter || liveItems(frame).length !== counts[level]) noteRemoval(frame);
    });
  }
}

/** Node's 'removeListener' listeners run in the middle of a removal, and could add the same listener back unseen. */
export function noteAnnouncedRemoval(): void {
  framesUnderWay().forEach(noteRemoval);
}

/** `items`, or a copy with `undefined` for those that were removed. What is left keeps its order in each note. */
export function withoutRemoved<Item>(frame: Frame, items: (Item | undefined)[]): (Item | undefined)[] {
  if (frame.remains === undefined) return items;
  const left = items.slice();
  for (const live of frame.remains) {
    for (let index = 0, from = 0; index < left.length; index++) {
      const item = left[index];
      if (item === undefined) continue;
      let at = from;
      while (at < live.length && !isSameItem(live[at], item)) at++;
      if (at === live.length) left[index] = undefined;
      else from = at + 1;
    }
  }
  frame.remains = undefined;
  return left;
}

const SERIAL = Symbol("serial");
let serials = 0;

interface Wrappable {
  readonly fn?: unknown;
  readonly [SERIAL]?: number;
}

/** eventemitter3's items are objects, and a removal through a deep Proxy stores Proxies of those that remain. */
export function isSameItem(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== "object" || (one as Wrappable).fn !== (other as Wrappable).fn) return false;
  return serialOf(one as Wrappable) === serialOf(other as Wrappable);
}

/** A mark that an object and its Proxy both show. */
function serialOf(item: Wrappable): number | undefined {
  if (!(SERIAL in item)) Object.defineProperty(item, SERIAL, { value: ++serials });
  return item[SERIAL];
}
