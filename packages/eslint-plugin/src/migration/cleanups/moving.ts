// Writes an expression from a subscribe call somewhere else, if it means the same there.
import ts from "typescript";
import { DISPOSE_SYMBOL } from "../../model/subscriptions/handles.js";
import type { Handle, Subscription } from "../../model/subscriptions/listener-calls.js";
import { captureOf } from "../../model/subscriptions/options.js";
import { indexOf } from "../../program/file-index.js";
import { usesOf } from "../../program/holders.js";
import { namesIn } from "../../program/paths.js";
import { memoizeByFile, type Project } from "../../program/project.js";
import { constantValueOf, declarationOf, symbolOf } from "../../program/symbols.js";
import {
  contains,
  descendantsOf,
  isAssignment,
  isMemberAccess,
  isThis,
  mentionsThis,
  rootOf,
  unwrap,
  withWrappers,
  type FunctionValue,
} from "../../program/syntax.js";
import { alternativesOf, isAny, isNullable, typeOf } from "../../program/types.js";
import { insertBefore, replaceNode, type TextEdit } from "../edits.js";
import { joinLines } from "../lines.js";
import { freeName } from "../members.js";
import { indentationOf, styleOf } from "../style.js";
import { isSelfContained, printedType } from "../type-text.js";
import { newField } from "./teardowns.js";

/** What `this` is at a node: a class, or the function that has its own. */
export function thisOwnerOf(node: ts.Node): ts.Node | undefined {
  const owner = ts.findAncestor(
    node,
    (part) => ts.isClassLike(part) || (ts.isFunctionLike(part) && !ts.isArrowFunction(part)),
  );
  return owner && (ts.isClassElement(owner) || ts.isObjectLiteralElement(owner)) ? owner.parent : owner;
}

/** Whether every name in an expression means at `place` what it means where it stands. */
function isVisibleAt(project: Project, expression: ts.Expression, place: ts.Node): boolean {
  if (mentionsThis(expression) && thisOwnerOf(expression.parent) !== thisOwnerOf(place)) return false;
  return namesIn(expression).every((name) => {
    const declaration = ts.isIdentifier(name)
      ? project.checker.getSymbolAtLocation(name)?.declarations?.[0]
      : undefined;
    if (!declaration || contains(expression, declaration) || ts.isPropertyAssignment(name.parent)) return true;
    const scopes = scopesByName(place.getSourceFile()).get(name.getText());
    const shadows = (scope: ts.Node): boolean =>
      !!scopes?.has(scope) && scope !== scopeOf(declaration) && !contains(scope, expression);
    if (ts.findAncestor(place, shadows)) return false;
    return declaration.getSourceFile() !== place.getSourceFile() || contains(scopeOf(declaration), place);
  });
}

/** The scopes that declare a variable or a parameter of each name. */
const scopesByName = memoizeByFile((file) => {
  const declaredIn = ({ parent }: ts.Node, name: string): ts.Node[] =>
    (ts.isVariableDeclaration(parent) || ts.isParameter(parent)) && parent.name.getText() === name
      ? [scopeOf(parent)]
      : [];
  return new Map(
    [...indexOf(file).names].map(([name, nodes]) => [name, new Set(nodes.flatMap((node) => declaredIn(node, name)))]),
  );
});

function scopeOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node.parent, isScope) ?? node;
}

function isScope(node: ts.Node): boolean {
  return (
    ts.isBlock(node) ||
    ts.isFunctionLike(node) ||
    ts.isSourceFile(node) ||
    ts.isIterationStatement(node, false) ||
    ts.isCaseBlock(node)
  );
}

export interface Path {
  readonly text: string;
  readonly isOptional: boolean;
}

