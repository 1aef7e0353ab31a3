import ts from "typescript";
import { COMMAND_NAME, NOTIFICATION_NAME } from "../../catalog/delegate-names.js";
import { parameterBehind } from "../../program/bindings.js";
import { callTaking } from "../../program/functions.js";
import { valuesOf } from "../../program/holders.js";
import type { Project } from "../../program/project.js";
import { calleeName, withWrappers } from "../../program/syntax.js";
import { alternativesOf, isAny, typeOf } from "../../program/types.js";
import { isListenerType, isResultIgnored } from "../delegates/notifications.js";
import type { Invocation } from "./invocations.js";
import type { Slot } from "./slots.js";

/** Whether a call announces something. An optional method, a strategy and a promise's `resolve` do not. */
export function isEventCallback(project: Project, { call, read, isHolder }: Invocation, slot: Slot): boolean {
  if (isHolder) return true;
  const { name, declaration } = slot;
  const isNamed = NOTIFICATION_NAME.test(name);
  if (!isNamed && declaration && (ts.isMethodSignature(declaration) || ts.isMethodDeclaration(declaration)))
    return false;
  if (COMMAND_NAME.test(name) || (declaration && settlesPromise(project, declaration))) return false;
  const type = typeOf(project, read);
  const { parent } = withWrappers(call);
  const isIgnored = isResultIgnored(project, ts.isAwaitExpression(parent) ? parent : call);
  const isUntyped = isAny(type) || alternativesOf(project, type).length === 0;
  if (isUntyped) return isNamed && (isIgnored || ts.isReturnStatement(parent));
  return isListenerType(project, type)
    ? isIgnored || ts.isReturnStatement(parent) || ts.isArrowFunction(parent)
    : isNamed && isIgnored;
}

function settlesPromise(project: Project, holder: ts.Declaration): boolean {
  return valuesOf(project, holder).some((value) => {
    const executor = parameterBehind(project, value)?.parent;
    const taker = executor && callTaking(executor);
    return taker !== undefined && calleeName(taker) === "Promise";
  });
}
