import ts from "typescript";

// When typescript-eslint takes a run for a single one (CI=true is enough) and is then asked to parse a file again, as
// in every pass of a fix, it hands over a program of that file alone, in which everything imported is `any`.

export interface TypedFile {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
}

// The passes of a fix follow each other at once, so one is enough. A WeakRef for each file would be worse: it holds its
// target until the current job ends, and a synchronous caller would keep every program it has made.
let lastWholeProgram: ts.Program | undefined;
const restored = new WeakMap<ts.Program, TypedFile>();

/** The file in a program that has its project's types: the given one, or the last whole one with the new text put in. */
export function withProjectTypes({ program, file }: TypedFile): TypedFile {
  if (!isIsolated(program)) {
    lastWholeProgram = program;
    return { program, file };
  }
  let typed = restored.get(program);
  if (!typed) restored.set(program, (typed = restore(file)));
  return typed;
}

/** A program's file for use in another. A duplicate of a package stands in it as a redirect, which cannot be taken over. */
export function reusedFile(program: ts.Program, name: string): ts.SourceFile | undefined {
  const file = program.getSourceFile(name);
  return file && !("redirectInfo" in file) ? file : undefined;
}

function isIsolated(program: ts.Program): boolean {
  const { noResolve, configFilePath } = program.getCompilerOptions();
  return noResolve === true && configFilePath === undefined && program.getRootFileNames().length === 1;
}

function restore({ fileName, text }: ts.SourceFile): TypedFile {
  const file = lastWholeProgram?.getSourceFile(fileName) && replacing(lastWholeProgram, fileName, text);
  if (file) return file;
  throw new Error(
    "event-safety needs the project's types, but typescript-eslint parsed this file on its own. " +
      "Set `parserOptions.disallowAutomaticSingleRunInference: true`, or use `projectService` in place of `project`.",
  );
}

function replacing(whole: ts.Program, fileName: string, text: string): TypedFile | undefined {
  const options = whole.getCompilerOptions();
  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost = {
    ...disk,
    getSourceFile(name, parseOptions) {
      const known = whole.getSourceFile(name);
      if (known && known === whole.getSourceFile(fileName)) return ts.createSourceFile(name, text, parseOptions, true);
      return reusedFile(whole, name) ?? disk.getSourceFile(name, parseOptions);
    },
  };
  const projectReferences = whole.getProjectReferences();
  const program = ts.createProgram({ rootNames: whole.getRootFileNames(), options, projectReferences, host });
  const file = program.getSourceFile(fileName);
  return file && { program, file };
}
