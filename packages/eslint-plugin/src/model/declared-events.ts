// The events that a type says it has, in the signatures of its methods.
import type ts from "typescript";
import { isOwnSource } from "../program/packages.js";
import { memoize, type Project } from "../program/project.js";
import { alternativesOf, callSignaturesOf, isNamedType, lineageOf } from "../program/types.js";
import { eventsOfType, type EventName } from "./event-names.js";

const SUBSCRIBING_METHODS = ["on", "addListener"];

/** By their keys. A subclass's overloads hide those of its base, so each type of the lineage is read. */
export const declaredEventsOf = memoize((project, type: ts.Type): ReadonlyMap<string, EventName> => {
  const bases = [...lineageOf(project, type)].filter(isNamedType);
  const types = [
    ...alternativesOf(project, type),
    ...bases.map((base) => project.checker.getDeclaredTypeOfSymbol(base)),
  ];
  return new Map(types.flatMap((each) => eventsInSignatures(project, each)).map((name) => [name.key, name]));
});

const eventsInSignatures = memoize((project, type: ts.Type): readonly EventName[] => {
  const { checker } = project;
  return SUBSCRIBING_METHODS.flatMap((name) => type.getProperty(name) ?? [])
    .flatMap((method) => callSignaturesOf(project, checker.getTypeOfSymbol(method)))
    .flatMap(({ parameters: [name] }) => (name ? alternativesOf(project, checker.getTypeOfSymbol(name)) : []))
    .flatMap((alternative) => eventsOfType(project, alternative) ?? []);
});

/** The class or interface that a value of this type is, if a library declares it. */
export function libraryTypeOf(project: Project, type: ts.Type): ts.Symbol | undefined {
  const nearest = [...lineageOf(project, type)].find(isNamedType);
  return nearest?.declarations?.some((node) => isOwnSource(node.getSourceFile())) ? undefined : nearest;
}
