import { report } from "./errors.js";
import type { Callable, Entry, Owner } from "./layout.js";
import { remove as importedRemove } from "./list.js";
import { DISPOSE } from "./shared.js";
import type { Traits } from "./traits.js";

// A constant of this module, for speed: see dispatcher.ts.
const remove = importedRemove;

export class ListEntry implements Entry {
  declare _traits: Traits;
  declare _listener: Callable | undefined;
  declare _owner: Owner | null;
  declare _next: Entry | null;
  declare _previous: Entry | null;
  /** Bound, so that it can be passed as a callback. A getter would be faster, but spies cannot wrap one. */
  declare dispose: () => void;

  constructor(traits: Traits, listener: Callable | undefined, owner: Owner | null) {
    this._traits = traits;
    this._listener = listener;
    this._owner = owner;
    this._previous = this._next = null;
    this.dispose = this._end.bind(this);
  }

  get disposed(): boolean {
    return this._listener === undefined;
  }

  /** For rxjs. */
  get unsubscribe(): () => void {
    return this.dispose;
  }

  [DISPOSE](): void {
    this.dispose();
  }

  _end(): void {
    if (this._listener === undefined) return;
    const owner = this._owner as Owner;
    remove(owner, this);
    if (owner._firstEntry !== null) return;
    try {
      owner._eventSettings.onLastListener?.();
    } catch (error) {
      report(owner, error);
    }
  }

  /** The list is circular; without this, an object that holds a subscription could not be serialized. */
  toJSON(): void {}

  /** Vue does not make objects with a tag of their own reactive. */
  get [Symbol.toStringTag](): string {
    return "Subscription";
  }
}

/**
 * Whether an entry whose turn has come is to be called. Uses up a `once`. An aborted signal is looked for here too,
 * because an abort listener that comes before ours may dispatch.
 */
export function takeTurn(entry: Entry): boolean {
  const { muted, once, signal } = entry._traits;
  if (muted !== 0) return false;
  // Comparisons are faster than tests of truth.
  const isAborted = signal !== undefined && signal.aborted;
  if (once === true || isAborted) entry._end();
  return !isAborted;
}
