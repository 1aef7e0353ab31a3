import ts from "typescript";
import { isAssignable } from "../model/compiler-internals.js";
import { implementationOf } from "../model/functions.js";
import type { Project } from "../model/project.js";
import { referencesInFile } from "../model/symbols.js";
import { declaredName, isFunctionValue, isMemberAccess, memberName, unwrap } from "../model/syntax.js";
import { callSignaturesOf, isAny, typeOf } from "../model/types.js";
import { freeName } from "./members.js";
import { styleOf } from "./style.js";
import { copiedType, isSelfContained, printedType, type TypeText } from "./type-text.js";

/** One of the arguments that an event's listeners get. */
export interface Argument {
  readonly label: string | undefined;
  /** It is the union of these. With none, it is `unknown`. */
  readonly types: readonly ts.Type[];
  readonly written?: ts.TypeNode | undefined;
  readonly arity: "required" | "optional" | "rest";
}

export type Payload = readonly Argument[];

/** The payload that a signature declares from one of its parameters on. Nothing if it takes anything at all. */
export function declaredPayload(project: Project, signature: ts.Signature | undefined, from = 0): Payload | undefined {
  if (!signature) return undefined;
  const { checker } = project;
  const payload = signature.parameters.flatMap((parameter): Argument[] => {
    const type = checker.getTypeOfSymbol(parameter);
    const declaration = parameter.valueDeclaration;
    if (!declaration || !ts.isParameter(declaration)) return [argumentOf(type, undefined, "required")];
    if (declaration.dotDotDotToken)
      return checker.isTupleType(type) ? elementsOf(project, type) : [argumentOf(type, declaration, "rest")];
    return [argumentOf(type, declaration, checker.isOptionalParameter(declaration) ? "optional" : "required")];
  });
  const rest = payload.slice(from);
  return from > 0 && rest.length === 0 && payload.at(-1)?.arity === "rest" ? undefined : rest;
}

function elementsOf({ checker }: Project, tuple: ts.Type): Argument[] {
  const { target } = tuple as ts.TupleTypeReference;
  return checker.getTypeArguments(tuple as ts.TypeReference).map((type, index) => {
    const flags = target.elementFlags[index] ?? ts.ElementFlags.Required;
    const arity =
      flags & ts.ElementFlags.Variable ? "rest" : flags & ts.ElementFlags.Optional ? "optional" : "required";
    return argumentOf(type, target.labeledElementDeclarations?.[index], arity);
  });
}

function argumentOf(
  type: ts.Type,
  declaration: ts.ParameterDeclaration | ts.NamedTupleMember | undefined,
  arity: Argument["arity"],
): Argument {
  return { label: declaration && declaredName(declaration), types: [type], written: declaration?.type, arity };
}

/** Whether a declared payload says nothing: `...args: any[]`, or one `data: unknown` for every event. */
export function isVague(payload: Payload): boolean {
  return payload.some(({ types: [type], arity, written }) => {
    const element = (arity === "rest" && type?.getNumberIndexType()) || type;
    const isOpen = !element || !!(element.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
    // In an event map, `any` is what the author said about this very event.
    return isOpen && (!written || arity === "rest" || ts.isMethodDeclaration(written.parent.parent));
  });
}

/** The payload that fits what is dispatched and what the listeners say they take. */
export function inferredPayload(
  project: Project,
  dispatches: readonly (readonly ts.Expression[])[],
  listeners: readonly ts.Expression[],
): Payload | undefined {
  if (dispatches.some((values) => values.some(ts.isSpreadElement))) return undefined;
  const declared = listeners.map((listener) => annotatedPayloadOf(project, listener));
  const length = Math.max(0, ...dispatches.map((values) => values.length));
  return Array.from({ length }, (_, index): Argument => {
    const values = dispatches.flatMap((all) => all[index] ?? []);
    const given = values.map((value) => typeOf(project, value));
    const wishes = declared.flatMap((payload) => payload[index] ?? []).filter(({ arity }) => arity !== "rest");
    const annotated = wishes.filter(
      ({ types: [type] }) => type && !(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)),
    );
    const fits = ({ types: [type] }: Argument): boolean =>
      !!type &&
      given.every((one) => isAssignable(project, one, type)) &&
      annotated.every(({ types: [other] }) => !other || isAssignable(project, type, other));
    const wish = annotated.find(fits);
    const arity = values.length < dispatches.length ? "optional" : "required";
    const label = wish?.label ?? values.map(labelOf).find(Boolean) ?? wishes[0]?.label;
    return { label, arity, types: wish?.types ?? widened(project, given), written: wish?.written };
  });
}

