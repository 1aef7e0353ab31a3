import path from "node:path";
import type { ESLint, Linter } from "eslint";

/** A span of a file, with lines and columns counted from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** What a rule found beyond what ESLint's message holds. */
export interface Details {
  readonly lineText: string;
  readonly related: readonly (Place & { readonly text: string })[];
  readonly subject?: Place & { readonly name: string };
}

export interface Report extends Linter.LintMessage {
  readonly details?: Details;
}

export interface Result extends ESLint.LintResult {
  readonly messages: Report[];
}

/** The error that stands for a file which could not be checked. */
export function fatalMessage(message: string, { line, character } = { line: 0, character: 0 }): Report {
  return { ruleId: null, fatal: true, severity: 2, message, line: line + 1, column: character + 1 };
}

export function withoutFix(report: Report): Report {
  return { ...report, fix: undefined };
}

export function resultOf(
  file: string,
  messages: Report[],
  suppressedMessages: Linter.SuppressedLintMessage[] = [],
): Result {
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    filePath: path.normalize(file),
    messages,
    suppressedMessages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
    usedDeprecatedRules: [],
  };
}
