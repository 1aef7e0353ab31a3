import path from "node:path";
import type ts from "typescript";
import { describeCrash } from "../exit.js";
import type { Progress } from "../progress.js";
import { displayPath } from "../paths.js";
import type { DiscoveredProject } from "../projects/discover.js";
import { printable } from "../terminal-text.js";
import { Programs } from "../workspace/programs.js";
import type { Workspace } from "../workspace/workspace.js";
import type { FileChange } from "../write-files.js";
import { Document, overflowsStack } from "./document.js";
import { lint } from "./lint.js";
import { fatalMessage, resultOf, type Report, type Result } from "./results.js";
import type { Selection } from "./selection.js";
import { untypedImportsIn, type UntypedImport } from "./untyped-imports.js";

export interface CheckOptions {
  readonly fix?: boolean;
  /** Whether to fix leaks and dead removals with their suggestions as well. */
  readonly suggestions?: boolean;
  readonly mayFix?: (file: string, ruleId: string) => boolean;
  readonly progress?: Progress;
  /** Lets several runs on one workspace parse each file once. */
  readonly programs?: Programs;
}

export interface Outcome {
  /** One for each file, in ESLint's form. */
  readonly results: Result[];
  /** The fixes, which the results take as made. */
  readonly changes: FileChange[];
  readonly untypedImports: UntypedImport[];
  /** What the user should know, though it does not fail the run. */
  readonly notes: string[];
  /** What could not be done. */
  readonly problems: string[];
}

/** Lints and fixes in memory. */
export function checkFiles(workspace: Workspace, selection: Selection, options: CheckOptions = {}): Outcome {
  return new Run(workspace, selection, options).finish();
}

class Run {
  readonly #options: CheckOptions;
  readonly #programs: Programs;
  readonly #documents = new Map<string, Document>();
  readonly #reports = new Map<string, Report[]>();
  readonly #untypedImports = new Map<string, UntypedImport[]>();
  /** Files that are no roots of a program, as they would only slow it down or break it. */
  readonly #unloaded: Set<string>;
  readonly #problems = new Set<string>();
  readonly #queue: Set<DiscoveredProject>;
  /** For each project that is done, the documents that its findings rest on. */
  readonly #inputs = new Map<DiscoveredProject, Set<Document>>();

  constructor(workspace: Workspace, { inputs, leftOut }: Selection, options: CheckOptions) {
    this.#options = options;
    this.#programs = options.programs ?? new Programs(workspace);
    this.#unloaded = new Set(leftOut.filter(({ reason }) => reason === "bundle").map((bundle) => bundle.path));
    for (const [file, { source, config }] of inputs) {
      if ("problem" in source) this.#giveUp(file, source.problem);
      else this.#documents.set(file, new Document(file, source, config));
    }
    this.#queue = new Set(workspace.projects.filter((project) => this.#documentsOf(project.files).length > 0));
  }

  finish(): Outcome {
    for (const project of this.#queue) {
      this.#attempt(nameOf(project), () => this.#settleWhatLoads(project));
      this.#queue.delete(project);
    }
    const documents = [...this.#documents.values()];
    return {
      results: [...this.#reports.keys()].sort().map((file) => resultOf(file, this.#reports.get(file) ?? [])),
      changes: documents.flatMap(({ change }) => change ?? []),
      untypedImports: [...this.#untypedImports.values()].flat(),
      notes: documents.flatMap(({ notes }) => notes),
      problems: [...this.#problems],
    };
  }

  /** Generated code can nest so deeply that the compiler runs out of stack, and takes the whole program with it. */
  #settleWhatLoads(project: DiscoveredProject): void {
    try {
      this.#settle(project);
    } catch (error) {
      const culprits = error instanceof RangeError ? this.#documentsOf(project.files).filter(overflowsStack) : [];
      if (culprits.length === 0) throw error;
      for (const { path } of culprits) this.#giveUp(path, "nests too deeply for the compiler");
      this.#settle(project);
    }
  }

  #giveUp(file: string, problem: string): void {
    this.#documents.delete(file);
    this.#unloaded.add(file);
    this.#reports.set(file, [fatalMessage(`Not checked: this file ${problem}.`)]);
  }

  /** Lints and fixes a project until a pass over all of its files changes nothing. */
  #settle(project: DiscoveredProject): void {
    const all = this.#documentsOf(project.files);
    this.#options.progress?.show(`Loading ${printable(displayPath(nameOf(project)))}`);
    for (let pending = all, program = this.#programOf(project); ;) {
      const changed = pending.filter((document) => this.#step(program, document));
      for (const [other, inputs] of this.#inputs) {
        if (changed.some((document) => inputs.has(document))) this.#queue.add(other);
      }
      if (changed.length === 0 && pending === all) {
        this.#inputs.set(project, new Set(this.#documentsOf(program.getSourceFiles().map(({ fileName }) => fileName))));
        return;
      }
      pending = changed.length > 0 ? changed : all;
      if (changed.length > 0) program = this.#programOf(project);
    }
  }

  /** Judges a document's last edit, lints it and makes the next edit. Tells whether its text changed. */
  #step(program: ts.Program, document: Document): boolean {
    const { fix, suggestions, mayFix, progress } = this.#options;
    const { path, text, config } = document;
    const status = `Checking ${this.#reports.size + 1} of ${this.#documents.size} files`;
    progress?.show(this.#reports.has(path) ? `Fixing ${printable(displayPath(path))}` : status);
    const changed = this.#attempt(path, () => {
      if (document.undoIfBroken(program)) return true;
      const typed = { program, file: document.fileIn(program) };
      const reports = lint(text, typed, config);
      const fixable = reports.filter(({ ruleId }) => mayFix?.(path, ruleId ?? "") ?? true);
      if (document.undoIfUseless(fixable)) return true;
      if (!this.#untypedImports.has(path)) this.#untypedImports.set(path, untypedImportsIn(typed));
      const isEdited = fix && (document.fix(program, fixable) || (suggestions && document.repair(program, fixable)));
      this.#reports.set(path, document.withWorkingEdits(reports, fixable));
      return isEdited;
    });
    return changed ?? false;
  }

  #programOf(project: DiscoveredProject): ts.Program {
    const { fileNames, options } = project.commandLine;
    const commandLine = {
      ...project.commandLine,
      options: { ...options, allowNonTsExtensions: true },
      fileNames: fileNames.filter((file) => !this.#unloaded.has(file)),
    };
    const texts = [...this.#documents.values()].map(({ path, text }) => [path, text] as const);
    const program = this.#programs.of({ ...project, commandLine }, new Map(texts));
    // Binds every file, so that a failure there is the project's and not that of each file in turn.
    program.getTypeChecker();
    return program;
  }

  #documentsOf(files: readonly string[]): Document[] {
    return files.flatMap((file) => this.#documents.get(file) ?? []);
  }

  /** A crash in one file or project must not hide the findings in the others. */
  #attempt<Value>(subject: string, work: () => Value): Value | undefined {
    try {
      return work();
    } catch (error) {
      this.#problems.add(`Could not check ${displayPath(subject)}. ${describeCrash(error)}`);
      return undefined;
    }
  }
}

function nameOf({ configPath, files }: DiscoveredProject): string {
  return configPath ?? path.dirname(files[0] ?? "");
}
