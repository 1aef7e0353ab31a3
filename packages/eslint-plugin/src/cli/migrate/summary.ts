import { addTo } from "../../program/groups.js";
import { displayPath } from "../paths.js";
import { counted, printable } from "../terminal-text.js";
import type { MigrateResult, Outcome } from "./migrate.js";
import type { Place } from "./refusals.js";

export function summaryOf(
  { outcomes, madeSafe, outOfReach, concessions, texts }: MigrateResult,
  isWritten: boolean,
): string {
  const having = (wanted: Outcome["outcome"]): Outcome[] => outcomes.filter(({ outcome }) => outcome === wanted);
  const [migrated, kept, refused] = [having("dispatcher"), having("drop-in"), having("refused")];
  const files = counted(texts.size, "file");
  const ending = isWritten ? `Changed ${files}.` : `Run again with --write to change ${files}.`;
  const sections = [
    section(`Migrated to Dispatchers (${counted(migrated.length, "event")})`, namesByOwner(migrated)),
    section(
      `Made safe, with the same API (${counted(madeSafe.length, "emitter")})`,
      madeSafe.map((emitter) => `${emitter.name} (${placeText(emitter)})`),
    ),
    section(
      "Options that keep what the code relies on",
      concessions.map((one) => `${one.name} has ${one.option}, as ${one.reason} (${placeText(one)})`),
    ),
    section(
      `Kept as public API, on a safe emitter (${counted(kept.length, "event")}; --include-public goes further)`,
      namesByOwner(kept),
    ),
    section(
      `Refused (${counted(refused.length, "event")}), by the line that holds back the most`,
      linesInTheWay(refused),
    ),
    section(
      "Recognised, but out of reach",
      outOfReach.map((one) => `${placeText(one)}: ${one.reason}`),
    ),
    [
      `${counted(outcomes.length, "event")}: ${migrated.length} migrated, ${kept.length} kept as public API, ` +
        `${refused.length} refused. ${counted(madeSafe.length, "emitter")} made safe.`,
      texts.size === 0 ? "Nothing to change." : ending,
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

function placeText({ file, line }: Place): string {
  return `${displayPath(file)}:${line}`;
}

function namesByOwner(outcomes: readonly Outcome[]): string[] {
  const names = new Map<string, string[]>();
  for (const { owner, name } of outcomes) addTo(names, owner, name);
  return [...names].map(([owner, own]) => `${owner}: ${own.join(", ")}`);
}

function linesInTheWay(refused: readonly Outcome[]): string[] {
  const byCause = new Map<string, Outcome[]>();
  for (const one of refused) {
    addTo(byCause, `${placeText(one)}: ${one.refusal?.reason ?? ""} [${one.refusal?.title ?? ""}]`, one);
  }
  const ranked = [...byCause].sort(([, a], [, b]) => b.length - a.length);
  const width = String(ranked[0]?.[1].length).length;
  return ranked.flatMap(([cause, held]) => [
    `${String(held.length).padStart(width)}  ${cause}`,
    ...namesByOwner(held).map((names) => `${" ".repeat(width)}    ${names}`),
  ]);
}
