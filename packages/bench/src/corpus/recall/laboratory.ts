import ts from "typescript";
import type { Report } from "../../../../eslint-plugin/dist/cli/check/results.js";
import { checkFiles, type CheckOptions, type Outcome } from "../../../../eslint-plugin/dist/cli/check/run.js";
import { selectionOf, type LeftOut } from "../../../../eslint-plugin/dist/cli/check/selection.js";
import { Programs } from "../../../../eslint-plugin/dist/cli/workspace/programs.js";
import { loadWorkspace, type Workspace } from "../../../../eslint-plugin/dist/cli/workspace/workspace.js";
import { parseSource } from "../../../../eslint-plugin/dist/program/components.js";
import { surplus } from "../tally.js";
import { endedListenersIn, type EndedListener } from "./endings.js";
import { descendantsOf, nameOf, receiverOf, spellingOf, withDeletions } from "./syntax.js";

/** What became of a listener once its endings were deleted. */
export interface Trial {
  readonly listener: EndedListener;
  readonly report: Report | undefined;
  readonly isRepaired: boolean;
}

const CONFIG = {
  rules: {
    "event-safety/require-dispose": "error",
    "event-safety/no-duplicate-subscription": "error",
    "event-safety/no-ineffective-unsubscribe": "error",
  },
  // The authors' comments may turn every rule off.
  noInlineConfig: true,
} as const;
const TEST_FILE = /[.-](test|spec|stories)\.\w+$|(^|\/)(tests?|e2e|__\w+__)\//;

/** Runs `check` on a folder with some of its code deleted. All of it happens in memory. */
export class Laboratory {
  readonly #workspace: Workspace;
  readonly #programs: Programs;
  readonly #leftOut: readonly LeftOut[];
  /** Those that are not reported as they stand. */
  readonly listeners: readonly EndedListener[];

  constructor(folder: string) {
    this.#workspace = loadWorkspace(folder, { ignoreFiles: [".gitignore", ".eslintignore"], components: true });
    this.#programs = new Programs(this.#workspace);
    const { inputs, leftOut } = selectionOf(this.#workspace.selected, CONFIG);
    this.#leftOut = leftOut;
    const found = [...inputs].flatMap(([name, { source }]) => {
      const isTest = TEST_FILE.test(name.slice(this.#workspace.root.length));
      return "text" in source && !isTest ? endedListenersIn(parse(name, source.text)) : [];
    });
    const { results } = this.#check(textsWithout([], found));
    const broken = new Set(
      results.filter(({ fatalErrorCount }) => fatalErrorCount > 0).map(({ filePath }) => filePath),
    );
    const reports = reportsOn(found, results);
    this.listeners = found.filter((listener) => !reports.has(listener) && !broken.has(fileOf(listener).fileName));
  }

  /** Deletes the endings of these listeners together, and with `repairs` goes on to `--fix --suggestions`. */
  try(listeners: readonly EndedListener[], repairs: boolean): Trial[] {
    const texts = textsWithout(listeners, listeners);
    const { results } = this.#check(texts);
    const broken = results.find(({ fatalErrorCount }) => fatalErrorCount > 0);
    if (broken) throw new Error(`A deletion broke ${broken.filePath}:${broken.messages[0]?.line ?? 1}.`);
    const reports = reportsOn(listeners, results);
    const offered = listeners.filter((listener) => repairs && reports.get(listener)?.suggestions?.length);
    const repaired = new Set(offered.length > 0 ? this.#repairedAmong([...reports.keys()], texts) : []);
    return listeners.map((listener) => ({
      listener,
      report: reports.get(listener),
      isRepaired: repaired.has(listener),
    }));
  }

  /** A repair moves lines, so a report that is left is known by its file, source and event. */
  #repairedAmong(reported: readonly EndedListener[], texts: ReadonlyMap<string, string>): EndedListener[] {
    const { results, changes } = this.#check(texts, { fix: true, suggestions: true });
    const changed = new Map(changes.map(({ path, after }) => [path, parse(path, after)]));
    const left = results.flatMap(({ filePath, messages }) => {
      const file = changed.get(filePath);
      return file ? messages.flatMap((report) => callsOf(file, report)) : [];
    });
    const candidates = reported.filter((listener) => changed.has(fileOf(listener).fileName));
    const repaired = new Set(
      surplus(
        candidates.map(({ call }) => call),
        left,
        identityOf,
      ),
    );
    return candidates.filter(({ call }) => repaired.has(call));
  }

  #check(texts: ReadonlyMap<string, string>, options: CheckOptions = {}): Outcome {
    const inputs = new Map(
      [...texts].map(([name, text]) => [name, { source: { bom: "", text }, config: CONFIG }] as const),
    );
    const outcome = checkFiles(
      this.#workspace,
      { inputs, leftOut: this.#leftOut },
      { ...options, programs: this.#programs },
    );
    if (outcome.problems.length > 0) throw new Error(outcome.problems.join("\n"));
    return outcome;
  }
}

export function fileOf({ call }: EndedListener): ts.SourceFile {
  return call.getSourceFile();
}

const wholeTexts = new WeakMap<ts.SourceFile, string>();

/** The parsed text of a component has no markup. */
function parse(name: string, text: string): ts.SourceFile {
  const file = parseSource(name, text, ts.ScriptTarget.Latest);
  wholeTexts.set(file, text);
  return file;
}

/** The files of the listeners `among`, without the endings of the `deleted` ones. */
function textsWithout(deleted: readonly EndedListener[], among: readonly EndedListener[]): Map<string, string> {
  const entries = [...new Set(among.map(fileOf))].map((file) => {
    const deletions = deleted.flatMap((listener) => (fileOf(listener) === file ? listener.deletions : []));
    return [file.fileName, withDeletions(wholeTexts.get(file) ?? file.text, deletions)] as const;
  });
  return new Map(entries);
}

function reportsOn(listeners: readonly EndedListener[], results: Outcome["results"]): Map<EndedListener, Report> {
  const files = new Map(listeners.map(fileOf).map((file) => [file.fileName, file]));
  const byCall = new Map(listeners.map((listener) => [listener.call, listener]));
  const reports = new Map<EndedListener, Report>();
  for (const { filePath, messages } of results) {
    const file = files.get(filePath);
    for (const report of messages) {
      for (const listener of file ? callsOf(file, report).flatMap((call) => byCall.get(call) ?? []) : []) {
        if (!reports.has(listener)) reports.set(listener, report);
      }
    }
  }
  return reports;
}

/** The call that a report is on and, where it speaks for a whole chain, the later links. */
function callsOf(file: ts.SourceFile, { line, column, endLine, endColumn, message }: Report): ts.CallExpression[] {
  if (endLine === undefined || endColumn === undefined) return [];
  const start = file.getPositionOfLineAndCharacter(line - 1, column - 1);
  const end = file.getPositionOfLineAndCharacter(endLine - 1, endColumn - 1);
  const around = descendantsOf(file)
    .filter(ts.isCallExpression)
    .filter((call) => call.pos <= start && end <= call.end);
  const innermost = around.slice(-1);
  return message.includes("this chain") ? around.filter(({ pos }) => pos === innermost[0]?.pos) : innermost;
}

function identityOf(call: ts.CallExpression): string {
  const [first] = call.arguments;
  const event = call.arguments.length > 1 && first && !ts.isFunctionLike(first) ? spellingOf(first) : "";
  const source = /^[\w$.#]*/.exec(spellingOf(receiverOf(call)))?.[0];
  return [call.getSourceFile().fileName, source, nameOf(call), event].join("\0");
}
