// One library on one cell. Answers each message with the nanoseconds per operation of one sample.
import { CELLS, tally, type CellName } from "./cells.js";
import { LIBRARIES, type LibraryName } from "./libraries.js";

const WARM_UP_MS = 150;
const SAMPLE_MS = 3;

const [library, cell] = process.argv.slice(2) as [LibraryName, CellName];
const workload = CELLS[cell](await LIBRARIES[library]());

function millisecondsFor(rounds: number): number {
  tally.calls = 0;
  const start = performance.now();
  for (let round = 0; round < rounds; round++) workload.round();
  const elapsed = performance.now() - start;
  const expected = rounds * workload.calls;
  if (tally.calls !== expected) throw new Error(`${library} made ${tally.calls} calls in "${cell}", not ${expected}`);
  return elapsed;
}

// By processor time, so that a busy machine does not cut the warm-up short.
// The largest cell gets as many rounds as the next, which its heap needs to reach its size.
const warmUp = WARM_UP_MS * Math.max(1, workload.operations / 10_000);
const loaded = process.cpuUsage();
let warmUpRounds = 0;
let spent = 0;
for (let batch = 1; spent < warmUp; batch = Math.ceil(warmUpRounds / 4)) {
  millisecondsFor(batch);
  warmUpRounds += batch;
  const { user, system } = process.cpuUsage(loaded);
  spent = (user + system) / 1000;
}
const rounds = Math.ceil((SAMPLE_MS * warmUpRounds) / spent);

process.on("message", () => {
  process.send?.((millisecondsFor(rounds) * 1e6) / (rounds * workload.operations));
});
process.send?.(0);
