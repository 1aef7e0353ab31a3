// Once an event is nested too deeply, every dispatch of an event that is already being dispatched is dropped, until
// all the events that were nested in themselves have unwound. Dispatches that had begun still reach every listener.
import { describe, fail, type ErrorSource } from "./errors.js";
import { shared } from "./shared.js";

export const maxDepthOf = (source: ErrorSource): number => source._options.maxDepth ?? 100;

export function raiseTooDeep(source: ErrorSource): void {
  const message = `Runaway dispatch of ${describe(source.name)}: maxDepth (${maxDepthOf(source)}) exceeded`;
  const errors = fail(source, new RangeError(message));
  if (errors) throw errors[0];
}

/** Whether an event that is `depth` dispatches deep may go one deeper. `event` is what it will pass to `unwind`. */
export function mayNest(source: ErrorSource, depth: number, event: object): boolean {
  if (shared.runaway) return false;
  if (depth < maxDepthOf(source)) return true;
  shared.runaway = new Set([event]);
  raiseTooDeep(source);
  return false;
}

/** With large frames the stack ends before `maxDepth` does. Catching that and going on would take exponential time. */
export function haltIfOutOfStack(error: unknown, event: object): void {
  if (error instanceof Error && /^Maximum call stack|^too much recursion/.test(error.message)) {
    shared.runaway ??= new Set([event]);
  }
}

/** Called as each dispatch of a runaway chain ends. */
export function unwind(runaway: Set<object>, event: object, stillDispatching: boolean): void {
  if (stillDispatching) runaway.add(event);
  else runaway.delete(event);
  if (!runaway.size) shared.runaway = undefined;
}
