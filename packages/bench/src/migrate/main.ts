import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { corpusPackage } from "../corpus/packages.js";
import { commandOf } from "../corpus/processes.js";
import { withCopy } from "../corpus/projects.js";
import { costOf } from "../usage/cost.js";

const LIMITS = { seconds: 4, megabytes: 2 };

function multiply(directory: string, copies: number): void {
  const [source, original] = [path.join(directory, "src"), path.join(directory, "original")];
  if (copies === 1) return;
  fs.renameSync(source, original);
  for (let copy = 0; copy < copies; copy++) {
    fs.cpSync(original, path.join(source, `copy${copy}`, "src"), { recursive: true });
    // The source imports its version from the manifest beside it.
    fs.copyFileSync(path.join(directory, "package.json"), path.join(source, `copy${copy}`, "package.json"));
  }
  fs.rmSync(original, { recursive: true });
  // The workers' tsconfigs extend the root's, which is now two folders further up.
  const names = fs.readdirSync(source, { recursive: true, encoding: "utf8" });
  for (const name of names.filter((name) => path.basename(name) === "tsconfig.json")) {
    const file = path.join(source, name);
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(/"extends":\s*"/, "$&../../"));
  }
}

/** Prints one row, and returns whether it is within the limits. */
function compare(copies: number, runs: number): boolean {
  return withCopy(corpusPackage("livekit-client"), { includeTests: true }, (directory) => {
    multiply(directory, copies);
    const migrate = ["migrate", "--include-public", "--format", "json"];
    const pairs = Array.from({ length: runs }, () => ({
      tsc: costOf(commandOf("typescript", "tsc"), ["--noEmit"], directory, [0, 1, 2]),
      ours: costOf(commandOf("eslint-plugin-event-safety", "event-safety"), migrate, directory, [0]),
    }));
    const cells = (["seconds", "megabytes"] as const).map((unit) => {
      const [tsc, ours] = (["tsc", "ours"] as const).map((tool) => Math.min(...pairs.map((pair) => pair[tool][unit])));
      const ratio = (ours ?? NaN) / (tsc ?? NaN);
      const figures = [tsc, ours].map((value) => value?.toFixed(unit === "seconds" ? 1 : 0) ?? "");
      return { text: `${figures.join(" | ")} | ${ratio.toFixed(2)}x`, isWithin: ratio <= LIMITS[unit] };
    });
    console.log(
      `| livekit-client${copies > 1 ? `, ${copies} copies` : ""} | ${cells.map(({ text }) => text).join(" | ")} |`,
    );
    return cells.every(({ isWithin }) => isWithin);
  });
}

const { values } = parseArgs({ options: { copies: { type: "string", multiple: true, default: ["1", "10"] } } });
console.log("| project | tsc, s | migrate, s | ratio | tsc, MB | migrate, MB | ratio |\n|" + " --- |".repeat(7));
const results = values.copies.map(Number).map((copies) => compare(copies, copies === 1 ? 3 : 1));
if (results.includes(false)) {
  console.error(`Over the limit of ${LIMITS.seconds}x the time or ${LIMITS.megabytes}x the memory of tsc.`);
  process.exitCode = 1;
}
