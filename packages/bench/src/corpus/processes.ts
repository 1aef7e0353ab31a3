import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export const BENCH_DIRECTORY = path.join(import.meta.dirname, "../..");

/** The real folder of a package, as installed for `directory`. */
export function installedPackage(name: string, directory = BENCH_DIRECTORY): string {
  const folders = createRequire(path.join(directory, "package.json")).resolve.paths(name) ?? [];
  const found = folders.map((folder) => path.join(folder, name)).find((candidate) => fs.existsSync(candidate));
  if (!found) throw new Error(`${name} is not installed for ${directory}. Run \`npm run setup\`.`);
  return fs.realpathSync(found);
}

/** The script behind a package's command. */
export function commandOf(packageName: string, command: string, directory = BENCH_DIRECTORY): string {
  const root = installedPackage(packageName, directory);
  const { bin } = readJson(path.join(root, "package.json")) as { bin?: Record<string, string> };
  const script = bin?.[command];
  if (!script) throw new Error(`${packageName} has no command "${command}".`);
  return path.join(root, script);
}

/** Runs a script in its own process, and throws with what it printed unless it exits with an accepted status. */
export function runScript(script: string, args: readonly string[], cwd: string, accepted = [0]): Outcome {
  const outcome = spawnSync(process.execPath, [script, ...args], { cwd, encoding: "utf8", maxBuffer: Infinity });
  if (outcome.error) throw outcome.error;
  if (outcome.status !== null && accepted.includes(outcome.status)) return outcome;
  const ending = outcome.signal ?? `status ${outcome.status}`;
  throw new Error(`${path.basename(script)} ended with ${ending}:\n${outcome.stderr || outcome.stdout}`);
}

export function readJson(file: string): unknown {
  return JSON.parse(fs.readFileSync(file, "utf8"));
}
