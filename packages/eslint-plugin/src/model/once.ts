// A rewrite may count on code running once only where that is certain: no framework's habits are assumed.
import ts from "typescript";
import { classOfField, initializerOf, storedValuesOf } from "../program/bindings.js";
import { callTaking } from "../program/functions.js";
import { holderOf } from "../program/holders.js";
import type { Project } from "../program/project.js";
import { perReach, type Reach } from "../program/reach.js";
import { frequencyOf, iterationAround, PROGRAM, runnerAround, type Schedule, type Subject } from "../program/runs.js";
import {
  calleeName,
  contains,
  hasModifier,
  isAssignment,
  isFunctionValue,
  isThisOrSuper,
  methodCallOf,
  unwrap,
} from "../program/syntax.js";
import { isCallableFromOutside } from "./listeners.js";

const CALLS_BACK_ONCE = /^(setTimeout|setImmediate|queueMicrotask|nextTick|then|catch|finally|Promise)$/;

const scheduleOf = perReach((reach): Schedule<never> => ({
  countsTests: true,
  entriesOf(_project, runner) {
    if (ts.isSourceFile(runner)) return undefined;
    const isExposed = ts.isClassLike(runner) ? reach.isExposed(runner) : isCallableFromOutside(reach, runner);
    return isExposed ? [{ kind: "unknown" }] : undefined;
  },
  entryAt(_project, handover) {
    const call = callTaking(handover);
    const isOnce = call && CALLS_BACK_ONCE.test(calleeName(call));
    return isOnce ? { kind: "with", site: call, keepsArguments: true } : { kind: "unknown" };
  },
  openEntryOf: () => ({ kind: "unknown" }),
  subjectsOf: (project, value) => [subjectOf(project, value)],
}));

/** Whether a node runs at most once for each object that an expression in it stands for. */
export function runsOnceFor(reach: Reach, node: ts.Node, object: ts.Expression | undefined): boolean {
  const subject = object ? subjectOf(reach.project, object) : PROGRAM;
  return frequencyOf(reach.project, scheduleOf(reach), node, [subject]).kind === "once";
}

function subjectOf(project: Project, expression: ts.Expression): Subject {
  const value = unwrap(expression);
  if (isThisOrSuper(value)) return { kind: "instance" };
  const holder = holderOf(project, value);
  if (holder && ts.isParameter(holder) && ts.isIdentifier(value) && storedValuesOf(project, holder).length === 0) {
    return { kind: "parameter", node: holder };
  }
  const node = creationOf(project, value);
  if (!node) return PROGRAM;
  const isPart = holder && classOfField(holder) && runnerAround(node) === classOfField(holder);
  return isPart && runnerAround(value) !== runnerAround(node) ? { kind: "instance" } : { kind: "made", node };
}

/** The `new` or the function that an expression is sure to give: a holder's only value, or one stored just before. */
export function creationOf(project: Project, expression: ts.Expression): ts.Node | undefined {
  const use = unwrap(expression);
  if (isCreation(use)) return use;
  const holder = holderOf(project, use);
  if (!holder || ts.isParameter(holder)) return undefined;
  if (ts.isFunctionDeclaration(holder)) return holder;
  const values = storedValuesOf(project, holder);
  const last = values.findLast((value) => value.end <= use.pos && runnerAround(value) === runnerAround(use));
  // The statement, in a block around the use, that holds that value.
  const earlier = ts.findAncestor(last, (node) => contains(node.parent, use));
  const isJustBefore =
    !!earlier &&
    ts.isStatement(earlier) &&
    "statements" in earlier.parent &&
    iterationAround(earlier) === iterationAround(use) &&
    alwaysRenews(earlier, values);
  const [sole, second] = values;
  const isSetUp = !!sole && !second && (sole === initializerOf(holder) || runnerAround(sole) === classOfField(holder));
  const isShared = hasModifier(holder, ts.ModifierFlags.Static) && sole !== initializerOf(holder);
  const value = isJustBefore ? last : isSetUp && !isShared ? sole : undefined;
  return value && isCreation(unwrap(value)) ? unwrap(value) : undefined;
}

/** Whether each way through a statement ends with a new object stored. */
function alwaysRenews(statement: ts.Statement | undefined, values: readonly ts.Expression[]): boolean {
  if (!statement) return false;
  if (ts.isIfStatement(statement)) {
    return alwaysRenews(statement.thenStatement, values) && alwaysRenews(statement.elseStatement, values);
  }
  if (ts.isBlock(statement)) {
    return alwaysRenews(
      statement.statements.findLast((inner) => values.some((value) => contains(inner, value))),
      values,
    );
  }
  const stored =
    ts.isExpressionStatement(statement) && isAssignment(statement.expression) ? statement.expression : undefined;
  return (
    stored?.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    values.includes(stored.right) &&
    isCreation(unwrap(stored.right))
  );
}

function isCreation(value: ts.Expression): boolean {
  return ts.isNewExpression(value) || isFunctionValue(value) || methodCallOf(value)?.name === "bind";
}
