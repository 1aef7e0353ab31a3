import { BOOLEAN, check, checkOptions, FUNCTION, rule, SIGNAL, type Rules } from "./checks.js";
import { ListEntry } from "./entry.js";
import type { Callable, Entry, Owner } from "./layout.js";
import { find, insert, ownerOf, remove } from "./list.js";
import { shared } from "./shared.js";
import { ENDED, newTraits, PLAIN } from "./traits.js";
import type { SubscribeOptions } from "./types.js";

export const SUBSCRIBE_RULES: Rules = {
  once: BOOLEAN,
  signal: SIGNAL,
  priority: rule("a number", (value) => typeof value === "number" && !Number.isNaN(value)),
  thisArg: rule("", () => true),
};

export function subscribe(receiver: Owner, listener: Callable, options: SubscribeOptions | undefined): Entry {
  const owner = ownerOf(receiver, "subscribe");
  if (typeof listener !== "function") check("listener", listener, FUNCTION);
  if (options !== undefined) checkOptions(options, SUBSCRIBE_RULES);
  const signal = options?.signal;
  if (signal?.aborted) return new ListEntry(ENDED, undefined, null);

  const existing = find(owner, listener, options?.thisArg);
  if (existing?._traits.signal?.aborted) {
    // Its abort listener has yet to run. Ending it can call `onLastListener`, which may do anything.
    existing._end();
    return subscribe(owner, listener, options);
  }
  if (existing && owner._eventSettings.duplicates !== "keep") return existing;

  const time = owner._dispatchDepth === 0 ? 0 : ++shared.clock;
  const traits = options || time ? newTraits(time, options) : PLAIN;
  const entry = new ListEntry(traits, listener, owner);
  const isFirst = owner._firstEntry === null;
  insert(owner, entry);
  try {
    if (signal) {
      const abort = entry.dispose;
      traits.onEnd = () => signal.removeEventListener("abort", abort);
      signal.addEventListener("abort", abort);
    }
    shared.onSubscribe?.(entry);
    if (isFirst) owner._eventSettings.onFirstListener?.();
  } catch (error) {
    // The caller gets no handle, so nothing may stay subscribed. The source was not opened, so it is not closed.
    if (entry._listener) remove(owner, entry);
    throw error;
  }
  return entry;
}
