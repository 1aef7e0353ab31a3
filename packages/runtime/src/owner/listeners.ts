import { DISPATCHER } from "../core/brands.js";
import { check } from "../core/checks.js";
import { takeTurn } from "../core/entry.js";
import type { Callable, Entry, Owner } from "../core/layout.js";

/** The entries that a dispatch beginning now may call, in order. */
export function entriesOf(dispatcher: Owner): Entry[] {
  check("dispatcher", dispatcher, DISPATCHER);
  const entries: Entry[] = [];
  for (let entry = dispatcher._firstEntry; entry; entry = entry._next) entries.push(entry);
  return entries;
}

/** What to call for an entry whose turn has come; nothing if it has ended or is suspended. Uses up a `once`. */
export function claim(entry: Entry): { listener: Callable; thisArg: unknown } | undefined {
  const { _listener: listener, _traits: traits } = entry;
  return listener && takeTurn(entry) ? { listener, thisArg: traits.thisArg } : undefined;
}
