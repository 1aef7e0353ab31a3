import path from "node:path";
import type { ESLint, Linter } from "eslint";
import type ts from "typescript";
import type { PresetName } from "../../presets.js";
import { describeCrash } from "../exit.js";
import { displayPath } from "../paths.js";
import type { DiscoveredProject } from "../projects/discover.js";
import { readSource } from "../source-text.js";
import { Programs } from "../workspace/programs.js";
import type { Workspace } from "../workspace/workspace.js";
import type { FileChange } from "../write-files.js";
import { Document, overflowsStack } from "./document.js";
import { lint } from "./lint.js";
import { fatalMessage, resultOf, withoutFix } from "./results.js";

/** Fixes that touch each other take a pass each. This many passes means that two of them undo each other. */
const MAX_PASSES = 100;

export interface CheckOptions {
  readonly preset: PresetName;
  readonly fix: boolean;
}

export interface Outcome {
  /** One for each file, in ESLint's form. */
  readonly results: ESLint.LintResult[];
  /** The fixes, which the results take as made. */
  readonly changes: FileChange[];
  /** What the user should know, though it does not fail the run. */
  readonly notes: string[];
  /** What could not be done. */
  readonly problems: string[];
}

export function checkFiles(workspace: Workspace, files: ReadonlySet<string>, options: CheckOptions): Outcome {
  return new Run(workspace, files, options).finish();
}

class Run {
  readonly #options: CheckOptions;
  readonly #programs: Programs;
  readonly #documents = new Map<string, Document>();
  readonly #messages = new Map<string, Linter.LintMessage[]>();
  readonly #notes: string[] = [];
  readonly #problems = new Set<string>();
  readonly #queue: Set<DiscoveredProject>;
  /** For each project that is done, the documents that its findings rest on. */
  readonly #inputs = new Map<DiscoveredProject, Set<Document>>();

  constructor(workspace: Workspace, files: ReadonlySet<string>, options: CheckOptions) {
    this.#options = options;
    this.#programs = new Programs(workspace);
    for (const file of files) {
      const source = readSource(file);
      if ("problem" in source) this.#leaveOut(file, source.problem);
      else this.#documents.set(file, new Document(file, source));
    }
    this.#queue = new Set(workspace.projects.filter((project) => this.#documentsOf(project.files).length > 0));
  }

  finish(): Outcome {
    for (const project of this.#queue) {
      this.#attempt(project.configPath ?? path.dirname(project.files[0] ?? ""), () => this.#settleWhatLoads(project));
      this.#queue.delete(project);
    }
    const changes = [...this.#documents.values()].flatMap(({ change }) => change ?? []);
    const results = [...this.#messages.keys()].sort().map((file) => resultOf(file, this.#messages.get(file) ?? []));
    return { results, changes, notes: this.#notes, problems: [...this.#problems] };
  }

  /** Generated code can nest so deeply that the compiler runs out of stack, and takes the whole program with it. */
  #settleWhatLoads(project: DiscoveredProject): void {
    try {
      this.#settle(project);
    } catch (error) {
      const culprits = error instanceof RangeError ? this.#documentsOf(project.files).filter(overflowsStack) : [];
      if (culprits.length === 0) throw error;
      for (const { path } of culprits) this.#leaveOut(path, "nests too deeply for the compiler");
      this.#settle(project);
    }
  }

  #leaveOut(file: string, problem: string): void {
    this.#documents.delete(file);
    this.#messages.set(file, [fatalMessage(`Not checked: this file ${problem}.`)]);
  }

  /** Lints and fixes a project until a pass over all of its files changes nothing. */
  #settle(project: DiscoveredProject): void {
    const all = this.#documentsOf(project.files);
    for (let pending = all; ;) {
      const program = this.#programOf(project);
      const broken = pending.filter((document) => document.undoIfBroken(program));
      for (const { path } of broken) this.#notes.push(`Left out a fix in ${displayPath(path)} that would not compile.`);
      if (broken.length > 0) continue;

      const changed = pending.filter((document) => this.#lintAndFix(program, document));
      for (const [other, inputs] of this.#inputs) {
        if (changed.some((document) => inputs.has(document))) this.#queue.add(other);
      }
      if (changed.length === 0 && pending === all) {
        this.#inputs.set(project, new Set(this.#documentsOf(program.getSourceFiles().map(({ fileName }) => fileName))));
        return;
      }
      pending = changed.length > 0 ? changed : all;
    }
  }

  #lintAndFix(program: ts.Program, document: Document): boolean {
    const changed = this.#attempt(document.path, () => {
      const messages = lint(document.text, { program, file: document.fileIn(program) }, this.#options.preset);
      this.#messages.set(document.path, document.isFixable ? messages : messages.map(withoutFix));
      return this.#options.fix && document.passes < MAX_PASSES && document.fix(program, messages);
    });
    return changed ?? false;
  }

  #programOf(project: DiscoveredProject): ts.Program {
    const { fileNames, options } = project.commandLine;
    const isLeftOut = (file: string): boolean => this.#messages.has(file) && !this.#documents.has(file);
    const commandLine = {
      ...project.commandLine,
      options: { ...options, allowNonTsExtensions: true },
      fileNames: fileNames.filter((file) => !isLeftOut(file)),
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
  #attempt<Result>(subject: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.#problems.add(`Could not check ${displayPath(subject)}. ${describeCrash(error)}`);
      return undefined;
    }
  }
}
