import type { Entry } from "./layout.js";

interface SharedState {
  /** Counts the subscriptions made during dispatches, so that a dispatch can tell which are newer than itself. */
  clock: number;
  /** The top of a stack of entries that ended during a dispatch and still point into their list. */
  retired: Entry | null;
  /** The event that was nested too deeply, until it has unwound. */
  runaway: object | undefined;
  /** Set while `event-safety/testing` tracks subscriptions. */
  onSubscribe: ((entry: Entry) => void) | undefined;
}

/** One object for every copy of the package in a process: the ESM and CommonJS builds, say. */
export const processWide = <State>(key: string, initial: State): State =>
  ((globalThis as Record<symbol, State | undefined>)[Symbol.for(key)] ??= initial);

// Copies with the same key also work on each other's entries. Its number must change whenever either layout does.
export const shared = processWide<SharedState>("event-safety.2", {
  clock: 0,
  retired: null,
  runaway: undefined,
  onSubscribe: undefined,
});

/** The fallback is the key that compilers use for `using` where the engine has no `Symbol.dispose`. */
export const DISPOSE: unique symbol = ((Symbol as { dispose?: symbol }).dispose ??
  Symbol.for("Symbol.dispose")) as never;
