import { fork, type ChildProcess } from "node:child_process";
import type { CellName } from "./cells.js";
import type { LibraryName } from "./libraries.js";

const SAMPLES = 40;
/** A library that is quadratic in a cell gets fewer samples. */
const BUDGET_MS = 500;

function answerOf(worker: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => {
    const exited = (): void => reject(new Error(`A worker failed: ${worker.spawnargs.slice(-2).join(", ")}`));
    worker.once("exit", exited).once("message", (nanoseconds: number) => {
      worker.off("exit", exited);
      resolve(nanoseconds);
    });
  });
}

/** Each library's best sample. They take turns, so that a slow spell of the machine falls on all alike. */
async function bestSamples(cell: CellName, libraries: readonly LibraryName[]): Promise<number[]> {
  const runs: { worker: ChildProcess; best: number; spent: number }[] = [];
  try {
    for (const library of libraries) {
      const worker = fork(new URL("worker.js", import.meta.url), [library, cell]);
      runs.push({ worker, best: Infinity, spent: 0 });
      await answerOf(worker);
    }
    for (let sample = 0; sample < SAMPLES; sample++) {
      for (const run of runs.filter(({ spent }) => spent < BUDGET_MS)) {
        const start = performance.now();
        run.worker.send("sample");
        run.best = Math.min(run.best, await answerOf(run.worker));
        run.spent += performance.now() - start;
      }
    }
    return runs.map(({ best }) => best);
  } finally {
    for (const { worker } of runs) worker.kill();
  }
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Nanoseconds per operation. The engine compiles a little differently each time, hence the median of processes. */
export async function timeCell(
  cell: CellName,
  libraries: readonly LibraryName[],
  processes: number,
): Promise<Map<LibraryName, number>> {
  const runs: number[][] = [];
  for (let run = 0; run < processes; run++) runs.push(await bestSamples(cell, libraries));
  return new Map(libraries.map((library, index) => [library, median(runs.map((run) => run[index] ?? NaN))]));
}
