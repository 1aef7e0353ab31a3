import { Linter } from "eslint";
import ts from "typescript";
import { plugin } from "../../plugin.js";
import { NAMESPACE, type PresetName } from "../../presets.js";
import type { Finding } from "../../rules/create-rule.js";
import type { TypedFile } from "../../rules/host/isolated-programs.js";
import { syntaxErrorOf } from "../syntax-errors.js";
import { presetConfig, type FileConfig } from "./configuration.js";
import { parserFor } from "./parser.js";
import { fatalMessage, type Details, type Place, type Report } from "./results.js";

const linter = new Linter();

/** Runs our rules on one file of a program. */
export function lint(text: string, typed: TypedFile, choice: FileConfig | PresetName): Report[] {
  const { rules, settings = {}, noInlineConfig = false } = typeof choice === "string" ? presetConfig(choice) : choice;
  const syntaxError = syntaxErrorOf(typed.program, typed.file);
  if (syntaxError) {
    const message = `Parsing error: ${ts.flattenDiagnosticMessageText(syntaxError.messageText, " ")}`;
    return [fatalMessage(message, typed.file.getLineAndCharacterOfPosition(syntaxError.start))];
  }
  const details = new Map<string, Details>();
  const observeFinding = (rule: string, finding: Finding<string>): void => {
    details.set(keyOf({ ruleId: `${NAMESPACE}/${rule}`, ...finding, ...placeOf(finding.node) }), detailsOf(finding));
  };
  const config: Linter.Config = {
    plugins: { [NAMESPACE]: plugin },
    rules,
    settings,
    languageOptions: { parser: parserFor(typed, { observeFinding }) },
    linterOptions: { reportUnusedDisableDirectives: "off", noInlineConfig },
  };
  // Comments in the code may name the rules of any other plugin, or switch on ESLint's own.
  const options = { ruleFilter: isOurs, filename: "file.js" };
  const messages = linter.verify(text, config, options).filter(isOurs);
  return messages.map((message) => ({ ...message, details: details.get(keyOf(message)) }));
}

function isOurs({ ruleId }: { ruleId: string | null }): boolean {
  return (
    ruleId?.startsWith(`${NAMESPACE}/`) === true && Object.hasOwn(plugin.rules, ruleId.slice(NAMESPACE.length + 1))
  );
}

function keyOf(report: Pick<Report, "ruleId" | "messageId" | "line" | "column" | "endLine" | "endColumn">): string {
  return [report.ruleId, report.messageId, report.line, report.column, report.endLine, report.endColumn].join();
}

function detailsOf({ node, related = [], subject }: Finding<string>): Details {
  const file = node.getSourceFile();
  const start = node.getStart();
  const { character } = file.getLineAndCharacterOfPosition(start);
  return {
    lineText: file.text.slice(start - character, file.getLineEndOfPosition(start)),
    related: related.map(({ node: other, text }) => ({ ...placeOf(other), text })),
    subject: subject && { ...placeOf(subject.node), name: subject.name },
  };
}

function placeOf(node: ts.Node): Place {
  const file = node.getSourceFile();
  const start = file.getLineAndCharacterOfPosition(node.getStart());
  const end = file.getLineAndCharacterOfPosition(node.end);
  return {
    file: file.fileName,
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
}
