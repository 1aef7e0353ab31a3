import type { Entry } from "./entry.js";
import type { ErrorHandler } from "./types.js";

interface SharedState {
  /** Counts subscriptions, so that a dispatch can tell which are newer than itself. */
  _clock: number;
  /** The top of a stack of entries that ended during a dispatch and still point into their list. */
  _retired?: Entry | undefined;
  /** The event that was nested too deeply, until it has unwound. */
  _runaway?: object | undefined;
  _handler?: ErrorHandler | undefined;
  /** Set while `event-safety/testing` tracks subscriptions. */
  _onSubscribe?: ((entry: Entry) => void) | undefined;
}

// Every copy of the package in a process (ESM and CommonJS, say) works on this one object, and on the others' entries.
// The number in the key must change whenever the layout of either does.
export const shared = ((globalThis as Record<symbol, SharedState | undefined>)[Symbol.for("event-safety.1")] ??= {
  _clock: 0,
});

/** The fallback is the key that compilers use for `using` where the engine has no `Symbol.dispose`. */
export const DISPOSE: unique symbol = ((Symbol as { dispose?: symbol }).dispose ??
  Symbol.for("Symbol.dispose")) as never;
