import ts from "typescript";
import { callersOf } from "../program/callers.js";
import { codeReturning } from "../program/flows.js";
import type { Implementation } from "../program/functions.js";
import { isInPublishedPackage } from "../program/packages.js";
import type { Project } from "../program/project.js";
import type { Reach } from "../program/reach.js";
import { isArrowResult } from "../program/syntax.js";
import { callSignaturesOf } from "../program/types.js";
import { isResultIgnored } from "./delegates/notifications.js";
import { isCallableFromOutside } from "./listeners.js";

/** Whether nobody reads a call's result, also where an arrow hands it on, as `() => listeners.delete(listener)` does. */
export function isResultDropped(reach: Reach, call: ts.CallExpression, depth = 3): boolean {
  if (isResultIgnored(reach.project, call)) return true;
  return depth > 0 && isArrowResult(call) && !mayResultBeRead(reach, call.parent as Implementation, depth - 1);
}

/** Whether any caller of a function, such as a remover that a subscribe method returns, may look at what it returns. */
function mayResultBeRead(reach: Reach, code: Implementation, depth = 3): boolean {
  const { project } = reach;
  const maker = ts.isExpression(code) ? codeReturning(code) : undefined;
  if (hasUnseenCallers(reach, code)) return true;
  const { calls, handovers } = callersOf(project, code);
  const isHarmless = (handover: ts.Expression): boolean => {
    if (resultsExpectedOf(project, handover)?.every(isNothing)) return true;
    if (handover !== code || !maker || hasUnseenCallers(reach, maker)) return false;
    // `useSyncExternalStore(store.subscribe)`.
    return callersOf(project, maker).handovers.every((outer) =>
      resultsExpectedOf(project, outer)?.every((remover) =>
        callSignaturesOf(project, remover).every((signature) => isNothing(signature.getReturnType())),
      ),
    );
  };
  if (maker && isPublic(reach, maker)) return true;
  return (
    !handovers.every(isHarmless) ||
    calls.some((call) => ts.isNewExpression(call) || !isResultDropped(reach, call, depth))
  );
}

/** A function that nothing calls has no result to lose. */
function hasUnseenCallers(reach: Reach, code: Implementation): boolean {
  const { calls, handovers, isOpen } = callersOf(reach.project, code);
  return isPublic(reach, code) || (isOpen && calls.length + handovers.length > 0);
}

function isPublic(reach: Reach, code: Implementation): boolean {
  return isCallableFromOutside(reach, code) && isInPublishedPackage(reach.project, code.getSourceFile());
}

/** What the code that is handed a function takes it to return. */
function resultsExpectedOf(project: Project, handover: ts.Expression): ts.Type[] | undefined {
  const expected = project.checker.getContextualType(handover);
  const signatures = expected ? callSignaturesOf(project, expected) : [];
  return signatures.length > 0 ? signatures.map((signature) => signature.getReturnType()) : undefined;
}

function isNothing({ flags }: ts.Type): boolean {
  return (flags & (ts.TypeFlags.Void | ts.TypeFlags.Unknown)) !== 0;
}
