import type { AbortSignalLike } from "./types.js";

/** What a value must be, in words and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];
export type Rules = Readonly<Record<string, Rule>>;

export const ofType = (type: string): Rule => [`a ${type}`, (value) => typeof value === type];

export const FUNCTION = ofType("function");
export const OBJECT: Rule = ["an object", (value) => typeof value === "object" && !!value];
export const LIMIT: Rule = [
  "a positive integer",
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
];
export const SIGNAL: Rule = [
  "an AbortSignal",
  (value) => !!(value as Partial<AbortSignalLike> | null)?.addEventListener && "aborted" in (value as object),
];

export function check(name: string, value: unknown, [expected, test]: Rule): void {
  if (test(value)) return;
  const shown = typeof value === "string" ? `"${value}"` : Object(value) === value ? typeof value : String(value);
  throw new TypeError(`${name} must be ${expected}, got ${shown}`);
}

/** Refuses unknown options too: a misspelt `once` would otherwise be a silent leak. */
export function checkOptions(options: unknown, rules: Rules): void {
  check("options", options, OBJECT);
  for (const key in options as object) {
    const value = (options as Record<string, unknown>)[key];
    if (!Object.hasOwn(rules, key)) throw new TypeError(`Unknown option "${key}"`);
    if (value !== undefined) check(key, value, rules[key] as Rule);
  }
}
