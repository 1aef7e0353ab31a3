import { describeReport, runRules } from "../eslint.js";
import { pristineProject } from "../projects.js";
import type { Stage } from "../stage.js";
import { tally } from "../tally.js";

/** Every rule runs to the end, with its default options and with its strictest. */
export const lint: Stage = {
  run(codebase, { print, rules }) {
    const directory = pristineProject(codebase);
    return (["recommended", "strict"] as const).map((preset) => {
      const reports = runRules(codebase, directory, preset);
      const shown = reports.filter(({ rule }) => print && (rules.length === 0 || rules.includes(rule)));
      return {
        summary: `${preset} runs with no crash: ${tally(reports.map(({ rule }) => rule))}`,
        failures: [],
        details: shown.map(describeReport),
      };
    });
  },
};