/** A parameter that takes its type from the emitter says nothing, but still offers a name. */
function annotatedPayloadOf(project: Project, listener: ts.Expression): Payload {
  return declaredPayload(project, callSignaturesOf(project, typeOf(project, listener))[0]) ?? [];
}

function labelOf(value: ts.Expression): string | undefined {
  const inner = unwrap(value);
  const name = ts.isIdentifier(inner) ? inner.text : isMemberAccess(inner) ? memberName(inner) : undefined;
  return name !== "undefined" ? /^[#_]*([a-z]\w*)$/.exec(name ?? "")?.[1] : undefined;
}

function widened(project: Project, given: readonly ts.Type[]): ts.Type[] {
  const { checker } = project;
  const types = given.map((type) => {
    const value = type.isTypeParameter() ? (checker.getBaseConstraintOfType(type) ?? type) : type;
    const isLiteral = !value.isUnion() || value.flags & ts.TypeFlags.Boolean;
    return checker.getWidenedType(isLiteral ? checker.getBaseTypeOfLiteralType(value) : value);
  });
  const hasAny = (type: ts.Type): boolean =>
    isAny(type) || /\bany\b(?!\??:)/.test(checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation));
  if (types.some(hasAny)) return [];
  const unique = [...new Set(types)];
  const isCovered = (type: ts.Type, index: number): boolean =>
    unique.some(
      (other, at) =>
        at !== index && isAssignable(project, type, other) && (at < index || !isAssignable(project, other, type)),
    );
  return unique.filter((type, index) => !isCovered(type, index));
}

/** The payload as a tuple type. */
export function tupleText(project: Project, payload: Payload, destination: ts.Node): TypeText {
  const labels = new Set<string>();
  const elements = payload.map((argument): TypeText => {
    const label = freeName([argument.label?.replace(/^_+(?=\D)/, "") ?? "value"], (name) => labels.has(name));
    labels.add(label);
    const prefix = argument.arity === "rest" ? `...${label}` : argument.arity === "optional" ? `${label}?` : label;
    return [`${prefix}: `, ...typeTextOf(project, argument, destination)];
  });
  return ["[", ...joined(elements, ", "), "]"];
}

function typeTextOf(project: Project, { written, types, arity }: Argument, destination: ts.Node): TypeText {
  const copied = written && copiedType(project, written, destination);
  if (copied) return copied;
  const printed = types.map((type): TypeText => {
    const text = printedType(project, type, destination);
    return types.length > 1 && type.getCallSignatures().length > 0 ? ["(", ...text, ")"] : text;
  });
  const union = printed.length > 0 ? joined(printed, " | ") : ["unknown"];
  const [only] = types;
  return arity === "rest" && only && !project.checker.isArrayLikeType(only) ? ["Array<", ...union, ">"] : union;
}

function joined(texts: readonly TypeText[], separator: string): TypeText {
  return texts.flatMap((text, index) => (index > 0 ? [separator, ...text] : text));
}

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

export function isWritable(project: Project, payload: Payload, destination: ts.Node): boolean {
  return isSelfContained(project, tupleText(project, payload, destination), destination);
}
