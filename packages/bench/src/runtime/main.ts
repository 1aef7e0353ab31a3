// Prints the tables of docs/figures/runtime.md, or those that are named. A figure that misses its target is marked.
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import type { CellName } from "./cells.js";
import type { LibraryName } from "./libraries.js";
import { printSizes } from "./sizes.js";
import { judged, nanoseconds, printTable, ratio } from "./table.js";
import { timeTogether, type Times } from "./timing.js";

/** The most growth that counts as flat. A linear cost would grow tenfold. */
const FLAT = 1.5;
const PEERS_WITHOUT_EVAL = [
  "node:events",
  "eventemitter3",
  "tseep (no eval)",
  "nanoevents",
  "mini-signals",
  "VS Code",
] as const;
const PEERS = [...PEERS_WITHOUT_EVAL, "tseep"] as const;
const COMPARED = ["Dispatcher", ...PEERS] as const;
const BASES = ["node:events", "events", "eventemitter3"] as const;
const DISPATCH_CELLS = ["0 listeners", "1 listener", "3 listeners", "10 listeners"] as const;
const SMALL_CELLS = [
  ...DISPATCH_CELLS,
  "subscribe, dispatch, dispose",
  "the same, beside 3 listeners",
  "mixed arities and options",
] as const;
const CELLS = [...SMALL_CELLS, "10,000 added and removed"] as const;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { processes: { type: "string", default: "9" } },
});
const processes = Number(values.processes);

/** Times each cell in a process that runs nothing else. */
async function timeApart(cells: readonly CellName[], libraries: readonly LibraryName[]): Promise<Times> {
  const byCell = new Map<CellName, Times>();
  for (const cell of cells) byCell.set(cell, await timeTogether([cell], libraries, processes));
  return (cell, library) => byCell.get(cell)?.(cell, library) ?? NaN;
}

function printComparison(title: string, time: Times): void {
  const row = (label: string, of: (library: LibraryName) => number, meets: (share: number) => boolean): string[] => {
    const share = of("Dispatcher") / Math.min(...PEERS_WITHOUT_EVAL.map(of));
    return [label, ...COMPARED.map((library) => nanoseconds(of(library))), judged(ratio(share), meets(share))];
  };
  const cellRow = (cell: CellName): string[] => {
    const of = (library: LibraryName): number => time(cell, library);
    return row(cell, of, (share) => share <= 1.15 && of("Dispatcher") < of("node:events"));
  };
  const meanOf = (library: LibraryName): number =>
    Math.exp(CELLS.reduce((sum, cell) => sum + Math.log(time(cell, library)), 0) / CELLS.length);
  const meanRow = row("geometric mean", meanOf, () => meanOf("Dispatcher") < Math.min(...PEERS.map(meanOf)));
  printTable([title, ...COMPARED, "against the fastest without eval"], [...CELLS.map(cellRow), meanRow]);
}

async function printDropIns(): Promise<void> {
  const libraries = BASES.flatMap((base) => [base, `safe ${base}`] as const);
  const time = await timeTogether(SMALL_CELLS, libraries, processes);
  const compare = (cell: CellName, base: (typeof BASES)[number]): string => {
    const [safe, plain] = [time(cell, `safe ${base}`), time(cell, base)];
    const onlyEmits = (DISPATCH_CELLS as readonly CellName[]).includes(cell);
    const text = `${nanoseconds(safe)} / ${nanoseconds(plain)} = ${ratio(safe / plain)}`;
    return judged(text, !onlyEmits || safe <= plain * 1.1);
  };
  const rows = SMALL_CELLS.map((cell) => [cell, ...BASES.map((base) => compare(cell, base))]);
  printTable(["drop-in / base, ns per operation", ...BASES], rows);
}

async function printGrowth(): Promise<void> {
  const libraries = ["Dispatcher", "mini-signals"] as const;
  const cells = ["10,000 added and removed", "100,000 added and removed"] as const;
  const time = await timeApart(cells, libraries);
  const rows = libraries.map((library) => {
    const [small, large] = [time(cells[0], library), time(cells[1], library)];
    const growth = judged(ratio(large / small), library !== "Dispatcher" || large <= small * FLAT);
    return [library, nanoseconds(small), nanoseconds(large), growth];
  });
  printTable(["ns per subscribe and dispose", "10,000", "100,000", "growth"], rows);
}

const TABLES: Record<string, () => Promise<void>> = {
  together: async () => printComparison("ns, all in one process", await timeTogether(CELLS, COMPARED, processes)),
  apart: async () => printComparison("ns, a process for each cell", await timeApart(CELLS, COMPARED)),
  "drop-in": printDropIns,
  growth: printGrowth,
  size: printSizes,
};

const chosen = positionals.length ? positionals : ["together", "drop-in", "growth", "size"];
if (!Number.isInteger(processes) || processes < 1 || !chosen.every((name) => Object.hasOwn(TABLES, name))) {
  console.error(`Usage: npm run bench:runtime -- [--processes COUNT] [${Object.keys(TABLES).join("] [")}]`);
  process.exit(2);
}
const processor = cpus()[0]?.model ?? "an unknown processor";
console.log(`Node ${process.versions.node}, ${process.platform}, ${availableParallelism()} cores of ${processor}.`);
for (const name of chosen) await TABLES[name]?.();
