// Other state that tells whether a slot is filled.
import ts from "typescript";
import { accessPathOf } from "../../program/access-paths.js";
import { CANCELLATION_NAME } from "../../catalog/timing-names.js";
import { operationOf } from "../operations.js";
import { usesOfHelper } from "../../program/calls.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  calleeName,
  descendantsOf,
  enclosingFunction,
  forEachDescendant,
  isAssignment,
  isResultUnused,
  isThis,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { isInConstructor, type Slot } from "./slots.js";

/** The paths of the other state that the functions holding these writes change. */
export function companionsOf(project: Project, writes: readonly ts.Node[], { path }: Slot): Set<string> {
  const companions = new Set<string>();
  for (const writer of new Set(writes.filter((write) => !isInConstructor(write)).map(enclosingFunction))) {
    for (const written of writer ? pathsWrittenBy(project, writer) : []) companions.add(written);
  }
  // What had to hold for the slot to be written tells later whether it was.
  for (const tested of writes.flatMap(testedBefore)) companions.add(accessPathOf(project, tested));
  companions.delete(path);
  return companions;
}

function testedBefore(write: ts.Node): ts.Expression[] {
  const branch = ts.findAncestor(write.parent, (node) => ts.isFunctionLike(node) || ts.isIfStatement(node));
  if (!branch || !ts.isIfStatement(branch)) return [];
  const tested = unwrap(branch.expression);
  return ts.isIdentifier(tested) || ts.isPropertyAccessExpression(tested) ? [tested] : [];
}

/** Whether a use stands under a test of what kind of object holds the slot, as in `switch (node.type)`. */
export function isUnderKindTest(project: Project, read: ts.Expression): boolean {
  if (!ts.isPropertyAccessExpression(read) || isThis(unwrap(read.expression))) return false;
  const object = accessPathOf(project, read.expression);
  const isSibling = (tested: ts.Expression): boolean =>
    ts.isPropertyAccessExpression(tested) &&
    tested.name.text !== read.name.text &&
    accessPathOf(project, tested.expression) === object;
  const test = ts.findAncestor(read, (node) => {
    if (ts.isSwitchStatement(node)) return isSibling(node.expression);
    const comparison = ts.isIfStatement(node) ? node.expression : undefined;
    const isEquality =
      comparison &&
      ts.isBinaryExpression(comparison) &&
      comparison.operatorToken.kind === ts.SyntaxKind.EqualsEqualsEqualsToken;
    return !!isEquality && isSibling(comparison.left);
  });
  return test !== undefined;
}

/** Whether the object was picked for having the slot filled, as by `list.filter((item) => item.slot)`. */
export function isSelectedFor(project: Project, read: ts.Expression): boolean {
  const item = ts.isPropertyAccessExpression(read) ? declarationOf(project, read.expression) : undefined;
  if (!item || !ts.isPropertyAccessExpression(read)) return false;
  let origin: ts.Expression | undefined;
  if (ts.isParameter(item)) origin = methodCallOf(item.parent.parent)?.receiver;
  else if (ts.isVariableDeclaration(item)) {
    origin = ts.isForOfStatement(item.parent.parent) ? item.parent.parent.expression : item.initializer;
  }
  for (let step = origin && methodCallOf(resolveAliases(project, origin)); step; step = methodCallOf(step.receiver)) {
    const tests = SELECTORS.has(step.name) ? descendantsOf(step.call, ts.isPropertyAccessExpression) : [];
    if (tests.some(({ name }) => name.text === read.name.text)) return true;
  }
  return false;
}

const SELECTORS: ReadonlySet<string> = new Set(["filter", "find", "findLast"]);

const pathsWrittenBy = memoize((project, writer: ts.SignatureDeclaration): readonly string[] => {
  const targets: ts.Expression[] = [];
  forEachDescendant(writer, (node) => {
    if (ts.isPostfixUnaryExpression(node)) targets.push(node.operand);
    else if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.PlusPlusToken)
      targets.push(node.operand);
    else if (
      ts.isBinaryExpression(node) &&
      (isAssignment(node) || node.operatorToken.kind === ts.SyntaxKind.PlusEqualsToken)
    ) {
      // Resetting a count says nothing of the slot.
      if (!ts.isNumericLiteral(node.right) || !isAssignment(node)) targets.push(node.left);
    } else {
      const method = methodCallOf(node);
      if (method?.name === "abort") targets.push(method.receiver);
    }
  });
  return targets.map((target) => accessPathOf(project, target));
});

/** Whether whatever empties the slot also calls off the timer or the listener that would use it. */
export function isCalledOff(project: Project, deferred: ts.Node, slot: Slot): boolean {
  const scheduling = ts.findAncestor(
    deferred.parent,
    (node) => ts.isCallExpression(node) && methodCallOf(node)?.name !== "bind",
  );
  if (!scheduling || !ts.isCallExpression(scheduling)) return false;
  const canBeCalledOff = !isResultUnused(scheduling) || operationOf(project, scheduling) !== undefined;
  return canBeCalledOff && everyClearCancels(project, slot);
}

const everyClearCancels = memoize((project, { clears }: Slot): boolean => {
  const cancels = (writer: ts.SignatureDeclaration): boolean =>
    descendantsOf(writer, ts.isCallExpression).some((call) => {
      return CANCELLATION_NAME.test(calleeName(call));
    });
  return [...new Set(clears.map(enclosingFunction))].every((writer) => {
    if (!writer || cancels(writer)) return writer !== undefined;
    const callers = usesOfHelper(project, writer)?.map(enclosingFunction) ?? [];
    return callers.length > 0 && callers.every((caller) => caller && cancels(caller));
  });
});
