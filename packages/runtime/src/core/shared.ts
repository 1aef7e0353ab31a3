import type { Entry } from "./entry.js";
import type { ErrorHandler } from "./types.js";

interface SharedState {
  /** Counts subscriptions, so that a dispatch can tell which are newer than itself. */
  clock: number;
  /** The top of a stack of entries that ended during a dispatch and still point into their list. */
  retired: Entry | undefined;
  /** While a runaway chain unwinds, its events that are still being dispatched. */
  runaway: Set<object> | undefined;
  onError: ErrorHandler | undefined;
  /** Set while `event-safety/testing` tracks subscriptions. */
  onSubscribe: ((entry: Entry) => void) | undefined;
}

// Every copy of the package in a process (ESM and CommonJS, say) works on this one object, and on the others' entries.
// The number in the key must change whenever the layout of either does.
export const shared = ((globalThis as Record<symbol, SharedState | undefined>)[Symbol.for("event-safety.1")] ??= {
  clock: 0,
  retired: undefined,
  runaway: undefined,
  onError: undefined,
  onSubscribe: undefined,
});

/** The fallback is the key that compilers use for `using` where the engine has no `Symbol.dispose`. */
export const DISPOSE: symbol = (Symbol as { dispose?: symbol }).dispose ?? Symbol.for("Symbol.dispose");
