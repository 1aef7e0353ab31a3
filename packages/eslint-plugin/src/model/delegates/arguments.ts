import ts from "typescript";
import { classOfField } from "../../program/bindings.js";
import type { Implementation } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { hasEffects } from "../../program/purity.js";
import { usesIn, type Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import { accessOn, contains, forEachDescendant, isMemberAccess, isThis, unwrap } from "../../program/syntax.js";
import { typeOf, unionParts } from "../../program/types.js";
import { reactionsOf } from "../reliance/reactions.js";
import { canBeAbsent } from "./callback-uses.js";

/** An argument's own parts, without the functions in it, which it does not run. */
function partsOf(argument: ts.Expression): ts.Node[] {
  if (ts.isFunctionLike(argument)) return [];
  const parts: ts.Node[] = [argument];
  forEachDescendant(argument, (node) => {
    if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return "skip";
    return void parts.push(node);
  });
  return parts;
}

/** Whether a call's arguments can throw or do work, so that they must not be evaluated with nobody listening. */
export function needsGuard(project: Project, call: ts.CallExpression): boolean {
  const canFail = (node: ts.Node): boolean => {
    if (ts.isSpreadElement(node)) return !ts.isIdentifier(node.expression);
    if (!isMemberAccess(node)) return false;
    const declaration = declarationOf(project, node);
    if (declaration && ts.isGetAccessor(declaration) && declaration.body) return true;
    return !isAlwaysThere(project, node.expression) && !(declaration && ts.isEnumMember(declaration));
  };
  return call.arguments.some((argument) => hasEffects(argument) || partsOf(argument).some(canFail));
}

/** A variable may hold what an index did not find, but a parameter is what its type says. */
function isAlwaysThere(project: Project, object: ts.Expression): boolean {
  const declaration = ts.isIdentifier(object) ? declarationOf(project, object) : undefined;
  return isThis(unwrap(object)) || (!!declaration && ts.isParameter(declaration) && !canBeAbsent(project, declaration));
}

/**
 * Whether listeners could tell that a loop's arguments are evaluated once, and not for each of them. `listeners` is
 * missing if they are not all known.
 */
export function differsPerListener(
  reach: Reach,
  call: ts.CallExpression,
  listeners: readonly Implementation[] | undefined,
): boolean {
  const running = listeners?.flatMap((listener) => reactionsOf(reach, listener, { depth: Infinity }));
  const canChange = (node: ts.Node): boolean => {
    const isName = ts.isIdentifier(node) && (node.parent as ts.NamedDeclaration).name !== node;
    const isRead = isMemberAccess(node) || isName || ts.isShorthandPropertyAssignment(node.parent);
    const declaration = isRead ? declarationOf(reach.project, node) : undefined;
    if (!declaration) return isMemberAccess(node);
    if (ts.isAccessor(declaration)) return true;
    const writes = usesIn(reach, declaration).filter((use) => isWritten(use) && !isSetUp(use, declaration));
    return writes.some((write) => running?.some(({ body }) => contains(body, write)) ?? true);
  };
  return call.arguments.some((argument, index) => {
    const parts = partsOf(argument);
    const isFresh = parts.some((node) => ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node));
    if (isFresh && !listeners?.every((listener) => onlyReads(reach, listener, index))) return true;
    return hasEffects(argument) || parts.some(canChange);
  });
}

function isSetUp(write: ts.Node, declaration: ts.Declaration): boolean {
  const runner = ts.findAncestor(write, ts.isFunctionLike);
  return !!runner && ts.isConstructorDeclaration(runner) && runner.parent === classOfField(declaration);
}

function isWritten(target: ts.Expression): boolean {
  const { parent } = target;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === target && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
  }
  const isStep = ts.isPrefixUnaryExpression(parent) && /^(\+\+|--)/.test(parent.getText());
  return isStep || ts.isPostfixUnaryExpression(parent) || ts.isDeleteExpression(parent);
}

/** Whether a listener neither changes nor keeps the object that it gets. */
function onlyReads(reach: Reach, { parameters }: Implementation, index: number): boolean {
  const parameter = parameters[index];
  if (parameters.slice(0, index + 1).some(({ dotDotDotToken }) => dotDotDotToken)) return false;
  const isPrimitive = (node: ts.Node): boolean =>
    unionParts(typeOf(reach.project, node)).every(({ flags }) => !(flags & (ts.TypeFlags.Object | ts.TypeFlags.Any)));
  if (!parameter) return true;
  if (!ts.isIdentifier(parameter.name)) return [...parameter.name.elements].every(isPrimitive);
  return usesIn(reach, parameter).every((use) => {
    const access = accessOn(use);
    return !!access && !isWritten(access) && isPrimitive(access);
  });
}
