import type { Rule } from "eslint";
import { NAMESPACE } from "../../presets.js";
import type { Report } from "./results.js";

/** The rules whose suggestions repair a leak or a dead removal. Those of the others change a design. */
const REPAIRING_RULES = new Set(
  ["require-dispose", "no-ineffective-unsubscribe", "no-duplicate-subscription"].map((name) => `${NAMESPACE}/${name}`),
);

export function isLeakOrDeadRemoval({ ruleId }: Report): boolean {
  return REPAIRING_RULES.has(ruleId ?? "");
}

export function isRepairable(report: Report): boolean {
  return isLeakOrDeadRemoval(report) && !!report.suggestions?.length;
}

/**
 * Walks through one file's suggestions, the best of each report first. They are tried one at a time, since each was
 * planned as the only edit: two may add the same teardown or the same name.
 */
export class Repairs {
  #reportsGivenUp = 0;
  #suggestionsRejected = 0;
  #tried: Report | undefined;

  /** How many reports, from the top of the file, have no suggestion that works. */
  get failures(): number {
    return this.#reportsGivenUp;
  }

  next(reports: readonly Report[]): Rule.Fix | undefined {
    const repairable = reports.filter(isRepairable);
    this.#tried = repairable[this.#reportsGivenUp];
    return this.#tried?.suggestions?.[this.#suggestionsRejected]?.fix;
  }

  /** Takes the suggestions off the reports for which none has worked. */
  withoutFailed(reports: readonly Report[], fixable: readonly Report[]): Report[] {
    const failed = new Set(fixable.filter(isRepairable).slice(0, this.#reportsGivenUp));
    return reports.map((report) => (failed.has(report) ? { ...report, suggestions: undefined } : report));
  }

  accept(): void {
    this.#suggestionsRejected = 0;
  }

  reject(): void {
    if (!this.#tried || ++this.#suggestionsRejected < (this.#tried.suggestions?.length ?? 0)) return;
    this.#reportsGivenUp++;
    this.#suggestionsRejected = 0;
  }
}
