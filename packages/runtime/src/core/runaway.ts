// Once an event is nested too deeply, every dispatch of an event that is already being dispatched is dropped, until
// that event has unwound. Dispatches that had begun still reach every listener.
//
// Whoever passes an `event` here clears `shared.runaway` when that event has unwound. It does so in a `finally` and
// by plain assignment, because near the end of the stack any call can throw.
import { fail, throwAll, type ErrorSource } from "./errors.js";
import { shared } from "./shared.js";

const DEFAULT_MAX_DEPTH = 100;

/** Whether an event that is `depth` dispatches deep may go one deeper. */
export function mayNest(source: ErrorSource, depth: number, event: object): boolean {
  if (shared.runaway) return false;
  if (depth < (source._eventSettings.maxDepth ?? DEFAULT_MAX_DEPTH)) return true;
  shared.runaway = event;
  const message = `${source.name ?? "An event"} is past maxDepth. Break the cycle, or raise maxDepth.`;
  throwAll(fail(source, new RangeError(message)));
  return false;
}

/** With large frames the stack ends before `maxDepth` does. Catching that and going on would take exponential time. */
export function haltIfOutOfStack(error: unknown, event: object): void {
  if (isStackOverflow(error)) shared.runaway ??= event;
}

/** By name and not by class, because the error may come from another realm. */
export function isStackOverflow(error: unknown): boolean {
  try {
    const { name, message } = error as Error;
    // Firefox has a class of its own for it. The other engines differ in how they end the message.
    return name === "InternalError" || (name === "RangeError" && message.startsWith("Maximum call stack"));
  } catch {
    // Anything can be thrown, `undefined` included.
    return false;
  }
}
