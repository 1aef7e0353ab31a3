// What a name stands for, as far as its own file tells.
import ts from "typescript";
import { destructuredObjectOf } from "../../program/access-paths.js";
import { storedValuesOf, usesInFile } from "../../program/bindings.js";
import { GLOBAL_LISTENER_FUNCTION, GLOBAL_OBJECT } from "../../catalog/source-kinds.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import {
  declaredName,
  hasModifier,
  isMemberAccess,
  isNullish,
  isThis,
  memberName,
  unwrap,
} from "../../program/syntax.js";

/** The variable, or the member of `this`, that an expression names. */
export function holderOf(project: Project, expression: ts.Expression): ts.Declaration | undefined {
  const inner = unwrap(expression);
  if (ts.isIdentifier(inner)) return declarationOf(project, inner);
  if (!isMemberAccess(inner)) return undefined;
  const declaration = declarationOf(project, inner);
  const isOwn = isThis(unwrap(inner.expression)) || (declaration && hasModifier(declaration, ts.ModifierFlags.Static));
  return isOwn ? declaration : undefined;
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

const idsOf = memoize((): Map<ts.Node, string> => new Map());

function idOf(project: Project, node: ts.Node): string {
  const ids = idsOf(project, project);
  const id = ids.get(node) ?? `#${ids.size}`;
  ids.set(node, id);
  return id;
}

const MAX_ALIASES = 24;

/** Equal for expressions that name one thing: `bus`, `this.bus` and `const { bus } = this`. */
export const keyOf = memoize((project, expression: ts.Expression): string => computeKey(project, expression, 0));

function computeKey(project: Project, expression: ts.Expression, depth: number): string {
  const inner = unwrap(expression);
  const next = (part: ts.Expression): string => computeKey(project, part, depth + 1);
  if (isThis(inner)) return "this";
  if (ts.isLiteralExpression(inner)) return JSON.stringify(inner.text);
  if (depth > MAX_ALIASES) return idOf(project, inner);
  if (ts.isIdentifier(inner) && GLOBAL_OBJECT.test(inner.text) && !localHolderOf(project, inner)) return "window";
  if (ts.isCallExpression(inner)) return `${next(inner.expression)}(${inner.arguments.map(next).join()})`;
  const holder = holderOf(project, inner);
  if (holder) return keyOfHolder(project, holder, inner.getSourceFile(), next);
  if (!isMemberAccess(inner)) return ts.isIdentifier(inner) ? inner.text : idOf(project, inner);
  const object = next(inner.expression);
  const name = memberName(inner);
  if (name === undefined) return `${object}[${next((inner as ts.ElementAccessExpression).argumentExpression)}]`;
  return object === "window" ? name : `${object}.${name}`;
}

function keyOfHolder(
  project: Project,
  holder: ts.Declaration,
  file: ts.SourceFile,
  next: (part: ts.Expression) => string,
): string {
  if (holder.getSourceFile() !== file) {
    const isGlobal = !ts.isExternalModule(holder.getSourceFile()) && !ts.isTypeElement(holder);
    const name = declaredName(holder) ?? "";
    if (isGlobal && GLOBAL_LISTENER_FUNCTION.test(name)) return "window";
    return isGlobal && ts.isVariableDeclaration(holder) ? name : idOf(project, holder);
  }
  if (ts.isBindingElement(holder)) {
    const from = destructuredObjectOf(holder);
    if (!from) return idOf(project, holder);
    const member = isThis(unwrap(from.object)) ? memberOfThis(project, from.object, from.key) : undefined;
    return member ? keyOfHolder(project, member, file, next) : `${next(from.object)}.${from.key}`;
  }
  const [value, other] = ts.isParameter(holder) ? [] : valuesOf(project, holder);
  const isAlias = value && !other && (ts.isIdentifier(value) || isMemberAccess(value) || isThis(value));
  return isAlias ? next(value) : idOf(project, holder);
}

export function memberOfThis({ checker }: Project, self: ts.Expression, name: string): ts.Declaration | undefined {
  return checker.getApparentType(checker.getTypeAtLocation(self)).getProperty(name)?.valueDeclaration;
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