/** A name or a chain of members as it must be written at `place`, and whether it may be missing there. */
export function pathAt(project: Project, expression: ts.Expression, place: ts.Node): Path | undefined {
  const inner = unwrap(expression);
  if (ts.isLiteralExpression(inner)) return { text: inner.getText(), isOptional: false };
  if (isThis(inner)) return isVisibleAt(project, inner, place) ? { text: "this", isOptional: false } : undefined;
  if (!ts.isIdentifier(inner) && !ts.isPropertyAccessExpression(inner)) return undefined;
  if (ts.isIdentifier(inner) && !isVisibleAt(project, inner, place)) return fieldFor(project, inner, place);
  const symbol = symbolOf(project, inner);
  if (!symbol)
    return isAny(typeOf(project, inner)) && !ts.isIdentifier(inner) ? untypedPathAt(project, inner, place) : undefined;
  const declared = project.checker.getTypeOfSymbol(symbol);
  // A cast, or a check on the way to the call, does not hold at the other place.
  const present = alternativesOf(project, declared);
  const seen = alternativesOf(project, typeOf(project, withWrappers(inner)));
  if (
    !(symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.EnumMember)) &&
    !present.every((type) => seen.includes(type))
  )
    return undefined;
  const isOptional = isNullable(declared);
  if (ts.isIdentifier(inner)) return { text: inner.text, isOptional };
  const object = pathAt(project, inner.expression, place);
  return (
    object && {
      text: `${object.text}${object.isOptional ? "?." : "."}${inner.name.text}`,
      isOptional: isOptional || object.isOptional,
    }
  );
}

function untypedPathAt(
  project: Project,
  { expression, name, questionDotToken }: ts.PropertyAccessExpression,
  place: ts.Node,
): Path | undefined {
  const object = pathAt(project, expression, place);
  const isOptional = object?.isOptional === true || questionDotToken !== undefined;
  return object && { text: `${object.text}${isOptional ? "?." : "."}${name.text}`, isOptional };
}

/** The field in which a parameter is kept, or from which a local was read. */
function fieldFor(project: Project, name: ts.Identifier, place: ts.Node): Path | undefined {
  const declaration = declarationOf(project, name);
  if (!declaration || thisOwnerOf(name) !== thisOwnerOf(place)) return undefined;
  const alias = constantValueOf(project, name);
  if (alias && isThis(rootOf(alias))) return pathAt(project, alias, place);
  const from =
    ts.isBindingElement(declaration) && !declaration.propertyName ? declaration.parent.parent.initializer : undefined;
  if (ts.isParameterPropertyDeclaration(declaration, declaration.parent) || (from && isThis(from))) {
    const type = project.checker.getTypeAtLocation(declaration);
    return { text: `this.${name.text}`, isOptional: type !== project.checker.getNonNullableType(type) };
  }
  const stores = usesOf(project, declaration).flatMap(({ parent }) => (isAssignment(parent) ? parent.left : []));
  const field = stores.find((target) => isMemberAccess(target) && isThis(target.expression));
  const fieldSymbol = field && symbolOf(project, field);
  if (!field || !fieldSymbol) return undefined;
  const type = project.checker.getTypeOfSymbol(fieldSymbol);
  const present = project.checker.getNonNullableType(type);
  return present === project.checker.getNonNullableType(typeOf(project, name))
    ? { text: field.getText(), isOptional: type !== present }
    : undefined;
}

export function valueAt(project: Project, expression: ts.Expression, place: ts.Node): string | undefined {
  const path = pathAt(project, expression, place);
  return path?.isOptional ? undefined : path?.text;
}

/** The call that ends a subscription, written for `place`. */
export function removalAt(
  project: Project,
  subscription: Subscription,
  listener: string,
  place: ts.Node,
): string | undefined {
  const { source, event, context, options, library, remover } = subscription;
  const object = pathAt(project, source, place);
  const capture = library?.family === "dom" ? captureOf(project, options) : false;
  const before = event ? [valueAt(project, event, place)] : [];
  const after = context ? [valueAt(project, context, place)] : capture ? ["true"] : [];
  const args = [...before, listener, ...after];
  if (
    !object ||
    remover === undefined ||
    capture === undefined ||
    args.includes(undefined) ||
    library?.family === "custom"
  )
    return undefined;
  return `${object.text}${object.isOptional ? "?." : "."}${remover}(${args.join(", ")})`;
}

