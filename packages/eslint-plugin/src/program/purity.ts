import ts from "typescript";
import { forEachDescendant, isMemberAccess, isThisOrSuper, unwrap } from "./syntax.js";

/** Whether an expression only names something, `a.b.c`, so that writing it twice changes nothing. */
export function isPlainReference(expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  if (!isMemberAccess(inner)) return ts.isIdentifier(inner) || isThisOrSuper(inner);
  const key = ts.isElementAccessExpression(inner) ? inner.argumentExpression : undefined;
  return isPlainReference(inner.expression) && (!key || ts.isLiteralExpression(key) || isPlainReference(key));
}

/** Whether evaluating an expression calls, constructs, assigns or waits. */
export function hasEffects(expression: ts.Node): boolean {
  let found = isEffect(expression);
  if (ts.isFunctionLike(expression)) return false;
  forEachDescendant(expression, (node) => {
    found ||= isEffect(node);
    return ts.isFunctionLike(node) ? "skip" : undefined;
  });
  return found;
}

function isEffect(node: ts.Node): boolean {
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
  }
  return (
    ts.isCallOrNewExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isDeleteExpression(node)
  );
}

/** Whether an expression is only tested or compared, so that its value goes nowhere. */
export function isOnlyTested(expression: ts.Node): boolean {
  const { parent } = expression;
  if (ts.isParenthesizedExpression(parent)) return isOnlyTested(parent);
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isTypeOfExpression(parent)) return true;
  if (ts.isPrefixUnaryExpression(parent) || ts.isExpressionStatement(parent) || ts.isTypeQueryNode(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition === expression;
  if (!ts.isBinaryExpression(parent)) return false;
  switch (parent.operatorToken.kind) {
    case ts.SyntaxKind.AmpersandAmpersandToken:
      return parent.left === expression || isOnlyTested(parent);
    case ts.SyntaxKind.BarBarToken:
      return isOnlyTested(parent);
    case ts.SyntaxKind.EqualsEqualsToken:
    case ts.SyntaxKind.EqualsEqualsEqualsToken:
    case ts.SyntaxKind.ExclamationEqualsToken:
    case ts.SyntaxKind.ExclamationEqualsEqualsToken:
    case ts.SyntaxKind.InstanceOfKeyword:
      return true;
    default:
      return false;
  }
}
