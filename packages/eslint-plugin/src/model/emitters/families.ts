import ts from "typescript";
import { indexOf } from "../../program/file-index.js";
import { usesOf, valuesOf } from "../../program/holders.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { addTo } from "../../program/groups.js";
import { perReach, type Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import { accessOn, assignmentTo, isAssignment, unwrap, withWrappers } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { alternativesOf, classesOf, isAny, lineageOf, typeOf } from "../../program/types.js";
import { ancestryOf, commonAncestorOf } from "./constructors.js";
import { emittersIn } from "./emitters.js";
import type { ClassEmitter, Membership } from "./types.js";

interface Families {
  readonly byClass: ReadonlyMap<ts.Node, Membership>;
  readonly byView: ReadonlyMap<ts.Node, readonly Membership[]>;
  readonly classes: ReadonlyMap<ClassEmitter, readonly ts.ClassLikeDeclaration[]>;
  readonly byType: Map<ts.Type, readonly (Membership | undefined)[]>;
}

const familiesIn = perReach((reach): Families => {
  const { project } = reach;
  const roots = new Map(emittersIn(reach).flatMap((root) => (root.kind === "class" ? [[root.declaration, root]] : [])));
  const byClass = new Map<ts.Node, Membership>();
  const classes = new Map<ClassEmitter, ts.ClassLikeDeclaration[]>();
  const implementers = new Map<ts.InterfaceDeclaration, ts.ClassLikeDeclaration[]>();
  for (const declaration of roots.size > 0 ? reach.files.flatMap((file) => indexOf(file).classes) : []) {
    const [emitter] = ancestryOf(project, declaration).flatMap((ancestor) => roots.get(ancestor) ?? []);
    if (emitter) byClass.set(declaration, { emitter, class: declaration });
    if (emitter) addTo(classes, emitter, declaration);
    for (const view of interfacesOf(reach, declaration)) addTo(implementers, view, declaration);
  }
  const byView = new Map<ts.Node, Membership[]>();
  for (const [view, all] of implementers) {
    const topmost = all.filter((one) => !ancestryOf(project, one).some((base) => base !== one && all.includes(base)));
    const memberships = topmost.flatMap((declaration) => byClass.get(declaration) ?? []);
    if (memberships.length < topmost.length || view.typeParameters) continue;
    for (const membership of memberships) addTo(byView, view, { ...membership, view });
  }
  return { byClass, byView, classes, byType: new Map() };
});

function interfacesOf({ project, files }: Reach, declaration: ts.ClassLikeDeclaration): ts.InterfaceDeclaration[] {
  const clause = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword);
  const symbols = (clause?.types ?? []).flatMap((type) => [...lineageOf(project, typeOf(project, type))]);
  return [...new Set(symbols)]
    .flatMap(({ declarations }) => declarations?.find(ts.isInterfaceDeclaration) ?? [])
    .filter((view) => isOwnSource(view.getSourceFile()) && files.includes(view.getSourceFile()));
}

/** An emitter class with all its subclasses. */
export function classesOfFamily(reach: Reach, emitter: ClassEmitter): readonly ts.ClassLikeDeclaration[] {
  return familiesIn(reach).classes.get(emitter) ?? [];
}

/** The interfaces that only emitter classes implement, which can therefore stand for those classes. */
export function viewsOfFamily(reach: Reach, emitter: ClassEmitter): Membership[] {
  return [...familiesIn(reach).byView.values()].flat().filter((membership) => membership.emitter === emitter);
}

export function membershipOfClass(reach: Reach, declaration: ts.Node): Membership | undefined {
  return familiesIn(reach).byClass.get(declaration);
}

/** For each thing that a value of this type can be, its family, if it has one. */
export function membershipsOf(reach: Reach, type: ts.Type): readonly (Membership | undefined)[] {
  const { byClass, byView, byType } = familiesIn(reach);
  let memberships = byType.get(type);
  if (!memberships) {
    memberships = alternativesOf(reach.project, type).flatMap((alternative): readonly (Membership | undefined)[] => {
      const [asClass] = classesOf(reach.project, alternative).flatMap((declaration) => byClass.get(declaration) ?? []);
      const declarations = alternative.getSymbol()?.declarations ?? [];
      const viewed = declarations.flatMap((declaration) => byView.get(declaration) ?? []);
      return asClass || viewed.length === 0 ? [asClass] : viewed;
    });
    byType.set(type, memberships);
  }
  return memberships;
}

/** The one class that covers everything a value of this type can be. */
export function soleMembershipOf(reach: Reach, type: ts.Type): Membership | undefined {
  const [first, ...others] = membershipsOf(reach, type);
  if (!first || others.length === 0) return first;
  if ([first, ...others].some((one) => !one || one.view)) return undefined;
  const common = commonAncestorOf(
    reach.project,
    [first, ...others].flatMap((one) => one?.class ?? []),
  );
  return common && membershipOfClass(reach, common);
}

/** A value's type. A test's `let room;`, which a hook sets, has none, and gets that of what is always assigned to it. */
export function typeOfInstance(project: Project, value: ts.Expression): ts.Type {
  const type = typeOf(project, value);
  const isOpen = isAny(type) && ts.isIdentifier(value) && isTestFile(project, value.getSourceFile());
  const variable = isOpen ? declarationOf(project, value) : undefined;
  return (variable && assignedTypeOf(project, variable)) ?? type;
}

const assignedTypeOf = memoize((project, variable: ts.Declaration): ts.Type | undefined => {
  if (!ts.isVariableDeclaration(variable) || !ts.isVariableStatement(variable.parent.parent)) return undefined;
  // A pattern or a loop can assign it too.
  const isPlainUse = (use: ts.Expression): boolean => {
    if (accessOn(use) ?? assignmentTo(use)) return true;
    const outer = ts.findAncestor(withWrappers(use).parent, (node) => !isPatternPart(node));
    if (outer && isAssignment(outer)) return use.pos >= outer.left.end;
    return !outer || !(ts.isForOfStatement(outer) || ts.isForInStatement(outer));
  };
  const values = valuesOf(project, variable);
  const [type, other] = new Set(values.map((value) => typeOf(project, value)));
  const isMade = values.every((value) => ts.isNewExpression(unwrap(value)) || ts.isCallExpression(unwrap(value)));
  return !other && isMade && usesOf(project, variable).every(isPlainUse) ? type : undefined;
});

function isPatternPart(node: ts.Node): boolean {
  return (
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isSpreadElement(node)
  );
}
