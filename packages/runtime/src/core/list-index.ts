import type { Entry } from "./entry.js";

/** Answers for a long list what would otherwise take a walk. */
export interface ListIndex {
  size: number;
  last: Entry;
  /** Ended entries stay until their listener is collected: deleting would cost as much as all else together. */
  readonly plain: WeakMap<object, Entry>;
  /** By listener, then by `thisArg`: typically one method, and many instances. */
  readonly bound: WeakMap<object, Map<unknown, Entry>>;
}

export function indexList(first: Entry): ListIndex {
  const index: ListIndex = { size: 0, last: first, plain: new WeakMap(), bound: new WeakMap() };
  for (let entry: Entry | null = first; entry; entry = entry._next) {
    addToIndex(index, entry);
    index.last = entry;
  }
  return index;
}

export function addToIndex(index: ListIndex, entry: Entry): void {
  const listener = entry._listener as object;
  const { thisArg } = entry._traits;
  if (thisArg === undefined) {
    index.plain.set(listener, entry);
  } else {
    const byThisArg = index.bound.get(listener) ?? new Map<unknown, Entry>();
    index.bound.set(listener, byThisArg.set(thisArg, entry));
  }
  index.size++;
}

export function removeFromIndex(index: ListIndex, entry: Entry): void {
  const { thisArg } = entry._traits;
  if (thisArg !== undefined) index.bound.get(entry._listener as object)?.delete(thisArg);
  if (entry._next === null) index.last = entry._previous as Entry;
  index.size--;
}

export function findInIndex(index: ListIndex, listener: object, thisArg: unknown): Entry | undefined {
  const entry = thisArg === undefined ? index.plain.get(listener) : index.bound.get(listener)?.get(thisArg);
  return entry?._listener && entry;
}
