// Writes an expression from a subscribe call somewhere else, if it means the same there.
import ts from "typescript";
import type { Subscription } from "../../model/subscriptions/listener-calls.js";
import { captureOf } from "../../model/subscriptions/options.js";
import { indexOf } from "../../program/file-index.js";
import { usesOf } from "../../program/holders.js";
import { namesIn } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import { declarationOf, symbolOf } from "../../program/symbols.js";
import { contains, isAssignment, isMemberAccess, isThis, mentionsThis, unwrap, withWrappers } from "../../program/syntax.js";
import { alternativesOf, typeOf, unionParts } from "../../program/types.js";
import { insertBefore, replaceNode, type TextEdit } from "../edits.js";
import { joinLines } from "../lines.js";
import { freeName } from "../members.js";
import { indentationOf, styleOf } from "../style.js";
import { newField } from "./teardowns.js";

/** What `this` is at a node: a class, or the function that has its own. */
export function thisOwnerOf(node: ts.Node): ts.Node | undefined {
  const owner = ts.findAncestor(
    node,
    (part) => ts.isClassLike(part) || (ts.isFunctionLike(part) && !ts.isArrowFunction(part)),
  );
  return owner && ts.isClassElement(owner) ? owner.parent : owner;
}

/** Whether every name in an expression means at `place` what it means where it stands. */
function isVisibleAt(project: Project, expression: ts.Expression, place: ts.Node): boolean {
  if (mentionsThis(expression) && thisOwnerOf(expression.parent) !== thisOwnerOf(place)) return false;
  return namesIn(expression).every((name) => {
    const declaration = ts.isIdentifier(name)
      ? project.checker.getSymbolAtLocation(name)?.declarations?.[0]
      : undefined;
    if (!declaration || contains(expression, declaration) || ts.isPropertyAssignment(name.parent)) return true;
    const scopeOf = (node: ts.Node): ts.Node => ts.findAncestor(node.parent, isScope) ?? node;
    const shadows = ({ parent }: ts.Node): boolean =>
      parent !== declaration &&
      (ts.isVariableDeclaration(parent) || ts.isParameter(parent)) &&
      parent.name.getText() === name.getText() &&
      contains(scopeOf(parent), place) &&
      !contains(scopeOf(parent), expression);
    if (indexOf(place.getSourceFile()).names.get(name.getText())?.some(shadows)) return false;
    return declaration.getSourceFile() !== place.getSourceFile() || contains(scopeOf(declaration), place);
  });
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
export function pathAt(
  project: Project,
  expression: ts.Expression,
  place: ts.Node,
): Path | undefined {
  const inner = unwrap(expression);
  if (ts.isLiteralExpression(inner)) return { text: inner.getText(), isOptional: false };
  if (isThis(inner)) return isVisibleAt(project, inner, place) ? { text: "this", isOptional: false } : undefined;
  if (!ts.isIdentifier(inner) && !ts.isPropertyAccessExpression(inner)) return undefined;
  if (ts.isIdentifier(inner) && !isVisibleAt(project, inner, place)) return fieldFor(project, inner, place);
  const symbol = symbolOf(project, inner);
  if (!symbol) return undefined;
  const declared = project.checker.getTypeOfSymbol(symbol);
  // A cast, or a check on the way to the call, does not hold at the other place.
  const present = alternativesOf(project, declared);
  const seen = alternativesOf(project, typeOf(project, withWrappers(inner)));
  if (
    !(symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.EnumMember)) &&
    !present.every((type) => seen.includes(type))
  )
    return undefined;
  const isOptional = unionParts(declared).some(({ flags }) => flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined));
  if (ts.isIdentifier(inner)) return { text: inner.text, isOptional };
  const object = pathAt(project, inner.expression, place);
  return (
    object && {
      text: `${object.text}${object.isOptional ? "?." : "."}${inner.name.text}`,
      isOptional: isOptional || object.isOptional,
    }
  );
}

/** The field in which a parameter is kept, or from which a local was read. */
function fieldFor(project: Project, name: ts.Identifier, place: ts.Node): Path | undefined {
  const declaration = declarationOf(project, name);
  if (!declaration || thisOwnerOf(name) !== thisOwnerOf(place)) return undefined;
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
  const { isTypeScript, semicolon } = styleOf(file);
  const bound =
    ts.isCallExpression(listener) &&
    ts.isPropertyAccessExpression(listener.expression) &&
    listener.expression.name.text === "bind"
      ? listener.expression.expression
      : undefined;
  // Out of the call, a parameter gets no type from it.
  const standsAlone = ts.isArrowFunction(listener) && (!isTypeScript || listener.parameters.every(({ type }) => type));
  if (!bound && !standsAlone) return undefined;
  const lines = listener
    .getText()
    .split(/\r?\n/)
    .map((line) => line.replace(indentationOf(listener), ""));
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
