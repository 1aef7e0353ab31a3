// Once an event is nested too deeply, every dispatch of an event that is already being dispatched is dropped, until
// that event has unwound. Dispatches that had begun still reach every listener.
import { fail, throwAll, type ErrorSource } from "./errors.js";
import { shared } from "./shared.js";

/** Whether an event that is `depth` dispatches deep may go one deeper. `event` is what it will pass to `unwound`. */
export function mayNest(source: ErrorSource, depth: number, event: object): boolean {
  if (!shared._runaway && depth >= (source._options.maxDepth ?? 100)) {
    shared._runaway = event;
    throwAll(fail(source, RangeError(`${source.name ?? "An event"} is past maxDepth`)));
  }
  return !shared._runaway;
}

/** With large frames the stack ends before `maxDepth` does. Catching that and going on would take exponential time. */
export function haltIfOutOfStack(error: unknown, event: object): void {
  if (/call stack/.test((error as Error | undefined)?.message as string)) shared._runaway ??= event;
}

/** Called when no dispatch of an event is under way any more. */
export function unwound(event: object): void {
  if (shared._runaway === event) shared._runaway = undefined;
}
