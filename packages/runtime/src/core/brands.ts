// Tests by shape and tag, because `instanceof` fails for an object made by another copy of the package.
import type { Rule } from "./checks.js";
import type { Dispatcher } from "./dispatcher.js";
import type { Entry } from "./entry.js";
import type { Subscribable } from "./types.js";

const hasTag = (value: unknown, tag: string): boolean =>
  (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag] === tag;

export const isEntry = (value: unknown): value is Entry =>
  hasTag(value, "Subscription") && "_traits" in (value as object);

export const isDispatcher = (value: unknown): value is Dispatcher<unknown[]> => hasTag(value, "Dispatcher");

export const DISPATCHER: Rule = ["a Dispatcher", isDispatcher];

export const SUBSCRIBABLE: Rule = [
  "a Dispatcher or its event",
  (value) => typeof (value as Partial<Subscribable> | null | undefined)?.subscribe === "function",
];

export const EVENT_NAME: Rule = [
  "a string, a symbol or a number",
  (value) => ["string", "symbol", "number"].includes(typeof value),
];

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
