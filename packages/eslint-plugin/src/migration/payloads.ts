import ts from "typescript";
import { isAssignable } from "../program/compiler-internals.js";
import type { Project } from "../program/project.js";
import { declaredName, isMemberAccess, memberName, unwrap } from "../program/syntax.js";
import { callSignaturesOf, isAny, typeOf } from "../program/types.js";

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
  betterTypesOf?: (value: ts.Expression) => readonly ts.Type[] | undefined,
): Payload | undefined {
  if (dispatches.some((values) => values.some(ts.isSpreadElement))) return undefined;
  const declared = listeners.map((listener) => annotatedPayloadOf(project, listener));
  const length = Math.max(0, ...dispatches.map((values) => values.length));
  return Array.from({ length }, (_, index): Argument => {
    const values = dispatches.flatMap((all) => all[index] ?? []);
    const given = values.flatMap((value) => betterTypesOf?.(value) ?? typeOf(project, value));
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
