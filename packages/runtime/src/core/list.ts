// A dispatcher's listeners are a doubly linked list of entries in calling order. The head's `_previous` is the tail.
// Entries are never compared with each other, because that would fail inside a deep Proxy.
import type { Entry } from "./entry.js";
import { addToIndex, type ListIndex } from "./list-index.js";
import { shared } from "./shared.js";
import { newTraits } from "./traits.js";
import type { DispatcherOptions } from "./types.js";

const ENDED = newTraits(1);

export interface Owner {
  readonly name: string | undefined;
  _head: Entry | undefined;
  /** How many of its dispatches are under way. */
  _depth: number;
  /** The index is kept here so that it costs an idle dispatcher nothing. */
  _options: DispatcherOptions & { _index?: ListIndex | undefined };
}

export function find(owner: Owner, listener: object, thisArg: unknown): Entry | undefined {
  let index = owner._options._index;
  let length = 0;
  if (index) {
    const entry = thisArg === undefined ? index._plain.get(listener) : index._bound.get(listener)?.get(thisArg);
    return entry?._listener && entry;
  }
  for (let entry = owner._head; entry; entry = entry._next, length++) {
    if (entry._listener === listener && entry._traits._thisArg === thisArg) return entry;
  }
  // Up to here, walking the list is faster than keeping an index.
  if (length > 16) {
    owner._options = {
      ...owner._options,
      _index: (index = { _size: 0, _plain: new WeakMap(), _bound: new WeakMap() }),
    };
    for (let entry = owner._head; entry; entry = entry._next) addToIndex(index, entry);
  }
  return undefined;
}

export function insert(owner: Owner, head: Entry, entry: Entry): void {
  const priority = entry._traits._priority;
  let previous = head._previous as Entry;
  if (owner._options._index) addToIndex(owner._options._index, entry);
  if (head._traits._priority < priority) {
    entry._next = head;
    owner._head = entry;
  } else {
    while (previous._traits._priority < priority) previous = previous._previous as Entry;
    entry._next = previous._next;
    previous._next = entry;
  }
  entry._previous = previous;
  (entry._next ?? head)._previous = entry;
}

function unlink(owner: Owner, entry: Entry): void {
  const previous = entry._previous as Entry;
  const next = entry._next;
  const index = owner._options._index;
  if (index) {
    index._bound.get(entry._listener as object)?.delete(entry._traits._thisArg);
    if (--index._size < 2) owner._options._index = undefined;
  }
  // Only the head comes after the tail.
  if (previous._next) previous._next = next;
  else owner._head = next;
  (next ?? (owner as { _head: Entry })._head)._previous = previous;
  if (owner._depth) {
    // A dispatch may be about to visit this entry, and needs `_next` to go on.
    entry._previous = shared._retired;
    shared._retired = entry;
  } else {
    entry._owner = entry._previous = entry._next = undefined;
  }
}

/** Ends a live entry. Returns whether it was the last. */
export function remove(owner: Owner, entry: Entry): boolean {
  const onEnd = entry._traits._onEnd;
  const alone = entry._next === undefined && (entry._previous as Entry)._next === undefined;
  if (alone) entry._owner = entry._previous = owner._head = undefined;
  else unlink(owner, entry);
  entry._listener = undefined;
  entry._traits = ENDED;
  if (onEnd !== undefined) onEnd();
  return alone;
}

/** Cuts the links that no dispatch needs any more, or one kept handle could hold an endless chain of ended entries. */
export function releaseRetired(): void {
  for (let entry; (entry = shared._retired) && !(entry._owner as Owner)._depth;) {
    shared._retired = entry._previous;
    entry._owner = entry._previous = entry._next = undefined;
  }
}
