// What must hold after any rewrite of a project, by a fix or by the codemod.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import type { Codebase } from "./packages.js";
import { BENCH_DIRECTORY, commandOf, readJson, runScript } from "./processes.js";
import type { Result } from "./stage.js";
import { surplus } from "./tally.js";

const SOURCE_EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".vue", ".svelte"];

/** Rewrites a project twice, and checks the outcome. Returns what each rewrite returned. */
export function checkRewrite<Output>(
  codebase: Codebase,
  directory: string,
  rewrite: () => Output,
): { output: Output; secondOutput: Output; results: Result[] } {
  const original = readSources(directory);
  const errorsBefore = typeErrors(directory);
  const output = rewrite();
  const rewritten = readSources(directory);
  const results = [
    { summary: `files changed: ${changedFiles(original, rewritten).length}` },
    fs.existsSync(path.join(directory, "tsconfig.json"))
      ? checkTypeErrors(errorsBefore, typeErrors(directory))
      : { summary: "not type-checked: it has no tsconfig.json at its root" },
    ...checkTests(codebase, directory),
  ];
  const secondOutput = rewrite();
  results.push({ summary: "a second run changes nothing", failures: changedFiles(rewritten, readSources(directory)) });
  return { output, secondOutput, results };
}

function readSources(directory: string): Map<string, string> {
  const files = ts.sys.readDirectory(directory, SOURCE_EXTENSIONS, ["**/node_modules", "vitest.config.mjs"]);
  return new Map(files.map((file) => [path.relative(directory, file), fs.readFileSync(file, "utf8")]));
}

function changedFiles(before: ReadonlyMap<string, string>, after: ReadonlyMap<string, string>): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter((file) => before.get(file) !== after.get(file));
}

function typeErrors(directory: string): string[] {
  const { stdout } = runScript(
    commandOf("typescript", "tsc"),
    ["--project", ".", "--noEmit", "--pretty", "false"],
    directory,
    [0, 1, 2],
  );
  return stdout.split("\n").filter((line) => /^(\S.*: )?error TS\d+/.test(line));
}

function checkTypeErrors(before: readonly string[], after: readonly string[]): Result {
  // A rewrite moves lines and renames the types that a message quotes, so an error is known by its file and code.
  const fileAndCode = (error: string): string => error.replace(/\(\d+,\d+\): error (TS\d+).*/, " $1");
  return {
    summary: `no type error added (${before.length} before, ${after.length} after)`,
    failures: surplus(after, before, fileAndCode),
  };
}

interface TestRun {
  readonly numPassedTests: number;
  readonly testResults: readonly {
    readonly name: string;
    readonly status: string;
    readonly message: string;
    readonly assertionResults: readonly { status: string; fullName: string; failureMessages: string[] }[];
  }[];
}

function checkTests({ offlineTests }: Codebase, directory: string): Result[] {
  if (!offlineTests) return [];
  const include = fs.readFileSync(path.join(BENCH_DIRECTORY, offlineTests.list), "utf8").trim().split(/\r?\n/);
  const test = { include, environment: "happy-dom", reporters: ["json", "dot"], outputFile: "tests.json" };
  fs.writeFileSync(path.join(directory, "vitest.config.mjs"), `export default ${JSON.stringify({ test })};`);
  const { status, stderr } = runScript(commandOf("vitest", "vitest", directory), ["run"], directory, [0, 1]);
  const run = readJson(path.join(directory, test.outputFile)) as TestRun;
  const failures = failedTests(run);
  if (status !== 0 && failures.length === 0) failures.push(`vitest failed outside any test:\n${stderr.slice(-2000)}`);
  if (run.numPassedTests !== offlineTests.passing) failures.push(`${offlineTests.passing} should pass`);
  return [{ summary: `offline tests pass (${run.numPassedTests})`, failures }];
}

function failedTests({ testResults }: TestRun): string[] {
  return testResults
    .filter(({ status }) => status === "failed")
    .flatMap(({ name, message, assertionResults }) => {
      const failed = assertionResults.filter(({ status }) => status === "failed");
      if (failed.length === 0) return `${name}: ${message}`;
      return failed.map(({ fullName, failureMessages }) => `${name}: ${fullName}: ${failureMessages[0]}`);
    });
}
