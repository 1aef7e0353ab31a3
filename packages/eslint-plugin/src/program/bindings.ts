import ts from "typescript";
import { indexOf } from "./file-index.js";
import { addTo } from "./groups.js";
import { memoize, memoizeByFile, type Project } from "./project.js";
import { declarationOf, referencesInFile, resolveAliases } from "./symbols.js";
import {
  assignmentTo,
  declaredName,
  enclosingClass,
  expressionNamedBy,
  hasModifier,
  isMemberAccess,
  isThis,
  lastName,
  memberName,
  unwrap,
} from "./syntax.js";

/** The name of a variable or field. In JavaScript, `this.name = ...` declares a field too. */
export function bindingNameOf(declaration: ts.Declaration): string | undefined {
  if (!ts.isBinaryExpression(declaration)) return declaredName(declaration);
  return isMemberAccess(declaration.left) ? memberName(declaration.left) : undefined;
}

/** The class of which a declaration is a field. */
export function classOfField(declaration: ts.Declaration): ts.ClassLikeDeclaration | undefined {
  const isField =
    ts.isPropertyDeclaration(declaration) ||
    ts.isParameterPropertyDeclaration(declaration, declaration.parent) ||
    (ts.isBinaryExpression(declaration) && isMemberAccess(declaration.left) && isThis(declaration.left.expression));
  return isField ? enclosingClass(declaration) : undefined;
}

export function isPrivateField(declaration: ts.Declaration): boolean {
  return hasModifier(declaration, ts.ModifierFlags.Private) || !!bindingNameOf(declaration)?.startsWith("#");
}

export function isProtectedField(declaration: ts.Declaration): boolean {
  return hasModifier(declaration, ts.ModifierFlags.Protected);
}

/** The expressions in one file that name a variable or field: `this.name`, not just `name`. */
export function usesInFile(
  project: Project,
  declaration: ts.Declaration,
  file = declaration.getSourceFile(),
): ts.Expression[] {
  return referencesInFile(project, bindingNameOf(declaration) ?? "", declaration, file).map(expressionNamedBy);
}

export function initializerOf(declaration: ts.Declaration): ts.Expression | undefined {
  return ts.hasOnlyExpressionInitializer(declaration) ? declaration.initializer : undefined;
}

/** Where the declaring file assigns a variable or field. Other uses of its name are not looked up, which spares their types. */
export const writesOf = memoize((project, declaration: ts.Declaration): readonly ts.Expression[] => {
  const targets = targetsByName(declaration.getSourceFile()).get(bindingNameOf(declaration) ?? "");
  return (targets && targetsByDeclaration(project, targets).get(declaration)) ?? [];
});

const targetsByName = memoizeByFile((file) => {
  const targets = new Map<string, ts.Expression[]>();
  for (const { left } of indexOf(file).assignments) addTo(targets, lastName(left), unwrap(left));
  return targets;
});

const targetsByDeclaration = memoize((project, targets: readonly ts.Expression[]) => {
  const groups = new Map<ts.Node | undefined, ts.Expression[]>();
  for (const target of targets) addTo(groups, declarationOf(project, target), target);
  return groups;
});

/** Every value that the declaring file stores in a variable or field. */
export const storedValuesOf = memoize((project, declaration: ts.Declaration): readonly ts.Expression[] => {
  const assigned = writesOf(project, declaration).flatMap((use) => assignmentTo(use)?.right ?? []);
  const initializer = initializerOf(declaration);
  return initializer ? [initializer, ...assigned] : assigned;
});

/** The parameter that a value comes from: itself, one of its properties, or either with a fallback. */
export function parameterBehind(project: Project, expression: ts.Expression): ts.ParameterDeclaration | undefined {
  let current = resolveAliases(project, expression);
  for (;;) {
    if (isMemberAccess(current)) current = unwrap(current.expression);
    else if (ts.isBinaryExpression(current)) current = unwrap(current.left);
    else break;
  }
  const declaration = ts.isIdentifier(current) ? declarationOf(project, current) : undefined;
  if (!declaration) return undefined;
  const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  return ts.isParameter(root) ? root : undefined;
}
