// The user's classes that have named events of their own, as opposed to an emitter made for any use.
import ts from "typescript";
import { addTo } from "../../program/groups.js";
import { holderOf } from "../../program/holders.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import {
  contains,
  declaredName,
  enclosingClass,
  extendsClauseOf,
  isMemberAccess,
  isThis,
} from "../../program/syntax.js";
import { alternativesOf, classesOf, instanceTypeOf } from "../../program/types.js";
import { operationsIn, type Operation } from "../operations.js";
import { librariesOf } from "../sources.js";

export function emitterClassesOf(project: Project, type: ts.Type): ts.ClassLikeDeclaration[] {
  const classes = alternativesOf(project, type).map((alternative) => classesOf(project, alternative)[0]);
  return classes.every((found) => found !== undefined && hasOwnEvents(project, found))
    ? (classes as ts.ClassLikeDeclaration[])
    : [];
}

export const hasOwnEvents = memoize((project, declaration: ts.ClassLikeDeclaration): boolean => {
  if (!isOwnSource(declaration.getSourceFile())) return false;
  const libraries = librariesOf(project, instanceTypeOf(project, declaration));
  if (!libraries.some(({ methods }) => Object.values(methods).some(({ event }) => event !== undefined))) return false;
  if (extendsClauseOf(declaration)) return true;
  return operationsOf(project, declaration).some(({ action, source, call }) => {
    if (action !== "dispatch" || isThis(source)) return action === "dispatch";
    return isBacking(project, declaration, source) && !isInLibraryMethod(project, declaration, call);
  });
});

function operationsOf(project: Project, declaration: ts.ClassLikeDeclaration): readonly Operation[] {
  return operationsByClass(project, declaration.getSourceFile()).get(declaration) ?? [];
}

const operationsByClass = memoize((project, file: ts.SourceFile) => {
  const groups = new Map<ts.Node | undefined, Operation[]>();
  for (const operation of operationsIn(project, file)) addTo(groups, enclosingClass(operation.call), operation);
  return groups;
});

/** The class whose events `this.emitter` carries, because its own `on` and `emit` pass their calls to it. */
export function classBackedBy(project: Project, value: ts.Expression): ts.ClassLikeDeclaration | undefined {
  const owner = isMemberAccess(value) && isThis(value.expression) ? enclosingClass(value) : undefined;
  return owner && hasOwnEvents(project, owner) && isBacking(project, owner, value) ? owner : undefined;
}

function isBacking(project: Project, owner: ts.ClassLikeDeclaration, value: ts.Expression): boolean {
  return isMemberAccess(value) && backingFieldsOf(project, owner).has(holderOf(project, value));
}

const backingFieldsOf = memoize((project, owner: ts.ClassLikeDeclaration): ReadonlySet<ts.Node | undefined> => {
  const passed = operationsOf(project, owner).filter(({ call }) => isInLibraryMethod(project, owner, call));
  return new Set(passed.flatMap(({ source }) => (isMemberAccess(source) && holderOf(project, source)) || []));
});

function isInLibraryMethod(project: Project, owner: ts.ClassLikeDeclaration, node: ts.Node): boolean {
  const member = owner.members.find((candidate) => contains(candidate, node));
  const name = (member && declaredName(member)) ?? "";
  return librariesOf(project, instanceTypeOf(project, owner)).some(({ methods }) => Object.hasOwn(methods, name));
}
