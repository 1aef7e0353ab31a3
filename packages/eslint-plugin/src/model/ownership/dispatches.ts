// What one use of an event source does with it.
import ts from "typescript";
import { callTaking } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { accessOn, callOf } from "../../program/syntax.js";
import { operationOf, type Operation } from "../operations.js";
import { runtimeFunctionOf } from "../runtime.js";

/** The library's method that is called on an expression. */
export function operationOn(project: Project, source: ts.Expression): Operation | undefined {
  const access = accessOn(source);
  const call = access && callOf(access);
  return call && operationOf(project, call);
}

/** The dispatch that a use of a source is, by a method or by one of the runtime's functions. */
export function dispatchThrough(project: Project, source: ts.Expression): { event?: ts.Expression } | undefined {
  const taker = callTaking(source);
  if (taker && ts.isCallExpression(taker) && runtimeFunctionOf(project, taker)?.action === "dispatch") return {};
  const operation = operationOn(project, source);
  return operation?.action === "dispatch" ? operation : undefined;
}
