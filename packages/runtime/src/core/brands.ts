// Tests by shape and tag, because `instanceof` fails for an object made by another copy of the package.
import type { Rule } from "./checks.js";
import type { Entry } from "./layout.js";
import type { Subscribable } from "./types.js";

export const hasTag = (value: unknown, tag: string): boolean =>
  (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag] === tag;

export const isEntry = (value: unknown): value is Entry =>
  hasTag(value, "Subscription") && "_traits" in (value as object);

export const DISPATCHER: Rule = {
  expected: "a Dispatcher from this release of event-safety, and not its `event`",
  accepts: (value) => hasTag(value, "event-safety.Dispatcher"),
};

const isSubscribable = (value: unknown): boolean =>
  typeof (value as Partial<Subscribable> | null | undefined)?.subscribe === "function";

/** Whether this is an EventHub, or its subscribe-only view. */
export const isHub = (value: unknown): value is { event(name: unknown): Subscribable<unknown[]> } =>
  isSubscribable(value) && typeof (value as { event?: unknown }).event === "function";

export const SUBSCRIBABLE: Rule = { expected: "a Dispatcher or its event", accepts: isSubscribable };

export const EVENT_NAME: Rule = {
  expected: "a string, a symbol or a number",
  accepts: (value) => ["string", "symbol", "number"].includes(typeof value),
};

/** Without reading `then`, which may be a getter. */
export const mayBeThenable = (value: unknown): value is object =>
  (typeof value === "object" && value !== null) || typeof value === "function";
