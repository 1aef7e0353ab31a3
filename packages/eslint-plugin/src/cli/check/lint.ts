import { Linter } from "eslint";
import ts from "typescript";
import { plugin } from "../../plugin.js";
import { NAMESPACE, PRESETS, type PresetName } from "../../presets.js";
import type { TypedFile } from "../../rules/host/isolated-programs.js";
import { parserFor } from "./parser.js";
import { fatalMessage } from "./results.js";

const linter = new Linter();

/** Runs a preset on one file of a program. */
export function lint(text: string, typed: TypedFile, preset: PresetName): Linter.LintMessage[] {
  const [syntaxError] = typed.program.getSyntacticDiagnostics(typed.file);
  if (syntaxError) {
    const message = `Parsing error: ${ts.flattenDiagnosticMessageText(syntaxError.messageText, " ")}`;
    return [fatalMessage(message, typed.file.getLineAndCharacterOfPosition(syntaxError.start))];
  }
  const config: Linter.Config = {
    plugins: { [NAMESPACE]: plugin },
    rules: PRESETS[preset],
    languageOptions: { parser: parserFor(typed) },
    linterOptions: { reportUnusedDisableDirectives: "off" },
  };
  // Comments in the code may name the rules of any other plugin, or switch on ESLint's own.
  const options = { ruleFilter: isOurs, filename: "file.js" };
  return linter.verify(text, config, options).filter(isOurs);
}

function isOurs({ ruleId }: { ruleId: string | null }): boolean {
  return ruleId !== null && Object.hasOwn(PRESETS.recommended, ruleId);
}
