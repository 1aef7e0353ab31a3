// What else the functions that write a slot do.
import ts from "typescript";
import { accessPathOf } from "../access-paths.js";
import { usesOfHelper } from "../functions.js";
import { CANCELLATION_NAME } from "../libraries/timing-names.js";
import { operationOf } from "../operations.js";
import { memoize, type Project } from "../project.js";
import {
  descendantsOf,
  enclosingFunction,
  forEachDescendant,
  isAssignment,
  isResultUnused,
  methodCallOf,
} from "../syntax.js";
import { isInConstructor, type Slot } from "./slots.js";

/** The paths of the other state that the functions holding these writes change. */
export function companionsOf(project: Project, writes: readonly ts.Node[], { path }: Slot): Set<string> {
  const companions = new Set<string>();
  for (const writer of new Set(writes.filter((write) => !isInConstructor(write)).map(enclosingFunction))) {
    for (const written of writer ? pathsWrittenBy(project, writer) : []) companions.add(written);
  }
  companions.delete(path);
  return companions;
}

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
      targets.push(node.left);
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
      return CANCELLATION_NAME.test(methodCallOf(call)?.name ?? call.expression.getText());
    });
  return [...new Set(clears.map(enclosingFunction))].every((writer) => {
    if (!writer || cancels(writer)) return writer !== undefined;
    const callers = usesOfHelper(project, writer)?.map(enclosingFunction) ?? [];
    return callers.length > 0 && callers.every((caller) => caller && cancels(caller));
  });
});
