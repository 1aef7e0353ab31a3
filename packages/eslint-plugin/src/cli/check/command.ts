import path from "node:path";
import type { ESLint } from "eslint";
import ignore from "ignore";
import { readManifest } from "../../program/packages.js";
import { oneOf, parseArguments } from "../arguments.js";
import { ExitCode, UserError, warn } from "../exit.js";
import { displayPath } from "../paths.js";
import { hasPackages } from "../projects/installed.js";
import { loadWorkspace, type Workspace } from "../workspace/workspace.js";
import { writeFiles } from "../write-files.js";
import { FORMATS } from "./formats/index.js";
import { OPTIONS } from "./options.js";
import { checkFiles } from "./run.js";

export { usage } from "./options.js";

export async function run(args: string[]): Promise<number> {
  const { target, values } = parseArguments(args, OPTIONS);
  const preset = oneOf("--preset", values.preset, ["recommended", "strict", "bugs"]);
  const format = FORMATS[oneOf("--format", values.format.toLowerCase(), ["stylish", "json", "sarif", "github"])];
  const maxWarnings = warningLimit(values["max-warnings"]);

  const workspace = loadWorkspace(target, { ignoreFiles: [".gitignore", ".eslintignore"], components: true });
  const files = withoutIgnored(workspace.selected, values["ignore-pattern"] ?? []);
  warnOfMissingPackages(workspace);
  const outcome = checkFiles(workspace, files, { preset, fix: values.fix });
  const problems = [...workspace.selectedProblems, ...outcome.problems];
  writeFiles(outcome.changes);
  const fixed = outcome.changes.length;
  if (fixed > 0) warn(`Fixed ${fixed} ${fixed === 1 ? "file" : "files"}.`);

  // A run that checked nothing must not print an empty report, which would read as a clean one.
  if (outcome.results.length > 0) process.stdout.write(await format(outcome.results));
  for (const message of [...outcome.notes, ...problems]) warn(message);
  return problems.length > 0 ? ExitCode.couldNotRun : verdict(outcome.results, maxWarnings);
}

function warningLimit(value: string | undefined): number {
  // ESLint's way to say "no limit".
  if (value === undefined || value === "-1") return Infinity;
  if (!/^\d+$/.test(value)) throw new UserError(`--max-warnings must be a whole number, not "${value}".`);
  return Number(value);
}

function withoutIgnored(files: ReadonlySet<string>, patterns: readonly string[]): Set<string> {
  const ignored = ignore({ ignorecase: false }).add(patterns.map((pattern) => pattern.replace(/^\.\//, "/")));
  const kept = [...files].filter((file) => !ignored.ignores(displayPath(file).replace(/^(\.\.\/|\w:\/)+/, "")));
  if (kept.length === 0 && files.size > 0) throw new UserError("--ignore-pattern leaves no file to check.");
  return new Set(kept);
}

/** Sources are known by their types, so a checkout with nothing installed looks cleaner than it is. */
function warnOfMissingPackages({ root }: Workspace): void {
  const hasDependencies = Object.keys(readManifest(root)?.dependencies ?? {}).length > 0;
  if (!hasDependencies || hasPackages(root)) return;
  const manifest = displayPath(path.join(root, "package.json"));
  warn(`The dependencies in ${manifest} are not installed, so events that come from them are not checked.`);
}

function verdict(results: readonly ESLint.LintResult[], maxWarnings: number): number {
  const warnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  if (warnings > maxWarnings) warn(`Too many warnings: ${warnings}, and --max-warnings is ${maxWarnings}.`);
  const failed = warnings > maxWarnings || results.some(({ errorCount }) => errorCount > 0);
  return failed ? ExitCode.findings : ExitCode.clean;
}
