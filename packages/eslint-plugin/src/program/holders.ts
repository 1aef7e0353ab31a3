// What a name stands for, as far as its own file tells.
import ts from "typescript";
import { storedValuesOf, usesInFile } from "./bindings.js";
import { memoize, type Project } from "./project.js";
import { declarationOf } from "./symbols.js";
import { declaredName, hasModifier, isMemberAccess, isNullish, isThis, lastName, unwrap } from "./syntax.js";
import { typeOf } from "./types.js";

/** The variable, or the member of `this`, that an expression names. */
export function holderOf(project: Project, expression: ts.Expression): ts.Declaration | undefined {
  const inner = unwrap(expression);
  if (ts.isIdentifier(inner)) return declarationOf(project, inner);
  if (!isMemberAccess(inner)) return undefined;
  if (isThis(unwrap(inner.expression))) return declarationOf(project, inner);
  const declaration = mayBeClass(project, inner.expression) ? declarationOf(project, inner) : undefined;
  return declaration && hasModifier(declaration, ts.ModifierFlags.Static) ? declaration : undefined;
}

/** Asks for no type, as most objects are none. */
function mayBeClass(project: Project, object: ts.Expression): boolean {
  if (/^_*[A-Z]|^constructor$/.test(lastName(object))) return true;
  const declaration = ts.isIdentifier(object) ? declarationOf(project, object) : undefined;
  return declaration !== undefined && ts.isClassLike(declaration);
}

/** The same, if it is declared in the expression's own file. */
export function localHolderOf(project: Project, expression: ts.Expression): ts.Declaration | undefined {
  const holder = holderOf(project, expression);
  return holder?.getSourceFile() === expression.getSourceFile() ? holder : undefined;
}

export const usesOf = memoize((project, holder: ts.Declaration): readonly ts.Expression[] => {
  return usesInFile(project, holder);
});

/** What is stored in a variable or field, other than `null` and `undefined`. */
export const valuesOf = memoize((project, holder: ts.Declaration): readonly ts.Expression[] => {
  const stored = storedValuesOf(project, holder).filter((value) => !isNullish(value));
  return [...new Set(stored.map(unwrap))];
});

/** The value of a variable or field that only ever gets one. */
export function soleValueOf(project: Project, expression: ts.Expression): ts.Expression | undefined {
  const holder = localHolderOf(project, expression);
  if (!holder || ts.isParameter(holder) || ts.isBindingElement(holder)) return undefined;
  const values = valuesOf(project, holder);
  return values.length === 1 ? values[0] : undefined;
}

/** The expression behind any chain of variables and fields that have one value. */
export function resolveValue(project: Project, expression: ts.Expression): ts.Expression {
  const seen = new Set<ts.Expression>();
  let current = unwrap(expression);
  while (!seen.has(current)) {
    seen.add(current);
    current = soleValueOf(project, current) ?? current;
  }
  return current;
}

/** The value of an object literal's property. */
export function propertyOf(literal: ts.ObjectLiteralExpression, name: string): ts.Expression | undefined {
  const property = literal.properties.find((candidate) => declaredName(candidate) === name);
  if (property && ts.isShorthandPropertyAssignment(property)) return property.name;
  return property && ts.isPropertyAssignment(property) ? unwrap(property.initializer) : undefined;
}

export function memberOfThis(project: Project, self: ts.Expression, name: string): ts.Declaration | undefined {
  return project.checker.getApparentType(typeOf(project, self)).getProperty(name)?.valueDeclaration;
}

/** The variable or `this.field` that a chain of members starts from. */
export function rootHolderOf(expression: ts.Expression): ts.Expression {
  let current = unwrap(expression);
  while (isMemberAccess(current) && !isThis(unwrap(current.expression))) current = unwrap(current.expression);
  return current;
}

/** Whether code in other files can name a variable, function or class. */
export function isExported(project: Project, declaration: ts.Declaration): boolean {
  if (hasModifier(declaration, ts.ModifierFlags.Export)) return true;
  return usesOf(project, declaration).some(
    ({ parent }) => ts.isExportSpecifier(parent) || ts.isExportAssignment(parent),
  );
}

/** The member that a name in an object pattern reads. */
export function memberReadBy(project: Project, element: ts.BindingElement): ts.Declaration | undefined {
  if (!ts.isObjectBindingPattern(element.parent) || element.dotDotDotToken) return undefined;
  const key = (element.propertyName ?? element.name).getText();
  return typeOf(project, element.parent).getNonNullableType().getProperty(key)?.valueDeclaration;
}
