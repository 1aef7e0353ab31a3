import path from "node:path";
import type { ESLint, Linter } from "eslint";

/** The error that stands for a file which could not be checked. */
export function fatalMessage(message: string, { line, character } = { line: 0, character: 0 }): Linter.LintMessage {
  return { ruleId: null, fatal: true, severity: 2, message, line: line + 1, column: character + 1 };
}

export function withoutFix(message: Linter.LintMessage): Linter.LintMessage {
  return { ...message, fix: undefined };
}

export function resultOf(file: string, messages: Linter.LintMessage[]): ESLint.LintResult {
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    filePath: path.normalize(file),
    messages,
    suppressedMessages: [],
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
    usedDeprecatedRules: [],
  };
}
