import ts from "typescript";
import { isResultIgnored } from "../model/delegates/notifications.js";
import type { Invocation } from "../model/guards/invocations.js";
import type { Project } from "../program/project.js";
import { isWrapper, unwrap, withWrappers } from "../program/syntax.js";
import { typeOf } from "../program/types.js";
import { insertAfter, replaceNode, type TextEdit } from "./edits.js";

/** Turns `callback!(...)` into `callback?.(...)`, if nothing needs the result. */
export function planOptionalCall(project: Project, { call, callee }: Invocation): TextEdit[] | undefined {
  const { parent } = withWrappers(call);
  if (!isResultIgnored(project, ts.isAwaitExpression(parent) ? parent : call)) return undefined;
  // Code after a call that never returns may rely on it.
  if (typeOf(project, call).flags & ts.TypeFlags.Never) return undefined;
  const bare = withoutAssertions(project, callee);
  const edits = bare === callee ? [] : [replaceNode(callee, bare.getText())];
  if (callee === call.expression) return [...edits, insertAfter(callee, "?.")];
  const access = callee.parent;
  if (!ts.isPropertyAccessExpression(access) || access !== call.expression) return undefined;
  const file = call.getSourceFile();
  const dot = access.name.pos - 1;
  return [...edits, { file, start: dot, end: dot + 1, text: "?." }];
}

/** Drops what only said "not null". A cast that changes the function's type stays, and so does one with a comment. */
function withoutAssertions(project: Project, callee: ts.Expression): ts.Expression {
  let bare = callee;
  while (ts.isNonNullExpression(bare)) bare = bare.expression;
  const inner = unwrap(bare);
  if (!isWrapper(bare) || /\/[*/]/.test(bare.getText()) || ts.isOptionalChain(inner)) return bare;
  const printed = (node: ts.Node): string =>
    project.checker.typeToString(
      typeOf(project, node).getNonNullableType(),
      undefined,
      ts.TypeFormatFlags.NoTruncation,
    );
  return printed(inner) === printed(bare) ? inner : bare;
}
