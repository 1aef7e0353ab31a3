import ts from "typescript";
import { isAssignable } from "../program/compiler-internals.js";
import { implementationOf } from "../program/functions.js";
import type { Project } from "../program/project.js";
import { referencesInFile } from "../program/symbols.js";
import { declaredName, isFunctionValue, unwrap } from "../program/syntax.js";
import { callSignaturesOf, isAny, typeOf } from "../program/types.js";
import { declaredPayload, type Payload } from "./payloads.js";
import { styleOf } from "./style.js";

/** Whether code that was checked against `any` is sure to compile against this payload too. */
export function fitsListeners(project: Project, payload: Payload, listeners: readonly ts.Expression[]): boolean {
  return listeners.every((listener) => {
    const file = listener.getSourceFile();
    if (!styleOf(file).isTypeScript && !isCheckedJavaScript(project, file)) return true;
    const [signature, overload] = callSignaturesOf(project, typeOf(project, listener));
    if (!signature || overload) return isAny(typeOf(project, listener));
    return (declaredPayload(project, signature) ?? []).every((wish, index) => {
      const argument = payload[index];
      if (!argument || argument.arity !== "required" || wish.arity === "rest")
        return !argument && wish.arity === "optional";
      const parameter = isFunctionValue(unwrap(listener))
        ? implementationOf(project, listener)?.parameters[index]
        : undefined;
      const wanted = parameter && !parameter.type ? expectationsOf(project, parameter) : wish.types;
      const accepts = (type: ts.Type | undefined): boolean =>
        !!type &&
        (argument.types.length > 0 ? argument.types.every((one) => isAssignable(project, one, type)) : isAny(type));
      return wanted.every(accepts);
    });
  });
}

function isCheckedJavaScript({ program }: Project, file: ts.SourceFile): boolean {
  return !!program.getCompilerOptions().checkJs || file.text.includes("@ts-check");
}

/** The types that the uses of an unannotated parameter ask for; nothing for a use that is not just passing it on. */
function expectationsOf(project: Project, parameter: ts.ParameterDeclaration): (ts.Type | undefined)[] {
  const name = declaredName(parameter);
  if (name === undefined) return [undefined];
  return referencesInFile(project, name, parameter).map((use) => {
    const call = ts.isCallExpression(use.parent) && use.parent.expression !== use ? use.parent : undefined;
    const [only, overload] = call ? callSignaturesOf(project, typeOf(project, call.expression)) : [];
    const isPlain = only && !only.typeParameters && (!overload || ts.isExpressionStatement(use.parent.parent));
    return isPlain ? project.checker.getContextualType(use) : undefined;
  });
}
