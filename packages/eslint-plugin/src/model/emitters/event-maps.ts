import ts from "typescript";
import { eventsOfType } from "../event-names.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { isModuleLink, referencesIn, type Reach } from "../../program/reach.js";
import { constantValueOf } from "../../program/symbols.js";
import { contains, declaredName, extendsClauseOf, forEachDescendant } from "../../program/syntax.js";
import { instanceTypeOf, typeOf } from "../../program/types.js";
import { ANY_EMITTER, emitterMethodOf } from "./calls.js";
import type { ClassEmitter, Emitter } from "./emitters.js";
import type { EmitterEvent } from "./events.js";
import { classesOfFamily, viewsOfFamily } from "./families.js";

/** The places that say which events an emitter has: its `extends` clauses, or its declaration and creation. */
export function typingsOf(reach: Reach, emitter: Emitter): ts.Node[] {
  if (emitter.kind !== "class") return [emitter.declaration, emitter.value];
  const clauses = classesOfFamily(reach, emitter).flatMap((declaration) => extendsClauseOf(declaration) ?? []);
  return clauses.flatMap((clause) => [clause, constantValueOf(reach.project, clause.expression) ?? []].flat());
}

/** The types that an emitter gets as type arguments. */
export function eventMapsOf(reach: Reach, emitter: Emitter): ts.Type[] {
  const maps: ts.TypeNode[] = [];
  const collect = (node: ts.Node): void => void maps.push(...((node as ts.NodeWithTypeArguments).typeArguments ?? []));
  for (const typing of typingsOf(reach, emitter)) {
    collect(typing);
    forEachDescendant(typing, collect);
  }
  return [...new Set(maps.map((map) => typeOf(reach.project, map)))];
}

/** The line of an event map that describes an event, if only this emitter relies on it. */
export function ownEntryOf(reach: Reach, { emitter, name }: EmitterEvent): ts.TypeElement | undefined {
  const [entry, other] = eventMapsOf(reach, emitter).flatMap((map) => map.getProperty(name.text)?.declarations ?? []);
  if (!entry || other || !ts.isTypeElement(entry) || !reach.files.includes(entry.getSourceFile())) return undefined;
  const homes = [
    ...typingsOf(reach, emitter),
    ...(emitter.kind === "class" ? declarationsOfFamily(reach, emitter) : []),
  ];
  const map = ts.isInterfaceDeclaration(entry.parent)
    ? entry.parent
    : ts.findAncestor(entry, ts.isTypeAliasDeclaration);
  if (!map) return homes.some((home) => contains(home, entry)) ? entry : undefined;
  const isOwnUse = (use: ts.Node): boolean => {
    const lookUp = use.parent.parent;
    if (ts.isIndexedAccessTypeNode(lookUp) && !ts.isTypeOperatorNode(lookUp.indexType)) {
      if (!typeOf(reach.project, lookUp.indexType).isTypeParameter()) return false;
    }
    return isModuleLink(use) || homes.some((home) => contains(home, use));
  };
  return !reach.isExposed(map) && referencesIn(reach, map).every(isOwnUse) ? entry : undefined;
}

/** The family's classes, the interfaces merged with them, and the interfaces that stand for them. */
export function declarationsOfFamily(
  reach: Reach,
  emitter: ClassEmitter,
): (ts.ClassLikeDeclaration | ts.InterfaceDeclaration)[] {
  const classes = classesOfFamily(reach, emitter);
  const merged = classes.flatMap(
    (declaration) => instanceTypeOf(reach.project, declaration).getSymbol()?.declarations ?? [],
  );
  const views = viewsOfFamily(reach, emitter).flatMap(({ view }) => view ?? []);
  return [...classes, ...merged.filter(ts.isInterfaceDeclaration), ...views].filter((one) =>
    isOwnSource(one.getSourceFile()),
  );
}

/** The members that only give types to the emitter's methods. */
export function overloadsOf(reach: Reach, emitter: Emitter): (ts.ClassElement | ts.TypeElement)[] {
  if (emitter.kind !== "class") return [];
  return declarationsOfFamily(reach, emitter)
    .flatMap(({ members }) => [...members])
    .filter((member) => emitterMethodOf(ANY_EMITTER, declaredName(member)) && !emitter.machinery.includes(member));
}

/** Whether an overload is for this event alone: `on(event: "closed", ...)`. */
export function isOverloadFor(project: Project, member: ts.Node, { name }: EmitterEvent): boolean {
  const [first] = ts.isFunctionLike(member) ? member.parameters : [];
  const [only, second] = (first && eventsOfType(project, typeOf(project, first))) ?? [];
  return only?.key === name.key && !second;
}
