import { parseArgs } from "node:util";
import { CORPUS, corpusPackage, localFolder } from "./packages.js";
import { pristineProject } from "./projects.js";
import type { Result, Stage } from "./stage.js";
import { fix } from "./stages/fix.js";
import { lint } from "./stages/lint.js";
import { migrate, migratePublic } from "./stages/migrate.js";
import { recall } from "./stages/recall.js";
import { verdicts } from "./stages/verdicts.js";

const setup: Stage = { run: (selected) => [{ summary: pristineProject(selected) }] };
const STAGES = new Map(
  Object.entries({ setup, lint, verdicts, recall, fix, migrate, "migrate-public": migratePublic }),
);

const USAGE = `Usage: npm run corpus -- [options]

Runs the plugin and the codemod over real packages. Exits with 1 if a check fails.

  --stage NAME    ${[...STAGES.keys()].join(", ")} (default: all)
  --package NAME  ${CORPUS.map(({ name }) => name).join(", ")} (default: all, or with --folder none)
  --folder PATH   any project with its dependencies installed. It is never changed
  --print         list the reports, verdicts, missed listeners or events
  --rule NAME     with --print, list only this rule's reports in the lint stage
  --at-once       in the recall stage, skip deleting the removals one at a time
  --no-repairs    in the recall stage, skip the suggestions
  --keep          leave the rewritten copies on disk

--stage, --package, --folder and --rule can be repeated. EVENT_SAFETY_CORPUS moves the corpus from packages/bench/.corpus.`;

function main(): number {
  const { values } = parseArgs({
    options: {
      stage: { type: "string", multiple: true, default: [...STAGES.keys()] },
      package: { type: "string", multiple: true },
      folder: { type: "string", multiple: true, default: [] },
      "at-once": { type: "boolean", default: false },
      "no-repairs": { type: "boolean", default: false },
      rule: { type: "string", multiple: true, default: [] },
      print: { type: "boolean", default: false },
      keep: { type: "boolean", default: false },
      help: { type: "boolean", default: false },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const folders = values.folder.map(localFolder);
  const packages = [...(values.package?.map(corpusPackage) ?? (folders.length > 0 ? [] : CORPUS)), ...folders];
  const options = {
    print: values.print,
    keep: values.keep,
    rules: values.rule,
    atOnce: values["at-once"],
    repairs: !values["no-repairs"],
  };
  let failed = 0;
  for (const [name, { run, conclude }] of values.stage.map(stageEntry)) {
    for (const selected of packages) failed += show(`${name}: ${selected.name}`, () => run(selected, options));
    const conclusions = conclude ? attempt(() => conclude(packages)) : [];
    if (conclusions.length > 0) failed += show(`${name}: together`, () => conclusions);
  }
  console.log(failed === 0 ? "\nEvery check passed." : `\nChecks failed: ${failed}.`);
  return failed === 0 ? 0 : 1;
}

function stageEntry(name: string): [string, Stage] {
  const stage = STAGES.get(name);
  if (!stage) throw new Error(`There is no stage "${name}".`);
  return [name, stage];
}

/** Prints a step's results, and returns how many are failures. */
function show(title: string, step: () => readonly Result[]): number {
  console.log(title);
  const results = attempt(step);
  for (const { summary, failures, details = [] } of results) {
    const mark = failures === undefined ? "" : failures.length === 0 ? "ok" : "FAIL";
    console.log(`  ${mark.padEnd(4)} ${summary}`);
    for (const line of [...(failures ?? []), ...details]) console.log(`         ${line}`);
  }
  return results.filter(({ failures = [] }) => failures.length > 0).length;
}

function attempt(step: () => readonly Result[]): readonly Result[] {
  try {
    return step();
  } catch (error) {
    return [{ summary: "runs to the end", failures: [messageOf(error)] }];
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

try {
  process.exitCode = main();
} catch (error) {
  console.error(`${messageOf(error)}\n\n${USAGE}`);
  process.exitCode = 2;
}
