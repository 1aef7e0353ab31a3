import { diffLines } from "diff";
import type ts from "typescript";
import { textOf } from "../../migration/diagnostics.js";
import type { Draft } from "../../migration/draft.js";
import type { Step } from "../../migration/plan.js";
import { REASONS } from "../../migration/reasons.js";
import { canEncode, readSource } from "../source-text.js";
import { firstFailing, suspectsOf } from "./blame.js";
import { placeOf, refusalOf, type Refusal } from "./refusals.js";
import type { ResultChecker } from "./type-checker.js";

/** Narrows a set of steps down to those whose result can be written and compiles. */
export class Verifier {
  readonly dropped = new Map<Step, Refusal>();
  readonly #steps: readonly Step[];
  readonly #write: (steps: ReadonlySet<Step>) => Draft;
  readonly #checker: ResultChecker;

  /** A step that needs others comes after them in `steps`. */
  constructor(steps: readonly Step[], write: (steps: ReadonlySet<Step>) => Draft, checker: ResultChecker) {
    this.#steps = steps;
    this.#write = write;
    this.#checker = checker;
  }

  /** The draft of the steps that are left, which has passed a check of every file. */
  run(): { draft: Draft; texts: Map<ts.SourceFile, string> } {
    for (const step of this.#steps) {
      if (step.reliance?.obstacle) this.dropped.set(step, refusalOf(step.reliance.obstacle));
    }
    const first = this.#write(new Set(this.#remaining()));
    const dropsBefore = this.dropped.size;
    this.#dropUnwritable(first.files);
    // After a drop, the files that failed are tried first: that is quick, and they are the likeliest to fail again.
    for (let failing: ReadonlySet<string> | undefined; ;) {
      const draft = this.dropped.size === dropsBefore ? first : this.#write(new Set(this.#remaining()));
      const texts = draft.texts();
      const errors = texts.size > 0 ? this.#checker.addedErrors(texts, failing) : [];
      if (errors.length === 0 && !failing) return { draft, texts };
      failing = errors.length > 0 ? new Set(errors.flatMap(({ file }) => file?.fileName ?? [])) : undefined;
      if (errors[0]) this.#dropCulprits(errors, errors[0], draft);
    }
  }

  #remaining(): Step[] {
    for (const [{ partners = [] }, refusal] of this.dropped) {
      for (const partner of partners) if (!this.dropped.has(partner)) this.dropped.set(partner, refusal);
    }
    return this.#steps.filter((step) => !this.dropped.has(step));
  }

  #filesOf(steps: readonly Step[]): ts.SourceFile[] {
    return this.#write(new Set(steps)).files;
  }

  #dropUnwritable(files: readonly ts.SourceFile[]): void {
    for (const file of files) {
      const source = readSource(file.fileName);
      if ("text" in source && source.encoding !== "legacy") continue;
      const refusal = {
        file: file.fileName,
        line: 1,
        title: "file cannot be edited",
        reason: `this file ${"problem" in source ? source.problem : "is in a code page that may lack a new character"}`,
      };
      const touches = (steps: readonly Step[]): boolean =>
        "problem" in source
          ? this.#filesOf(steps).includes(file)
          : !canEncode(source, this.#write(new Set(steps)).textOf(file));
      for (let step; touches(this.#remaining()) && (step = firstFailing(this.#remaining(), touches));)
        this.dropped.set(step, refusal);
    }
  }

  #dropCulprits(errors: readonly ts.Diagnostic[], first: ts.Diagnostic, draft: Draft): void {
    const before = this.dropped.size;
    for (const error of errors) {
      const named = suspectsOf(error, draft.authors);
      const editsFile = (step: Step): boolean =>
        this.#filesOf(step.partners ?? [step]).some(({ fileName }) => fileName === error.file?.fileName);
      const suspects = named.length > 1 ? named.filter(editsFile) : named;
      const [only] = suspects;
      const second = suspects.find((step) => step !== only && !only?.partners?.includes(step));
      if (only && !second && !this.dropped.has(only)) this.#drop(only, error, draft);
    }
    if (this.dropped.size > before) return;

    const file = new Set([first.file?.fileName ?? ""]);
    const fails = (steps: readonly Step[]): boolean =>
      this.#checker.addedErrors(this.#write(new Set(steps)).texts(), file).length > 0;
    const culprit = firstFailing(this.#remaining(), fails);
    if (culprit) this.#drop(culprit, first, draft);
  }

  #drop(step: Step, error: ts.Diagnostic, draft: Draft): void {
    const original = error.file && draft.reach.project.program.getSourceFile(error.file.fileName);
    const place = original ? { file: original.fileName, line: originalLineOf(error, original) } : placeOf(step.node);
    const reason = `rewriting it adds a type error: ${textOf(error).replace(/\.$/, "")}`;
    this.dropped.set(step, { ...place, title: REASONS["type-error"].title, reason });
  }
}

/** The line of the file on disk that an error in its rewritten text stems from. */
function originalLineOf({ file, start = 0 }: ts.Diagnostic, original: ts.SourceFile): number {
  const wanted = (file ?? original).text.slice(0, start).split("\n").length;
  let [oldLine, newLine, replaced] = [1, 1, 0];
  for (const { added, removed, count } of diffLines(original.text, (file ?? original).text)) {
    if (!removed && wanted < newLine + count) {
      return added
        ? oldLine - replaced + Math.min(wanted - newLine, Math.max(0, replaced - 1))
        : oldLine + wanted - newLine;
    }
    if (!added) oldLine += count;
    if (!removed) newLine += count;
    replaced = removed ? count : 0;
  }
  return oldLine;
}
