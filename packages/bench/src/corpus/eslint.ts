import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { ESLint } from "eslint";
import { TEST_FILES, type Codebase } from "./packages.js";
import { commandOf, runScript } from "./processes.js";

export type Preset = "recommended" | "strict" | "bugs";

export interface Report {
  /** Relative to the project, with forward slashes. */
  readonly file: string;
  readonly line: number;
  /** Without the plugin's prefix. */
  readonly rule: string;
  readonly message: string;
}

/**
 * Runs the real `eslint` command on a package, and on a folder `check`, which finds its tsconfigs. Throws if it crashes
 * or cannot parse a file.
 */
export function runRules(
  codebase: Codebase,
  directory: string,
  preset: Preset,
  flags: readonly string[] = [],
): Report[] {
  if (!("folder" in codebase)) return runEslint(directory, preset, flags);
  const args = ["check", "--preset", preset, "--format", "json", ...flags];
  const { stdout } = runScript(commandOf("eslint-plugin-event-safety", "event-safety"), args, directory, [0, 1]);
  return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap((result) => reportsOf(result, directory));
}

function runEslint(directory: string, preset: Preset, flags: readonly string[]): Report[] {
  const config = path.join(directory, `eslint.${preset}.${process.pid}.cjs`);
  fs.writeFileSync(config, configSource(preset));
  try {
    // The packages' own comments name rules of other plugins, and some turn every rule off.
    const args = ["--config", config, "--no-inline-config", "--format", "json", ...flags, "src"];
    const { stdout } = runScript(commandOf("eslint", "eslint"), args, directory, [0, 1]);
    return (JSON.parse(stdout) as ESLint.LintResult[]).flatMap((result) => reportsOf(result, directory));
  } finally {
    fs.rmSync(config);
  }
}

export function describeReport({ file, line, rule, message }: Report): string {
  return `${file}:${line} ${rule}: ${message}`;
}

function configSource(preset: Preset): string {
  const { resolve } = createRequire(import.meta.url);
  return `
    const { parser } = require(${JSON.stringify(resolve("typescript-eslint"))});
    const { configs } = require(${JSON.stringify(resolve("eslint-plugin-event-safety"))});
    const parserOptions = { project: "tsconfig.json", tsconfigRootDir: __dirname };
    module.exports = [
      { ignores: ${JSON.stringify([...TEST_FILES, "**/*.js"])} },
      configs.${preset},
      { files: ["**/*.ts", "**/*.tsx"], languageOptions: { parser, parserOptions } },
    ].flat();`;
}

function reportsOf({ filePath, messages }: ESLint.LintResult, directory: string): Report[] {
  const file = path.relative(fs.realpathSync(directory), filePath).replaceAll(path.sep, "/");
  return messages.map(({ ruleId, line, message }) => {
    if (!ruleId) throw new Error(`ESLint could not lint ${file}: ${message}`);
    return { file, line, rule: ruleId.replace("event-safety/", ""), message };
  });
}
