import { corpusPackage } from "../corpus/packages.js";
import { commandOf } from "../corpus/processes.js";
import { withCopy } from "../corpus/projects.js";
import { costOf, type Cost } from "../usage/cost.js";

/** The best of some rounds. `check` reads a project's tests whatever its tsconfig says, so the compiler gets them too. */
export function checkAgainstTsc(rounds: number): Record<"tsc --noEmit" | "check", Cost> {
  return withCopy(corpusPackage("livekit-client"), { includeTests: true }, (directory) => {
    const pairs = Array.from({ length: rounds }, () => ({
      tsc: costOf(commandOf("typescript", "tsc"), ["--noEmit"], directory, [0, 1, 2]),
      ours: costOf(commandOf("eslint-plugin-event-safety", "event-safety"), ["check"], directory, [0, 1]),
    }));
    return { "tsc --noEmit": leastOf(pairs.map(({ tsc }) => tsc)), check: leastOf(pairs.map(({ ours }) => ours)) };
  });
}

function leastOf(costs: readonly Cost[]): Cost {
  const least = (unit: keyof Cost): number => Math.min(...costs.map((cost) => cost[unit]));
  return { seconds: least("seconds"), processorSeconds: least("processorSeconds"), megabytes: least("megabytes") };
}
