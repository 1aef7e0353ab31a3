import ts from "typescript";
import { classOfField } from "../../program/bindings.js";
import { usesOfHelper } from "../../program/calls.js";
import { memoize, type Project } from "../../program/project.js";
import { enclosingClass } from "../../program/syntax.js";
import { classesAbove } from "../../program/types.js";

/** The class that declares a field or a getter. */
export function classOfMember(declaration: ts.Declaration): ts.ClassLikeDeclaration | undefined {
  return ts.isAccessor(declaration) && ts.isClassLike(declaration.parent)
    ? declaration.parent
    : classOfField(declaration);
}

/** The classes whose bodies hold a node, innermost first. */
export function classesAround(node: ts.Node): ts.ClassLikeDeclaration[] {
  const inner = enclosingClass(node);
  return inner ? [inner, ...classesAround(inner)] : [];
}

/** Whether code stands in a class or in one of its subclasses. */
export function isWithin(project: Project, node: ts.Node, owner: ts.ClassLikeDeclaration): boolean {
  return classesAround(node).some((around) => around === owner || classesAbove(project, around).includes(owner));
}

/** Whether code is a class's own: within it, or in a helper that only the class's own code uses. */
export function actsFor(project: Project, node: ts.Node, owner: ts.ClassLikeDeclaration): boolean {
  if (isWithin(project, node, owner)) return true;
  if (node.getSourceFile() !== owner.getSourceFile()) return false;
  const known = helpersOf(project, owner);
  const isOwnHelper = (candidate: ts.Node): boolean => {
    if (!ts.isFunctionLike(candidate)) return false;
    if (!known.has(candidate)) {
      const uses = usesOfHelper(project, candidate) ?? [];
      known.set(candidate, uses.length > 0);
      if (!uses.every((use) => actsFor(project, use, owner))) known.set(candidate, false);
    }
    return known.get(candidate) === true;
  };
  return ts.findAncestor(node, isOwnHelper) !== undefined;
}

const helpersOf = memoize<ts.ClassLikeDeclaration, Map<ts.Node, boolean>>(() => new Map());
