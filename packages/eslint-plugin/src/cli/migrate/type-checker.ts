import type ts from "typescript";
import { addedErrors, errorsIn } from "../../migration/diagnostics.js";
import { runtimeResolves } from "../../migration/imports.js";
import type { Project } from "../../program/project.js";
import { compilerPath } from "../paths.js";
import type { DiscoveredProject } from "../projects/discover.js";
import type { Programs } from "../workspace/programs.js";
import type { Workspace } from "../workspace/workspace.js";
import type { Progress } from "../progress.js";
import { RUNTIME_STAND_IN } from "./runtime-stand-in.js";

type Texts = ReadonlyMap<ts.SourceFile, string>;

/** Type-checks changed texts in memory, each project under its own options. */
export class ResultChecker {
  readonly #workspace: Workspace;
  readonly #programs: Programs;
  readonly #whole: Project;
  readonly #progress: Progress;
  readonly #errorsBefore = new Map<string, readonly ts.Diagnostic[]>();

  constructor(workspace: Workspace, programs: Programs, whole: Project, progress: Progress) {
    this.#workspace = workspace;
    this.#programs = programs;
    this.#whole = whole;
    this.#progress = progress;
  }

  /** The errors that the project did not have before, in all files or in the given ones. */
  addedErrors(texts: Texts, only?: ReadonlySet<string>): ts.Diagnostic[] {
    const changes = new Map([...texts].map(([{ fileName }, text]) => [fileName, text]));
    const lacksRuntime = [...texts.keys()].some((file) => !runtimeResolves(this.#whole, file));
    const standIn = lacksRuntime ? [compilerPath(this.#workspace.root, "event-safety-stand-in.d.ts")] : [];
    for (const name of standIn) changes.set(name, RUNTIME_STAND_IN);
    return this.#workspace.projects.flatMap((project) => {
      const files = project.files.filter((file) => only?.has(file) ?? true);
      const { commandLine } = project;
      const extended = {
        ...project,
        commandLine: { ...commandLine, fileNames: [...commandLine.fileNames, ...standIn] },
      };
      const after =
        files.length > 0 ? this.#errorsAfter(extended, files, changes, texts) : new Map<string, ts.Diagnostic[]>();
      for (const [file, errors] of after) if (this.#wereThereBefore(file, errors)) after.delete(file);
      this.#learnErrorsBefore(project, [...after.keys()]);
      return [...after].flatMap(([file, errors]) => addedErrors(this.#errorsBefore.get(file) ?? [], errors));
    });
  }

  #errorsAfter(
    project: DiscoveredProject,
    files: readonly string[],
    changes: ReadonlyMap<string, string>,
    texts: Texts,
  ): Map<string, ts.Diagnostic[]> {
    const program = this.#programs.of(project, changes);
    const found = new Map<string, ts.Diagnostic[]>();
    if (![...texts.keys()].some(({ fileName }) => program.getSourceFile(fileName))) return found;
    files.forEach((file, index) => {
      this.#progress.show(`Type-checking the result: ${index + 1} of ${files.length} files`);
      const errors = errorsIn(program, file, { withDeclarations: changes.has(file) });
      if (errors.length > 0) found.set(file, errors);
    });
    return found;
  }

  /** The program that was analysed has done most of this check already. Its options may differ, so only a full match counts. */
  #wereThereBefore(file: string, errors: readonly ts.Diagnostic[]): boolean {
    return addedErrors(errorsIn(this.#whole.program, file), errors, { isExact: true }).length === 0;
  }

  /** Only the files that have errors now are checked as they were, which in a healthy project is none. */
  #learnErrorsBefore(project: DiscoveredProject, files: readonly string[]): void {
    const unknown = files.filter((file) => !this.#errorsBefore.has(file));
    if (unknown.length === 0) return;
    const program = this.#programs.of(project);
    for (const file of unknown) this.#errorsBefore.set(file, errorsIn(program, file, { withDeclarations: true }));
  }
}
