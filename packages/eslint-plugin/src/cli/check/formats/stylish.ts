import { styleText } from "node:util";
import { NAMESPACE, PRESETS } from "../../../presets.js";
import { compilerPath, displayPath } from "../../paths.js";
import { counted, printable } from "../../terminal-text.js";
import { isRepairable } from "../repairs.js";
import type { Report, Result } from "../results.js";
import type { Summary } from "../summary.js";

interface Entry {
  readonly file: string;
  readonly report: Report;
}

const HEADINGS = {
  defects: "Defects",
  unchecked: "Files that could not be checked",
  others: "Ownership and wiring",
  raw: "Raw emitters and callbacks",
};

/** The layout of ESLint's report, which CI services know how to read, in order of importance. */
export function stylish(results: readonly Result[], { checked, gaps }: Summary): string {
  const entries = results.flatMap(({ filePath, messages }) => messages.map((report) => ({ file: filePath, report })));
  const suppressed = results.reduce((sum, { suppressedMessages }) => sum + suppressedMessages.length, 0);
  const closing = [...(suppressed > 0 ? [`Suppressed ${counted(suppressed, "known error")}.`] : []), ...gaps];
  if (entries.length === 0) {
    return linesOf([`No ${suppressed > 0 ? "new " : ""}findings in ${counted(results.length, "file")}.`, ...closing]);
  }
  const shown = folded(entries);
  const sections = Object.entries(HEADINGS).flatMap(([section, heading]) => {
    const own = shown.filter(({ report }) => sectionOf(report) === section);
    return own.length === 0 ? [] : [paint("bold", heading), "", ...byFile(own)];
  });
  return linesOf([...sections, ...totalsOf(entries.map(({ report }) => report)), checked, ...closing]);
}

function sectionOf({ ruleId }: Report): keyof typeof HEADINGS {
  if (ruleId === null) return "unchecked";
  if (Object.hasOwn(PRESETS.bugs, ruleId)) return "defects";
  return ruleId.startsWith(`${NAMESPACE}/no-raw-`) ? "raw" : "others";
}

/** The warnings about one emitter or field have one remedy, so one of them speaks for all. */
function folded(entries: readonly Entry[]): Entry[] {
  const groups = new Map<unknown, Entry[]>();
  for (const entry of entries) {
    const { ruleId, severity, details } = entry.report;
    const subject = severity === 1 ? details?.subject : undefined;
    const key = subject ? [ruleId, subject.file, subject.line, subject.column].join("\0") : entry;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(entry);
  }
  const speakers = new Map([...groups.values()].flatMap(speakerOf));
  return entries.flatMap((entry) => speakers.get(entry) ?? []);
}

function speakerOf(group: readonly Entry[]): [Entry, Entry][] {
  const entry = group.find(({ file, report }) => report.details?.subject?.file === compilerPath(file)) ?? group[0];
  if (!entry) return [];
  const { message, details } = entry.report;
  const name = `\`${details?.subject?.name ?? ""}\``;
  const files = new Set(group.map(({ file }) => file)).size;
  const places = group.length === 1 ? "" : ` (${group.length} places${files > 1 ? ` in ${files} files` : ""})`;
  const text = !details?.subject || message.includes(name) ? message + places : `${name}${places}: ${message}`;
  return [[entry, { ...entry, report: { ...entry.report, message: text } }]];
}

function byFile(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ file, report }, index) => [
    ...(entries[index - 1]?.file === file ? [] : [paint("underline", printable(displayPath(file)))]),
    lineOf(report),
    ...(entries[index + 1]?.file === file ? [] : [""]),
  ]);
}

function lineOf({ line, column, severity, message, ruleId }: Report): string {
  const level = severity === 2 ? paint("red", "error") : paint("yellow", "warning");
  const text = printable(message.replace(/\s*\n\s*/g, " ").replace(/\.$/, ""));
  return `  ${paint("dim", `${line}:${column}`)}  ${level}  ${text}${ruleId === null ? "" : `  ${paint("dim", ruleId)}`}`;
}

function totalsOf(reports: readonly Report[]): string[] {
  const errors = reports.filter(({ severity }) => severity === 2).length;
  const fixable = reports.filter(({ fix }) => fix).length;
  const repairable = reports.filter(isRepairable).length;
  const kinds = `${counted(errors, "error")}, ${counted(reports.length - errors, "warning")}`;
  return [
    paint(errors > 0 ? "red" : "yellow", `✖ ${counted(reports.length, "problem")} (${kinds})`),
    ...(fixable > 0 ? [`  ${fixable} can be fixed with --fix.`] : []),
    ...(repairable > 0 ? [`  ${repairable} can be repaired with --fix --suggestions.`] : []),
  ];
}

function paint(style: "bold" | "dim" | "underline" | "red" | "yellow", text: string): string {
  const { FORCE_COLOR: forced } = process.env;
  const hasColours =
    forced === undefined ? process.stdout.isTTY && process.stdout.hasColors() : !/^(0|false)$/.test(forced);
  return hasColours ? styleText(style, text) : text;
}

function linesOf(lines: readonly string[]): string {
  return `${lines.join("\n")}\n`;
}
