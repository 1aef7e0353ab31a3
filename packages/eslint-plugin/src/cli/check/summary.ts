import { displayPath } from "../paths.js";
import { countSourceFiles } from "../projects/source-files.js";
import { counted, printable } from "../terminal-text.js";
import type { Result } from "./results.js";
import type { LeftOut } from "./selection.js";
import type { UntypedImport } from "./untyped-imports.js";

export interface Summary {
  /** How many files were checked, as a sentence. */
  readonly checked: string;
  /** What the report says nothing about, and why. */
  readonly gaps: readonly string[];
}

const REASONS: Record<LeftOut["reason"], string> = {
  ignored: "ignored by .gitignore or .eslintignore",
  pattern: "matched by --ignore-pattern",
  config: "ignored by --config, or given no rule by it",
  hidden: "in a folder whose name starts with a dot",
  generated: "in a folder of build output or vendored code",
  compiled: "compiled from TypeScript",
  bundle: "minified, or JavaScript over 2 MiB",
};

export function summaryOf(
  results: readonly Result[],
  leftOut: readonly LeftOut[],
  untyped: readonly UntypedImport[],
): Summary {
  const failed = results.filter(({ fatalErrorCount }) => fatalErrorCount > 0).length;
  const failures = failed > 0 ? `, and could not check ${failed}` : "";
  const checked = `Checked ${counted(results.length - failed, "file")}${failures}.`;
  return { checked, gaps: [leftOutText(leftOut), untypedText(untyped)].flatMap((text) => text ?? []) };
}

function leftOutText(leftOut: readonly LeftOut[]): string | undefined {
  const sized = leftOut.map(({ path, reason }) => {
    const isFolder = path.endsWith("/");
    return { reason, name: displayPath(path) + (isFolder ? "/" : ""), count: isFolder ? countSourceFiles(path) : 1 };
  });
  const totalOf = (entries: typeof sized): number => entries.reduce((sum, { count }) => sum + count, 0);
  const lines = Object.entries(REASONS).flatMap(([reason, words]) => {
    const entries = sized
      .filter((entry) => entry.reason === reason && entry.count > 0)
      .sort((a, b) => b.count - a.count);
    return entries.length === 0
      ? []
      : `\n  ${totalOf(entries)} ${words}: ${someOf(
          entries.map(({ name }) => name),
          3,
        )}`;
  });
  return lines.length === 0 ? undefined : `Left out ${counted(totalOf(sized), "file")}:${lines.join("")}`;
}

function untypedText(untyped: readonly UntypedImport[]): string | undefined {
  const users = new Map<string, string[]>();
  for (const { specifier, file } of untyped) users.set(specifier, [...(users.get(specifier) ?? []), displayPath(file)]);
  if (users.size === 0) return undefined;
  const lines = [...users]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([specifier, files]) => `\n  "${printable(specifier)}", in ${someOf(files, 1)}`);
  const remedy = "Install each package or its types, or map the path in `paths` of the tsconfig";
  return `These imports do not resolve to types, so their events are not checked in full. ${remedy}:${lines.join("")}`;
}

function someOf(names: readonly string[], limit: number): string {
  const shown = names.slice(0, limit).map(printable).join(", ");
  return names.length > limit ? `${shown} and ${names.length - limit} more` : shown;
}
