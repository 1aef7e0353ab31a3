import { check, checkOptions, FUNCTION, type Rule, type Rules } from "./core/checks.js";
import { fail, throwAll, watchRejection, type ErrorSource } from "./core/errors.js";
import { isStackOverflow } from "./core/runaway.js";
import { DISPATCHER_RULES } from "./core/settings.js";
import type { AnyListener, DispatcherOptions, Fixed } from "./core/types.js";

export type CallEachOptions = Pick<DispatcherOptions, "name" | "errors" | "onError">;

const { name: NAME, errors: POLICY } = DISPATCHER_RULES;
const RULES = { name: NAME, errors: POLICY, onError: FUNCTION } as Rules;
const COLLECTION: Rule = {
  expected: "an array, or have a forEach method",
  accepts: (value) => typeof (value as { forEach?: unknown } | null | undefined)?.forEach === "function",
};

let depth = 0;
/** Set from a stack overflow until it has reached the outermost loop. Going on after each would take exponential time. */
let isOutOfStack = false;

/**
 * `listeners.forEach(call)`, but what a call throws goes through an error policy, `"rethrow"` by default. It is for a
 * home-made emitter that keeps its own list.
 */
export function callEach<Args extends unknown[]>(
  listeners: { forEach(callback: (...args: Args) => void): unknown },
  call: (...args: Fixed<Args>) => unknown,
  options: CallEachOptions = {},
): void {
  check("listeners", listeners, COLLECTION);
  check("callback", call, FUNCTION);
  checkOptions(options, RULES);
  const { name, errors: policy = "rethrow", onError } = options;
  const source: ErrorSource = { name, _eventSettings: { errors: policy, onError } };
  const errors: unknown[] = [];
  depth++;
  try {
    listeners.forEach((...args) => {
      const listener = (typeof args[0] === "function" ? args[0] : call) as AnyListener;
      try {
        watchRejection(source, call(...args), listener);
      } catch (error) {
        // The outermost loop may go on: it repeats the descent only once for each of its listeners.
        if (depth > 1 && (isOutOfStack ||= isStackOverflow(error))) throw error;
        fail(source, error, listener, errors);
      }
    });
  } catch (error) {
    errors.push(error);
  } finally {
    if (--depth <= 1) isOutOfStack = false;
  }
  throwAll(errors, name);
}
