import type { Rule } from "../core/checks.js";

const METHOD_PAIRS = [
  ["addEventListener", "removeEventListener"],
  ["on", "off"],
  ["addListener", "removeListener"],
] as const;

type MethodPair = (typeof METHOD_PAIRS)[number];
export type Methods = Record<MethodPair[number], (...args: unknown[]) => unknown>;

const pairsOf = (source: unknown): MethodPair[] =>
  METHOD_PAIRS.filter((pair) =>
    pair.every((name) => typeof (source as Partial<Methods> | null)?.[name] === "function"),
  );

export const SOURCE: Rule = {
  expected: "an EventTarget or an emitter",
  accepts: (value) => pairsOf(value).length > 0,
};

/**
 * The methods that add and remove a listener of this event. An EventTarget's come first. But an emitter that only
 * imitates a browser's object, as the WebSocket of `ws` does, serves through them just the events that it has `on…`
 * properties for.
 */
export function methodsFor(source: object, name: string): MethodPair {
  const [preferred, other] = pairsOf(source) as [MethodPair, MethodPair?];
  if (!other || preferred[0] !== "addEventListener") return preferred;
  const isImitation = !("dispatchEvent" in source) && hasHandlerProperties(source);
  return isImitation && !(`on${name}` in source) ? other : preferred;
}

const hasHandlerProperties = (source: object | null): boolean =>
  source !== null &&
  (Object.getOwnPropertyNames(source).some((key) => /^on(?!ce$)[a-z]+$/.test(key)) ||
    hasHandlerProperties(Object.getPrototypeOf(source) as object | null));
