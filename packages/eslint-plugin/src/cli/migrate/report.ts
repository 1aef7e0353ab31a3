import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type ts from "typescript";
import { warn } from "../exit.js";
import { displayPath } from "../paths.js";
import { encode, readSource } from "../source-text.js";
import type { MigrateResult } from "./migrate.js";

/** A patch that `git apply` takes, with the very bytes of a file in a legacy code page. */
export function diffOf(texts: ReadonlyMap<ts.SourceFile, string>): Buffer {
  const patches = [...texts]
    .sort(([a], [b]) => (a.fileName < b.fileName ? -1 : 1))
    .map(([file, text]) => {
      const name = displayPath(file.fileName);
      const source = readSource(file.fileName);
      const bom = "bom" in source ? source.bom : "";
      if ("encoding" in source && source.encoding?.startsWith("utf16"))
        warn(`${name} is UTF-16, so its part of the diff is only for reading. Apply it with --write.`);
      const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
      return createTwoFilesPatch(`a/${name}`, `b/${name}`, bom + file.text, bom + text, undefined, undefined, options);
    });
  const text = patches.length > 0 ? `${patches.join("")}\n` : "";
  return encode({ bom: "", text, encoding: "legacy" }, text);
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
