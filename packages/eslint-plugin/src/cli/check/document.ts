import type { Rule } from "eslint";
import ts from "typescript";
import { addedErrors, errorsIn } from "../../migration/diagnostics.js";
import { parseSource } from "../../program/components.js";
import { displayPath } from "../paths.js";
import { canEncode, type SourceText } from "../source-text.js";
import { counted } from "../terminal-text.js";
import type { FileChange } from "../write-files.js";
import type { FileConfig } from "./configuration.js";
import { isLeakOrDeadRemoval, Repairs } from "./repairs.js";
import { withoutFix, type Report } from "./results.js";

/** Fixes that touch each other take a pass each. This many passes means that two of them undo each other. */
const MAX_PASSES = 100;

/** An edit that stands until the next pass has judged it. */
interface Trial {
  readonly kind: "fix" | "repair";
  readonly textBefore: string;
  readonly errorsBefore: readonly ts.Diagnostic[];
  readonly leaksBefore: number;
}

/** A file that is being checked, with the fixes made to it so far. */
export class Document {
  readonly path: string;
  readonly config: FileConfig;
  readonly #original: SourceText;
  readonly #repairs = new Repairs();
  #trial: Trial | undefined;
  #passes = 0;
  /** Why fixing has stopped, in words that follow "a fix that". */
  #refusal: string | undefined;
  text: string;

  constructor(path: string, original: SourceText, config: FileConfig) {
    this.path = path;
    this.config = config;
    this.#original = original;
    this.text = original.text;
  }

  get isFixable(): boolean {
    return this.#refusal === undefined;
  }

  get change(): FileChange | undefined {
    return this.text === this.#original.text
      ? undefined
      : { path: this.path, before: this.#original, after: this.text };
  }

  /** What was offered and not applied. */
  get notes(): string[] {
    const name = displayPath(this.path);
    const { failures } = this.#repairs;
    return [
      ...(this.#refusal === undefined ? [] : [`Left out a fix in ${name} that ${this.#refusal}.`]),
      ...(failures === 0
        ? []
        : [
            `Left out ${counted(failures, "repair")} in ${name} that would not compile, end the report or keep the encoding.`,
          ]),
    ];
  }

  /** The reports, without the edits that have turned out not to work. */
  withWorkingEdits(reports: readonly Report[], fixable: readonly Report[]): Report[] {
    const kept = this.#repairs.withoutFailed(reports, fixable);
    return this.isFixable ? kept : kept.map(withoutFix);
  }

  fileIn(program: ts.Program): ts.SourceFile {
    const file = program.getSourceFile(this.path);
    if (!file) throw new Error("The compiler did not load it.");
    return file;
  }

  /** Applies the fixes that do not touch each other, as ESLint does, and tells whether there were any. */
  fix(program: ts.Program, fixable: readonly Report[]): boolean {
    const fixes: Rule.Fix[] = [];
    for (const fix of fixable.flatMap((report) => report.fix ?? []).sort((a, b) => a.range[0] - b.range[0])) {
      if (fix.range[0] > (fixes.at(-1)?.range[1] ?? -1)) fixes.push(fix);
    }
    if (!this.isFixable || fixes.length === 0 || this.#passes++ >= MAX_PASSES) return false;
    if (!this.#try("fix", program, fixes, fixable)) this.#refusal = "its encoding cannot hold";
    return this.isFixable;
  }

  /** Applies the next suggestion that repairs a leak or a dead removal, and tells whether there was one. */
  repair(program: ts.Program, fixable: readonly Report[]): boolean {
    for (let fix = this.#repairs.next(fixable); fix; fix = this.#repairs.next(fixable)) {
      if (this.#try("repair", program, [fix], fixable)) return true;
      this.#repairs.reject();
    }
    return false;
  }

  /** Takes the last edit back if the compiler finds an error that was not there. */
  undoIfBroken(program: ts.Program): boolean {
    const trial = this.#trial;
    if (!trial || addedErrors(trial.errorsBefore, errorsIn(program, this.path)).length === 0) return false;
    this.#undo(trial);
    return true;
  }

  /** Takes the last repair back if it ended no report. Otherwise the last edit stays. */
  undoIfUseless(fixable: readonly Report[]): boolean {
    const trial = this.#trial;
    this.#trial = undefined;
    if (trial?.kind !== "repair") return false;
    const isUseless = fixable.filter(isLeakOrDeadRemoval).length >= trial.leaksBefore;
    if (isUseless) this.#undo(trial);
    else this.#repairs.accept();
    return isUseless;
  }

  #try(kind: Trial["kind"], program: ts.Program, fixes: readonly Rule.Fix[], reports: readonly Report[]): boolean {
    const edited = fixes.reduceRight(
      (rest, { range, text }) => rest.slice(0, range[0]) + text + rest.slice(range[1]),
      this.text,
    );
    if (!canEncode(this.#original, edited)) return false;
    const leaksBefore = reports.filter(isLeakOrDeadRemoval).length;
    this.#trial = { kind, textBefore: this.text, errorsBefore: errorsIn(program, this.path), leaksBefore };
    this.text = edited;
    return true;
  }

  #undo({ kind, textBefore }: Trial): void {
    this.text = textBefore;
    this.#trial = undefined;
    if (kind === "repair") this.#repairs.reject();
    else this.#refusal = "would not compile";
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
