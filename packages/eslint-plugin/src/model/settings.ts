import { inspect } from "node:util";
import { BUILT_IN_LIBRARIES } from "../catalog/index.js";
import type { Library, Method } from "../catalog/library.js";

/** What the model knows about libraries, with what the user added in `settings["event-safety"]`. */
export interface Settings {
  /** In order of precedence. */
  readonly libraries: readonly Library[];
  /** The user's own names for a method that ends an object's life. */
  readonly teardownNames: readonly string[];
}

export const DEFAULT_SETTINGS: Settings = { libraries: BUILT_IN_LIBRARIES, teardownNames: [] };

const ROOT = 'settings["event-safety"]';
const ACTIONS = ["subscribe", "unsubscribe", "dispatch", "clear"] as const;
const RESULTS = ["handle", "source"] as const;
const POSITIONS = ["event", "listener", "context", "options", "payload"] as const;

// Equal settings must be one object, or each config block would get caches of its own.
const parsed = new Map<string, Settings>();

/** Throws an error that names the first setting that is wrong. */
export function parseSettings(value: unknown): Settings {
  if (value === undefined) return DEFAULT_SETTINGS;
  const { libraries = [], teardownNames = [] } = objectAt(ROOT, value, ["libraries", "teardownNames"]);
  const own = listAt(`${ROOT}.libraries`, libraries, libraryAt);
  const names = listAt(`${ROOT}.teardownNames`, teardownNames, nameAt);
  const key = JSON.stringify([own, names]);
  const settings = parsed.get(key) ?? { libraries: [...own, ...BUILT_IN_LIBRARIES], teardownNames: names };
  parsed.set(key, settings);
  return settings;
}

function libraryAt(path: string, value: unknown): Library {
  const entry = objectAt(path, value, ["package", "types", "methods"]);
  const types = listAt(`${path}.types`, entry.types, nameAt);
  const methods = Object.entries(objectAt(`${path}.methods`, entry.methods));
  if (types.length === 0) fail(`${path}.types`, "a list of at least one type name", types);
  if (methods.length === 0) fail(`${path}.methods`, "an object with at least one method", entry.methods);
  const packageName = entry.package === undefined ? undefined : nameAt(`${path}.package`, entry.package);
  return {
    name: packageName ?? types.join(", "),
    family: "custom",
    packages: packageName === undefined ? undefined : [packageName, typesPackageOf(packageName)],
    types,
    methods: Object.fromEntries(methods.map(([name, method]) => [name, methodAt(`${path}.methods.${name}`, method)])),
  };
}

function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, "$1__")}`;
}

function methodAt(path: string, value: unknown): Method {
  const entry = objectAt(path, value, ["action", ...POSITIONS, "once", "returns"]);
  const action = choiceAt(`${path}.action`, entry.action, ACTIONS);
  const needsListener = action === "subscribe" || action === "unsubscribe";
  const positions: Partial<Record<(typeof POSITIONS)[number], number>> = {};
  for (const name of POSITIONS) {
    const position = entry[name];
    if (position === undefined && !(name === "listener" && needsListener)) continue;
    if (typeof position === "number" && Number.isInteger(position) && position >= 0) positions[name] = position;
    else fail(`${path}.${name}`, "the position of an argument, counted from 0", position);
  }
  const { once = false, returns } = entry;
  if (typeof once !== "boolean") fail(`${path}.once`, "true or false", once);
  const result = returns === undefined ? undefined : choiceAt(`${path}.returns`, returns, RESULTS);
  return { action, ...positions, once, returns: result };
}

function objectAt(path: string, value: unknown, keys?: readonly string[]): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) fail(path, "an object", value);
  const unknown = keys && Object.keys(value).find((key) => !keys.includes(key));
  if (keys && unknown !== undefined) {
    throw new Error(`${path} has no setting ${JSON.stringify(unknown)}. It takes: ${keys.join(", ")}.`);
  }
  return value as Record<string, unknown>;
}

function listAt<Item>(path: string, value: unknown, itemAt: (path: string, item: unknown) => Item): Item[] {
  if (!Array.isArray(value)) fail(path, "an array", value);
  return value.map((item: unknown, index) => itemAt(`${path}[${index}]`, item));
}

function nameAt(path: string, value: unknown): string {
  if (typeof value !== "string" || value === "") fail(path, "a name", value);
  return value;
}

function choiceAt<Choice extends string>(path: string, value: unknown, choices: readonly Choice[]): Choice {
  return choices.find((choice) => choice === value) ?? fail(path, `one of "${choices.join('", "')}"`, value);
}

function fail(path: string, expected: string, value: unknown): never {
  const actual = value === undefined ? "missing" : inspect(value, { depth: 0, breakLength: Infinity });
  throw new Error(`${path} must be ${expected}, but it is ${actual}.`);
}
