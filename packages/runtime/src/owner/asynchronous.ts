import { DISPATCHER } from "../core/brands.js";
import { check } from "../core/checks.js";
import type { Dispatcher } from "../core/dispatcher.js";
import { fail, report, throwAll } from "../core/errors.js";
import type { Entry, Owner } from "../core/layout.js";
import type { AnyListener, Fixed } from "../core/types.js";
import { descend, within } from "./lineage.js";
import { claim, entriesOf } from "./listeners.js";

/** Calls each listener after the one before has settled. Resolves to their results; one that fails adds nothing. */
export function dispatchSerial<Args extends unknown[], Result>(
  dispatcher: Dispatcher<Args, Result>,
  ...args: Fixed<Args>
): Promise<Awaited<Result>[]> {
  return inSeries(dispatcher, entriesOf(dispatcher), args) as Promise<Awaited<Result>[]>;
}

async function inSeries(owner: Owner, entries: Entry[], args: unknown[]): Promise<unknown[]> {
  const lineage = entries.length ? descend(owner) : undefined;
  if (!lineage) return [];
  const results: unknown[] = [];
  const errors: unknown[] = [];
  for (const entry of entries) {
    const call = claim(entry);
    if (!call) continue;
    try {
      results.push(await within(lineage, () => call.listener.apply(call.thisArg, args)));
    } catch (error) {
      within(lineage, () => fail(owner, error, call.listener, errors));
    }
  }
  throwAll(errors, owner.name);
  return results;
}

/** Calls every listener, then waits for all. Resolves to their results in calling order; one that fails adds nothing. */
export function dispatchParallel<Args extends unknown[], Result>(
  dispatcher: Dispatcher<Args, Result>,
  ...args: Fixed<Args>
): Promise<Awaited<Result>[]> {
  return inParallel(dispatcher, entriesOf(dispatcher), args) as Promise<Awaited<Result>[]>;
}

async function inParallel(owner: Owner, entries: Entry[], args: unknown[]): Promise<unknown[]> {
  const lineage = entries.length ? descend(owner) : undefined;
  if (!lineage) return [];
  const errors: unknown[] = [];
  const dispatch = { stopped: false };
  const failed = (error: unknown, listener: AnyListener): [] => {
    // Once the dispatch has rejected, listeners that are still running have nowhere to throw to.
    const handle = dispatch.stopped ? report : fail;
    try {
      within(lineage, () => handle(owner, error, listener, errors));
    } catch (stop) {
      // `Promise.all` would drop a second rejection; this leaves it unhandled, which is at least seen.
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it was thrown
      if (dispatch.stopped) void Promise.reject(stop);
      dispatch.stopped = true;
      throw stop;
    }
    return [];
  };
  const start = async (entry: Entry): Promise<[result?: unknown]> => {
    const call = claim(entry);
    if (!call) return [];
    try {
      return [await within(lineage, () => call.listener.apply(call.thisArg, args))];
    } catch (error) {
      return failed(error, call.listener);
    }
  };
  const results = await Promise.all(entries.flatMap((entry) => (dispatch.stopped ? [] : [start(entry)])));
  throwAll(errors, owner.name);
  return results.flat();
}

/**
 * Dispatches in a microtask, to the listeners of that moment. Deferred dispatches run in the order they were asked for.
 * The promise settles as `dispatch` returns or throws.
 */
export function dispatchDeferred<Args extends unknown[], Result>(
  dispatcher: Dispatcher<Args, Result>,
  ...args: Fixed<Args>
): Promise<boolean> {
  check("dispatcher", dispatcher, DISPATCHER);
  // eslint-disable-next-line event-safety/no-foreign-dispatch -- this is the owner's way to dispatch
  return later(dispatcher, () => dispatcher.dispatch(...args));
}

async function later(owner: Owner, dispatch: () => boolean): Promise<boolean> {
  const lineage = descend(owner);
  await Promise.resolve();
  return !!lineage && within(lineage, dispatch);
}
