import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type ts from "typescript";
import { addTo } from "../../program/reach.js";
import { displayPath } from "../paths.js";
import { readSource } from "../source-text.js";
import { counted, printable } from "../terminal-text.js";
import type { MigrateResult, Outcome } from "./migrate.js";

/** A patch that `git apply` takes. */
export function diffOf(texts: ReadonlyMap<ts.SourceFile, string>): string {
  const patches = [...texts]
    .sort(([a], [b]) => (a.fileName < b.fileName ? -1 : 1))
    .map(([file, text]) => {
      const name = displayPath(file.fileName);
      const source = readSource(file.fileName);
      const bom = "bom" in source ? source.bom : "";
      const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
      return createTwoFilesPatch(`a/${name}`, `b/${name}`, bom + file.text, bom + text, undefined, undefined, options);
    });
  return patches.length > 0 ? `${patches.join("")}\n` : "";
}

export function jsonOf({ outcomes }: MigrateResult): string {
  const events = outcomes.map(({ owner, name, file, line, outcome, refusal }) => {
    const reason = refusal
      ? `${refusal.title}: ${refusal.reason} (${displayPath(refusal.file)}:${refusal.line})`
      : null;
    return { owner, name, file: displayPath(file), line, outcome, reason };
  });
  return `${JSON.stringify({ events }, undefined, 2)}\n`;
}

export function summaryOf({ outcomes, dropIns, texts }: MigrateResult, isWritten: boolean): string {
  const having = (wanted: Outcome["outcome"]): Outcome[] => outcomes.filter(({ outcome }) => outcome === wanted);
  const [migrated, kept, refused] = [having("dispatcher"), having("drop-in"), having("refused")];
  const files = counted(texts.size, "file");
  const sections = [
    section("Migrated to Dispatchers", namesByOwner(migrated)),
    section("On the drop-in, as public API (--include-public migrates them)", namesByOwner(kept)),
    section("Refused", refusalsByTitle(refused)),
    [
      `${counted(migrated.length, "event")} migrated, ${kept.length} on the drop-in, ${refused.length} refused. ` +
        `${counted(dropIns, "emitter")} moved to the drop-in.`,
      texts.size === 0
        ? "Nothing to change."
        : isWritten
          ? `Changed ${files}.`
          : `Run again with --write to change ${files}.`,
    ],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join("\n"))
    .join("\n\n")}\n`;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${title}:`, ...lines.map((line) => `  ${line}`)] : [];
}

function namesByOwner(outcomes: readonly Outcome[]): string[] {
  const names = new Map<string, string[]>();
  for (const { owner, name } of outcomes) addTo(names, owner, name);
  return [...names].map(([owner, own]) => `${owner}: ${own.join(", ")}`);
}

/** The most common reason first, and events that one line holds back together. */
function refusalsByTitle(outcomes: readonly Outcome[]): string[] {
  const byTitle = new Map<string, Outcome[]>();
  for (const outcome of outcomes) addTo(byTitle, outcome.refusal?.title ?? "", outcome);
  return [...byTitle]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([title, group]) => {
      const byCause = new Map<string, Outcome[]>();
      for (const one of group)
        addTo(byCause, `${displayPath(one.file)}:${one.line}: ${one.refusal?.reason ?? ""}`, one);
      const causes = [...byCause].flatMap(([cause, held]) => [
        cause,
        ...namesByOwner(held).map((names) => `  ${names}`),
      ]);
      return [`${title} (${group.length})`, ...causes.map((line) => `  ${line}`)];
    });
}
