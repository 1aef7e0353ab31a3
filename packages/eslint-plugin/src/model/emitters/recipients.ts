import ts from "typescript";
import { ASSERTIONS, INSPECTING_CALL } from "../../catalog/emitter-behaviours.js";
import { classOfField } from "../../program/bindings.js";
import { typeBehindCast } from "../../program/casts.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import { calleeName, hasModifier, isAssignment, isWrapper, rootOf, unwrap } from "../../program/syntax.js";
import { callSignaturesOf, typeOf } from "../../program/types.js";

/** What a value is handed to next, as the types see it. */
export interface Recipient {
  /** As declared, so a generic parameter has its constraint. */
  readonly type: ts.Type | undefined;
  /** The user's variable, field or parameter that holds it next. */
  readonly holder: ts.Declaration | undefined;
  /** A parameter of a function that is only declared, so that its code is out of sight. */
  readonly isUnseen?: boolean;
}

export function recipientOf(project: Project, value: ts.Expression): Recipient {
  const { parent } = value;
  if (ts.isCallOrNewExpression(parent) && parent.expression !== value) return parameterFor(project, parent, value);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent)) {
    return { type: typeOf(project, parent), holder: isHolder(parent) ? parent : undefined };
  }
  if (!isAssignment(parent)) return { type: project.checker.getContextualType(value), holder: undefined };
  const disguised = typeBehindCast(project, parent.left);
  const declaration = disguised ? undefined : declarationOf(project, parent.left);
  if (declaration && isHolder(declaration)) return { type: typeOf(project, declaration), holder: declaration };
  return { type: disguised ?? typeOf(project, parent.left), holder: undefined };
}

function parameterFor(project: Project, call: ts.CallExpression | ts.NewExpression, value: ts.Expression): Recipient {
  const { checker } = project;
  const resolved = checker.getResolvedSignature(call);
  const [underCast] = resolved?.declaration ? [] : callSignaturesOf(project, typeOf(project, unwrap(call.expression)));
  const signature = (underCast ?? resolved)?.declaration;
  const all = signature && !ts.isJSDocSignature(signature) ? [...signature.parameters] : [];
  const parameters = all.filter(({ name }) => name.getText() !== "this");
  const parameter =
    parameters[call.arguments?.indexOf(value) ?? 0] ?? parameters.find(({ dotDotDotToken }) => dotDotDotToken);
  if (!parameter) return { type: underCast ? undefined : checker.getAnyType(), holder: undefined };
  const declared = typeOf(project, parameter);
  // A generic function may do with its argument all that the constraint allows, whatever the call infers.
  const isConstrained = (parameter.dotDotDotToken ? undefined : declared.getNonNullableType())?.isTypeParameter();
  const type = isConstrained || underCast ? declared : (checker.getContextualType(value) ?? declared);
  const isAmbient = parameter.getSourceFile().isDeclarationFile || !!ts.findAncestor(parameter, isDeclared);
  return {
    type,
    holder: isHolder(parameter) ? parameter : undefined,
    isUnseen: isAmbient && !isConstrained && declared === type,
  };
}

function isDeclared(node: ts.Node): boolean {
  return ts.isStatement(node) && hasModifier(node as ts.DeclarationStatement, ts.ModifierFlags.Ambient);
}

/** `any`, `unknown` or `object`: a type that is only a cast away from any other. */
export function isOpaque(type: ts.Type): boolean {
  return (
    (type.getNonNullableType().flags & ts.TypeFlags.NonPrimitive ||
      type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0
  );
}

function isHolder(declaration: ts.Declaration): boolean {
  if (!isOwnSource(declaration.getSourceFile())) return false;
  if (ts.isParameter(declaration)) {
    const hasBody = (declaration.parent as Partial<ts.FunctionLikeDeclaration>).body !== undefined;
    return hasBody && !declaration.dotDotDotToken && ts.isIdentifier(declaration.name);
  }
  return ts.isVariableDeclaration(declaration) ? ts.isIdentifier(declaration.name) : !!classOfField(declaration);
}

/** The call that gets a value, directly or inside an object or array literal. */
export function consumerOf(value: ts.Expression): ts.CallExpression | ts.NewExpression | undefined {
  let outer: ts.Node = value;
  const isLiteralPart = (node: ts.Node): boolean =>
    ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) || ts.isObjectLiteralElement(node);
  while (isLiteralPart(outer.parent) || isWrapper(outer.parent)) outer = outer.parent;
  return ts.isCallOrNewExpression(outer.parent) && outer.parent.expression !== outer ? outer.parent : undefined;
}

/** Whether a call only prints or compares its arguments, as loggers and assertions do. */
export function onlyInspects(call: ts.CallExpression | ts.NewExpression): boolean {
  return INSPECTING_CALL.test(calleeName(call));
}

/** Whether a call is a link of an assertion, such as `expect(a).to.be(b)`. */
export function isAssertion(call: ts.CallExpression | ts.NewExpression): boolean {
  const root = rootOf(call.expression);
  return ts.isCallExpression(root) ? isAssertion(root) : ts.isIdentifier(root) && ASSERTIONS.has(root.text);
}
