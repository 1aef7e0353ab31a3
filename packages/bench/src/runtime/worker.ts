// One library on the cells that it is given. Answers a cell's name with the nanoseconds per operation of one sample.
import { CELLS, tally, type CellName, type Workload } from "./cells.js";
import { LIBRARIES, type LibraryName } from "./libraries.js";

const WARM_UP_PASSES = 4;
const WARM_UP_MS_PER_PASS = 25;
const SAMPLE_MS = 4;

interface Run {
  readonly cell: CellName;
  readonly workload: Workload;
  /** How many rounds make a sample. */
  rounds: number;
}

const [library, ...cells] = process.argv.slice(2) as [LibraryName, ...CellName[]];
const adapter = await LIBRARIES[library]();
const runs = cells.map((cell): Run => ({ cell, workload: CELLS[cell](adapter), rounds: 1 }));

/** Processor time, which does not count the time that a busy machine gives to others. */
function millisecondsFor({ cell, workload, rounds }: Run): number {
  tally.calls = 0;
  const start = process.cpuUsage();
  for (let round = 0; round < rounds; round++) workload.round();
  const { user, system } = process.cpuUsage(start);
  const expected = rounds * workload.calls;
  if (tally.calls !== expected) throw new Error(`${library} made ${tally.calls} calls in "${cell}", not ${expected}`);
  return (user + system) / 1000;
}

function warmUp(run: Run): void {
  // The largest cell gets as many rounds as the next, which its heap needs to reach its size.
  const budget = WARM_UP_MS_PER_PASS * Math.max(1, run.workload.operations / 10_000);
  for (let spent = 0; spent < budget;) {
    const elapsed = millisecondsFor(run);
    spent += elapsed;
    run.rounds = Math.ceil(run.rounds * Math.min(4, SAMPLE_MS / elapsed));
  }
}

// In turn, so that the engine has seen every cell before it compiles the code that is measured.
for (let pass = 0; pass < WARM_UP_PASSES; pass++) runs.forEach(warmUp);

process.on("message", (cell: CellName) => {
  const run = runs[cells.indexOf(cell)] as Run;
  process.send?.((millisecondsFor(run) * 1e6) / (run.rounds * run.workload.operations));
});
process.send?.(0);
