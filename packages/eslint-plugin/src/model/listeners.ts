import ts from "typescript";
import { storedValuesOf } from "../program/bindings.js";
import { implementationOf } from "../program/functions.js";
import type { Project } from "../program/project.js";
import { forEachDescendant, isThis, methodCallOf, unwrap } from "../program/syntax.js";

/** Whether a listener reads the `this` that it is called with. */
export function usesThis(project: Project, listener: ts.Expression): boolean {
  const callable = implementationOf(project, listener);
  if (!callable || ts.isArrowFunction(callable)) return false;
  const isBound = (value: ts.Expression): boolean => methodCallOf(unwrap(value))?.name === "bind";
  if (ts.isMethodDeclaration(callable) && storedValuesOf(project, callable).some(isBound)) return false;
  let found = false;
  forEachDescendant(callable.body, (node) => {
    found ||= isThis(node);
    return ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) ? "skip" : undefined;
  });
  return found;
}
