import type { Entry } from "./entry.js";

/** Finds the entries of a long list by listener and `thisArg` in constant time. */
export class ListIndex {
  size = 0;
  readonly plain = new Map<unknown, Entry>();
  /** By listener, then by `thisArg`: typically one method, and many instances. */
  readonly bound = new Map<unknown, Map<unknown, Entry>>();

  find(listener: unknown, thisArg: unknown): Entry | undefined {
    return thisArg === undefined ? this.plain.get(listener) : this.bound.get(listener)?.get(thisArg);
  }

  add(entry: Entry): void {
    const { _listener: listener, _thisArg: thisArg } = entry;
    entry._index = this;
    this.size++;
    if (thisArg === undefined) this.plain.set(listener, entry);
    else this.bound.set(listener, (this.bound.get(listener) ?? new Map<unknown, Entry>()).set(thisArg, entry));
  }

  delete({ _listener: listener, _thisArg: thisArg }: Entry): void {
    this.size--;
    if (thisArg === undefined) {
      this.plain.delete(listener);
    } else {
      const entries = this.bound.get(listener) as Map<unknown, Entry>;
      entries.delete(thisArg);
      if (!entries.size) this.bound.delete(listener);
    }
  }
}
