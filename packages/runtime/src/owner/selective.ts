// Synchronous dispatches that choose the listeners or look at their results.
import { check, FUNCTION } from "../core/checks.js";
import type { Dispatcher } from "../core/dispatcher.js";
import { fail, throwAll, watchRejection } from "../core/errors.js";
import type { Callable, Entry, Owner } from "../core/layout.js";
import { releaseRetired } from "../core/list.js";
import { haltIfOutOfStack, mayNest } from "../core/runaway.js";
import { shared } from "../core/shared.js";
import type { Fixed, Listener } from "../core/types.js";
import { unwrapped } from "../core/wrapper.js";
import { claim, entriesOf } from "./listeners.js";

/** One subscription, as `snapshot` found it. */
export interface SnapshotItem<Args extends unknown[] = [], Result = unknown> {
  readonly listener: Listener<Args, Result>;
  readonly thisArg: unknown;
  readonly priority: number;
}

const ENTRY = Symbol.for("event-safety.entry");

type Item = Partial<Record<typeof ENTRY, Entry>>;

/** Calls `entries` under the guarantees, until `stopsAt` accepts a result. Returns whether the dispatch took place. */
function run(owner: Owner, entries: Entry[], args: unknown[], stopsAt: (result: unknown) => unknown): boolean {
  const depth = owner._dispatchDepth;
  if (!entries.length || (depth && !mayNest(owner, depth, owner))) return false;
  const errors: unknown[] = [];
  owner._dispatchDepth = depth + 1;
  try {
    for (const entry of entries) {
      const call = claim(entry);
      if (!call) continue;
      let result: unknown;
      try {
        result = call.listener.apply(call.thisArg, args);
        watchRejection(owner, result, call.listener);
      } catch (error) {
        if (depth) haltIfOutOfStack(error, owner);
        fail(owner, error, call.listener, errors);
        continue;
      }
      if (stopsAt(result)) break;
    }
  } catch (error) {
    errors.push(error);
  } finally {
    owner._dispatchDepth = depth;
    if (shared.runaway === owner && depth === 0) shared.runaway = undefined;
  }
  releaseRetired();
  throwAll(errors, owner.name);
  return true;
}

/** The current subscriptions, in calling order. Filter or reorder them, and pass them to `dispatchTo`. */
export function snapshot<Args extends unknown[], Result>(
  dispatcher: Dispatcher<Args, Result>,
): SnapshotItem<Args, Result>[] {
  return entriesOf(dispatcher).map((entry) => {
    const { thisArg, priority } = entry._traits;
    const item = { listener: unwrapped(entry._listener as Callable) as Listener<Args, Result>, thisArg, priority };
    return Object.defineProperty(item, ENTRY, { value: entry });
  });
}

/** Dispatches to items of a snapshot, in the order given, skipping those that have ended. Returns whether any had not. */
export function dispatchTo<Args extends unknown[], Result>(
  dispatcher: Dispatcher<Args, Result>,
  items: readonly SnapshotItem<Args, Result>[],
  ...args: Fixed<Args>
): boolean {
  const current = new Set(entriesOf(dispatcher));
  const entryOf = (item: unknown): Entry | undefined => (item as Item | null | undefined)?.[ENTRY];
  const belongs = (entry: Entry | undefined): boolean => !!entry && (entry.disposed || current.has(entry));
  check("items", items, {
    expected: "an array of items from this dispatcher's snapshot",
    accepts: (value) => Array.isArray(value) && value.map(entryOf).every(belongs),
  });
  const live = (items.map(entryOf) as Entry[]).filter((entry) => !entry.disposed);
  return run(dispatcher, live, args, () => false);
}

/** Dispatches, and returns what the listeners returned. One that throws adds nothing. */
export function collect<Args extends unknown[], Result>(
  dispatcher: Dispatcher<Args, Result>,
  ...args: Fixed<Args>
): Result[] {
  const results: Result[] = [];
  run(dispatcher, entriesOf(dispatcher), args, (result) => void results.push(result as Result));
  return results;
}

/** Dispatches until a listener's result passes `test`, and returns that result. Later listeners are not called. */
export function dispatchUntil<Args extends unknown[], Result>(
  dispatcher: Dispatcher<Args, Result>,
  test: (result: Result) => unknown,
  ...args: Fixed<Args>
): Result | undefined {
  check("test", test, FUNCTION);
  let found: Result | undefined;
  run(dispatcher, entriesOf(dispatcher), args, (result) => {
    if (!test(result as Result)) return false;
    found = result as Result;
    return true;
  });
  return found;
}
