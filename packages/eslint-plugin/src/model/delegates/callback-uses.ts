import ts from "typescript";
import { parameterBehind } from "../../program/bindings.js";
import type { Project } from "../../program/project.js";
import { isOnlyTested, isPlainReference } from "../../program/purity.js";
import { usesIn, type Reach } from "../../program/reach.js";
import { assignmentTo, callOf, isNullish, unwrap, withWrappers } from "../../program/syntax.js";
import { isAny, isNullable, typeOf } from "../../program/types.js";
import { ownerAround } from "../hierarchy.js";
import type { Obstacle } from "../obstacle.js";
import { isPlaceholder, type CallbackField } from "./callback-fields.js";
import { isResultIgnored } from "./notifications.js";

interface Use {
  readonly access: ts.PropertyAccessExpression;
}

export interface CallbackCall extends Use {
  readonly kind: "call";
  readonly call: ts.CallExpression;
}

export interface CallbackTest extends Use {
  readonly kind: "test";
  /** `this.onEnd`, `this.onEnd !== null` or `typeof this.onEnd === "function"`. */
  readonly test: ts.Expression;
  readonly asksIfSet: boolean;
}

export interface CallbackAssignment extends Use {
  readonly kind: "assignment";
  readonly assignment: ts.BinaryExpression;
  /** Without a `?? noop`. Missing where the field is emptied. */
  readonly listener: ts.Expression | undefined;
  readonly mayBeAbsent: boolean;
}

export type CallbackUse = CallbackCall | CallbackTest | CallbackAssignment;

/** What the code in reach does with a callback field, or the first thing that a Dispatcher could not do. */
export function callbackUsesOf(reach: Reach, field: CallbackField): CallbackUse[] | Obstacle {
  const uses: CallbackUse[] = [];
  for (const expression of usesIn(reach, field.declaration)) {
    // Inside the constructor, a parameter property's name is the parameter.
    if (ts.isIdentifier(expression) && ts.isParameter(field.declaration)) continue;
    if (!ts.isPropertyAccessExpression(expression)) return { kind: "indirect", node: expression };
    const use = classify(reach.project, field, expression);
    if (!("access" in use)) return use;
    uses.push(use);
  }
  return uses;
}

function classify(project: Project, field: CallbackField, access: ts.PropertyAccessExpression): CallbackUse | Obstacle {
  const isInside = ownerAround(project, access, field.owner) !== undefined;
  const call = callOf(access);
  if (call) {
    if (!isInside) return { kind: "foreign-dispatch", node: access };
    if (call.expression !== access && call.expression !== access.parent)
      return { kind: "unsupported", node: call.expression };
    return isResultIgnored(project, call) ? { kind: "call", access, call } : { kind: "result-used", node: access };
  }
  const assignment = assignmentTo(access);
  if (!assignment) return testOf(access) ?? { kind: "indirect", node: withWrappers(access).parent };
  const isPlain = assignment.left === access && assignment.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (!isPlain || !ts.isExpressionStatement(assignment.parent)) return { kind: "unsupported", node: assignment };
  if (isPlaceholder(assignment.right)) {
    if (!isInside) return { kind: "foreign-clear", node: assignment };
    return { kind: "assignment", access, assignment, listener: undefined, mayBeAbsent: true };
  }
  const listener = withoutFallback(assignment.right);
  const mayBeAbsent = listener !== assignment.right || canBeAbsent(project, listener);
  if (mayBeAbsent && !isPlainReference(listener)) return { kind: "unsupported", node: assignment };
  return { kind: "assignment", access, assignment, listener, mayBeAbsent };
}

function withoutFallback(value: ts.Expression): ts.Expression {
  const isFallback = ts.isBinaryExpression(value) && ["??", "||"].includes(value.operatorToken.getText());
  return isFallback && isPlaceholder(value.right) ? value.left : value;
}

/** Without `strictNullChecks`, and in JavaScript, types do not say; whatever a caller passes may be missing. */
export function canBeAbsent(project: Project, value: ts.Expression | ts.ParameterDeclaration): boolean {
  const type = typeOf(project, value);
  if (isNullable(type)) return true;
  const isPassedIn = ts.isParameter(value) || (isPlainReference(value) && !!parameterBehind(project, value));
  const hasNullChecks = project.checker.getNullableType(type, ts.TypeFlags.Undefined) !== type;
  return isPassedIn && (isAny(type) || !hasNullChecks || !!(value.flags & ts.NodeFlags.JavaScriptFile));
}

function testOf(access: ts.PropertyAccessExpression): CallbackTest | undefined {
  const operand = ts.isTypeOfExpression(access.parent) ? access.parent : access;
  const { parent } = operand;
  const operator = ts.isBinaryExpression(parent) ? parent.operatorToken.getText() : "";
  if (ts.isBinaryExpression(parent) && /^[!=]==?$/.test(operator)) {
    const other = unwrap(parent.left === operand ? parent.right : parent.left);
    const word = operand !== access && ts.isStringLiteralLike(other) ? other.text : undefined;
    if (operand === access ? !isNullish(other) : word !== "function" && word !== "undefined") return undefined;
    return { kind: "test", access, test: parent, asksIfSet: operator.startsWith("!") !== (word === "function") };
  }
  const isTruthTest =
    operand === access && isOnlyTested(operator === "&&" ? parent : access) && operator !== "instanceof";
  return isTruthTest ? { kind: "test", access, test: access, asksIfSet: true } : undefined;
}
