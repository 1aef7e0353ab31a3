import ts from "typescript";
import { usesInFile } from "../../program/bindings.js";
import {
  argumentFor,
  callTaking,
  implementationOf,
  isStandardCall,
  namingDeclarationOf,
  usesOfHelper,
} from "../../program/functions.js";
import { ADDING_METHODS, ELEMENT_METHODS, RECEIVER_NAME } from "../../catalog/ownership-names.js";
import { SCHEDULERS } from "../../catalog/timing-names.js";
import { operationOf } from "../operations.js";
import type { Project } from "../../program/project.js";
import {
  accessOn,
  calleeName,
  callOf,
  declaredName,
  isAssignment,
  isFunctionValue,
  memberName,
  methodCallOf,
  withWrappers,
} from "../../program/syntax.js";

/** What fills a parameter: an expression of the same file, or the way in which a value comes from outside it. */
export type Supply = ts.Expression | "passed" | "delivered" | "found";

export function suppliesOf(project: Project, parameter: ts.ParameterDeclaration): Supply[] {
  const taker = parameter.parent;
  const naming = namingDeclarationOf(taker);
  const uses = isFunctionValue(taker) && !naming ? [taker] : (usesOfHelper(project, taker) ?? []);
  if (uses.length > 0) return uses.flatMap((use) => supplyAt(project, parameter, use) ?? []);
  return [RECEIVER_NAME.test((naming && declaredName(naming)) ?? "") ? "delivered" : "passed"];
}

function supplyAt(project: Project, parameter: ts.ParameterDeclaration, use: ts.Expression): Supply | undefined {
  const direct = callOf(use);
  if (direct) return argumentFor(parameter, direct);
  const access = accessOn(use);
  const bound = access && callOf(access);
  if (bound) return trailingArgument(parameter, bound) ?? "delivered";
  const call = callTaking(use);
  if (!call) return isHandlerValue(use) ? "delivered" : "passed";
  if (ts.isNewExpression(call)) return "delivered";
  const method = methodCallOf(call);
  if (method && ELEMENT_METHODS.has(method.name) && isStandardCall(project, call)) return method.receiver;
  const forwarded = SCHEDULERS.has(calleeName(call)) && trailingArgument(parameter, call);
  if (forwarded) return forwarded;
  // A function of the same file, such as a loop, may hand its callback the file's own objects.
  const isLocal = implementationOf(project, call.expression)?.getSourceFile() === use.getSourceFile();
  return isLocal && !operationOf(project, call) ? "found" : "delivered";
}

/** `x` in `helper.bind(null, x)` and in `setTimeout(helper, 0, x)`. */
function trailingArgument(parameter: ts.ParameterDeclaration, call: ts.CallExpression): ts.Expression | undefined {
  const { parameters } = parameter.parent;
  const index = call.arguments.length - parameters.length + parameters.indexOf(parameter);
  const argument = call.arguments.length > parameters.length ? call.arguments[index] : undefined;
  return argument && !ts.isNumericLiteral(argument) && !isFunctionValue(argument) ? argument : undefined;
}

/** `socket.onopen = handler`, `<a onClick={handler}>`. */
function isHandlerValue(use: ts.Expression): boolean {
  const { parent } = withWrappers(use);
  return ts.isJsxExpression(parent) || (isAssignment(parent) && /\.on\w+$/.test(parent.left.getText()));
}

/** What a file puts in an array, a Set or a Map. */
export function elementsAddedTo(project: Project, collection: ts.Declaration): ts.Expression[] {
  return usesInFile(project, collection).flatMap((use) => {
    const access = accessOn(use);
    const call = access && ADDING_METHODS.has(memberName(access) ?? "") ? callOf(access) : undefined;
    return call && isStandardCall(project, call) ? call.arguments.slice(-1) : [];
  });
}
