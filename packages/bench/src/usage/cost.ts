import path from "node:path";
import { pathToFileURL } from "node:url";
import { runScript } from "../corpus/processes.js";

const PRELOAD = `--import=${pathToFileURL(path.join(import.meta.dirname, "report-usage.js")).href}`;

export interface Cost {
  readonly seconds: number;
  readonly processorSeconds: number;
  /** The peak resident size. */
  readonly megabytes: number;
}

/** Runs a script in a process of its own. */
export function costOf(script: string, args: readonly string[], directory: string, accepted: number[]): Cost {
  const start = performance.now();
  const { stderr } = runScript(PRELOAD, [script, ...args], directory, accepted);
  const seconds = (performance.now() - start) / 1000;
  const usage = JSON.parse(/resource-usage (.*)/.exec(stderr)?.[1] ?? "") as NodeJS.ResourceUsage;
  return { seconds, processorSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
}
