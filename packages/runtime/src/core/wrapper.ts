import type { Callable } from "./layout.js";
import type { AnyListener } from "./types.js";

/** On a function that a Scope subscribes in a listener's place: that listener. */
const WRAPPED: unique symbol = Symbol.for("event-safety.wrapped");

export function wrap(listener: Callable): Callable {
  const wrapper = function (this: unknown, ...args: unknown[]): unknown {
    return Reflect.apply(listener, this, args);
  };
  return Object.assign(wrapper, { [WRAPPED]: listener });
}

/** The listener as its subscriber knows it. */
export const unwrapped = (listener: AnyListener): AnyListener =>
  (listener as { [WRAPPED]?: AnyListener })[WRAPPED] ?? listener;
