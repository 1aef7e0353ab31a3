import { describeReport, runRules } from "../eslint.js";
import type { Codebase } from "../packages.js";
import { commandOf, runScript } from "../processes.js";
import { withCopy } from "../projects.js";
import { checkRewrite } from "../rewrite-checks.js";
import type { Result, Stage, StageOptions } from "../stage.js";
import { tally } from "../tally.js";

interface MigratedEvent {
  readonly owner: string;
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly outcome: "dispatcher" | "drop-in" | "refused";
  readonly reason?: string;
}

/** `event-safety migrate --write` breaks nothing. */
export const migrate: Stage = { run: (codebase, options) => checkMigration(codebase, false, options) };

/** The same with `--include-public`, which must also reach the package's goal. */
export const migratePublic: Stage = { run: (codebase, options) => checkMigration(codebase, true, options) };

function checkMigration(codebase: Codebase, includePublic: boolean, { print, keep }: StageOptions): Result[] {
  const { offlineTests, migrationGoal } = codebase;
  return withCopy(codebase, { keep, includeTests: offlineTests !== undefined }, (directory) => {
    const { output, results } = checkRewrite(codebase, directory, () => runMigrate(directory, includePublic));
    const outcomes = {
      summary: `events: ${tally(output.map(({ outcome }) => outcome))}`,
      details: print ? output.map(describeEvent) : [],
    };
    const goal =
      includePublic && migrationGoal ? checkGoal(codebase, directory, output, migrationGoal.dispatchers) : [];
    return [outcomes, ...results, ...goal];
  });
}

function runMigrate(directory: string, includePublic: boolean): MigratedEvent[] {
  const args = ["migrate", "--write", "--format", "json", ...(includePublic ? ["--include-public"] : [])];
  const { stdout } = runScript(commandOf("eslint-plugin-event-safety", "event-safety"), args, directory);
  return (JSON.parse(stdout) as { events: MigratedEvent[] }).events;
}

function checkGoal(codebase: Codebase, directory: string, events: readonly MigratedEvent[], wanted: number): Result[] {
  const reached = events.filter(({ outcome }) => outcome === "dispatcher").length;
  const rawEmits = runRules(codebase, directory, "recommended").filter(({ rule }) => rule === "no-raw-emitter");
  return [
    { summary: `at least ${wanted} events are Dispatchers`, failures: reached < wanted ? [`only ${reached}`] : [] },
    { summary: "every other emitter is on the drop-in", failures: rawEmits.map(describeReport) },
  ];
}

function describeEvent({ owner, name, file, line, outcome, reason }: MigratedEvent): string {
  return `${file}:${line} ${owner}.${name}: ${outcome}${reason ? ` (${reason})` : ""}`;
}
