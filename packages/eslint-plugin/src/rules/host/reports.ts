import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { TextEdit } from "../../migration/edits.js";

type SourceCode = Readonly<TSESLint.SourceCode>;

/** Where a node stands in the text that ESLint lints. */
export function locationOf(sourceCode: SourceCode, node: ts.Node): TSESTree.SourceLocation {
  if (node.getSourceFile().text.length === sourceCode.text.length) {
    return { start: sourceCode.getLocFromIndex(node.getStart()), end: sourceCode.getLocFromIndex(node.end) };
  }
  // vue-eslint-parser gives the compiler the script alone, and moves only ESLint's nodes back to their places.
  const { tsNodeToESTreeNodeMap: nodes } = sourceCode.parserServices as ParserServicesWithTypeInformation;
  for (let current = node as ts.Node | undefined; current; current = current.parent) {
    if (nodes.has(current)) return nodes.get(current).loc;
  }
  return sourceCode.ast.loc;
}

/** Edits as an ESLint fix. There is none if they were planned on other text, as in a Vue file, whose template we do not see. */
export function fixOf(sourceCode: SourceCode, edits: readonly TextEdit[] = []): TSESLint.ReportFixFunction | null {
  const { text } = sourceCode;
  // ESLint hands the parser a shebang as a comment.
  const shebang = /^#!.*/.exec(text)?.[0] ?? "";
  const planned = edits[0]?.file.text;
  if (planned?.slice(shebang.length) !== text.slice(shebang.length)) return null;
  if (edits.some(({ start }) => start < shebang.length)) return null;
  return (fixer) => edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}
