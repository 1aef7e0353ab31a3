// The language's functions that treat an object as a bag of fields, by the last name that they are called with.

export interface Reflection {
  /** The object that they are a method of. */
  readonly on?: string;
  /** `reads` all of its first argument's fields; `serializes` those of the objects in it too; `skips` the constructor. */
  readonly does: "reads" | "serializes" | "merges" | "skips";
}

export const REFLECTIONS: Readonly<Record<string, Reflection>> = {
  stringify: { on: "JSON", does: "serializes" },
  structuredClone: { does: "serializes" },
  keys: { on: "Object", does: "reads" },
  values: { on: "Object", does: "reads" },
  entries: { on: "Object", does: "reads" },
  assign: { on: "Object", does: "merges" },
  create: { on: "Object", does: "skips" },
  setPrototypeOf: { on: "Object", does: "skips" },
};
