// Calls without a body that give out what a container, a framework or a pool holds.
import ts from "typescript";
import { SERVICE_CONTAINER } from "../../catalog/conventions.js";
import { GIVES_BACK, POOL_TYPE } from "../../catalog/databases.js";
import { isListed } from "../../catalog/index.js";
import { codeAround, ownNodesOf } from "../../program/calls.js";
import { localHolderOf, valuesOf } from "../../program/holders.js";
import type { Project } from "../../program/project.js";
import { calleeName, lastName, methodCallOf } from "../../program/syntax.js";
import { hasTypeNamed } from "../../program/types.js";

/** `injector.get(Service)`. */
export function asksContainer(call: ts.CallExpression): boolean {
  const method = methodCallOf(call);
  const [token] = call.arguments;
  if (!method || !token || !/^(get|resolve)$/.test(method.name)) return false;
  return SERVICE_CONTAINER.test(lastName(method.receiver)) && /^[A-Z]/.test(lastName(token));
}

/** `input`, for `input.required()` too. */
export function makerNameOf(call: ts.CallExpression): string {
  const method = methodCallOf(call);
  return method?.name === "required" ? lastName(method.receiver) : calleeName(call);
}

/** `this.target()`, after `target = input()`. */
export function readsGetter(project: Project, call: ts.CallExpression): boolean {
  const holder = call.arguments.length === 0 ? localHolderOf(project, call.expression) : undefined;
  return holder !== undefined && holdsGetter(project, holder);
}

export function holdsGetter(project: Project, holder: ts.Declaration): boolean {
  const [made] = valuesOf(project, holder);
  return made !== undefined && ts.isCallExpression(made) && isListed("getters", makerNameOf(made));
}

/** The pool from which a function takes a connection that it gives back. */
export function lenderOf(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  const method = methodCallOf(call);
  const code = method && isListed("lenders", method.name) ? codeAround(call) : undefined;
  if (!method || !code || !ownNodesOf(project, code).calls.some((each) => calleeName(each) === GIVES_BACK))
    return undefined;
  return hasTypeNamed(project, method.receiver, (name) => POOL_TYPE.test(name)) ? method.receiver : undefined;
}
