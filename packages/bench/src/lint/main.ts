import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { corpusPackage, SHARED_COMPILER_OPTIONS } from "../corpus/packages.js";
import { runScript } from "../corpus/processes.js";
import { pristineProject } from "../corpus/projects.js";
import { checkAgainstTsc } from "./against-tsc.js";
import { SHAPES } from "./generated.js";
import type { Configuration, Timing } from "./run.js";

const CONFIGURATIONS: readonly Configuration[] = ["no rules", "no-floating-promises", "recommended"];
const ROUNDS = 5;
const SMALL = 100;
const FACTOR = 10;

function time(directory: string, configuration: Configuration): Timing {
  const { stdout } = runScript(path.join(import.meta.dirname, "run.js"), [configuration], directory);
  return JSON.parse(stdout) as Timing;
}

function inRules({ byRule }: Timing): number {
  return Object.values(byRule).reduce((sum, part) => sum + part, 0);
}

function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(2)} s`;
}

function printTable(header: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${lines.join("\n")}\n`);
}

function compare(directory: string, showsRules: boolean): void {
  // The configurations take turns, so that a slow minute does not fall on one of them.
  const rounds = Array.from({ length: ROUNDS }, () => CONFIGURATIONS.map((name) => time(directory, name)));
  const best = (index: number, measure: (timing: Timing) => number): number =>
    Math.min(...rounds.flatMap((round) => round[index] ?? []).map(measure));
  const elapsed = (index: number): number => best(index, (timing) => timing.elapsed);
  printTable(
    ["livekit-client", "whole run", "against no rules", "CPU time", "inside the rules"],
    CONFIGURATIONS.map((name, index) => [
      name,
      seconds(elapsed(index)),
      `${(elapsed(index) / elapsed(0)).toFixed(2)}x`,
      seconds(best(index, ({ processor }) => processor)),
      seconds(best(index, inRules)),
    ]),
  );
  const ours = rounds.at(-1)?.at(-1);
  if (showsRules && ours) printRules(ours);
}

function compareCheck(): void {
  const costs = checkAgainstTsc(ROUNDS);
  printTable(
    ["livekit-client, with tests", "whole run", "against tsc", "CPU time", "memory"],
    Object.entries(costs).map(([name, cost]) => [
      name,
      seconds(cost.seconds * 1000),
      `${(cost.seconds / costs["tsc --noEmit"].seconds).toFixed(2)}x`,
      seconds(cost.processorSeconds * 1000),
      `${cost.megabytes.toFixed(0)} MB`,
    ]),
  );
}

function printRules({ byRule }: Timing): void {
  printTable(
    ["rule", "time"],
    Object.entries(byRule).map(([rule, total]) => [rule, seconds(total)]),
  );
}

function timeGenerated(files: Readonly<Record<string, string>>, host: string): Timing {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "event-safety-lint-")));
  try {
    fs.mkdirSync(path.join(directory, "src"));
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(directory, "src", name), text);
    const compilerOptions = { ...SHARED_COMPILER_OPTIONS, typeRoots: [path.join(host, "../../node_modules/@types")] };
    fs.writeFileSync(path.join(directory, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    fs.symlinkSync(path.join(host, "node_modules"), path.join(directory, "node_modules"), "junction");
    return time(directory, "recommended");
  } finally {
    fs.rmSync(directory, { recursive: true, force: true });
  }
}

function grow(host: string, showsRules: boolean): void {
  const rows = Object.entries(SHAPES).map(([shape, generate]) => {
    const [small, large] = [timeGenerated(generate(SMALL), host), timeGenerated(generate(SMALL * FACTOR), host)];
    if (showsRules) printRules(large);
    const growth = `${(inRules(large) / inRules(small)).toFixed(1)}x`;
    return [shape, seconds(inRules(small)), seconds(inRules(large)), growth, `${small.reports}, ${large.reports}`];
  });
  printTable(["growing", `${SMALL} units`, `${SMALL * FACTOR} units`, "growth", "reports"], rows);
}

const { values } = parseArgs({
  options: { only: { type: "string" }, rules: { type: "boolean", default: false } },
});
if (values.only !== undefined && !["peers", "check", "growth"].includes(values.only)) {
  console.error(`--only takes "peers", "check" or "growth", not "${values.only}".`);
  process.exit(2);
}
const livekit = pristineProject(corpusPackage("livekit-client"));
console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? "?"}\n`);
const runs = (part: string): boolean => (values.only ?? part) === part;
if (runs("peers")) compare(livekit, values.rules);
if (runs("check")) compareCheck();
if (runs("growth")) grow(livekit, values.rules);
