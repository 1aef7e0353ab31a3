import ts from "typescript";
import { initializerOf, storedValuesOf } from "./bindings.js";
import type { Project } from "./project.js";
import { declarationOf, resolveAliases } from "./symbols.js";
import { forEachDescendant, isFunctionValue, isThis, methodCallOf, unwrap } from "./syntax.js";

/** The function that a listener is, when its name shows which. */
export function functionBehind(project: Project, listener: ts.Expression): ts.FunctionLikeDeclaration | undefined {
  const value = resolveAliases(project, listener);
  if (isFunctionValue(value)) return value;
  const declaration = declarationOf(project, value);
  if (!declaration || ts.isParameter(declaration)) return undefined;
  if (ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration)) return declaration;
  const initializer = initializerOf(declaration);
  const stored = initializer && unwrap(initializer);
  return stored && isFunctionValue(stored) ? stored : undefined;
}

/** Whether a listener reads the `this` that it is called with. */
export function usesThis(project: Project, listener: ts.Expression): boolean {
  const callable = functionBehind(project, listener);
  if (!callable?.body || ts.isArrowFunction(callable)) return false;
  const isBound = (value: ts.Expression): boolean => methodCallOf(unwrap(value))?.name === "bind";
  if (ts.isMethodDeclaration(callable) && storedValuesOf(project, callable).some(isBound)) return false;
  let found = false;
  forEachDescendant(callable.body, (node) => {
    found ||= isThis(node);
    return ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) ? "skip" : undefined;
  });
  return found;
}
