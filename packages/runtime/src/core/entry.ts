import { report } from "./errors.js";
import { remove as removeEntry, type Owner } from "./list.js";
import { DISPOSE } from "./shared.js";
import type { Traits } from "./traits.js";

// A constant of this module, for speed: see dispatcher.ts.
const remove = removeEntry;

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** A node of a dispatcher's list, and the Subscription that its subscriber holds. */
export class Entry {
  declare _traits: Traits;
  declare _listener: Callable | undefined;
  declare _owner: Owner | undefined;
  declare _next: Entry | undefined;
  declare _previous: Entry | undefined;

  constructor(traits: Traits, listener?: Callable, owner?: Owner) {
    this._traits = traits;
    this._listener = listener;
    this._owner = owner;
    this._previous = this._next = undefined;
  }

  get disposed(): boolean {
    return !this._listener;
  }

  dispose(): void {
    const owner = this._owner as Owner;
    if (this._listener !== undefined && remove(owner, this)) {
      try {
        owner._options.onLastListener?.();
      } catch (error) {
        report(owner, error);
      }
    }
  }

  [DISPOSE](): void {
    this.dispose();
  }

  /** The list is circular; without this, an object that holds a subscription could not be serialized. */
  toJSON(): void {}

  /** Vue does not make objects with a tag of their own reactive. */
  get [Symbol.toStringTag](): string {
    return "Subscription";
  }
}
