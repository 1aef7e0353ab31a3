import { check, FUNCTION, LIMIT, type Rules } from "./checks.js";
import { shared } from "./shared.js";
import type { AnyListener, ErrorHandler, ErrorOptions } from "./types.js";

/** An event, as far as its errors are concerned. */
export interface ErrorSource {
  readonly name: string | undefined;
  readonly _options: ErrorOptions;
}

export const ERROR_RULES: Rules = {
  errors: ["report, rethrow or stop", (value) => value === "report" || value === "rethrow" || value === "stop"],
  onError: FUNCTION,
  maxDepth: LIMIT,
};

/** Sets the process-wide handler for reported errors of events that have no `onError`. Returns the previous one. */
export function setErrorHandler(handler: ErrorHandler | undefined): ErrorHandler | undefined {
  if (handler !== undefined) check("handler", handler, FUNCTION);
  const previous = shared._handler;
  shared._handler = handler;
  return previous;
}

export function report(source: ErrorSource, error: unknown, listener?: AnyListener): void {
  const handler = source._options.onError ?? shared._handler;
  if (handler) handler(error, { name: source.name, listener });
  else ((globalThis as { reportError?: typeof console.error }).reportError ?? console.error)(error);
}

/** Applies the policy to one error. Returns the errors to throw once every listener has run. */
export function fail(source: ErrorSource, error: unknown, listener?: AnyListener, pending: unknown[] = []): unknown[] {
  if (source._options.errors === "stop") throw error;
  if (source._options.errors === "rethrow") pending.push(error);
  else report(source, error, listener);
  return pending;
}

export function throwAll(errors: unknown[], name?: string): void {
  if (errors.length) throw errors.length > 1 ? AggregateError(errors, name) : errors[0];
}

/** A rejection comes too late to be thrown. If nobody asked for reports, it stays an unhandled rejection. */
export function watchRejection(source: ErrorSource, result: unknown, listener: AnyListener): void {
  if (
    typeof (result as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function" &&
    (source._options.errors === "report" || source._options.onError)
  ) {
    (result as PromiseLike<unknown>).then(undefined, (error: unknown) => report(source, error, listener));
  }
}
