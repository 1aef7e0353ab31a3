import { fork, type ChildProcess } from "node:child_process";
import type { CellName } from "./cells.js";
import type { LibraryName } from "./libraries.js";

const SAMPLES = 20;
/** A library that is quadratic in a cell gets fewer samples of it. */
const BUDGET_MS = 400;

/** Nanoseconds per operation. */
export type Times = (cell: CellName, library: LibraryName) => number;

interface Series {
  readonly cell: CellName;
  readonly library: LibraryName;
  readonly worker: ChildProcess;
  readonly samples: number[];
  spent: number;
}

function answerOf(worker: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => {
    const exited = (): void => reject(new Error(`A worker failed: ${worker.spawnargs.slice(2).join(", ")}`));
    worker.once("exit", exited).once("message", (nanoseconds: number) => {
      worker.off("exit", exited);
      resolve(nanoseconds);
    });
  });
}

/** One process for each library. They take turns, so that a slow spell of the machine falls on all alike. */
async function sampleInTurn(cells: readonly CellName[], libraries: readonly LibraryName[]): Promise<Series[]> {
  const workers = new Map<LibraryName, ChildProcess>();
  try {
    for (const library of libraries) {
      const worker = fork(new URL("worker.js", import.meta.url), [library, ...cells]);
      workers.set(library, worker);
      await answerOf(worker);
    }
    const all = cells.flatMap((cell) =>
      [...workers].map(([library, worker]): Series => ({ cell, library, worker, samples: [], spent: 0 })),
    );
    for (let sample = 0; sample < SAMPLES; sample++) {
      for (const series of all.filter(({ samples, spent }) => samples.length < 2 || spent < BUDGET_MS)) {
        const start = performance.now();
        series.worker.send(series.cell);
        series.samples.push(await answerOf(series.worker));
        series.spent += performance.now() - start;
      }
    }
    return all;
  } finally {
    for (const worker of workers.values()) worker.kill();
  }
}

const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? NaN;

/**
 * Times `cells`, all in one process. A process counts with its lower quartile: noise only adds time, but the very best
 * sample is one that no collection fell in. The engine compiles a little differently each time, hence their median.
 */
export async function timeTogether(
  cells: readonly CellName[],
  libraries: readonly LibraryName[],
  processes: number,
): Promise<Times> {
  const all: Series[] = [];
  for (let run = 0; run < processes; run++) all.push(...(await sampleInTurn(cells, libraries)));
  return (cell, library) => {
    const matching = all.filter((series) => series.cell === cell && series.library === library);
    return quantile(
      matching.map(({ samples }) => quantile(samples, 0.25)),
      0.5,
    );
  };
}
