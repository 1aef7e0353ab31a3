import ts from "typescript";
import { projectOf } from "../../model/project.js";
import { DEFAULT_SETTINGS, parseSettings, type Settings } from "../../model/settings.js";
import { oneOf, parseArguments } from "../arguments.js";
import { ExitCode, warn } from "../exit.js";
import { displayPath } from "../paths.js";
import { unlessBundle } from "../projects/generated.js";
import { readSource, type SourceText, type Unreadable } from "../source-text.js";
import { syntaxErrorOf } from "../syntax-errors.js";
import { Programs } from "../workspace/programs.js";
import { loadWorkspace } from "../workspace/workspace.js";
import { asMermaid } from "./mermaid.js";
import { reportOf, type Report } from "./report.js";
import { asText } from "./text.js";

export const usage = `Usage: event-safety graph [path] [options]

Shows each event's owner, who dispatches it and who subscribes, and marks events that nobody hears,
listeners that nothing fires, and dispatch cycles.

Options:
  --format text|json|mermaid  How to print the map (default: text)
  --only Owner[.event]        Show only this owner's events, or one event. Can be repeated
  --config FILE               Take the libraries that an ESLint flat config describes in its settings
`;

const FORMATS = {
  text: asText,
  json: (report: Report): string => JSON.stringify(report, null, 2),
  mermaid: (report: Report): string => {
    const { diagram, omitted } = asMermaid(report);
    if (omitted > 0)
      warn(`${omitted} events are left out, since Mermaid draws no larger diagram. Narrow the map with --only.`);
    return diagram;
  },
};

export async function run(args: string[]): Promise<number> {
  const { target, values } = parseArguments(args, {
    format: { type: "string", default: "text" },
    only: { type: "string", multiple: true, default: [] },
    config: { type: "string" },
  });
  const format = FORMATS[oneOf("--format", values.format, ["text", "json", "mermaid"])];
  const workspace = loadWorkspace(target);
  const settings =
    values.config === undefined ? undefined : await settingsIn(values.config, target, workspace.selected);
  const program = new Programs(workspace).whole();
  const selected = new Set<string>();
  const problems = [...workspace.problems];
  for (const name of workspace.selected) {
    const source = unlessBundle(name, readSource);
    if (source === "bundle") continue;
    selected.add(name);
    const problem = problemOf(program, name, source);
    if (problem) problems.push(problem);
  }
  for (const problem of problems) warn(problem);
  process.stdout.write(`${format(reportOf(projectOf(program, settings), selected, values.only))}\n`);
  return problems.length > 0 ? ExitCode.couldNotRun : ExitCode.clean;
}

/** The map is one for all files, so it has every library that the config gives any of them. */
async function settingsIn(config: string, target: string, files: ReadonlySet<string>): Promise<Settings> {
  // Only this option needs ESLint, which is slow to load.
  const { loadConfiguration } = await import("../check/configuration.js");
  const configOf = await loadConfiguration(target, { config, preset: "recommended" });
  const configs = await Promise.all([...files].map(configOf));
  const all = new Set(configs.map((each) => parseSettings(each?.settings?.["event-safety"])));
  const described = [...all].flatMap(({ libraries }) => libraries.filter(({ family }) => family === "custom"));
  return { ...DEFAULT_SETTINGS, libraries: [...described, ...DEFAULT_SETTINGS.libraries] };
}

/** Why a file's events may be missing from the map. */
function problemOf(program: ts.Program, name: string, source: SourceText | Unreadable): string | undefined {
  if ("problem" in source) return `${displayPath(name)} ${source.problem}`;
  const file = program.getSourceFile(name);
  const error = file && syntaxErrorOf(program, file);
  if (!error) return undefined;
  const line = error.file.getLineAndCharacterOfPosition(error.start).line + 1;
  return `${displayPath(name)}:${line} has a syntax error: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`;
}
