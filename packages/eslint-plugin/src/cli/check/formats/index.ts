import type { Result } from "../results.js";
import type { Summary } from "../summary.js";
import { github } from "./github.js";
import { sarif } from "./sarif.js";
import { stylish } from "./stylish.js";

type Format = (results: readonly Result[], summary: Summary) => string;

/** ESLint's results, and nothing of our own. */
const json: Format = (results) =>
  `${JSON.stringify(results, (key, value: unknown) => (key === "details" ? undefined : value))}\n`;

export const FORMATS: Record<"stylish" | "json" | "sarif" | "github", Format> = { stylish, json, sarif, github };
