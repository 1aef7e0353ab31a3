import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { gzipSync } from "node:zlib";
import type { Footprint } from "./footprint.js";
import { judged, printTable } from "./table.js";

async function bundledBytes(names: string): Promise<number> {
  const stdin = { contents: `export ${names} from "event-safety";`, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0]?.contents ?? "").length;
}

export async function printSizes(): Promise<void> {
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
      ["`Dispatcher` alone, minified and gzipped", judged(String(dispatcherBytes), dispatcherBytes <= 3000)],
      ["`safeEmitter` alone", String(await bundledBytes("{ safeEmitter }"))],
      ["the whole main entry", String(await bundledBytes("*"))],
    ],
  );
}
