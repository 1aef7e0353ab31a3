import path from "node:path";
import { describeReport, runRules, type Report } from "../eslint.js";
import type { Codebase } from "../packages.js";
import { BENCH_DIRECTORY, readJson } from "../processes.js";
import { pristineProject } from "../projects.js";
import type { Stage } from "../stage.js";
import { surplus } from "../tally.js";

/** A model-labelled judgement of one report. */
interface Verdict {
  readonly package: string;
  readonly file: string;
  readonly line: number;
  readonly rule: string;
  readonly verdict: "defect" | "false alarm";
  readonly reason: string;
}

const SNAPSHOT = "verdicts.json";
const REQUIRED_PRECISION = 0.9;

/** The `bugs` preset reports exactly what the snapshot has a verdict on, and nearly all of it is real. */
export const verdicts: Stage = {
  run(codebase, { print }) {
    if ("folder" in codebase) return [{ summary: `${SNAPSHOT} has no verdicts on a folder` }];
    const reports = runRules(codebase, pristineProject(codebase), "bugs");
    const judged = verdictsOn([codebase]).map(asReport);
    const failures = [
      ...surplus(reports, judged, placeOf).map((report) => `no verdict on ${describeReport(report)}`),
      ...surplus(judged, reports, placeOf).map((report) => `no longer reported: ${describeReport(report)}`),
    ];
    const details = print ? judged.map(describeReport) : [];
    return [{ summary: `the ${reports.length} reports of bugs match ${SNAPSHOT}`, failures, details }];
  },

  conclude(packages) {
    const judged = verdictsOn(packages);
    if (judged.length === 0) return [];
    const defects = judged.filter(({ verdict }) => verdict === "defect").length;
    const precision = defects / judged.length;
    const summary = `precision of ${SNAPSHOT}: ${defects} of ${judged.length} (${(precision * 100).toFixed(1)}%)`;
    return [{ summary, failures: precision < REQUIRED_PRECISION ? [`below ${REQUIRED_PRECISION * 100}%`] : [] }];
  },
};

function verdictsOn(packages: readonly Codebase[]): Verdict[] {
  const all = readJson(path.join(BENCH_DIRECTORY, SNAPSHOT)) as Verdict[];
  return all.filter((verdict) => packages.some(({ name }) => name === verdict.package));
}

function asReport({ file, line, rule, verdict, reason }: Verdict): Report {
  return { file, line, rule, message: `${verdict}: ${reason}` };
}

function placeOf({ file, line, rule }: Report): string {
  return `${file}:${line} ${rule}`;
}
