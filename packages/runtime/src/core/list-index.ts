import type { Entry, ListIndex } from "./layout.js";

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
