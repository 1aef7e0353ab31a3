import ts from "typescript";
import { HANDLE_MEMBER, HANDLE_METHODS, HANDLE_TYPE } from "../../catalog/subscribe-names.js";
import { declaredResultOf } from "../../program/declared-types.js";
import { memoize, type Project } from "../../program/project.js";
import { methodCallOf } from "../../program/syntax.js";
import { alternativesOf, presentTypeOf, typeOf, unionParts } from "../../program/types.js";
import { settingsOf } from "../project.js";
import type { Handle } from "./listener-calls.js";

export const DISPOSE_SYMBOL = "Symbol.dispose";

// A server or a socket has `close` too, but it is a thing of its own.
const MAX_HANDLE_MEMBERS = 12;

const handleOfType = memoize((project, type: ts.Type): Handle | undefined => findHandle(project, type, 0));

function findHandle(project: Project, result: ts.Type, depth: number): Handle | undefined {
  const [type, other] = alternativesOf(project, result);
  if (!type || other || depth > 3 || !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
    return undefined;
  const { checker } = project;
  const name = (type.aliasSymbol ?? type.getSymbol())?.name ?? "";
  if (/^(Promise|PromiseLike|Thenable)$/.test(name)) {
    const [value] = checker.getTypeArguments(type as ts.TypeReference);
    const inner = value && findHandle(project, value, depth + 1);
    return inner && { ...inner, isAsync: true };
  }
  const members = type.getProperties();
  const isDisposable = members.some((member) => member.name.startsWith("__@dispose@"));
  const isIndirect = unionParts(result).length > 1;
  const handle = { isAsync: false, isIndirect, isDisposable, isNamed: HANDLE_TYPE.test(name) };
  if (isDisposer(project, type)) return handle;
  if (members.length > MAX_HANDLE_MEMBERS && !handle.isNamed) return undefined;
  const method = [...HANDLE_METHODS, ...settingsOf(project).teardownNames].find((candidate) => {
    const member = type.getProperty(candidate);
    return member && isDisposer(project, checker.getTypeOfSymbol(member), true);
  });
  if (method !== undefined || isDisposable) return { ...handle, method: method ?? DISPOSE_SYMBOL };
  for (const member of members.filter((candidate) => HANDLE_MEMBER.test(candidate.name))) {
    const inner = findHandle(project, checker.getTypeOfSymbol(member), depth + 1);
    if (inner) return { ...inner, isIndirect: true };
  }
  return undefined;
}

/** A function that needs no argument. One that returns a value is a getter, unless its name says otherwise. */
function isDisposer({ checker }: Project, type: ts.Type, anyResult = false): boolean {
  return type.getCallSignatures().some((signature) => {
    const needsArgument = signature.parameters.some(({ valueDeclaration: parameter }) => {
      return (
        parameter && ts.isParameter(parameter) && !parameter.dotDotDotToken && !checker.isOptionalParameter(parameter)
      );
    });
    if (needsArgument) return false;
    const result = signature.getReturnType();
    const plain = ts.TypeFlags.VoidLike | ts.TypeFlags.BooleanLike | ts.TypeFlags.Any | ts.TypeFlags.Unknown;
    if (anyResult || unionParts(result).some((part) => part.flags & plain)) return true;
    return result.getSymbol()?.name === "Promise" || result.getProperty("off") !== undefined;
  });
}

export function handleOf(project: Project, call: ts.CallExpression): Handle | undefined {
  if (isChainable(project, call)) return undefined;
  return handleOfType(project, resultOf(project, call));
}

/** Resolving a call would check its listener. */
function resultOf(project: Project, call: ts.CallExpression): ts.Type {
  return (ts.isOptionalChain(call) ? undefined : declaredResultOf(project, call)) ?? typeOf(project, call);
}

export function isChainable(project: Project, call: ts.CallExpression): boolean {
  const receiver = methodCallOf(call)?.receiver;
  if (!receiver) return false;
  const symbolOfType = (type: ts.Type): ts.Symbol | undefined => alternativesOf(project, type)[0]?.symbol;
  const result = symbolOfType(resultOf(project, call));
  return result !== undefined && result === symbolOfType(presentTypeOf(project, receiver));
}

export const OPAQUE_HANDLE: Handle = { isAsync: false, isIndirect: true, isDisposable: false, isNamed: false };