/** A name for a subscription's listener that holds at `place`. An inline listener is moved into a constant or a field. */
export function listenerAt(
  project: Project,
  { call, listener }: Subscription,
  place: ts.Node,
): { text: string; edits: TextEdit[] } | undefined {
  if (!listener) return undefined;
  const named = valueAt(project, listener, place);
  if (named !== undefined) return { text: named, edits: [] };
  const file = call.getSourceFile();
  const { semicolon } = styleOf(file);
  const bound =
    ts.isCallExpression(listener) &&
    ts.isPropertyAccessExpression(listener.expression) &&
    listener.expression.name.text === "bind"
      ? listener.expression.expression
      : undefined;
  const text = bound
    ? listener.getText()
    : ts.isArrowFunction(listener)
      ? withParameterTypes(project, listener)
      : undefined;
  if (text === undefined) return undefined;
  const lines = text.split(/\r?\n/).map((line) => line.replace(indentationOf(listener), ""));
  const statement = ts.findAncestor(call, ts.isStatement);
  if (
    statement &&
    ts.isExpressionStatement(statement) &&
    ts.isBlock(statement.parent) &&
    contains(statement.parent, place) &&
    contains(statement, listener)
  ) {
    const name = freeName(["listener"], (candidate) => indexOf(file).names.has(candidate));
    const declaration = insertBefore(
      statement,
      joinLines(statement, `const ${name} = ${lines.join("\n")}${semicolon}\n`.split("\n")) + indentationOf(statement),
    );
    return { text: name, edits: [declaration, replaceNode(listener, name)] };
  }
  const owner = thisOwnerOf(listener.parent);
  if (!owner || !ts.isClassLike(owner) || owner !== thisOwnerOf(place) || !isVisibleAt(project, listener, owner))
    return undefined;
  const method = bound && declarationOf(project, bound);
  // A field's initialiser runs before the constructor sets the other fields.
  if (
    bound &&
    !(method && ts.isMethodDeclaration(method) && listener.getText() === `this.${method.name.getText()}.bind(this)`)
  )
    return undefined;
  const stem = bound && ts.isPropertyAccessExpression(bound) ? bound.name.text.replace(/^[#_]/, "") : "";
  const field = newField(
    project,
    owner,
    stem ? `bound${stem.charAt(0).toUpperCase()}${stem.slice(1)}` : "listener",
    ` = ${lines.join("\n")}`,
  );
  return { text: field.text, edits: [field.edit, replaceNode(listener, field.text)] };
}

export function disposeCall(handle: string, { method }: Pick<Handle, "method">, isOptional = false): string {
  if (method === undefined) return `${handle}${isOptional ? "?." : ""}()`;
  const dot = isOptional ? "?." : ".";
  return method === DISPOSE_SYMBOL ? `${handle}${isOptional ? dot : ""}[${method}]()` : `${handle}${dot}${method}()`;
}

export function isPlain({ isAsync, isIndirect }: Handle): boolean {
  return !isAsync && !isIndirect;
}

/** A type as it can be written at a place without an import. */
export function typeTextAt(project: Project, type: ts.Type, place: ts.Node): string | undefined {
  const text = printedType(project, type, place);
  return isSelfContained(project, text, place) ? text.filter((part) => typeof part === "string").join("") : undefined;
}

/** An inline function as it must be written outside its call, which no longer gives its parameters their types. */
export function withParameterTypes(project: Project, listener: FunctionValue): string | undefined {
  const file = listener.getSourceFile();
  if (!styleOf(file).isTypeScript) return listener.getText();
  if (ts.isFunctionExpression(listener) && mentionsThis(listener)) return undefined;
  // Inside `signal?.on(...)`, the compiler knows that `signal` is there.
  const { parent } = listener;
  const tested = ts.isCallChain(parent) ? rootOf(parent.expression).getText() : undefined;
  if (descendantsOf(listener, ts.isIdentifier).some(({ text }) => text === tested)) return undefined;
  let text = listener.getText();
  for (const parameter of listener.parameters.filter(({ type, initializer }) => !type && !initializer).toReversed()) {
    const type = typeTextAt(project, typeOf(project, parameter), listener);
    if (type === undefined) return undefined;
    const isBare =
      listener.parameters.length === 1 && !/\(\s*$/.test(file.text.slice(listener.getStart(), parameter.getStart()));
    const typed = `${parameter.getText()}: ${type}`;
    text =
      text.slice(0, parameter.getStart() - listener.getStart()) +
      (isBare ? `(${typed})` : typed) +
      text.slice(parameter.end - listener.getStart());
  }
  return text;
}
