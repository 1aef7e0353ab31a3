import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type ts from "typescript";
import { displayPath } from "../paths.js";
import { readSource } from "../source-text.js";
import type { MigrateResult } from "./migrate.js";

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
