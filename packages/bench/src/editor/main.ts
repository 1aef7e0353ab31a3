// How much the rules add to linting a file again after a keystroke, in one long-lived ESLint process.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { CORPUS } from "../corpus/packages.js";
import { withCopy } from "../corpus/projects.js";
import { eventHeavyFile } from "./event-heavy-file.js";
import { Session, SETUPS } from "./session.js";

const WARM_UP_EDITS = 15;
const TIMED_EDITS = 90;
const LONG_SESSION_EDITS = 160;
const BUDGET_MS = 20;
const MAX_HEAP_GROWTH = 1.1;

const GENERATED = "src/generated.ts";
/** livekit-client's three files nearest to 1,000 lines. */
const TYPICAL = ["src/room/track/LocalVideoTrack.ts", "src/e2ee/worker/FrameCryptor.ts", "src/room/utils.ts"];
/** Two worst cases: a file whose subscriptions need the whole program, and one in which every class has faults. */
const FILES = [...TYPICAL, "src/e2ee/E2eeManager.ts", GENERATED];

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

type Setup = keyof typeof SETUPS;

/** One lint pays for the garbage of the one before it, so each set-up follows each other equally often. */
const ORDERS: readonly (readonly Setup[])[] = [
  ["none", "ours", "peer"],
  ["none", "peer", "ours"],
];

/** Each round times every set-up once, so that a slow spell of the machine hits them alike. */
function measure(session: Session, file: string): { row: string; added: number } {
  const rounds = Array.from({ length: WARM_UP_EDITS + TIMED_EDITS }, (_, round) => {
    const edits = ORDERS[round % ORDERS.length]?.map((setup) => [setup, session.edit(file, SETUPS[setup])]);
    return Object.fromEntries(edits ?? []) as Record<Setup, ReturnType<Session["edit"]>>;
  }).slice(WARM_UP_EDITS);
  const addedBy = (setup: "ours" | "peer"): number => median(rounds.map((round) => round[setup].ms - round.none.ms));
  const times = [median(rounds.map(({ none }) => none.ms)), addedBy("ours"), addedBy("peer")];
  const cells = [
    path.basename(file),
    session.linesOf(file),
    rounds[0]?.ours.findings,
    ...times.map((ms) => `${ms.toFixed(1)} ms`),
  ];
  return { row: `| ${cells.join(" | ")} |`, added: addedBy("ours") };
}

function heapAfter(session: Session, edits: number): number {
  for (let edit = 0; edit < edits; edit++) session.edit(FILES[edit % FILES.length] ?? GENERATED, SETUPS.ours);
  if (!globalThis.gc) throw new Error("Run this with `npm run bench:editor`, which exposes the garbage collector.");
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

const livekit = CORPUS.find(({ name }) => name === "livekit-client");
if (!livekit) throw new Error("The corpus has no livekit-client.");

withCopy(livekit, {}, (directory) => {
  fs.writeFileSync(path.join(directory, GENERATED), eventHeavyFile(1000));
  const session = new Session(directory);
  console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model ?? "?"}\n`);
  console.log("| File | Lines | Findings | No rules | Added by `recommended` | Added by `no-floating-promises` |");
  console.log("| --- | --: | --: | --: | --: | --: |");
  for (const file of FILES) {
    const { row, added } = measure(session, file);
    console.log(row);
    if (added >= BUDGET_MS && TYPICAL.includes(file)) process.exitCode = 1;
  }
  const before = heapAfter(session, FILES.length);
  const after = heapAfter(session, LONG_SESSION_EDITS);
  console.log(
    `\nLive heap: ${before.toFixed(1)} MiB, and ${after.toFixed(1)} MiB after ${LONG_SESSION_EDITS} more edits.`,
  );
  if (after > before * MAX_HEAP_GROWTH) process.exitCode = 1;
});
