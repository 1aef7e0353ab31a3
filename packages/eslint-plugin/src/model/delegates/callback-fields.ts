import ts from "typescript";
import { COMMAND_NAME, NOTIFICATION_NAME } from "../../catalog/delegate-names.js";
import {
  bindingNameOf,
  classOfField,
  isPrivateField,
  parameterBehind,
  storedValuesOf,
} from "../../program/bindings.js";
import { indexOf } from "../../program/file-index.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import { hasModifier, isFunctionValue, isMemberAccess, isNullish, memberName, unwrap } from "../../program/syntax.js";
import { isAny, isNullable, typeOf } from "../../program/types.js";
import { isListenerType, isResultIgnored } from "./notifications.js";

/** A class field that holds someone else's function, which the class calls to say that something happened. */
export interface CallbackField {
  readonly declaration: ts.Declaration;
  readonly name: string;
  readonly owner: ts.ClassLikeDeclaration;
  /** The constructor always gets it, and nothing replaces it: a dependency as much as an event. */
  readonly isRequired: boolean;
}

/** The callback field that a declaration is, if it serves as an event. */
export const callbackFieldOf = memoize((project, declaration: ts.Declaration): CallbackField | undefined => {
  const owner = classOfField(declaration);
  const name = bindingNameOf(declaration);
  if (!owner || name === undefined || COMMAND_NAME.test(name)) return undefined;
  if (hasModifier(declaration, ts.ModifierFlags.Abstract) || !holdsListener(project, declaration, name))
    return undefined;
  const suppliers = suppliersOf(project, declaration);
  const field = { declaration, name, owner, isRequired: false };
  if (suppliers.has("setter")) return field;
  if (suppliers.has("constructor")) {
    const isRequired = !suppliers.has("nobody") && !canBeAbsent(project, declaration);
    // An optional `log` or `write` is a tool that the class uses, not news that it gives.
    return isRequired || NOTIFICATION_NAME.test(name) ? { ...field, isRequired } : undefined;
  }
  if (suppliers.has("owner") || isPrivateField(declaration)) return undefined;
  const isClosed = hasModifier(declaration, ts.ModifierFlags.Readonly | ts.ModifierFlags.Protected);
  const isOpenSlot = isOwnSource(declaration.getSourceFile())
    ? !isClosed
    : !isClosed && canBeAbsent(project, declaration);
  return isOpenSlot && (NOTIFICATION_NAME.test(name) || canBeAbsent(project, declaration)) ? field : undefined;
});

/** Calls that announce something through a callback field that the same file declares, or that `this` inherits. */
export const callbackCallsIn = memoize((project, file: ts.SourceFile): Map<ts.CallExpression, CallbackField> => {
  const { calls, classes } = indexOf(file);
  const found = new Map<ts.CallExpression, CallbackField>();
  if (classes.length === 0) return found;
  const methods = new Set(classes.flatMap(({ members }) => members.filter(ts.isMethodDeclaration).map(bindingNameOf)));
  const fields = new Set(classes.flatMap(({ members }) => members.filter(ts.isPropertyDeclaration).map(bindingNameOf)));
  for (const call of calls) {
    const callee = unwrap(call.expression);
    if (!isMemberAccess(callee)) continue;
    const name = memberName(callee);
    const isOwnMember = unwrap(callee.expression).kind === ts.SyntaxKind.ThisKeyword && !methods.has(name);
    if (!isOwnMember && !(fields.has(name) && NOTIFICATION_NAME.test(name ?? ""))) continue;
    const declaration = declarationOf(project, callee);
    const field = declaration && isOwnSource(declaration.getSourceFile()) && callbackFieldOf(project, declaration);
    if (field && isResultIgnored(project, call)) found.set(call, field);
  }
  return found;
});

/** A field's type as declared, whatever JavaScript's first assignment narrows it to. */
export function declaredTypeOf(project: Project, declaration: ts.Declaration): ts.Type {
  const symbol = ts.isBinaryExpression(declaration) && project.checker.getSymbolAtLocation(declaration.left);
  return symbol ? project.checker.getTypeOfSymbol(symbol) : typeOf(project, declaration);
}

function holdsListener(project: Project, declaration: ts.Declaration, name: string): boolean {
  const type = declaredTypeOf(project, declaration);
  const isUntypedJavaScript =
    declaration.flags & ts.NodeFlags.JavaScriptFile && (isAny(type) || type.flags & ts.TypeFlags.Null);
  return isUntypedJavaScript ? NOTIFICATION_NAME.test(name) : isListenerType(project, type);
}

function canBeAbsent(project: Project, declaration: ts.Declaration): boolean {
  if ((ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration)) && declaration.questionToken) return true;
  return isNullable(declaredTypeOf(project, declaration));
}

type Supplier = "nobody" | "constructor" | "setter" | "outsider" | "owner";

function suppliersOf(project: Project, declaration: ts.Declaration): Set<Supplier> {
  const suppliers = storedValuesOf(project, declaration).map((value) => supplierOf(project, value, declaration));
  return new Set(ts.isParameter(declaration) ? [...suppliers, "constructor"] : suppliers);
}

function supplierOf(project: Project, value: ts.Expression, field: ts.Declaration): Supplier {
  if (isPlaceholder(value)) return "nobody";
  const owner = classOfField(field);
  if (!ts.findAncestor(value, (node) => node === owner)) return "outsider";
  const taker = parameterBehind(project, value)?.parent;
  if (taker && ts.isConstructorDeclaration(taker)) return "constructor";
  // A parameter of an inner function, such as a promise's `resolve`, is not a caller's.
  return taker && (taker.parent === owner || taker.parent.parent === owner) ? "setter" : "owner";
}

/** `null`, `undefined`, `noop` or an empty function: what a slot holds until someone fills it. */
export function isPlaceholder(value: ts.Expression): boolean {
  const inner = unwrap(value);
  if (isNullish(inner) || (ts.isIdentifier(inner) && inner.text.toLowerCase() === "noop")) return true;
  if (!isFunctionValue(inner)) return false;
  return ts.isBlock(inner.body) ? inner.body.statements.length === 0 : isNullish(inner.body);
}
