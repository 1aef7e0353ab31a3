import type { AST, Linter } from "eslint";
import ts from "typescript";
import { forEachDescendant } from "../../program/syntax.js";
import type { FindingObserver } from "../../rules/create-rule.js";
import type { TypedFile } from "../../rules/host/isolated-programs.js";

const COMMENT = /\/\/(.*)|\/\*([^]*?)\*\//g;

/**
 * An ESLint parser for a file that the compiler has already parsed. Our rules read only the compiler's tree, so ESLint
 * gets an empty one with the comments that steer it. That spares converting every file, and keeps typescript-eslint,
 * which refuses to load next to TypeScript 7, out of the command.
 */
export function parserFor({ program, file }: TypedFile, observer: FindingObserver): Linter.Parser {
  return {
    parseForESLint() {
      const ast: AST.Program = {
        type: "Program",
        sourceType: "module",
        body: [],
        tokens: [],
        comments: file.text.includes("eslint") ? directivesIn(file) : [],
        ...placeOf(file, 0, file.end),
      };
      return { ast, services: { ...observer, program, esTreeNodeToTSNodeMap: new Map([[ast, file]]) } };
    },
  };
}

function directivesIn(file: ts.SourceFile): AST.Program["comments"] {
  return spansBetweenLiterals(file).flatMap(([start, end]) =>
    [...file.text.slice(start, end).matchAll(COMMENT)].flatMap(({ index, 0: text, 1: line, 2: block }) => {
      const value = line ?? block ?? "";
      if (!value.trimStart().startsWith("eslint")) return [];
      const place = placeOf(file, start + index, start + index + text.length);
      return { type: line === undefined ? "Block" : "Line", value, ...place };
    }),
  );
}

/** Outside strings, templates, regular expressions and JSX text, whatever looks like a comment is one. */
function spansBetweenLiterals(file: ts.SourceFile): AST.Range[] {
  const spans: AST.Range[] = [];
  let start = 0;
  forEachDescendant(file, (node) => {
    if (!ts.isLiteralExpression(node) && !ts.isTemplateLiteralToken(node)) return;
    spans.push([start, ts.isJsxText(node) ? node.pos : node.getStart(file)]);
    start = node.end;
  });
  return [...spans, [start, file.end]];
}

function placeOf(file: ts.SourceFile, start: number, end: number): { range: AST.Range; loc: AST.SourceLocation } {
  const at = (position: number): { line: number; column: number } => {
    const { line, character } = file.getLineAndCharacterOfPosition(position);
    return { line: line + 1, column: character };
  };
  return { range: [start, end], loc: { start: at(start), end: at(end) } };
}
