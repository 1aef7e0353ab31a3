import fs from "node:fs";
import path from "node:path";
import { NAMESPACE } from "../../presets.js";
import { messageOf, UserError } from "../exit.js";
import { compilerPath, displayPath } from "../paths.js";
import { counted } from "../terminal-text.js";
import { resultOf, type Report, type Result } from "./results.js";
import type { Selection } from "./selection.js";

const DEFAULT_FILE = "eslint-suppressions.json";

/** How many errors of each rule a file may have. */
type Counts = Map<string, number>;

interface Surplus {
  readonly counts: Counts;
  readonly rule: string;
  readonly unused: number;
}

/** ESLint's bulk suppressions, with paths from the current folder. The entries of other rules are kept as they are. */
export class Suppressions {
  readonly #file: string;
  readonly #byFile: Map<string, Counts>;

  constructor(location: string | undefined, { mayBeMissing }: { readonly mayBeMissing: boolean }) {
    this.#file = location ?? DEFAULT_FILE;
    const exists = fs.existsSync(this.#file);
    if (!exists && location !== undefined && !mayBeMissing) {
      throw new UserError(`There is no suppressions file ${location}. Create it with --suppress-all.`);
    }
    this.#byFile = exists ? read(this.#file) : new Map<string, Counts>();
  }

  has(file: string, rule: string): boolean {
    return this.#byFile.get(displayPath(file))?.has(rule) ?? false;
  }

  /** A file with more errors of a rule than were recorded shows them all: nothing tells which one is new. */
  applyTo(result: Result): Result {
    const allowed = this.#byFile.get(displayPath(result.filePath));
    if (!allowed) return result;
    const found = errorCountsOf(result);
    const isSuppressed = ({ ruleId, severity }: Report): boolean =>
      severity === 2 && ruleId !== null && (found.get(ruleId) ?? 0) <= (allowed.get(ruleId) ?? 0);
    const suppressions = [{ kind: "file", justification: "" }];
    const suppressed = result.messages.filter(isSuppressed).map((report) => ({ ...report, suppressions }));
    return resultOf(
      result.filePath,
      result.messages.filter((report) => !isSuppressed(report)),
      suppressed,
    );
  }

  record(results: readonly Result[]): void {
    for (const result of results) {
      const name = displayPath(result.filePath);
      this.#byFile.set(name, new Map([...(this.#byFile.get(name) ?? []), ...errorCountsOf(result)]));
    }
  }

  prune(results: readonly Result[], selection: Selection): void {
    for (const { counts, rule, unused } of this.#surplusOver(results, selection)) {
      const left = (counts.get(rule) ?? 0) - unused;
      if (left > 0) counts.set(rule, left);
      else counts.delete(rule);
    }
  }

  noteOnUnused(results: readonly Result[], selection: Selection): string | undefined {
    const total = this.#surplusOver(results, selection).reduce((sum, { unused }) => sum + unused, 0);
    if (total === 0) return undefined;
    return `${this.#file} allows ${counted(total, "error")} more than there are. Run with --prune-suppressions, or new ones can take their place.`;
  }

  /** In ESLint's layout, so that the two tools make no diff of each other's work. */
  save(): void {
    const sorted = <Value>(map: Map<string, Value>): [string, Value][] => [...map].sort(([a], [b]) => (a < b ? -1 : 1));
    const entries = sorted(this.#byFile)
      .filter(([, counts]) => counts.size > 0)
      .map(
        ([file, counts]) =>
          [file, Object.fromEntries(sorted(counts).map(([rule, count]) => [rule, { count }]))] as const,
      );
    const staged = `${this.#file}.event-safety-${process.pid}`;
    try {
      fs.writeFileSync(staged, JSON.stringify(Object.fromEntries(entries), undefined, 2));
      fs.renameSync(staged, this.#file);
    } catch (error) {
      fs.rmSync(staged, { force: true });
      throw new UserError(`Cannot write ${this.#file}: ${messageOf(error)}.`);
    }
  }

  /** A run knows only of the files that it checked, with the rules that were on, and of files that are gone. */
  #surplusOver(results: readonly Result[], { inputs }: Selection): Surplus[] {
    const checked = results.filter(({ fatalErrorCount }) => fatalErrorCount === 0);
    const found = new Map(checked.map((result) => [displayPath(result.filePath), errorCountsOf(result)]));
    return [...this.#byFile].flatMap(([file, counts]) => {
      const isGone = !fs.existsSync(path.resolve(file));
      const rules = found.has(file) ? (inputs.get(compilerPath(file))?.config.rules ?? {}) : {};
      return [...counts]
        .filter(([rule]) => (isGone ? rule.startsWith(`${NAMESPACE}/`) : Object.hasOwn(rules, rule)))
        .map(([rule, count]) => ({ counts, rule, unused: count - (found.get(file)?.get(rule) ?? 0) }))
        .filter(({ unused }) => unused > 0);
    });
  }
}

function errorCountsOf({ messages }: Result): Counts {
  const counts: Counts = new Map();
  for (const { ruleId, severity } of messages) {
    if (ruleId !== null && severity === 2) counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1);
  }
  return counts;
}

function read(file: string): Map<string, Counts> {
  try {
    const files = entriesOf(JSON.parse(fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "")), "the whole");
    return new Map(files.map(([name, rules]) => [name, countsOf(rules, name)]));
  } catch (error) {
    throw new UserError(`${file} is not a valid suppressions file: ${messageOf(error)}. Correct or delete it.`);
  }
}

function countsOf(rules: unknown, file: string): Counts {
  const counts = entriesOf(rules, `"${file}"`).map(([rule, entry]) => {
    const count = (entry as { count?: unknown } | null)?.count;
    if (typeof count === "number" && Number.isInteger(count) && count >= 0) return [rule, count] as const;
    throw new Error(`"${rule}" in "${file}" has no count`);
  });
  return new Map(counts);
}

function entriesOf(value: unknown, name: string): [string, unknown][] {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw new Error(`${name} is not an object`);
  return Object.entries(value);
}
