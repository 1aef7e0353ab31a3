import ts from "typescript";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { isModuleLink, referencesIn, type Reach } from "../../program/reach.js";
import { constantValueOf } from "../../program/symbols.js";
import { contains, declaredName, extendsClauseOf, forEachDescendant } from "../../program/syntax.js";
import { instanceTypeOf, typeOf } from "../../program/types.js";
import { eventsOfType, namedEvent, type EventName } from "../event-names.js";
import { classesOfFamily, viewsOfFamily } from "./families.js";
import { isEmitterMember, relayOf } from "./forwarders.js";
import type { ClassEmitter, Emitter, EmitterEvent } from "./types.js";

/** The places that say which events an emitter has: its `extends` clauses, or its declaration and creation. */
export function typingsOf(reach: Reach, emitter: Emitter): ts.Node[] {
  if (emitter.kind !== "class") return [emitter.declaration, emitter.value];
  if (emitter.store) return typingsOf(reach, emitter.store);
  const clauses = classesOfFamily(reach, emitter).flatMap((declaration) => extendsClauseOf(declaration) ?? []);
  return clauses.flatMap((clause) => [clause, constantValueOf(reach.project, clause.expression) ?? []].flat());
}

/** The types that an emitter gets as type arguments. */
export function eventMapsOf(reach: Reach, emitter: Emitter): ts.Type[] {
  return [...new Set(typeArgumentsIn(typingsOf(reach, emitter)).map((map) => typeOf(reach.project, map)))];
}

function typeArgumentsIn(typings: readonly ts.Node[]): ts.TypeNode[] {
  const maps: ts.TypeNode[] = [];
  const collect = (node: ts.Node): void => void maps.push(...((node as ts.NodeWithTypeArguments).typeArguments ?? []));
  for (const typing of typings) {
    collect(typing);
    forEachDescendant(typing, collect);
  }
  return maps;
}

/** A type that lists all of an emitter's events. */
export interface EventMap {
  readonly node: ts.TypeNode;
  readonly names: readonly EventName[];
  /** What it gives for each event. */
  readonly entries: "arguments" | "listener" | "payload";
}

export function eventMapOf(reach: Reach, emitter: Emitter): EventMap | undefined {
  const { project } = reach;
  const { checker } = project;
  const typings = typingsOf(reach, emitter).filter(
    (typing) => !ts.isExpressionWithTypeArguments(typing) || typing.parent.parent === emitter.declaration,
  );
  const [node] = typeArgumentsIn(typings);
  const type = node && typeOf(project, node);
  const properties = type && type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? type.getProperties() : [];
  if (!node || properties.length === 0 || type?.getStringIndexType()) return undefined;
  if (properties.some(({ name }) => name.startsWith("__@"))) return undefined;
  const types = properties.map((property) => checker.getTypeOfSymbol(property));
  const entries = emitter.behaviour.hasSinglePayload
    ? "payload"
    : types.every((entry) => checker.isTupleType(entry))
      ? "arguments"
      : types.every((entry) => entry.getCallSignatures().length === 1) && "listener";
  return entries ? { node, names: properties.map(({ name }) => namedEvent(name)), entries } : undefined;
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
  return [...new Set([...classes, ...merged.filter(ts.isInterfaceDeclaration), ...views])].filter((one) =>
    isOwnSource(one.getSourceFile()),
  );
}

/** The members that only give types to the emitter's methods, or pass their calls on. */
export function overloadsOf(reach: Reach, emitter: Emitter): (ts.ClassElement | ts.TypeElement)[] {
  if (emitter.kind !== "class") return [];
  const isRelay = (member: ts.Node): boolean =>
    member.parent === emitter.declaration && declaredName(member) === "emit" && !!relayOf(emitter.declaration);
  return declarationsOfFamily(reach, emitter)
    .flatMap(({ members }) => [...members])
    .filter((member) => isEmitterMember(member) && !emitter.machinery.includes(member) && !isRelay(member));
}

/** Whether an overload is for this event alone: `on(event: "closed", ...)`. */
export function isOverloadFor(project: Project, member: ts.Node, { name }: EmitterEvent): boolean {
  const [first] = ts.isFunctionLike(member) ? member.parameters : [];
  const [only, second] = (first && eventsOfType(project, typeOf(project, first))) ?? [];
  return only?.key === name.key && !second;
}
