// Which exits and conditions lie between two points.
import ts from "typescript";
import { ownNodesOf } from "./calls.js";
import type { Implementation } from "./functions.js";
import type { Project } from "./project.js";
import { contains, descendantsOf, isMemberAccess, isThis } from "./syntax.js";

/** Whether two nodes are in different branches of one `if`, `?:` or `switch`. */
export function areExclusive(a: ts.Node, b: ts.Node): boolean {
  const common = ts.findAncestor(a, (ancestor) => contains(ancestor, b));
  if (!common) return false;
  if (ts.isIfStatement(common)) return !contains(common.expression, a) && !contains(common.expression, b);
  if (ts.isConditionalExpression(common)) return !contains(common.condition, a) && !contains(common.condition, b);
  if (ts.isCaseBlock(common) || ts.isTryStatement(common)) return true;
  // `if (x) { a; return; } b`
  const leaves = (node: ts.Node): boolean =>
    ts.isBlock(node) && node.statements.some((last) => ts.isReturnStatement(last) || ts.isThrowStatement(last));
  const inner = ts.findAncestor(a.pos < b.pos ? a : b, (node) => node === common || leaves(node));
  return inner !== common;
}

const MAX_RETURNS = 16;

/** The conditions that decide whether a node runs once `code` does: those around it, and those of earlier returns. */
export function conditionsOf(project: Project, node: ts.Node, code: ts.Node): ts.Expression[] {
  const around = (start: ts.Node): ts.Expression[] => {
    const found: ts.Expression[] = [];
    for (let child = start; child !== code && !ts.isSourceFile(child); child = child.parent) {
      const { parent } = child;
      if (ts.isIfStatement(parent) && parent.expression !== child) found.push(parent.expression);
      else if (ts.isConditionalExpression(parent) && parent.condition !== child) found.push(parent.condition);
      else if (ts.isBinaryExpression(parent) && parent.right === child && isShortCircuit(parent))
        found.push(parent.left);
    }
    return found;
  };
  const earlier = ownNodesOf(project, code).returns.filter(({ end }) => end <= node.pos);
  return [node, ...earlier.slice(0, MAX_RETURNS)].flatMap(around);
}

function isShortCircuit({ operatorToken }: ts.BinaryExpression): boolean {
  return /^(&&|\|\||\?\?)=?$/.test(operatorToken.getText());
}

export function namesIn(root: ts.Expression): ts.Expression[] {
  const isName = (node: ts.Node): node is ts.Expression =>
    isMemberAccess(node)
      ? isThis(node.expression)
      : ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
  return isName(root) ? [root] : descendantsOf(root, isName);
}

/** Whether a node is inside a `try` statement of its function. */
export function isProtected(node: ts.Node, code: Implementation): boolean {
  return ts.findAncestor(node, (ancestor) => (ancestor === code ? "quit" : ts.isTryStatement(ancestor))) !== undefined;
}
