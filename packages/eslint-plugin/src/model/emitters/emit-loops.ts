// The loop in which a home-made `emit` calls its listeners.
import ts from "typescript";
import { DROP_IN } from "../../catalog/emitter-behaviours.js";
import { usesInFile } from "../../program/bindings.js";
import { isAsync } from "../../program/calls.js";
import { callTaking, isStandardCall } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { isPlainReference } from "../../program/purity.js";
import { declarationOf } from "../../program/symbols.js";
import {
  contains,
  descendantsOf,
  forEachDescendant,
  isFunctionValue,
  isResultUnused,
  methodCallOf,
  unwrap,
  type MemberAccess,
} from "../../program/syntax.js";
import { alternativesOf, isAny, typeOf } from "../../program/types.js";
import { isCaught } from "../delegates/notifications.js";
import { operationOf } from "../operations.js";
import { isRuntimeExport } from "./constructors.js";

/** A loop that `callEach` can run in its place. */
export interface EmitLoop {
  readonly node: ts.CallExpression | ts.ForOfStatement | ts.ForStatement;
  readonly collection: ts.Expression;
  /** For a `for` statement, the parameters of the function that its body becomes. */
  readonly parameters?: string;
}

/** The calls, inside a loop, of a function that a variable holds. */
export function listenerCallsIn(project: Project, member: ts.Node): ts.CallExpression[] {
  if (ts.isClassLike(member.parent) && isOneEvent(member.parent)) return [];
  return descendantsOf(member, ts.isCallExpression).filter((call) => {
    const method = methodCallOf(call);
    const callee = method?.name === "call" || method?.name === "apply" ? method.receiver : unwrap(call.expression);
    const loop = loopOrFunctionAround(call);
    if (!loop || loop === member || loop.parent === member || operationOf(project, call)) return false;
    // `entry.listener(...)` calls what an entry holds, and `entries.push(...)` does not.
    const held = ts.isPropertyAccessExpression(callee) && !isStandardCall(project, call) && call.arguments.length > 0;
    const variable = held ? callee.expression : callee;
    if (ts.isElementAccessExpression(variable)) return true;
    const declaration = ts.isIdentifier(variable) ? declarationOf(project, variable) : undefined;
    return !!declaration && contains(member, declaration);
  });
}

/** With `on(listener)`, the class is a listener list, and the first argument of its `emit` is a payload. */
function isOneEvent({ members }: ts.ClassLikeDeclaration): boolean {
  const adders = members.filter(ts.isMethodDeclaration).filter(({ name }) => /^(on|addListener)$/.test(name.getText()));
  return (
    adders.length > 0 && adders.every(({ parameters }) => parameters.length === 1 && !parameters[0]?.dotDotDotToken)
  );
}

function loopOrFunctionAround(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (outer) => ts.isIterationStatement(outer, false) || ts.isFunctionLike(outer));
}

/** The calls of listeners in which one's error stops the others. */
export function bareListenerCallsIn(project: Project, emit: ts.Node): ts.CallExpression[] {
  return listenerCallsIn(project, emit).filter((call) => {
    const taker = callTaking(loopOrFunctionAround(call) ?? call);
    const isIsolated = !!taker && isRuntimeExport(project, taker.expression, DROP_IN.loop);
    return !isIsolated && !isCaught(call, emit);
  });
}

export function emitLoopOf(project: Project, listenerCall: ts.CallExpression): EmitLoop | undefined {
  const loop = loopOrFunctionAround(listenerCall);
  if (loop && isFunctionValue(loop)) {
    const called = methodCallOf(loop.parent);
    const isPlain = called?.call.arguments.length === 1 && ts.isPropertyAccessExpression(called.call.expression);
    const visitsAll = called?.name === "forEach" || (called?.name === "map" && isResultUnused(called.call));
    if (!called || !isPlain || !visitsAll || isAsync(loop)) return undefined;
    return { node: called.call, collection: (called.call.expression as MemberAccess).expression };
  }
  if (!loop || !(ts.isForOfStatement(loop) || ts.isForStatement(loop)) || !canBeFunction(loop.statement))
    return undefined;
  const variables = loop.initializer && ts.isVariableDeclarationList(loop.initializer) ? loop.initializer : undefined;
  const [variable] = variables?.declarations ?? [];
  if (!variables || !variable || ts.isLabeledStatement(loop.parent)) return undefined;
  if (!(variables.flags & ts.NodeFlags.BlockScoped)) return undefined;
  if (ts.isForStatement(loop)) return countingLoopOf(project, loop, variable);
  const isList = (type: ts.Type): boolean =>
    isAny(type) || project.checker.isArrayLikeType(type) || /^(Readonly)?Set$/.test(type.getSymbol()?.name ?? "");
  const takesForEach = !loop.awaitModifier && alternativesOf(project, typeOf(project, loop.expression)).every(isList);
  return takesForEach ? { node: loop, collection: loop.expression, parameters: variable.name.getText() } : undefined;
}

/** `for (let i = 0; i < list.length; i++)`. */
function countingLoopOf(
  project: Project,
  node: ts.ForStatement,
  counter: ts.VariableDeclaration,
): EmitLoop | undefined {
  const { condition, incrementor } = node;
  const index = counter.name.getText();
  const limit = condition && ts.isBinaryExpression(condition) ? condition.right : undefined;
  if (!limit || !ts.isPropertyAccessExpression(limit) || !isPlainReference(limit)) return undefined;
  const collection = limit.expression;
  const counts =
    counter.parent.getText() === `let ${index} = 0` &&
    condition?.getText() === `${index} < ${collection.getText()}.length` &&
    [`${index}++`, `++${index}`, `${index} += 1`].includes(incrementor?.getText() ?? "");
  const onlyIndexes = usesInFile(project, counter).every(
    (use) => !contains(node.statement, use) || ts.isElementAccessExpression(use.parent),
  );
  return counts && onlyIndexes && !/\b_\b/.test(node.getText())
    ? { node, collection, parameters: `_, ${index}` }
    : undefined;
}

function canBeFunction(body: ts.Statement): boolean {
  const leaves = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) ||
    ts.isBreakOrContinueStatement(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    (ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped));
  let found = leaves(body);
  forEachDescendant(body, (node) => {
    found ||= leaves(node);
    return ts.isFunctionLike(node) ? "skip" : undefined;
  });
  return !found;
}
