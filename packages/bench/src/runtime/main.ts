// Prints the tables of docs/figures/runtime.md. Each target is marked as met or missed.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import type { CellName } from "./cells.js";
import type { Footprint } from "./footprint.js";
import type { LibraryName } from "./libraries.js";
import { timeCell } from "./timing.js";

/** With fewer, a ratio in the dispatch cells moves by more than its target allows. */
const PROCESSES = 15;
/** The most growth that counts as flat. A linear cost would grow tenfold. */
const FLAT = 1.5;
const PEERS = [
  "node:events",
  "eventemitter3",
  "tseep",
  "tseep (no eval)",
  "nanoevents",
  "mini-signals",
  "VS Code",
] as const;
const BASES = ["node:events", "events", "eventemitter3"] as const;
const DISPATCH_CELLS = ["0 listeners", "1 listener", "3 listeners", "10 listeners"] as const;
const CELLS = [...DISPATCH_CELLS, "subscribe, dispatch, dispose", "10,000 added and removed"] as const;
const COMPARED = ["Dispatcher", ...PEERS] as const;

const times = new Map<CellName, Map<LibraryName, number>>();
const time = (cell: CellName, library: LibraryName): number => times.get(cell)?.get(library) ?? NaN;
const meanOf = (library: LibraryName): number =>
  Math.exp(CELLS.reduce((sum, cell) => sum + Math.log(time(cell, library)), 0) / CELLS.length);

const nanoseconds = (value: number): string => value.toFixed(value < 100 ? 1 : 0);
const ratio = (value: number): string => `${value.toFixed(2)}x`;
const judged = (text: string, met: boolean): string => (met ? text : `${text} **missed**`);

function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [header, header.map((_, column) => (column ? "--:" : "---")), ...rows];
  console.log(`\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}

async function measure(cell: CellName, libraries: readonly LibraryName[]): Promise<void> {
  console.error(`Measuring: ${cell}`);
  times.set(cell, await timeCell(cell, libraries, PROCESSES));
}

function comparisonRow(
  label: string,
  of: (library: LibraryName) => number,
  met: (fastest: number) => boolean,
): string[] {
  const fastest = Math.min(...PEERS.map(of));
  return [
    label,
    ...COMPARED.map((library) => nanoseconds(of(library))),
    judged(ratio(of("Dispatcher") / fastest), met(fastest)),
  ];
}

function printComparison(): void {
  const rows = CELLS.map((cell) => {
    const ours = time(cell, "Dispatcher");
    const met = (fastest: number): boolean =>
      ours < time(cell, "node:events") && ours <= Math.max(fastest * 1.15, fastest + 1);
    return comparisonRow(cell, (library) => time(cell, library), met);
  });
  const mean = comparisonRow("geometric mean", meanOf, (fastest) => meanOf("Dispatcher") < fastest);
  printTable(["ns per operation", ...COMPARED, "against the fastest peer"], [...rows, mean]);
}

function printDropIns(): void {
  const compare = (cell: CellName, base: (typeof BASES)[number]): string => {
    const [safe, plain] = [time(cell, `safe ${base}`), time(cell, base)];
    return judged(`${nanoseconds(safe)} / ${nanoseconds(plain)} = ${ratio(safe / plain)}`, safe <= plain * 1.1);
  };
  const rows = DISPATCH_CELLS.map((cell) => [cell, ...BASES.map((base) => compare(cell, base))]);
  printTable(["drop-in / base, ns per emit", ...BASES], rows);
}

function printGrowth(): void {
  const rows = (["Dispatcher", "mini-signals"] as const).map((library) => {
    const [small, large] = [time("10,000 added and removed", library), time("100,000 added and removed", library)];
    const growth = judged(ratio(large / small), library !== "Dispatcher" || large <= small * FLAT);
    return [library, nanoseconds(small), nanoseconds(large), growth];
  });
  printTable(["ns per subscribe and dispose", "10,000", "100,000", "growth"], rows);
}

async function bundledBytes(names: string): Promise<number> {
  const stdin = { contents: `export ${names} from "event-safety";`, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0]?.contents ?? "").length;
}

async function printSizes(): Promise<void> {
  const command = [
    "--expose-gc",
    "--min-semi-space-size=128",
    "--max-semi-space-size=128",
    path.join(import.meta.dirname, "footprint.js"),
  ];
  const { idle, idleWithView, perDispatch } = JSON.parse(
    execFileSync(process.execPath, command, { encoding: "utf8" }),
  ) as Footprint;
  const dispatcherBytes = await bundledBytes("{ Dispatcher }");
  printTable(
    ["size", "bytes"],
    [
      ["allocated by a dispatch to 3 listeners", judged(perDispatch.toFixed(1), perDispatch < 1)],
      ["an idle Dispatcher", judged(idle.toFixed(0), Math.round(idle) <= 64)],
      ["an idle Dispatcher with its `.event`", idleWithView.toFixed(0)],
      ["`Dispatcher` alone, minified and gzipped", judged(String(dispatcherBytes), dispatcherBytes <= 2000)],
      ["`safeEmitter` alone", String(await bundledBytes("{ safeEmitter }"))],
      ["the whole main entry", String(await bundledBytes("*"))],
    ],
  );
}

const dropIns = ["events", ...BASES.map((base) => `safe ${base}` as const)] as const;
for (const cell of CELLS) {
  await measure(cell, (DISPATCH_CELLS as readonly string[]).includes(cell) ? [...COMPARED, ...dropIns] : COMPARED);
}
await measure("100,000 added and removed", ["Dispatcher", "mini-signals"]);

console.log(
  `Node ${process.versions.node}, ${process.platform}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? "an unknown processor"}.`,
);
printComparison();
printDropIns();
printGrowth();
await printSizes();
