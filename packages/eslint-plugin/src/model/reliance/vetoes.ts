import ts from "typescript";
import { callersOf } from "../../program/callers.js";
import { isAsync, stepAround } from "../../program/calls.js";
import { hasBody, type Implementation } from "../../program/functions.js";
import { conditionsOf, namesIn } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import { namesakesIn, perName, type Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import { assignmentTo, calleeName, contains, isMemberAccess, isNullish } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { alternativesOf, presentTypeOf } from "../../program/types.js";
import { isCaught } from "../delegates/notifications.js";
import { reactionsOf, stepsOf, type Reaction } from "./reactions.js";

/**
 * A `throw` that is meant to stop a dispatch: a listener's verdict on its arguments, or one that the dispatching side
 * is ready to catch. Any other is a fault, and the other listeners should survive it.
 */
export function vetoAmong(
  reach: Reach,
  listeners: readonly Implementation[],
  dispatches: readonly ts.Node[],
  isAwaited: boolean,
): ts.Node | undefined {
  const { project } = reach;
  const throwsOut = ({ body, path }: Reaction): boolean => (isAwaited || !isAsync(body)) && !path.some(isCaughtInPlace);
  const isVeto = (node: ts.Node, { body, path }: Reaction): boolean => {
    if (!ts.isThrowStatement(node) || isCaughtInPlace(node)) return false;
    const conditions = conditionsOf(project, node, body);
    const isVerdict =
      conditions.length === 0 || conditions.some((condition) => readsArguments(project, condition, body));
    if (!isVerdict && conditions.every((condition) => testsPresence(project, condition))) return false;
    const isCaughtWithin = (calls: number): boolean =>
      dispatches.some((dispatch) => isCaughtNearby(project, dispatch, calls));
    // A `throw` in a function that a listener calls counts only where the dispatch is caught close by.
    return path.length > 0 ? isCaughtWithin(1) : isVerdict || isCaughtWithin(3);
  };
  const follows = (call: ts.CallExpression): boolean =>
    ts.isIdentifier(call.expression) || mayThrow(reach, calleeName(call));
  // A test's listener throws to fail the test.
  return listeners
    .filter((body) => !isTestFile(project, body.getSourceFile()) && throwsOut({ body, path: [] }))
    .flatMap((body) => reactionsOf(reach, body, { isAwaited, depth: 1, follows }).filter(throwsOut))
    .filter(({ body }) => throwsIn(body))
    .flatMap((reaction) => stepsOf(reach, reaction.body, isAwaited).filter((node) => isVeto(node, reaction)))[0];
}

/** Tells by syntax alone whether a member of this name has a `throw`, or is given a function from elsewhere. */
const mayThrow = perName((reach, name): boolean =>
  namesakesIn(reach, name).some((mention) => {
    const { parent } = mention;
    if (hasBody(parent)) return throwsIn(parent);
    const value = isMemberAccess(parent)
      ? assignmentTo(parent)?.right
      : (parent as Partial<ts.PropertyDeclaration>).initializer;
    return value ? !hasBody(value) || throwsIn(value) : ts.isShorthandPropertyAssignment(parent);
  }),
);

function throwsIn(code: Implementation): boolean {
  return code.getSourceFile().text.slice(code.pos, code.end).includes("throw");
}

function readsArguments(project: Project, condition: ts.Expression, { parameters }: Implementation): boolean {
  return namesIn(condition).some((name) => {
    const declaration = declarationOf(project, name);
    return !!declaration && parameters.some((parameter) => contains(parameter, declaration));
  });
}

/** `if (!this.room) throw ...` asserts what its author takes to be certain. */
function testsPresence(project: Project, condition: ts.Expression): boolean {
  if (ts.isBinaryExpression(condition)) return isNullish(condition.right);
  if (!ts.isPrefixUnaryExpression(condition)) return false;
  return alternativesOf(project, presentTypeOf(project, condition.operand)).every(
    ({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive),
  );
}

function isCaughtInPlace(node: ts.Node): boolean {
  return isCaught(node, stepAround(node) ?? node.getSourceFile());
}

function isCaughtNearby(project: Project, node: ts.Node, depth: number): boolean {
  if (isCaughtInPlace(node)) return true;
  const runner = depth > 0 ? stepAround(node) : undefined;
  return !!runner && callersOf(project, runner).calls.some((call) => isCaughtNearby(project, call, depth - 1));
}
