import ts from "typescript";
import type { Library } from "../catalog/library.js";
import { packageOf } from "../program/packages.js";
import { memoize, type Project } from "../program/project.js";
import { alternativesOf, callSignaturesOf, lineageOf } from "../program/types.js";
import { settingsOf } from "./project.js";

/** Whether a type is, or extends, one of `types` as one of `packages` declares it. */
export function isLibraryType(
  project: Project,
  type: ts.Type,
  { packages, types = [] }: Pick<Library, "packages" | "types">,
): boolean {
  for (const symbol of lineageOf(project, type)) {
    if (!types.includes(symbol.name)) continue;
    if (!packages) return true;
    const files = symbol.declarations?.map((declaration) => declaration.getSourceFile()) ?? [];
    if (files.some((file) => packages.includes(packageOf(project, file) ?? ""))) return true;
  }
  return false;
}

/** The libraries whose API a value of this type has, in order of precedence. Every member of a union must have it. */
export const librariesOf = memoize((project, type: ts.Type): readonly Library[] => [
  ...librariesByName(project, type),
  ...settingsOf(project).libraries.filter((library) => matchesByShape(project, type, library)),
]);

/** The first of `librariesOf` that has a method. It looks at no shape it need not: resolving members is costly. */
export function libraryOffering(project: Project, type: ts.Type, method: string): Library | undefined {
  const offers = (library: Library): boolean => Object.hasOwn(library.methods, method);
  return (
    librariesByName(project, type).find(offers) ??
    settingsOf(project).libraries.find((library) => offers(library) && matchesByShape(project, type, library))
  );
}

const librariesByName = memoize((project, type: ts.Type): readonly Library[] =>
  settingsOf(project).libraries.filter((library) =>
    holdsForAll(project, type, (part) => isLibraryType(project, part, library)),
  ),
);

const shapesOf = memoize<ts.Type, Map<Library, boolean>>(() => new Map());

function matchesByShape(project: Project, type: ts.Type, library: Library): boolean {
  if (librariesByName(project, type).some(({ family }) => family === library.family)) return false;
  const known = shapesOf(project, type);
  const matches = known.get(library) ?? holdsForAll(project, type, (part) => hasShape(project, part, library));
  known.set(library, matches);
  return matches;
}

function holdsForAll(project: Project, type: ts.Type, test: (alternative: ts.Type) => boolean): boolean {
  const alternatives = alternativesOf(project, type);
  return alternatives.length > 0 && alternatives.every(test);
}

function hasShape(project: Project, type: ts.Type, { shape }: Library): boolean {
  const signaturesOf = (name: string): ts.Signature[] => {
    const member = type.getProperty(name);
    return member ? callSignaturesOf(project, project.checker.getTypeOfSymbol(member)) : [];
  };
  if (!shape?.every((group) => group.some((name) => signaturesOf(name).length > 0))) return false;
  return (shape[0] ?? []).flatMap(signaturesOf).some((signature) => takesFunction(project, signature));
}

function takesFunction(project: Project, signature: ts.Signature): boolean {
  return signature.parameters.some((parameter) => {
    const type = project.checker.getTypeOfSymbol(parameter);
    // A listener looked up in an event map, `Events[Name]`, has no signature until it is called.
    if (type.flags & (ts.TypeFlags.IndexedAccess | ts.TypeFlags.Conditional)) return true;
    const isUntypedFunction = (part: ts.Type): boolean => /^(Callable)?Function$/.test(part.getSymbol()?.name ?? "");
    return callSignaturesOf(project, type).length > 0 || alternativesOf(project, type).some(isUntypedFunction);
  });
}
