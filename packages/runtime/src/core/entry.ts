// A dispatcher's listeners are a doubly linked list of entries in calling order. The head's `_previous` is the tail.
import type { Dispatcher } from "./dispatcher.js";
import { report } from "./errors.js";
import { ListIndex } from "./list-index.js";
import { DISPOSE, shared } from "./shared.js";

export type Callable = (this: unknown, ...args: unknown[]) => unknown;
export type Owner = Pick<Dispatcher, "name" | "_options" | "_head" | "_depth">;

/** Bits of `_flags`. An entry with none is simply called. */
export const ONCE = 1;
export const ENDED = 2;
/** Added once for each suspended Scope that holds the entry. */
export const MUTED = 4;

/** Up to this length, walking the list is faster than keeping an index. */
const SHORT_LIST = 16;

/** A node of the list, and the Subscription that its subscriber holds. */
export class Entry {
  declare _order: number;
  declare _flags: number;
  declare _listener: Callable | undefined;
  declare _thisArg: unknown;
  declare _next: Entry | undefined;
  declare _previous: Entry | undefined;
  declare _owner: Owner | undefined;
  declare _priority: number;
  /** Shared by the entries of a long list. Here it costs an idle dispatcher nothing, and goes with the last entry. */
  declare _index: ListIndex | undefined;
  declare _onEnd: (() => void) | undefined;

  constructor(owner: Owner | undefined, listener: Callable | undefined, thisArg: unknown, priority = 0, flags = 0) {
    this._order = ++shared.clock;
    this._flags = flags;
    this._listener = listener;
    this._thisArg = thisArg;
    this._next = undefined;
    this._previous = undefined;
    this._owner = owner;
    this._priority = priority;
    this._index = undefined;
    this._onEnd = undefined;
  }

  get disposed(): boolean {
    return !this._listener;
  }

  dispose(): void {
    const owner = this._owner as Owner;
    if (this._listener === undefined) return;
    remove(this);
    if (owner._head === undefined && owner._options.onLastListener !== undefined) notifyLast(owner);
  }

  [DISPOSE](): void {
    this.dispose();
  }

  /** The list is circular; without this, an object that holds a subscription could not be serialized. */
  toJSON(): undefined {
    return undefined;
  }

  /** Vue does not make objects with a tag of their own reactive. */
  get [Symbol.toStringTag](): string {
    return "Subscription";
  }
}

export function notifyLast(owner: Owner): void {
  try {
    owner._options.onLastListener?.();
  } catch (error) {
    report(owner, error);
  }
}

/** Runs `callback`, which must not throw, when a live entry ends. */
export function onEnd(entry: Entry, callback: () => void): void {
  const earlier = entry._onEnd;
  entry._onEnd = () => {
    earlier?.();
    callback();
  };
}

/** Whether an entry may be called now. Uses up a `once` entry, so read its listener first. */
export function claim(entry: Entry): boolean {
  if (entry._flags > ONCE) return false;
  if (entry._flags) entry.dispose();
  return true;
}

export function find(head: Entry | undefined, listener: unknown, thisArg: unknown): Entry | undefined {
  let length = 0;
  if (head?._index) return head._index.find(listener, thisArg);
  for (let entry = head; entry; entry = entry._next, length++) {
    if (entry._listener === listener && Object.is(entry._thisArg, thisArg)) return entry;
  }
  if (length >= SHORT_LIST) {
    const index = new ListIndex();
    for (let entry = head; entry; entry = entry._next) index.add(entry);
  }
  return undefined;
}

export function insert(owner: Owner, entry: Entry): void {
  const head = owner._head;
  if (head === undefined) {
    owner._head = entry._previous = entry;
    return;
  }
  head._index?.add(entry);
  let previous = head._previous as Entry;
  if (head._priority < entry._priority) {
    entry._next = head;
    owner._head = entry;
  } else {
    while (previous._priority < entry._priority) previous = previous._previous as Entry;
    entry._next = previous._next;
    previous._next = entry;
  }
  entry._previous = previous;
  (entry._next ?? head)._previous = entry;
}

export function remove(entry: Entry): void {
  const owner = entry._owner as Owner;
  const previous = entry._previous as Entry;
  const { _next: next, _onEnd: ended } = entry;
  entry._index?.delete(entry);
  // Only the head comes after the tail. Comparing entries instead would fail inside a deep Proxy.
  if (previous._next === undefined) owner._head = next;
  else previous._next = next;
  const following = next ?? owner._head;
  if (following !== undefined) following._previous = previous;

  entry._flags = ENDED;
  entry._listener = entry._thisArg = entry._index = entry._onEnd = undefined;
  if (owner._depth === 0 || next === undefined) {
    entry._owner = entry._previous = entry._next = undefined;
  } else {
    // A dispatch may be standing on this entry, and needs `_next` to go on.
    entry._previous = shared.retired;
    shared.retired = entry;
  }
  ended?.();
}

/** Cuts the links that no dispatch needs any more, or one kept handle could hold an endless chain of ended entries. */
export function releaseRetired(): void {
  for (let entry; (entry = shared.retired) && !entry._owner?._depth;) {
    shared.retired = entry._previous;
    entry._owner = entry._previous = entry._next = undefined;
  }
}
