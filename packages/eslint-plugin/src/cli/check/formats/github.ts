import type { ESLint } from "eslint";
import { relativePath } from "../../paths.js";
import { repositoryRoot } from "./repository.js";

/** Workflow commands, which GitHub Actions shows as annotations on the changed lines. */
export function github(results: readonly ESLint.LintResult[]): string {
  const root = repositoryRoot();
  const commands = results.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId, severity, message, line, column, endLine = line, endColumn = column }) => {
      // GitHub takes columns only for an annotation on one line.
      const columns = endLine === line ? { col: column, endColumn } : {};
      const properties = {
        file: relativePath(root, filePath),
        line,
        endLine,
        ...columns,
        title: ruleId ?? "event-safety",
      };
      const list = Object.entries(properties).map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
      return `::${severity === 2 ? "error" : "warning"} ${list.join(",")}::${escape(message, /[%\r\n]/g)}\n`;
    }),
  );
  return commands.join("");
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => encodeURIComponent(character));
}
