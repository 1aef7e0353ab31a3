import ts from "typescript";
import { callTaking } from "../../program/functions.js";
import { localHolderOf, resolveValue, usesOf } from "../../program/holders.js";
import { ITERATION_METHOD } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import { accessOn, memberName, methodCallOf } from "../../program/syntax.js";
import { possibleEventsOf, type EventName } from "../event-names.js";

/** Every event that an expression can name: by its type, or as the variable of a loop over a list of names. */
export const eventsOf = memoize((project, expression: ts.Expression): readonly EventName[] | undefined => {
  const typed = possibleEventsOf(project, expression);
  const list = typed ? undefined : listBehind(project, expression);
  if (!list) return typed;
  const literal = resolveValue(project, list);
  const holder = localHolderOf(project, list);
  const canGrow = holder && usesOf(project, holder).some((use) => !isIterated(use));
  if (!ts.isArrayLiteralExpression(literal) || canGrow) return undefined;
  const names = literal.elements.map((element) => possibleEventsOf(project, element));
  return names.length > 0 && names.every((name) => name !== undefined) ? names.flat() : undefined;
});

function listBehind(project: Project, expression: ts.Expression): ts.Expression | undefined {
  const holder = localHolderOf(project, expression);
  if (holder && ts.isVariableDeclaration(holder)) {
    return ts.isForOfStatement(holder.parent.parent) ? holder.parent.parent.expression : undefined;
  }
  const taker = holder && ts.isParameter(holder) && holder.parent.parameters[0] === holder && callTaking(holder.parent);
  const method = taker ? methodCallOf(taker) : undefined;
  return method && ITERATION_METHOD.test(method.name) ? method.receiver : undefined;
}

function isIterated(use: ts.Expression): boolean {
  const access = accessOn(use);
  return access ? ITERATION_METHOD.test(memberName(access) ?? "") : ts.isForOfStatement(use.parent);
}
