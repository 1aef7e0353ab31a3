import type { Entry } from "./entry.js";

/** Finds the entries of a long list by listener and `thisArg`, without walking it. */
export interface ListIndex {
  _size: number;
  /** Ended entries stay until their listener is collected: deleting would cost as much as all else together. */
  readonly _plain: WeakMap<object, Entry>;
  /** By listener, then by `thisArg`: typically one method, and many instances. */
  readonly _bound: WeakMap<object, Map<unknown, Entry>>;
}

export function addToIndex(index: ListIndex, entry: Entry): void {
  const listener = entry._listener as object;
  const thisArg = entry._traits._thisArg;
  index._size++;
  if (thisArg === undefined) index._plain.set(listener, entry);
  else index._bound.set(listener, (index._bound.get(listener) ?? new Map<unknown, Entry>()).set(thisArg, entry));
}
