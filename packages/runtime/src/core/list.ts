// A dispatcher's listeners are a doubly linked list of entries in calling order.
//
// Near the end of the stack any call can throw, so each change makes its calls first and then only assigns.
// Entries are never compared with each other, because that would fail inside a deep Proxy.
import { throwDetached } from "./checks.js";
import type { Callable, Entry, Owner } from "./layout.js";
import { addToIndex, findInIndex, indexList, removeFromIndex } from "./list-index.js";
import { shared } from "./shared.js";
import { ENDED } from "./traits.js";
import { unwrapped } from "./wrapper.js";

/** Up to this length, walking the list is faster than keeping an index. */
const SHORT_LIST = 16;

/** The `this` of one of a Dispatcher's methods. */
export const ownerOf = (receiver: Partial<Owner> | undefined, method: string): Owner =>
  receiver?._firstEntry === undefined ? throwDetached(method) : (receiver as Owner);

export function lengthOf(owner: Owner): number {
  const { index } = owner._eventSettings;
  if (index) return index.size;
  let length = 0;
  for (let entry = owner._firstEntry; entry !== null; entry = entry._next) length++;
  return length;
}

export function find(owner: Owner, listener: object, thisArg: unknown): Entry | undefined {
  const { index } = owner._eventSettings;
  return index ? findInIndex(index, listener, thisArg) : search(owner, listener, thisArg);
}

/** The last match. With `unwrap`, the wrapper that a Scope subscribed in the listener's place is one too. */
export function search(owner: Owner, listener: object, thisArg: unknown, unwrap = false): Entry | undefined {
  let found: Entry | undefined;
  for (let entry = owner._firstEntry; entry !== null; entry = entry._next) {
    const candidate = unwrap ? unwrapped(entry._listener as Callable) : entry._listener;
    if (candidate === listener && entry._traits.thisArg === thisArg) found = entry;
  }
  return found;
}

export function insert(owner: Owner, entry: Entry): void {
  let { index } = owner._eventSettings;
  let previous = index?.last ?? owner._firstEntry;
  let length = 1;
  for (; previous !== null && previous._next !== null; length++) previous = previous._next;
  // An index holds one entry for a listener.
  if (length >= SHORT_LIST && owner._eventSettings.duplicates !== "keep") {
    index = indexList(owner._firstEntry as Entry);
    owner._eventSettings = { ...owner._eventSettings, index };
  }
  const { priority } = entry._traits;
  if (previous !== null && (owner._firstEntry as Entry)._traits.priority < priority) previous = null;
  while (previous !== null && previous._traits.priority < priority) previous = previous._previous;
  const next = previous === null ? owner._firstEntry : previous._next;
  if (index) addToIndex(index, entry);

  entry._previous = previous;
  entry._next = next;
  if (previous === null) owner._firstEntry = entry;
  else previous._next = entry;
  if (next !== null) next._previous = entry;
  else if (index) index.last = entry;
}

/** Takes a live entry out of its list, and marks it as ended. */
export function remove(owner: Owner, entry: Entry): void {
  const { onEnd } = entry._traits;
  const { index } = owner._eventSettings;
  if (index !== undefined) {
    removeFromIndex(index, entry);
    if (index.size < 2) owner._eventSettings.index = undefined;
  }
  const { _previous: previous, _next: next } = entry;
  if (previous === null) owner._firstEntry = next;
  else previous._next = next;
  if (next !== null) next._previous = previous;

  entry._listener = undefined;
  entry._traits = ENDED;
  if (next !== null && owner._dispatchDepth !== 0) {
    // A dispatch may be about to visit this entry, and needs `_next` to go on.
    entry._previous = shared.retired;
    shared.retired = entry;
  } else {
    entry._owner = entry._previous = entry._next = null;
  }
  onEnd?.();
}

/** Cuts the links that no dispatch needs any more, or one kept handle could hold an endless chain of ended entries. */
export function releaseRetired(): void {
  for (let entry = shared.retired; entry?._owner?._dispatchDepth === 0; entry = shared.retired) {
    shared.retired = entry._previous;
    entry._owner = entry._previous = entry._next = null;
  }
}
