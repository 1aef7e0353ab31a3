import type { AbortSignalLike } from "./types.js";

/** What a value must be, in words. Without a test, the words are "a" and a result of `typeof`. */
export type Rule = readonly [expected: string, test?: (value: unknown) => unknown];
export type Rules = Readonly<Record<string, Rule>>;
type Options = Readonly<Record<string, unknown>>;

export const FUNCTION: Rule = ["a function"];
export const LIMIT: Rule = ["a number >= 1", (value) => typeof value === "number" && value >= 1];
export const SIGNAL: Rule = ["an AbortSignal", (value) => (value as Partial<AbortSignalLike> | null)?.addEventListener];

export function check(name: string, value: unknown, [expected, test]: Rule): void {
  if (test ? !test(value) : expected !== "a " + typeof value) throw TypeError(name + " must be " + expected);
}

/** Refuses unknown options too: a misspelt `once` would otherwise be a silent leak. */
export function checkOptions(options: unknown, rules: Rules): void {
  check("options", options, ["an object", (value) => typeof value === "object" && value]);
  for (const key in options as Options) {
    if ((options as Options)[key] !== undefined)
      check(key, (options as Options)[key], rules[key] ?? ["a known option"]);
  }
}
