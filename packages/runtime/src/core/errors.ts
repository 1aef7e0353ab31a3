import { check, FUNCTION, LIMIT, oneOf, type Rules } from "./checks.js";
import { processWideHandler, setProcessWideHandler } from "./first-release.js";
import type { AnyListener, ErrorHandler, ErrorOptions } from "./types.js";
import { unwrapped } from "./wrapper.js";

/** An event, as far as its errors are concerned. */
export interface ErrorSource {
  readonly name: string | undefined;
  readonly _eventSettings: ErrorOptions;
}

export const ERROR_RULES: Rules = {
  errors: oneOf("report", "rethrow", "stop"),
  onError: FUNCTION,
  maxDepth: LIMIT,
};

/** Sets the process-wide handler for reported errors of events that have no `onError`. Returns the previous one. */
export function setErrorHandler(handler: ErrorHandler | undefined): ErrorHandler | undefined {
  if (handler !== undefined) check("handler", handler, FUNCTION);
  const previous = processWideHandler();
  setProcessWideHandler(handler);
  return previous;
}

export function report(source: ErrorSource, error: unknown, listener?: AnyListener): void {
  const handler = source._eventSettings.onError ?? processWideHandler();
  const { name } = source;
  if (handler) {
    handler(error, { name, listener: listener && unwrapped(listener) });
    return;
  }
  const { reportError } = globalThis as { reportError?: (error: unknown) => void };
  // The host's error event must get the error as it was thrown, so there the name is logged apart.
  if (name) console.error("Error in the event %s:", name, ...(reportError ? [] : [error]));
  if (reportError) reportError(error);
  else if (!name) console.error(error);
}

/** Applies the policy to one error. Returns the errors to throw once every listener has run. */
export function fail(source: ErrorSource, error: unknown, listener?: AnyListener, pending: unknown[] = []): unknown[] {
  const policy = source._eventSettings.errors;
  if (policy === "stop") throw error;
  if (policy === "rethrow") pending.push(error);
  else report(source, error, listener);
  return pending;
}

export function throwAll(errors: unknown[], name = "the event"): void {
  if (errors.length) throw errors.length > 1 ? new AggregateError(errors, `Several errors in ${name}.`) : errors[0];
}

/**
 * A rejection comes too late to be thrown. If nobody asked for reports, the result is not even looked at, and a
 * rejection stays unhandled. Returns the result, or a promise of it that reports in place of rejecting.
 */
export function watchRejection(source: ErrorSource, result: unknown, listener: AnyListener): unknown {
  if (source._eventSettings.errors !== "report" && !source._eventSettings.onError) return result;
  try {
    const then = (result as { then?: unknown } | null | undefined)?.then;
    if (typeof then === "function") return then.call(result, undefined, reporter(source, listener));
  } catch (error) {
    // As for a promise that adopts it, a `then` that throws counts as a rejection.
    report(source, error, listener);
  }
  return result;
}

/** Made here, because a closure in `watchRejection` would have every call of it allocate. */
const reporter = (source: ErrorSource, listener: AnyListener) => (error: unknown) => report(source, error, listener);
