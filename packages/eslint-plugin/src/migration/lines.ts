import ts from "typescript";
import { insertAt, type TextEdit } from "./edits.js";
import { indentationOf, lineStartOf, startsLine, styleOf } from "./style.js";

/** Where a node's line ends, past its separator and trailing comments; nothing if more code follows on the line. */
function endOfLine(node: ts.Node): number | undefined {
  const rest = /[ \t]*[,;]?(?:[ \t]*\/\*.*?\*\/)*[ \t]*(?:\/\/.*)?(?=\r?\n|$)/y;
  rest.lastIndex = node.end;
  return rest.test(node.getSourceFile().text) ? rest.lastIndex : undefined;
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

function startWithComments(node: ts.Node): number {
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
  const { text } = file;
  const start = withComments ? startWithComments(node) : node.getStart();
  const lineStart = lineStartOf(file, start);
  const lineEnd = endOfLine(node);
  const keepsComment = !withComments && text.slice(node.end, lineEnd).trim() !== "";
  if (lineEnd === undefined || keepsComment || text.slice(lineStart, start).trim() !== "") {
    return { file, start, end: node.end + lengthOfMatch(/[ \t]*/y, text, node.end), text: "" };
  }
  const end = lineEnd + lengthOfMatch(/\r?\n/y, text, lineEnd);
  // Leaves no doubled blank line, and none just inside a brace.
  const blankBelow = lengthOfMatch(/[ \t]*\r?\n/y, text, end);
  const above = lineStart === 0 ? "" : text.slice(lineStartOf(file, lineStart - 1), lineStart);
  if (blankBelow > 0 && /^\s*$|\{\s*$/.test(above)) return { file, start: lineStart, end: end + blankBelow, text: "" };
  const closesBlock = end === text.length || lengthOfMatch(/[ \t]*\}/y, text, end) > 0;
  return { file, start: closesBlock && above.trim() === "" ? lineStart - above.length : lineStart, end, text: "" };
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
