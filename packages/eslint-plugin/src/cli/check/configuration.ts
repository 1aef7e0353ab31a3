import fs from "node:fs";
import path from "node:path";
import { ESLint, type Linter } from "eslint";
import { parseSettings } from "../../model/settings.js";
import { plugin } from "../../plugin.js";
import { NAMESPACE, PRESETS, type PresetName } from "../../presets.js";
import { oneOf } from "../arguments.js";
import { messageOf, UserError } from "../exit.js";
import { compilerPath, isInside } from "../paths.js";
import { readEslintConfig } from "./eslint-config.js";

/** How one file is linted. */
export interface FileConfig {
  /** Only those that are on. */
  readonly rules: Readonly<Record<string, Linter.RuleEntry>>;
  readonly settings?: Record<string, unknown>;
  readonly noInlineConfig?: boolean;
}

/** Gives nothing for a file that is ignored, or that has no rule on. */
export type Configuration = (file: string) => Promise<FileConfig | undefined>;

interface Choices {
  readonly preset?: string;
  readonly rule?: readonly string[];
  readonly config?: string;
}

const LEVELS = { off: 0, warn: 1, error: 2, 0: 0, 1: 1, 2: 2 } as const;
/** ESLint itself matches only JavaScript. */
const SOURCE_FILES: Linter.Config = { files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro}"] };

export function presetConfig(preset: PresetName): FileConfig {
  return { rules: PRESETS[preset] };
}

/** The preset, then the config file, then `--rule`: each overrides those before it. */
export async function loadConfiguration(
  target: string,
  { preset, rule = [], config }: Choices,
): Promise<Configuration> {
  const presetName = oneOf("--preset", preset ?? "recommended", ["recommended", "strict", "bugs"]);
  const overrides = Object.fromEntries(rule.map(overrideOf));
  const entries = config === undefined ? [] : await readEslintConfig(config);
  // A config that turns rules on says all that its team wants. One that only turns some off needs a preset under it.
  const choosesRules = entries.some(({ rules = {} }) => Object.values(rules).some(isOn));
  const base = preset === undefined && choosesRules ? {} : PRESETS[presetName];
  const eslint = quietEslint({
    cwd: config === undefined ? process.cwd() : baseFolderOf(config, target),
    overrideConfigFile: true,
    overrideConfig: [SOURCE_FILES, { plugins: { [NAMESPACE]: plugin }, rules: base }, ...entries, { rules: overrides }],
  });
  if (config !== undefined) return (file) => configOf(eslint, file, config);
  const shared = await configOf(eslint, "file.js", "--rule");
  if (!shared) throw new UserError("--rule leaves no rule on.");
  return () => Promise.resolve(shared);
}

/** On seeing an `.eslintignore`, ESLint warns that it has stopped reading those. `check` still does. */
function quietEslint(options: ESLint.Options): ESLint {
  const original = Reflect.get(process, "emitWarning");
  process.emitWarning = () => undefined;
  try {
    return new ESLint(options);
  } finally {
    process.emitWarning = original;
  }
}

function overrideOf(argument: string): [string, Linter.Severity] {
  const [, written, level = ""] = /^([^=]*)=(.*)$/.exec(argument) ?? [];
  if (written === undefined)
    throw new UserError(`--rule takes NAME=LEVEL, as in require-dispose=warn, not "${argument}".`);
  const name = oneOf("The name in --rule", written.replace(`${NAMESPACE}/`, ""), Object.keys(plugin.rules));
  const choice = oneOf("The level in --rule", level, ["off", "warn", "error", "0", "1", "2"]);
  return [`${NAMESPACE}/${name}`, LEVELS[choice]];
}

function isOn(entry: unknown): boolean {
  const [level] = [entry].flat();
  return level !== "off" && level !== 0;
}

/** Patterns start at the config's folder or, for a config that is kept apart from the code, at the current one. */
function baseFolderOf(config: string, target: string): string {
  const folder = compilerPath(fs.realpathSync(path.dirname(config)));
  const checked = fs.existsSync(target) ? compilerPath(fs.realpathSync(target)) : "";
  return isInside(folder, `${checked}/`) || !isInside(compilerPath("."), `${checked}/`) ? folder : process.cwd();
}

async function configOf(eslint: ESLint, file: string, origin: string): Promise<FileConfig | undefined> {
  try {
    const merged = (await eslint.calculateConfigForFile(file)) as Linter.Config | undefined;
    const rules = Object.entries(merged?.rules ?? {}).filter(([, entry]) => isOn(entry)) as [
      string,
      Linter.RuleEntry,
    ][];
    if (!merged || rules.length === 0) return undefined;
    parseSettings(merged.settings?.[NAMESPACE]);
    const { settings, linterOptions } = merged;
    return { rules: Object.fromEntries(rules), settings, noInlineConfig: linterOptions?.noInlineConfig };
  } catch (error) {
    throw new UserError(`${origin} is not valid: ${messageOf(error).replace(/\s+/g, " ")}`);
  }
}
