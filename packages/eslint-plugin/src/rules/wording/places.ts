import path from "node:path";
import type ts from "typescript";
import { lineOf } from "../../program/syntax.js";

/** `line 12`, or `line 12 of room.ts` for a message about another file. */
export function placeOf(node: ts.Node, reported: ts.SourceFile): string {
  const file = node.getSourceFile();
  return `line ${lineOf(node)}${file === reported ? "" : ` of ${path.basename(file.fileName)}`}`;
}
