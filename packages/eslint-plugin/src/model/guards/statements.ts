import ts from "typescript";
import { implementationOf } from "../../program/functions.js";
import { ASSERTION_NAME } from "../../catalog/timing-names.js";
import {
  calleeName,
  forEachDescendant,
  isAssignment,
  isNullish,
  isThis,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { isSlot, proves, type Inquiry } from "./conditions.js";
import { mayBeEmpty } from "./slots.js";

const MAX_CALL_DEPTH = 2;

/** Whether the slot is filled whenever control gets past a statement. */
export function establishes(inquiry: Inquiry, statement: ts.Statement, depth = 0): boolean {
  const inner = (part: ts.Statement): boolean => establishes(inquiry, part, depth);
  if (ts.isBlock(statement)) return statement.statements.some(inner);
  if (ts.isTryStatement(statement)) {
    const rescue = statement.catchClause?.block;
    return inner(statement.tryBlock) && (!rescue || leaves(rescue) || inner(rescue));
  }
  if (ts.isWhileStatement(statement) || ts.isDoStatement(statement))
    return proves(inquiry, statement.expression, false);
  if (ts.isIfStatement(statement)) {
    const holdsAfter = (branch: ts.Statement | undefined, outcome: boolean): boolean =>
      (branch !== undefined && (leaves(branch) || inner(branch))) || proves(inquiry, statement.expression, outcome);
    return holdsAfter(statement.elseStatement, false) && holdsAfter(statement.thenStatement, true);
  }
  return ts.isExpressionStatement(statement) && effectEstablishes(inquiry, unwrap(statement.expression), depth);
}

function effectEstablishes(inquiry: Inquiry, effect: ts.Expression, depth: number): boolean {
  if (ts.isAwaitExpression(effect)) return effectEstablishes(inquiry, unwrap(effect.expression), depth);
  if (isAssignment(effect)) return isSlot(inquiry, effect.left) && !mayBeEmpty(inquiry.project, effect.right);
  if (!ts.isCallExpression(effect)) return false;
  const [subject] = effect.arguments;
  const name = calleeName(effect);
  if (subject && ASSERTION_NAME.test(name) && proves(inquiry, subject, true)) return true;
  const body = depth < MAX_CALL_DEPTH ? bodyOfOwnCall(inquiry, effect) : undefined;
  if (!body) return false;
  // A helper's early `return` tells its caller nothing, unlike its `throw`.
  const returnsEarly = (statement: ts.Statement): boolean =>
    ts.isIfStatement(statement) && ts.isReturnStatement(lastOf(statement.thenStatement));
  return body.statements.some((statement) => !returnsEarly(statement) && establishes(inquiry, statement, depth + 1));
}

function bodyOfOwnCall({ project }: Inquiry, call: ts.CallExpression): ts.Block | undefined {
  const method = methodCallOf(call);
  if (method && !isThis(method.receiver)) return undefined;
  const body = implementationOf(project, call.expression)?.body;
  return body && ts.isBlock(body) && body.getSourceFile() === call.getSourceFile() ? body : undefined;
}

function lastOf(statement: ts.Statement): ts.Statement {
  const last = ts.isBlock(statement) ? statement.statements.at(-1) : undefined;
  return last ? lastOf(last) : statement;
}

/** Whether control never reaches what follows a statement. */
export function leaves(statement: ts.Statement): boolean {
  const last = lastOf(statement);
  if (ts.isIfStatement(last)) return !!last.elseStatement && leaves(last.thenStatement) && leaves(last.elseStatement);
  return ts.isReturnStatement(last) || ts.isThrowStatement(last) || ts.isBreakOrContinueStatement(last);
}

/** Where code lets other code run before control goes on past it. With `toCatch`, also before it throws. */
export function suspensionIn(root: ts.Node, toCatch = false): ts.Node | undefined {
  if (ts.isFunctionLike(root)) return undefined;
  let found = suspends(root) ? root : undefined;
  forEachDescendant(root, (node) => {
    if (found || ts.isFunctionLike(node)) return "skip";
    if (!toCatch && ts.isStatement(node) && ts.isIfStatement(node.parent) && leavesFunction(node)) return "skip";
    found = suspends(node) ? node : undefined;
    return undefined;
  });
  return found;
}

function leavesFunction(statement: ts.Statement): boolean {
  const last = lastOf(statement);
  return ts.isReturnStatement(last) || ts.isThrowStatement(last);
}

export function suspends(node: ts.Node): boolean {
  return (
    ts.isAwaitExpression(node) || ts.isYieldExpression(node) || (ts.isForOfStatement(node) && !!node.awaitModifier)
  );
}

/** Whether a statement always empties the slot, itself or through a method that it calls. */
export function empties(inquiry: Inquiry, statement: ts.Statement, depth = 0): boolean {
  if (inquiry.slot.clears.length === 0 || !ts.isExpressionStatement(statement)) return false;
  const effect = unwrap(statement.expression);
  if (isAssignment(effect)) return isNullish(effect.right) && isSlot(inquiry, effect.left);
  const body = depth < MAX_CALL_DEPTH && ts.isCallExpression(effect) ? bodyOfOwnCall(inquiry, effect) : undefined;
  if (!body || suspensionIn(body)) return false;
  const decisive = body.statements.findLast((part) => empties(inquiry, part, depth + 1) || establishes(inquiry, part));
  return decisive !== undefined && empties(inquiry, decisive, depth + 1);
}
