import ts from "typescript";
import { accessPathOf } from "../../program/access-paths.js";
import { classOfField, storedValuesOf } from "../../program/bindings.js";
import { hasBody, implementationOf, returnedValuesOf } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { constantValueOf, declarationOf } from "../../program/symbols.js";
import { isAssignment, isMemberAccess, isNullish, isThis, methodCallOf, unwrap } from "../../program/syntax.js";
import type { Slot } from "./slots.js";

/** The question whether a slot is filled. */
export interface Inquiry {
  readonly project: Project;
  readonly slot: Slot;
  /** The paths of state that changes together with the slot, so that a test of it stands for a test of the slot. */
  readonly companions: ReadonlySet<string>;
}

const MAX_INDIRECTIONS = 4;

/** Whether the slot is filled when a condition comes out as `outcome`. */
export function proves(inquiry: Inquiry, condition: ts.Expression, outcome: boolean, depth = 0): boolean {
  const inner = unwrap(condition);
  if (ts.isPrefixUnaryExpression(inner) && inner.operator === ts.SyntaxKind.ExclamationToken) {
    return proves(inquiry, inner.operand, !outcome, depth);
  }
  if (ts.isBinaryExpression(inner)) return binaryProves(inquiry, inner, outcome, depth);
  if (isSlot(inquiry, inner)) return outcome;
  // `callbacks?.onDone` is truthy only if `callbacks` is there.
  if (outcome && isMemberAccess(inner) && inner.questionDotToken && isSlot(inquiry, inner.expression)) return true;
  if (isCompanion(inquiry, inner)) return true;
  if (ts.isCallExpression(inner) && isTestOfSlot(inquiry, inner)) return true;
  if (depth === MAX_INDIRECTIONS) return false;
  return meaningsOf(inquiry.project, inner).some((meaning) => proves(inquiry, meaning, outcome, depth + 1));
}

export function isSlot({ project, slot }: Inquiry, expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  if (isAssignment(inner)) return accessPathOf(project, inner.left) === slot.path;
  return (ts.isIdentifier(inner) || isMemberAccess(inner)) && accessPathOf(project, inner) === slot.path;
}

function isCompanion(inquiry: Inquiry, expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  if (inquiry.companions.size === 0 || (!ts.isIdentifier(inner) && !isMemberAccess(inner))) return false;
  if (inquiry.companions.has(accessPathOf(inquiry.project, inner))) return true;
  return isMemberAccess(inner) && isCompanion(inquiry, inner.expression);
}

function binaryProves(inquiry: Inquiry, binary: ts.BinaryExpression, outcome: boolean, depth: number): boolean {
  const { left, right, operatorToken } = binary;
  const sideProves = (side: ts.Expression): boolean => proves(inquiry, side, outcome, depth);
  switch (operatorToken.kind) {
    case ts.SyntaxKind.AmpersandAmpersandToken:
      return outcome ? sideProves(right) || sideProves(left) : sideProves(right) && sideProves(left);
    case ts.SyntaxKind.BarBarToken:
      return outcome ? sideProves(right) && sideProves(left) : sideProves(right) || sideProves(left);
    case ts.SyntaxKind.EqualsEqualsToken:
    case ts.SyntaxKind.EqualsEqualsEqualsToken:
      return equalityProves(inquiry, left, right, outcome) || equalityProves(inquiry, right, left, outcome);
    case ts.SyntaxKind.ExclamationEqualsToken:
    case ts.SyntaxKind.ExclamationEqualsEqualsToken:
      return equalityProves(inquiry, left, right, !outcome) || equalityProves(inquiry, right, left, !outcome);
    case ts.SyntaxKind.InstanceOfKeyword:
      return outcome && isSlot(inquiry, left);
    case ts.SyntaxKind.InKeyword:
      return outcome && isKeyOfSlot(inquiry, right, left);
    default:
      return isSlot(inquiry, binary) ? outcome : isCompanion(inquiry, left) || isCompanion(inquiry, right);
  }
}

function equalityProves(inquiry: Inquiry, tested: ts.Expression, other: ts.Expression, areEqual: boolean): boolean {
  const inner = unwrap(tested);
  if (!ts.isTypeOfExpression(inner)) {
    return isSlot(inquiry, inner) ? isNullish(other) !== areEqual : isCompanion(inquiry, inner);
  }
  if (!isSlot(inquiry, inner.expression) || !ts.isStringLiteralLike(other)) return false;
  return areEqual ? other.text === "function" : other.text === "undefined";
}

/** `isFunction(slot)`, `isNil(slot)` or `Object.hasOwn(object, "slot")`. Whoever asks is trusted to heed the answer. */
function isTestOfSlot(inquiry: Inquiry, call: ts.CallExpression): boolean {
  const objects = [methodCallOf(call)?.receiver ?? [], ...call.arguments].flat();
  return call.arguments.some(
    (argument) => isSlot(inquiry, argument) || objects.some((object) => isKeyOfSlot(inquiry, object, argument)),
  );
}

function isKeyOfSlot({ project, slot }: Inquiry, object: ts.Expression, key: ts.Expression): boolean {
  const step = ts.isStringLiteralLike(key) ? `.${key.text}` : `[${key.getText()}]`;
  return slot.path.endsWith(step) && accessPathOf(project, object) + step === slot.path;
}

/** What a named condition stands for: a constant's or a field's value, or the result of a getter or a method. */
function meaningsOf(project: Project, condition: ts.Expression): readonly ts.Expression[] {
  const callee = ts.isCallExpression(condition) ? unwrap(condition.expression) : undefined;
  const named = callee ?? condition;
  if (!ts.isIdentifier(named) && !(isMemberAccess(named) && isThis(unwrap(named.expression)))) return [];
  const declaration = callee ? implementationOf(project, callee) : declarationOf(project, named);
  if (declaration?.getSourceFile() !== condition.getSourceFile()) return [];
  if (hasBody(declaration)) return returnedValuesOf(project, declaration);
  if (classOfField(declaration)) return storedValuesOf(project, declaration).slice(0, MAX_INDIRECTIONS);
  return [constantValueOf(project, condition) ?? []].flat();
}
