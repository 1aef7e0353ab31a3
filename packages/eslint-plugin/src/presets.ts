import { rules } from "./rules/index.js";

export const NAMESPACE = "event-safety";

export type RuleName = keyof typeof RECOMMENDED;
export type PresetName = "recommended" | "strict" | "bugs";
export type RuleLevels = Record<string, "warn" | "error" | ["error", { strict: true }]>;

/** The rules that find defects and need no runtime. */
const BUGS = {
  "no-dead-listener": "warn",
  "no-duplicate-subscription": "error",
  "no-ineffective-unsubscribe": "error",
  "no-unguarded-invoke": "error",
  "require-dispose": "error",
  "require-error-listener": "warn",
} as const;

const RECOMMENDED = {
  ...BUGS,
  "no-exposed-dispatcher": "error",
  "no-foreign-dispatch": "error",
  "no-handler-overwrite": "warn",
  "no-raw-delegate": "warn",
  "no-raw-emitter": "warn",
} as const satisfies Record<keyof typeof rules, "warn" | "error">;

function strictestLevels(): RuleLevels {
  const levels: RuleLevels = {};
  for (const [name, { meta }] of Object.entries(rules)) {
    levels[name] = "strict" in (meta.defaultOptions?.[0] ?? {}) ? ["error", { strict: true }] : "error";
  }
  return levels;
}

function inNamespace(levels: RuleLevels): RuleLevels {
  return Object.fromEntries(Object.entries(levels).map(([name, level]) => [`${NAMESPACE}/${name}`, level]));
}

export const PRESETS: Record<PresetName, RuleLevels> = {
  recommended: inNamespace(RECOMMENDED),
  strict: inNamespace(strictestLevels()),
  bugs: inNamespace(BUGS),
};
