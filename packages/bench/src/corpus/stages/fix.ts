import { describeReport, runRules } from "../eslint.js";
import { withCopy } from "../projects.js";
import { checkRewrite } from "../rewrite-checks.js";
import type { Stage } from "../stage.js";
import { tally } from "../tally.js";

/** Plain `eslint --fix` breaks nothing, and leaves no raw emitter in a package that is expected to move whole. */
export const fix: Stage = {
  run: (codebase, { print, keep }) =>
    withCopy(codebase, { keep }, (directory) => {
      // The first run still reports the files that it linted before it fixed their base class.
      const { secondOutput: output, results } = checkRewrite(codebase, directory, () =>
        runRules(codebase, directory, "recommended", ["--fix"]),
      );
      const rawEmits = output.filter(({ rule }) => rule === "no-raw-emitter").map(describeReport);
      results.push({
        summary: `reports left: ${tally(output.map(({ rule }) => rule))}`,
        details: print ? rawEmits : [],
      });
      if (codebase.migrationGoal) results.push({ summary: "no raw emitter is left", failures: rawEmits });
      return results;
    }),
};
