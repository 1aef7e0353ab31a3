// Where a value goes, one step at a time.
import ts from "typescript";
import { codeAround } from "./calls.js";
import type { Implementation } from "./functions.js";
import { isOnlyTested } from "./purity.js";
import {
  assignmentTo,
  isAssignment,
  isMemberAccess,
  isResultUnused,
  isWrapper,
  withWrappers,
  type MemberAccess,
} from "./syntax.js";

export type Flow =
  /** Dropped, only tested, or about to be overwritten. */
  | { readonly kind: "unused" }
  | { readonly kind: "called"; readonly call: ts.CallExpression | ts.NewExpression }
  | { readonly kind: "member"; readonly access: MemberAccess }
  | { readonly kind: "declared"; readonly holder: ts.Declaration }
  | { readonly kind: "assigned"; readonly assignment: ts.BinaryExpression }
  /** Into an array or object literal. */
  | { readonly kind: "contained"; readonly container: ts.Expression; readonly member?: ts.ObjectLiteralElement }
  | { readonly kind: "argument"; readonly call: ts.CallExpression | ts.NewExpression; readonly value: ts.Expression }
  | { readonly kind: "returned"; readonly code: Implementation }
  | { readonly kind: "other"; readonly value: ts.Expression };

export function flowOf(expression: ts.Expression): Flow {
  const value = carrierOf(expression);
  const { parent } = value;
  if (isResultUnused(value) || isOnlyTested(value) || assignmentTo(value)) return { kind: "unused" };
  if (ts.isCallOrNewExpression(parent)) {
    return parent.expression === value ? { kind: "called", call: parent } : { kind: "argument", call: parent, value };
  }
  if (isMemberAccess(parent))
    return parent.expression === value ? { kind: "member", access: parent } : { kind: "unused" };
  if (isAssignment(parent)) return { kind: "assigned", assignment: parent };
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isExportAssignment(parent)) {
    return { kind: "declared", holder: parent };
  }
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    return { kind: "contained", container: parent.parent, member: parent };
  }
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent))
    return { kind: "contained", container: parent };
  const code = codeReturning(value);
  return code ? { kind: "returned", code } : { kind: "other", value };
}

/** What a value is assigned to, or the name of the variable or field that starts with it. */
export function destinationNameOf(flow: Flow): ts.Node | undefined {
  if (flow.kind === "assigned") return flow.assignment.left;
  return flow.kind === "declared" ? (flow.holder as ts.NamedDeclaration).name : undefined;
}

/** The outermost expression that can evaluate to this one's value. */
export function carrierOf(expression: ts.Expression): ts.Expression {
  let outer = expression;
  while (passesOn(outer.parent, outer)) outer = outer.parent as ts.Expression;
  return outer;
}

function passesOn(parent: ts.Node, child: ts.Node): boolean {
  if (isWrapper(parent) || ts.isAwaitExpression(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition !== child;
  if (!ts.isBinaryExpression(parent)) return false;
  const { kind } = parent.operatorToken;
  if (kind === ts.SyntaxKind.QuestionQuestionToken || kind === ts.SyntaxKind.BarBarToken) return true;
  return (
    parent.right === child && (kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.CommaToken)
  );
}

/** The function whose result an expression is. */
export function codeReturning(expression: ts.Expression): Implementation | undefined {
  const outer = withWrappers(expression);
  const { parent } = outer;
  if (ts.isReturnStatement(parent)) return codeAround(parent);
  return ts.isArrowFunction(parent) && parent.body === outer ? parent : undefined;
}
