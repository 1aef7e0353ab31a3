import path from "node:path";
import { readManifest } from "../../program/packages.js";
import { oneOf, parseArguments } from "../arguments.js";
import { ExitCode, UserError, warn } from "../exit.js";
import { Progress } from "../progress.js";
import { displayPath } from "../paths.js";
import { hasPackages } from "../projects/installed.js";
import { counted } from "../terminal-text.js";
import { loadWorkspace, type Workspace } from "../workspace/workspace.js";
import { writeFiles } from "../write-files.js";
import { loadConfiguration } from "./configuration.js";
import { FORMATS } from "./formats/index.js";
import { withFormatting } from "./formatting.js";
import { OPTIONS } from "./options.js";
import type { Result } from "./results.js";
import { checkFiles } from "./run.js";
import { selectFiles } from "./selection.js";
import { summaryOf } from "./summary.js";
import { Suppressions } from "./suppressions.js";

export { usage } from "./options.js";

export async function run(args: string[]): Promise<number> {
  const { target, values } = parseArguments(args, OPTIONS);
  const { fix, suggestions, "suppress-all": suppressesAll, "prune-suppressions": prunes } = values;
  if (suggestions && !fix) throw new UserError("--suggestions changes files, so it needs --fix as well.");
  const formatName = oneOf("--format", values.format.toLowerCase(), ["stylish", "json", "sarif", "github"]);
  const maxWarnings = warningLimit(values["max-warnings"]);
  const suppressions = new Suppressions(values["suppressions-location"], { mayBeMissing: suppressesAll });
  const configuration = await loadConfiguration(target, values);

  const progress = new Progress();
  const workspace = progress.during(() => {
    progress.show("Finding the files");
    return loadWorkspace(target, { ignoreFiles: [".gitignore", ".eslintignore"], components: true });
  });
  const selection = await selectFiles(workspace, configuration, values["ignore-pattern"] ?? []);
  warnOfMissingPackages(workspace);
  // As under ESLint, what is suppressed is not fixed. To rewrite the suppressions as well is to ask for that.
  const mayFix = (file: string, rule: string): boolean => suppressesAll || prunes || !suppressions.has(file, rule);
  const fixing = progress.during(() => checkFiles(workspace, selection, { fix, suggestions, mayFix, progress }));
  const outcome = await withFormatting(fixing, workspace, selection);
  const problems = [...workspace.problemsOf(new Set(selection.inputs.keys())), ...outcome.problems];
  writeFiles(outcome.changes);
  if (outcome.changes.length > 0) warn(`Fixed ${counted(outcome.changes.length, "file")}.`);

  if (suppressesAll) suppressions.record(outcome.results);
  if (prunes) suppressions.prune(outcome.results, selection);
  if (suppressesAll || prunes) suppressions.save();
  const results = outcome.results.map((result) => suppressions.applyTo(result));
  const summary = summaryOf(results, selection.leftOut, outcome.untypedImports);
  // A run that checked nothing must not print an empty report, which would read as a clean one.
  if (results.length > 0) process.stdout.write(FORMATS[formatName](results, summary));
  // JSON has an entry for each file that was checked.
  if (formatName !== "stylish" && formatName !== "json") warn(summary.checked);
  const gaps = formatName === "stylish" && results.length > 0 ? [] : summary.gaps;
  const stale = suppressions.noteOnUnused(outcome.results, selection) ?? [];
  for (const message of [gaps, outcome.notes, stale, problems].flat()) warn(message);
  return problems.length > 0 ? ExitCode.couldNotRun : verdict(results, maxWarnings);
}

function warningLimit(value: string | undefined): number {
  // ESLint's way to say "no limit".
  if (value === undefined || value === "-1") return Infinity;
  if (!/^\d+$/.test(value)) throw new UserError(`--max-warnings must be a whole number, not "${value}".`);
  return Number(value);
}

/** Sources are known by their types, so a checkout with nothing installed looks cleaner than it is. */
function warnOfMissingPackages({ root }: Workspace): void {
  const hasDependencies = Object.keys(readManifest(root)?.dependencies ?? {}).length > 0;
  if (!hasDependencies || hasPackages(root)) return;
  const manifest = displayPath(path.join(root, "package.json"));
  warn(`The dependencies in ${manifest} are not installed, so events that come from them are not checked.`);
}

function verdict(results: readonly Result[], maxWarnings: number): number {
  const warnings = results.reduce((sum, { warningCount }) => sum + warningCount, 0);
  if (warnings > maxWarnings) warn(`Too many warnings: ${warnings}, and --max-warnings is ${maxWarnings}.`);
  const failed = warnings > maxWarnings || results.some(({ errorCount }) => errorCount > 0);
  return failed ? ExitCode.findings : ExitCode.clean;
}
