// The events of a library's object, as its types declare them.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { PASSIVE_TYPES } from "../../catalog/view-names.js";
import { indexOf } from "../../program/file-index.js";
import { packageOf } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { alternativesOf, lineageOf, typeOf } from "../../program/types.js";
import { declaredEventsOf, libraryTypeOf } from "../declared-events.js";
import { DYNAMIC, namesOf } from "../event-map/events.js";
import type { EventName } from "../event-names.js";
import { isLibraryType } from "../sources.js";
import { SOCKET_IO } from "../../catalog/socket-io.js";
import { dispatchingFilesOf, dispatchSitesIn, isDispatchedUntyped } from "./dispatch-sites.js";
import { isMisspelling } from "./nearest-name.js";

interface LibraryEvents {
  readonly others: readonly EventName[];
  /** Whether the types are known to list every event, or the name is a misspelling of one that they list. */
  readonly isComplete: boolean;
}

/** Nothing if `name` may be among them. */
export function libraryEventsBesides(
  project: Project,
  source: ts.Expression,
  name: EventName,
): LibraryEvents | undefined {
  const type = typeOf(project, source);
  const symbol = alternativesOf(project, type).length === 1 ? libraryTypeOf(project, type) : undefined;
  const file = symbol?.declarations?.[0]?.getSourceFile();
  // Whoever is at the other end of a socket.io connection chooses the names.
  if (!symbol || !file || PASSIVE_TYPES.has(symbol.name) || isLibraryType(project, type, SOCKET_IO)) return undefined;
  const declared = declaredEventsOf(project, type);
  if (declared.size === 0 || declared.has(name.key) || isListed("undeclaredEvents", name.text)) return undefined;
  const others = [...declared.values()];
  const isMisspelt = others.some((other) => isMisspelling(name, other));
  if (!isMisspelt && (isListed("openTypes", symbol.name) || !declaresEvents(project, symbol))) return undefined;
  const home = packageOf(project, file) ?? "";
  if (isDeclaredBelow(project, symbol, home, name) || isDispatchedOn(project, symbol, name)) return undefined;
  return { others, isComplete: isMisspelt || isListed("fullyTypedPackages", home) };
}

/** A package's stream that only inherits Node's signatures says nothing of the events that it adds. */
function declaresEvents(project: Project, symbol: ts.Symbol): boolean {
  const packagesOf = (each: ts.Symbol | undefined): (string | undefined)[] =>
    each?.declarations?.map((node) => packageOf(project, node.getSourceFile())) ?? [];
  const method = project.checker.getDeclaredTypeOfSymbol(symbol).getProperty("on");
  return packagesOf(method).some((name) => packagesOf(symbol).includes(name));
}

/** A `net.Socket` may be a `TLSSocket`. */
function isDeclaredBelow(project: Project, symbol: ts.Symbol, home: string, name: EventName): boolean {
  const files = project.program
    .getSourceFiles()
    .filter((file) => file.isDeclarationFile && file.text.includes(name.text) && packageOf(project, file) === home);
  return files
    .flatMap((file) => indexOf(file).names.get(symbol.name) ?? [])
    .flatMap((mention) => ts.findAncestor(mention, ts.isHeritageClause)?.parent ?? [])
    .map((declaration) => typeOf(project, declaration))
    .some((type) => lineageOf(project, type).has(symbol) && declaredEventsOf(project, type).has(name.key));
}

/** Whether the program itself dispatches the name on an object that may be of this type. */
function isDispatchedOn(project: Project, symbol: ts.Symbol, name: EventName): boolean {
  const own = lineageOf(project, project.checker.getDeclaredTypeOfSymbol(symbol));
  const sites = dispatchingFilesOf(project, project).flatMap((file) => dispatchSitesIn(project, file));
  const isDispatched = sites.some(({ source, event }) => {
    if ("holder" in source) return false;
    const names = namesOf(project, event);
    const type = typeOf(project, source).getNonNullableType();
    if (lineageOf(project, type).has(symbol)) return names.some(({ key }) => key === name.key || key === DYNAMIC.key);
    const general = type.getSymbol();
    return general !== undefined && own.has(general) && names.some(({ key }) => key === name.key);
  });
  return isDispatched || isDispatchedUntyped(project, name);
}
