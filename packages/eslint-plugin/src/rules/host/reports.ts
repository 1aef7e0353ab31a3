import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { TextEdit } from "../../migration/edits.js";
import { componentOf } from "../../program/components.js";
import { sparesTemplate } from "./template-edits.js";

type SourceCode = Readonly<TSESLint.SourceCode>;

/** Where a node stands in the text that ESLint lints. */
export function locationOf(sourceCode: SourceCode, node: ts.Node): TSESTree.SourceLocation {
  if (node.getSourceFile().text.length === sourceCode.text.length) {
    return { start: sourceCode.getLocFromIndex(node.getStart()), end: sourceCode.getLocFromIndex(node.end) };
  }
  // A parser for another kind of file may give the compiler the script alone, and move only ESLint's nodes back.
  const { tsNodeToESTreeNodeMap: nodes } = sourceCode.parserServices as ParserServicesWithTypeInformation;
  for (let current = node as ts.Node | undefined; current; current = current.parent) {
    if (nodes.has(current)) return nodes.get(current).loc;
  }
  return sourceCode.ast.loc;
}

/** Edits as an ESLint fix. There is none if they were planned on other text, or could affect a component's template. */
export function fixOf(sourceCode: SourceCode, edits: readonly TextEdit[] = []): TSESLint.ReportFixFunction | null {
  const { text } = sourceCode;
  // ESLint hands the parser a shebang as a comment.
  const shebang = /^#!.*/.exec(text)?.[0] ?? "";
  const file = edits[0]?.file;
  if (!file) return null;
  const planned = componentOf(file)?.text ?? file.text;
  if (planned.slice(shebang.length) !== text.slice(shebang.length)) return null;
  if (edits.some(({ start }) => start < shebang.length) || !sparesTemplate(file, edits)) return null;
  return (fixer) => edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}
