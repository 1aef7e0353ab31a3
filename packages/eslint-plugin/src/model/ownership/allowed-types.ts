import type ts from "typescript";
import type { Project } from "../../program/project.js";
import { isLibraryType } from "../sources.js";
import { lineageOf } from "../../program/types.js";

/** A type's name, wherever it is declared, or the name that one package declares. */
export type TypeSpecifier = string | { readonly name: string; readonly package: string };

/** Whether a type is, or extends, one of those listed. */
export function isListedType(project: Project, type: ts.Type, specifiers: readonly TypeSpecifier[]): boolean {
  return specifiers.some((specifier) =>
    typeof specifier === "string"
      ? [...lineageOf(project, type)].some(({ name }) => name === specifier)
      : isLibraryType(project, type, { types: [specifier.name], packages: [specifier.package] }),
  );
}
