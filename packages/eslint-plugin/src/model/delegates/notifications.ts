import ts from "typescript";
import type { Project } from "../../program/project.js";
import { isResultUnused, withWrappers } from "../../program/syntax.js";
import { alternativesOf, callSignaturesOf, unionParts } from "../../program/types.js";

/** Whether functions of this type tell their caller nothing. One that returns a value is a strategy, not a listener. */
export function isListenerType(project: Project, type: ts.Type): boolean {
  const alternatives = alternativesOf(project, type);
  if (alternatives.length === 0) return false;
  return alternatives.every((alternative) => {
    if (alternative.getSymbol()?.name === "Function") return true;
    const signatures = alternative.getCallSignatures();
    return signatures.length > 0 && signatures.every((signature) => isEmptyResult(project, signature.getReturnType()));
  });
}

function isEmptyResult(project: Project, type: ts.Type): boolean {
  const empty = ts.TypeFlags.Void | ts.TypeFlags.Undefined | ts.TypeFlags.Any | ts.TypeFlags.Unknown;
  return unionParts(project.checker.getAwaitedType(type) ?? type).every((part) => part.flags & empty);
}

/** Whether nothing reads a call's result, also where an arrow returns it to a caller that expects none. */
export function isResultIgnored(project: Project, call: ts.Expression): boolean {
  if (isResultUnused(call)) return true;
  const { parent } = withWrappers(call);
  if (!ts.isArrowFunction(parent)) return false;
  if (parent.type) return false;
  const expected = project.checker.getContextualType(parent);
  const signatures = expected ? callSignaturesOf(project, expected) : [];
  const ignores = ts.TypeFlags.Void | ts.TypeFlags.Any | ts.TypeFlags.Unknown;
  return signatures.length > 0 && signatures.every((signature) => signature.getReturnType().flags & ignores);
}

/** Whether a `try` around a call, inside `boundary`, keeps its errors from spreading. */
export function isCaught(call: ts.Node, boundary: ts.Node): boolean {
  for (let node = call; node !== boundary && !ts.isSourceFile(node); node = node.parent) {
    if (ts.isTryStatement(node.parent) && node.parent.tryBlock === node && node.parent.catchClause) return true;
  }
  return false;
}

/** `await listener();`: the caller waits, but takes no result. */
export function isAwaited({ parent }: ts.CallExpression): boolean {
  return ts.isAwaitExpression(parent) && ts.isExpressionStatement(parent.parent);
}
