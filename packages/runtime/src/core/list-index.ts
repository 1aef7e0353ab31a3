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
  index._size++;
  if (entry._traits._thisArg === undefined) index._plain.set(entry._listener as object, entry);
  else {
    index._bound.set(
      entry._listener as object,
      (index._bound.get(entry._listener as object) ?? new Map<unknown, Entry>()).set(entry._traits._thisArg, entry),
    );
  }
}
