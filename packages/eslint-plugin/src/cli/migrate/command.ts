import v8 from "node:v8";
import type ts from "typescript";
import { manifest } from "../../manifest.js";
import { runtimeResolves } from "../../migration/imports.js";
import { RUNTIME_PACKAGE } from "../../catalog/event-safety.js";
import type { Project } from "../../program/project.js";
import { oneOf, parseArguments } from "../arguments.js";
import { ExitCode, UserError, warn } from "../exit.js";
import { formatted } from "../formatting/prettier.js";
import { displayPath } from "../paths.js";
import { readSource } from "../source-text.js";
import { writeFiles, type FileChange } from "../write-files.js";
import { migrate } from "./migrate.js";
import { Progress } from "../progress.js";
import { diffOf, jsonOf } from "./report.js";
import { summaryOf } from "./summary.js";

export const usage = `Usage: event-safety migrate [path] [options]

Moves the events that are declared at the path to Dispatchers, with their uses in every file of the workspace.
Without --write it changes nothing, and shows a diff and a summary.

Options:
  --write                 Apply the changes, all or none
  --only Class[.event]    Migrate only this class, variable or event; can be repeated
  --include-public        Also change what a published package's entry points expose
  --errors POLICY         rethrow (default) or report: what happens to a listener's error
  --format FORMAT         text (default) or json

Exit code: 0 if it ran, whatever it refused; 2 if it could not.
`;

export async function run(args: string[]): Promise<number> {
  const { target, values } = parseArguments(args, {
    write: { type: "boolean", default: false },
    only: { type: "string", multiple: true, default: [] },
    "include-public": { type: "boolean", default: false },
    errors: { type: "string", default: "rethrow" },
    format: { type: "string", default: "text" },
  });
  const errors = oneOf("--errors", values.errors, ["rethrow", "report"]);
  const format = oneOf("--format", values.format, ["text", "json"]);
  // Each check leaves a whole checker behind, and by default the heap grows to four times its size before it is collected.
  v8.setFlagsFromString("--heap-growing-percent=30");
  const progress = new Progress();
  const result = progress.during(() =>
    migrate(target, { errors, only: values.only, includesPublic: values["include-public"] }, progress),
  );
  for (const warning of result.warnings) warn(warning);

  const hint = installHintOf(result.project, result.texts);
  if (hint && values.write) throw new UserError(`${hint}\nNo file was changed.`);
  if (hint) warn(hint);
  const texts = new Map<ts.SourceFile, string>();
  const showsCode = values.write || format === "text";
  for (const [file, text] of showsCode ? result.texts : [])
    texts.set(file, await formatted(file.fileName, file.text, text));
  if (values.write) writeFiles([...texts].map(changeOf));
  else if (format === "text") process.stdout.write(diffOf(texts));
  process.stdout.write(format === "json" ? jsonOf(result) : summaryOf(result, values.write));
  return ExitCode.clean;
}

function changeOf([file, after]: [ts.SourceFile, string]): FileChange {
  const now = readSource(file.fileName);
  return { path: file.fileName, before: { bom: "", ...("text" in now && now), text: file.text }, after };
}

function installHintOf(project: Project, texts: ReadonlyMap<ts.SourceFile, string>): string | undefined {
  const importsRuntime = new RegExp(`["']${RUNTIME_PACKAGE}["'/]`);
  const [file] = [...texts].find(([one, text]) => importsRuntime.test(text) && !runtimeResolves(project, one)) ?? [];
  if (!file) return undefined;
  return (
    `The runtime, "${RUNTIME_PACKAGE}", is not installed for ${displayPath(file.fileName)}. Install it in that file's package:\n` +
    "  npm run --prefix PATH_TO_EVENT_SAFETY tarballs\n" +
    `  npm install PATH_TO_EVENT_SAFETY/${RUNTIME_PACKAGE}-${manifest.version}.tgz`
  );
}
