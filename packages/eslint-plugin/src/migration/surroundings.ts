import ts from "typescript";
import { descendantsOf } from "../program/syntax.js";
import type { Draft } from "./draft.js";
import { asBlockComment, commentsBetween, joinLines, type Span } from "./lines.js";
import { indentationOf, lineStartIn, startsLine } from "./style.js";

/** Rewrites all of `outer` but a part of it, which may hold edits of its own. Comments in the rest move above it. */
export function replaceAround(draft: Draft, outer: ts.Node, kept: Span, before: string, after: string): void {
  const file = outer.getSourceFile();
  const start = outer.getStart();
  const comments = [...commentsBetween(file, start, kept.start), ...commentsBetween(file, kept.end, outer.end)];
  const opening = startsLine(outer)
    ? joinLines(outer, [...comments, before])
    : [...comments.map(asBlockComment), before].join(" ");
  draft.add({ file, start, end: kept.start, text: opening }, { file, start: kept.end, end: outer.end, text: after });
  const inner = /^[ \t]*/.exec(file.text.slice(lineStartIn(file.text, kept.start), kept.start))?.[0] ?? "";
  if (!hasMultilineText(outer)) draft.dedent(file, kept, Math.max(0, inner.length - indentationOf(outer).length));
}

export function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

/** What stands between a call's parentheses. */
export function argumentSpanOf(call: ts.CallExpression): Span {
  return { start: call.arguments.pos, end: call.end - 1 };
}

/** Indentation inside a template or a continued string is part of its value. */
export function hasMultilineText(node: ts.Node): boolean {
  const isText = (inner: ts.Node): inner is ts.Node => ts.isTemplateLiteral(inner) || ts.isStringLiteral(inner);
  return [node, ...descendantsOf(node, isText)].some((inner) => isText(inner) && inner.getText().includes("\n"));
}
