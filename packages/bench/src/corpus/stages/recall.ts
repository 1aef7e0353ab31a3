import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { pristineProject } from "../projects.js";
import { ARRANGEMENTS, REMOVALS, type EndedListener, type Kind } from "../recall/endings.js";
import { fileOf, Laboratory, type Trial } from "../recall/laboratory.js";
import { nameOf, receiverOf } from "../recall/syntax.js";
import type { Result, Stage } from "../stage.js";

type Mode = "all at once" | "one at a time";

/** A trial without its syntax tree, which would keep each codebase in memory to the end of the run. */
interface Score {
  readonly mode: Mode;
  readonly kind: Kind;
  readonly isReported: boolean;
  /** Missing if repairs were not tried. */
  readonly isRepaired: boolean | undefined;
}

const scoresByName = new Map<string, readonly Score[]>();

/** Deletes the code with which the authors end their listeners, and counts those that are then reported and repaired. */
export const recall: Stage = {
  run(codebase, { print, atOnce, repairs }) {
    const folder = fs.realpathSync(pristineProject(codebase));
    const laboratory = new Laboratory(folder);
    const { listeners } = laboratory;
    const runs = new Map<Mode, Trial[]>([["all at once", laboratory.try(listeners, repairs)]]);
    if (!atOnce)
      runs.set(
        "one at a time",
        roundsOf(listeners).flatMap((round) => laboratory.try(round, repairs)),
      );
    const scoresOf = ([mode, trials]: [Mode, Trial[]]): Score[] =>
      trials.map(({ listener: { kind }, report, isRepaired }) => {
        return { mode, kind, isReported: report !== undefined, isRepaired: repairs ? isRepaired : undefined };
      });
    scoresByName.set(codebase.name, [...runs].flatMap(scoresOf));
    if (listeners.length === 0) return [{ summary: "no listener is ended in the file that adds it" }];
    return [...runs].flatMap((run) => {
      const details = print ? run[1].flatMap((trial) => describeShortfall(trial, folder, repairs) ?? []) : [];
      return resultsOf(scoresOf(run)).map((result, index, { length }) =>
        index === length - 1 ? { ...result, details } : result,
      );
    });
  },

  conclude: (codebases) =>
    codebases.length > 1 ? resultsOf(codebases.flatMap(({ name }) => scoresByName.get(name) ?? [])) : [],
};

/** Each round takes one listener from every file, with those that have the very same endings. */
function roundsOf(listeners: readonly EndedListener[]): EndedListener[][] {
  const rounds: EndedListener[][] = [];
  const endingsByFile = new Map<object, string[]>();
  for (const listener of listeners) {
    const known = endingsByFile.get(fileOf(listener)) ?? [];
    const endings = listener.deletions.map(({ start }) => start).join();
    if (!known.includes(endings)) endingsByFile.set(fileOf(listener), [...known, endings]);
    (rounds[known.includes(endings) ? known.indexOf(endings) : known.length] ??= []).push(listener);
  }
  return rounds;
}

function resultsOf(scores: readonly Score[]): Result[] {
  const groups: [string, readonly Kind[]][] = [
    ["removals", REMOVALS],
    ["other endings", ARRANGEMENTS],
  ];
  return [...new Set(scores.map(({ mode }) => mode))].flatMap((mode) =>
    groups.flatMap(([title, kinds]) => {
      const own = scores.filter((score) => score.mode === mode && kinds.includes(score.kind));
      return own.length === 0 ? [] : { summary: `${mode}, ${title}: ${summaryOf(own, kinds)}` };
    }),
  );
}

function summaryOf(scores: readonly Score[], kinds: readonly Kind[]): string {
  const reported = scores.filter(({ isReported }) => isReported);
  const byKind = kinds.flatMap((kind) => {
    const countIn = (list: readonly Score[]): number => list.filter((score) => score.kind === kind).length;
    return countIn(scores) === 0 ? [] : `${kind} ${countIn(reported)}/${countIn(scores)}`;
  });
  const repaired = reported.filter(({ isRepaired }) => isRepaired).length;
  const repairs = reported[0]?.isRepaired === undefined ? "" : `, repaired ${share(repaired, reported.length)}`;
  return `reported ${share(reported.length, scores.length)}${repairs}; ${byKind.join(", ")}`;
}

function share(part: number, whole: number): string {
  return `${part} of ${whole} (${Math.round((100 * part) / whole)}%)`;
}

function describeShortfall(
  { listener, report, isRepaired }: Trial,
  folder: string,
  repairs: boolean,
): string | undefined {
  if (report && (isRepaired || !repairs)) return undefined;
  const { call, kind, deletions } = listener;
  const file = fileOf(listener);
  const lineAt = (position: number): number => file.getLineAndCharacterOfPosition(position).line + 1;
  const outcome = !report
    ? "missed"
    : report.suggestions?.length
      ? "repair failed"
      : `no suggestion [${report.messageId ?? ""}]`;
  const endings = [...new Set(deletions.map(({ start }) => lineAt(start)))].join(", ");
  const receiver = receiverOf(call);
  const isLink = receiver && ts.isCallExpression(receiver) && nameOf(receiver) === nameOf(call);
  const text = (isLink ? `…${file.text.slice(receiver.end, call.end).trim()}` : call.getText())
    .replace(/\s+/g, " ")
    .slice(0, 110);
  return `${outcome}: ${path.relative(folder, file.fileName)}:${lineAt(call.expression.end)} ${text} (${kind}, line ${endings})`;
}
