import type ts from "typescript";
import type { Obstacle } from "../model/obstacle.js";
import { lintReachOf } from "../program/exposure.js";
import type { Project } from "../program/project.js";
import type { Reach } from "../program/reach.js";
import { errorsAddedBy, textOf } from "./diagnostics.js";
import { Draft } from "./draft.js";
import type { TextEdit } from "./edits.js";
import type { Migration } from "./migration.js";
import type { ErrorPolicy, Step } from "./plan.js";

/** Steps that a rule offers together or not at all. */
export interface Change {
  readonly steps: readonly Step[];
  write(draft: Draft): void;
}

/** What a rule can do about one emitter, callback field or list. */
export type Offer =
  | { readonly kind: "fix"; readonly change: Change }
  | { readonly kind: "suggestion"; readonly edits: readonly TextEdit[]; readonly obstacle: Obstacle }
  | { readonly kind: "refusal"; readonly obstacle: Obstacle };

/** Turns one file's migrations into what ESLint can apply. */
export class FileFixes {
  readonly #reach: Reach;
  readonly #file: ts.SourceFile;
  readonly #errors: ErrorPolicy;

  constructor(project: Project, file: ts.SourceFile, errors: ErrorPolicy) {
    this.#reach = lintReachOf(project);
    this.#file = file;
    this.#errors = errors;
  }

  /**
   * A migration is offered whole: half of an emitter's events is a job for the codemod. One that its own file allows
   * is planned again with the whole program in view, which costs more, and that plan is the one offered.
   */
  offersFor<Offered extends Migration>(
    migrations: readonly Offered[],
    plan: (reach: Reach) => readonly Migration[] = () => migrations,
  ): Map<Offered, Offer> {
    const viable = migrations.filter((migration) => !obstacleOf(migration));
    const informed = new Map((viable.length > 0 ? plan(this.#reach) : []).map((one) => [one.declaration, one]));
    const finalOf = (migration: Offered): Migration =>
      (obstacleOf(migration) ? undefined : informed.get(migration.declaration)) ?? migration;
    const writable = viable.map(finalOf).filter((migration) => !obstacleOf(migration));
    const changes = new Map(writable.map((migration) => [migration, changeOf(migration)]));
    const failures = this.#obstaclesOf([...changes.values()]);
    const offerFor = (migration: Migration): Offer => {
      const change = changes.get(migration);
      const obstacle = change ? failures.get(change) : obstacleOf(migration);
      if (obstacle || !change) return { kind: "refusal", obstacle: obstacle as Obstacle };
      const risk = migration.events.find((event) => event.risk)?.risk;
      return risk ? { kind: "suggestion", edits: this.#editsOf([change]), obstacle: risk } : { kind: "fix", change };
    };
    return new Map(migrations.map((migration) => [migration, offerFor(finalOf(migration))]));
  }

  /** What keeps each change from being a fix. */
  failuresOf(changes: readonly Change[]): Map<Change, Obstacle> {
    const failures = this.#obstaclesOf(changes);
    for (const change of changes) {
      const obstacle = change.steps.find(({ reliance }) => reliance?.obstacle)?.reliance?.obstacle;
      if (obstacle) failures.set(change, obstacle);
    }
    return failures;
  }

  #obstaclesOf(changes: readonly Change[]): Map<Change, Obstacle> {
    const spreading = new Map(
      changes.flatMap((change): [Change, Obstacle][] => {
        const [step] = change.steps;
        const spreads = this.#draftOf([change]).files.some((file) => file !== this.#file);
        return step && spreads ? [[change, { kind: "other-files", node: step.node }]] : [];
      }),
    );
    return new Map([...spreading, ...this.#typeErrorsOf(changes.filter((change) => !spreading.has(change)))]);
  }

  /** Type-checks the doubtful changes together, and by halves only if that fails, since each check takes a new program. */
  #typeErrorsOf(changes: readonly Change[]): Map<Change, Obstacle> {
    const doubtful = changes.filter(({ steps }) => steps.some(({ isProven }) => !isProven));
    const [only, second] = doubtful;
    const [error] = only ? errorsAddedBy(this.#reach.project.program, this.#file, this.#textWith(doubtful)) : [];
    if (!only || !error) return new Map();
    if (second) {
      const halves = [doubtful.splice(doubtful.length / 2), doubtful];
      return new Map(halves.flatMap((half) => [...this.#typeErrorsOf(half)]));
    }
    const { node } = only.steps.find(({ isProven }) => !isProven) as Step;
    return new Map([[only, { kind: "type-error", node, detail: textOf(error).replace(/\.$/, "") }]]);
  }

  /**
   * The fix for each change. Changes share an import, and ESLint applies only one of the fixes that touch a span in
   * each of its ten passes, so all get the same fix, of the whole file, unless a comment may have disabled some.
   */
  fixesOf(changes: readonly Change[], rule: string): Map<Change, readonly TextEdit[]> {
    const directives = this.#file.text.match(/eslint-disable(-next-line|-line)?.*/g) ?? [];
    const concernsRule = (directive: string): boolean =>
      directive.includes(rule) || /^\S+\s*(\*\/.*|--.*)?$/.test(directive);
    if (directives.some(concernsRule)) return new Map(changes.map((change) => [change, this.#editsOf([change])]));
    const edits = changes.length > 0 ? this.#editsOf(changes) : [];
    return new Map(changes.map((change) => [change, edits]));
  }

  #draftOf(changes: readonly Change[]): Draft {
    const draft = new Draft(this.#reach, this.#errors);
    for (const change of changes) change.write(draft);
    return draft;
  }

  #textWith(changes: readonly Change[]): string {
    return this.#draftOf(changes).texts().get(this.#file) ?? this.#file.text;
  }

  #editsOf(changes: readonly Change[]): TextEdit[] {
    const [before, after] = [this.#file.text, this.#textWith(changes)];
    let start = 0;
    while (start < before.length && before[start] === after[start]) start++;
    let kept = 0;
    while (kept < Math.min(before.length, after.length) - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
    return [{ file: this.#file, start, end: before.length - kept, text: after.slice(start, after.length - kept) }];
  }
}

function obstacleOf({ events }: Migration): Obstacle | undefined {
  return events.find((event) => event.obstacle)?.obstacle;
}

function changeOf(migration: Migration): Change {
  const steps = [...migration.events, ...(migration.retirement ? [migration.retirement] : [])];
  return { steps, write: (draft) => migration.write(draft, new Set(steps)) };
}
