import { check, FUNCTION, LIMIT, type Rules } from "./checks.js";
import { shared } from "./shared.js";
import type { AnyListener, ErrorHandler, ErrorOptions } from "./types.js";

/** An event, as far as its errors are concerned. */
export interface ErrorSource {
  readonly name: string | undefined;
  readonly _options: ErrorOptions;
}

export const ERROR_RULES: Rules = {
  errors: ['"report", "rethrow" or "stop"', (value) => value === "report" || value === "rethrow" || value === "stop"],
  onError: FUNCTION,
  maxDepth: LIMIT,
};

/** Sets the process-wide handler for reported errors of events that have no `onError`. Returns the previous one. */
export function setErrorHandler(handler: ErrorHandler | undefined): ErrorHandler | undefined {
  if (handler !== undefined) check("handler", handler, FUNCTION);
  const previous = shared.onError;
  shared.onError = handler;
  return previous;
}

export const describe = (name: string | undefined): string => (name === undefined ? "an event" : `"${name}"`);

export function report({ name, _options }: ErrorSource, error: unknown, listener?: AnyListener): void {
  const handler = _options.onError ?? shared.onError;
  const host = globalThis as { reportError?: (error: unknown) => void };
  if (handler) handler(error, { name, listener });
  else if (host.reportError) host.reportError(error);
  else console.error(`Error in ${describe(name)}:`, error);
}

/** Applies the policy to one error. Returns the errors to throw once every listener has run. */
export function fail(
  source: ErrorSource,
  error: unknown,
  listener?: AnyListener,
  pending?: unknown[],
): unknown[] | undefined {
  const { errors } = source._options;
  if (errors === "stop") throw error;
  if (errors === "rethrow") (pending ??= []).push(error);
  else report(source, error, listener);
  return pending;
}

export function throwAll(errors: unknown[], name: string | undefined): never {
  throw errors.length > 1 ? new AggregateError(errors, `${errors.length} errors in ${describe(name)}`) : errors[0];
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";

/** A rejection comes too late to be thrown. If nobody asked for reports, it stays an unhandled rejection. */
export function watchRejection(source: ErrorSource, result: PromiseLike<unknown>, listener: AnyListener): void {
  if (source._options.errors === "report" || source._options.onError) {
    result.then(undefined, (error: unknown) => {
      report(source, error, listener);
    });
  }
}
