import type { Linter } from "eslint";
import ts from "typescript";
import { applyEdits, type TextEdit } from "../../migration/edits.js";
import { parseSource } from "../../program/components.js";
import type { SourceText } from "../source-text.js";
import type { FileChange } from "../write-files.js";

/** A file that is being checked, with the fixes made to it so far. */
export class Document {
  readonly path: string;
  readonly #original: SourceText;
  #beforeFix: { readonly text: string; readonly errors: number } | undefined;
  text: string;
  passes = 0;
  isFixable = true;

  constructor(path: string, original: SourceText) {
    this.path = path;
    this.#original = original;
    this.text = original.text;
  }

  get change(): FileChange | undefined {
    return this.text === this.#original.text
      ? undefined
      : { path: this.path, before: this.#original, after: this.text };
  }

  fileIn(program: ts.Program): ts.SourceFile {
    const file = program.getSourceFile(this.path);
    if (!file) throw new Error("The compiler did not load it.");
    return file;
  }

  /** Applies the fixes that do not touch each other, as ESLint does, and tells whether there were any. */
  fix(program: ts.Program, messages: readonly Linter.LintMessage[]): boolean {
    const file = this.fileIn(program);
    const edits: TextEdit[] = [];
    const fixes = messages.flatMap(({ fix }) => fix ?? []).sort((a, b) => a.range[0] - b.range[0]);
    for (const { range, text } of fixes) {
      if (range[0] > (edits.at(-1)?.end ?? -1)) edits.push({ file, start: range[0], end: range[1], text });
    }
    if (!this.isFixable || edits.length === 0) return false;
    this.#beforeFix = { text: this.text, errors: this.#errorsIn(program) };
    this.text = applyEdits(this.text, edits);
    this.passes++;
    return true;
  }

  /** Takes the last fixes back, and makes no more, if the compiler now finds more errors in the file. */
  undoIfBroken(program: ts.Program): boolean {
    const before = this.#beforeFix;
    this.#beforeFix = undefined;
    if (!before || this.#errorsIn(program) <= before.errors) return false;
    this.text = before.text;
    this.isFixable = false;
    return true;
  }

  #errorsIn(program: ts.Program): number {
    const file = this.fileIn(program);
    return program.getSyntacticDiagnostics(file).length > 0 ? Infinity : program.getSemanticDiagnostics(file).length;
  }
}

/** Whether the compiler fails to parse or bind this file even on its own. */
export function overflowsStack({ path, text }: Document): boolean {
  const options = { allowJs: true, allowNonTsExtensions: true, noLib: true, noResolve: true, types: [] };
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (name, format) => parseSource(name, text, format);
  try {
    ts.createProgram([path], options, host).getTypeChecker();
    return false;
  } catch (error) {
    return error instanceof RangeError;
  }
}
