import ts from "typescript";
import { ancestryOf, isSameOrSubclass } from "./emitters/constructors.js";
import { indexOf } from "../program/file-index.js";
import type { Obstacle } from "./obstacle.js";
import type { Project } from "../program/project.js";
import { addTo } from "../program/groups.js";
import { perReach, type Reach } from "../program/reach.js";
import { contains, declaredName, descendantsOf, isThis } from "../program/syntax.js";

const subclassesIn = perReach(({ project, files }) => {
  const subclasses = new Map<ts.ClassLikeDeclaration, ts.ClassLikeDeclaration[]>();
  for (const declaration of files.flatMap((file) => indexOf(file).classes)) {
    for (const ancestor of ancestryOf(project, declaration)) addTo(subclasses, ancestor, declaration);
  }
  return subclasses;
});

/** A class and all that extend it. */
export function withSubclasses(reach: Reach, declaration: ts.ClassLikeDeclaration): readonly ts.ClassLikeDeclaration[] {
  return subclassesIn(reach).get(declaration) ?? [declaration];
}

/** The owner, or the subclass of it, whose code a node is. */
export function ownerAround(
  project: Project,
  node: ts.Node,
  owner: ts.ClassLikeDeclaration,
): ts.ClassLikeDeclaration | undefined {
  return ts.findAncestor(node, (outer): outer is ts.ClassLikeDeclaration => {
    return ts.isClassLike(outer) && isSameOrSubclass(project, outer, owner);
  });
}

/** A base class's constructor runs before the owner's fields exist, and may call the owner's methods. */
export function earlyUseOf(
  reach: Reach,
  owner: ts.ClassLikeDeclaration,
  uses: readonly ts.Node[],
): Obstacle | undefined {
  const isConstruction = (member: ts.ClassElement): boolean =>
    ts.isConstructorDeclaration(member) || ts.isPropertyDeclaration(member);
  const ancestors = ancestryOf(reach.project, owner).slice(1);
  const running = new Set(ancestors.flatMap(({ members }) => members.filter(isConstruction)));
  const relatives = [...ancestors, ...withSubclasses(reach, owner)];
  const methods = relatives.flatMap(({ members }) => members.filter((member) => !isConstruction(member)));
  for (const member of running) {
    const runsNow = (node: ts.Node): boolean =>
      !ts.isPropertyDeclaration(member) || !ts.findAncestor(node, ts.isFunctionLike);
    const accesses = descendantsOf(member, ts.isPropertyAccessExpression).filter(
      (access) => isThis(access.expression) && runsNow(access),
    );
    const names = new Set(accesses.map(({ name }) => name.text));
    for (const method of methods) if (names.has(declaredName(method) ?? "")) running.add(method);
  }
  const node = uses.find((use) => [...running].some((member) => contains(member, use)));
  return node && { kind: "early-use", node };
}
