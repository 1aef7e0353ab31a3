import type { AbortSignalLike } from "./types.js";

/** What a value must be: in words, and as a test. */
export interface Rule {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

export type Rules = Readonly<Record<string, Rule>>;

export const rule = (expected: string, accepts: Rule["accepts"]): Rule => ({ expected, accepts });
export const ofType = (type: string): Rule => rule(`a ${type}`, (value) => typeof value === type);
export const oneOf = (...values: unknown[]): Rule => rule(values.join(" or "), (value) => values.includes(value));

export const BOOLEAN = ofType("boolean");
export const FUNCTION = ofType("function");
export const LIMIT = rule("a number >= 1", (value) => typeof value === "number" && value >= 1);
export const SIGNAL = rule(
  "an AbortSignal",
  (value) => typeof (value as Partial<AbortSignalLike> | null)?.addEventListener === "function",
);
const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;
const OBJECT = rule("an object", isObject);

/** @param subject - What the error's sentence is about, as in "listener". */
export function check(subject: string, value: unknown, { expected, accepts }: Rule): void {
  if (!accepts(value)) throw new TypeError(`The ${subject} must be ${expected}.`);
}

/** Refuses unknown options too: a misspelt `once` would otherwise be a silent leak. */
export function checkOptions(options: unknown, rules: Rules): void {
  if (!isObject(options)) check("options", options, OBJECT);
  for (const key in options as object) {
    const value = (options as Record<string, unknown>)[key];
    // Partial, because a key such as "constructor" finds something that is no rule.
    const known: Partial<Rule> | undefined = rules[key];
    if (value === undefined || known?.accepts?.(value)) continue;
    if (!known?.accepts) throw new TypeError(`The option ${key} is unknown. Use ${Object.keys(rules).join(" or ")}.`);
    check(`option ${key}`, value, known as Rule);
  }
}

/** For a method that was passed as a callback, and so has lost its `this`. */
export function throwDetached(method: string): never {
  throw new TypeError(`${method}() was called without its object. Bind it.`);
}
