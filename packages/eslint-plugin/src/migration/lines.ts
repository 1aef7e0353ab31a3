import ts from "typescript";
import { insertAt, replaceNode, type TextEdit } from "./edits.js";
import { indentationOf, lineStartIn, startsLine, styleOf } from "./style.js";

/** Where a node's line ends, past its separator and trailing comments; nothing if more code follows on the line. */
function endOfLineIn(text: string, end: number): number | undefined {
  const rest = /[ \t]*[,;]?(?:[ \t]*\/\*.*?\*\/)*[ \t]*(?:\/\/.*)?(?=\r?\n|$)/y;
  rest.lastIndex = end;
  return rest.test(text) ? rest.lastIndex : undefined;
}

function endOfLine(node: ts.Node): number | undefined {
  return endOfLineIn(node.getSourceFile().text, node.end);
}

// These apply to the file, wherever they stand.
// ESLint hands the parser a shebang as a comment: `///usr/bin/env node`.
const FILE_PRAGMA =
  /^\/\/\/\s*<|^\/\/ ?\/\S*bin\/|^\/\*!|@(ts-(no)?check|jsx|license|file|flow|\w+-environment)|eslint-(disable|enable)(?!-)/;

/** The comments directly above a node, which describe it. */
export function attachedComments(node: ts.Node): ts.CommentRange[] {
  const { text } = node.getSourceFile();
  const attached: ts.CommentRange[] = [];
  let next = node.getStart();
  for (const comment of (ts.getLeadingCommentRanges(text, node.pos) ?? []).toReversed()) {
    if (/\n\s*\n/.test(text.slice(comment.end, next)) || FILE_PRAGMA.test(text.slice(comment.pos, comment.end))) break;
    attached.unshift(comment);
    next = comment.pos;
  }
  return attached;
}

export function startWithComments(node: ts.Node): number {
  return attachedComments(node)[0]?.pos ?? node.getStart();
}

/** Lines of code as they continue at a node's indentation. */
export function joinLines(node: ts.Node, lines: readonly string[], indentation = indentationOf(node)): string {
  const { newline } = styleOf(node.getSourceFile());
  return lines.map((line, index) => (index > 0 && line ? indentation + line : line)).join(newline);
}

/** Lines of code, with their semicolons, for a place that has no room for line breaks. */
function inline(lines: readonly string[]): string {
  const code = lines.filter((line) => line !== "").map((line) => line.trim().replace(/^\/\/(.*)/, "/*$1 */"));
  return code.map((line) => (/^\*|^\/\*|[;,{([]$/.test(line) ? line : `${line};`)).join(" ");
}

/** Replaces a statement or a member with whole lines. */
export function replaceWithLines(node: ts.Node, lines: readonly string[]): TextEdit {
  const needsBraces = ts.isStatement(node) && lines.length !== 1 && !("statements" in node.parent);
  if (needsBraces) return replaceNode(node, `{ ${inline(lines)} }`);
  return replaceNode(node, startsLine(node) || lines.length === 1 ? joinLines(node, lines) : inline(lines));
}

/** Adds whole lines below a statement or a member. */
export function insertLinesAfter(node: ts.Node, lines: readonly string[]): TextEdit {
  const file = node.getSourceFile();
  const end = endOfLine(node);
  if (end !== undefined) return insertAt(file, end, joinLines(node, ["", ...lines]));
  return insertAt(file, node.end, `${/[;}]/.test(file.text.charAt(node.end - 1)) ? "" : ";"} ${inline(lines)}`);
}

/** Adds whole lines above a statement or a member, and above its comments. */
export function insertLinesBefore(node: ts.Node, lines: readonly string[]): TextEdit {
  const file = node.getSourceFile();
  const text = startsLine(node) ? joinLines(node, [...lines, ""]) + indentationOf(node) : `${inline(lines)} `;
  return insertAt(file, startWithComments(node), text);
}

/** Adds the first lines to a pair of braces that holds nothing but, perhaps, comments. */
export function insertLinesInto(braces: ts.Node, lines: readonly string[]): TextEdit {
  const file = braces.getSourceFile();
  const { indent, newline } = styleOf(file);
  const outer = indentationOf(braces);
  const end = braces.end - 1;
  const start = file.text.slice(0, end).trimEnd().length;
  return { file, start, end, text: joinLines(braces, ["", ...lines], outer + indent) + newline + outer };
}

/** Removes a statement or a member, with its line. Comments go only if asked: they may be about what follows too. */
export function removeLines(node: ts.Node, { withComments = false } = {}): TextEdit {
  const file = node.getSourceFile();
  const start = withComments ? startWithComments(node) : node.getStart();
  return { file, text: "", ...withItsLines(file.text, { start, end: node.end }, withComments) };
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Widens a span that is to be removed, so that it leaves no empty line behind. */
export function withItsLines(text: string, span: Span, withComments: boolean): Span {
  const lineStart = lineStartIn(text, span.start);
  const lineEnd = endOfLineIn(text, span.end);
  const keepsComment = !withComments && text.slice(span.end, lineEnd).trim() !== "";
  if (lineEnd === undefined || keepsComment || text.slice(lineStart, span.start).trim() !== "") {
    return { start: span.start, end: span.end + lengthOfMatch(/[ \t]*/y, text, span.end) };
  }
  const end = lineEnd + lengthOfMatch(/\r?\n/y, text, lineEnd);
  // Leaves no doubled blank line, and none just inside a brace.
  const blankBelow = lengthOfMatch(/[ \t]*\r?\n/y, text, end);
  const above = lineStart === 0 ? "" : text.slice(lineStartIn(text, lineStart - 1), lineStart);
  if (blankBelow > 0 && /^\s*$|\{\s*$/.test(above)) return { start: lineStart, end: end + blankBelow };
  const closesBlock = end === text.length || lengthOfMatch(/[ \t]*\}/y, text, end) > 0;
  return { start: closesBlock && above.trim() === "" ? lineStart - above.length : lineStart, end };
}

function lengthOfMatch(sticky: RegExp, text: string, position: number): number {
  sticky.lastIndex = position;
  return sticky.exec(text)?.[0].length ?? 0;
}

/** The text of a node's attached and trailing comments, a line each, to be written somewhere else. */
export function commentLinesOf(node: ts.Node): string[] {
  const { text } = node.getSourceFile();
  const trailing = text.slice(node.end, endOfLine(node) ?? node.end).replace(/^[\s,;]+/, "");
  const comments = [...attachedComments(node).map(({ pos, end }) => text.slice(pos, end)), trailing].filter(Boolean);
  return comments.flatMap((comment) => comment.split(/\r?\n/).map((line) => line.trim().replace(/^\*/, " *")));
}

/** The comments in a stretch of text that holds nothing else but punctuation and white space. */
export function commentsBetween(file: ts.SourceFile, start: number, end: number): string[] {
  return [...(file.text.slice(start, end).match(/\/\/.*|\/\*[^]*?\*\//g) ?? [])];
}

/** A comment in the form that can stand in the middle of a line. */
export function asBlockComment(comment: string): string {
  return comment.startsWith("//") ? `/*${comment.slice(2).replaceAll("*/", "* /")} */` : comment;
}
