import ts from "typescript";
import { indexOf } from "../../program/file-index.js";
import type { OwnerType } from "../../catalog/runtime-api.js";
import type { Project } from "../../program/project.js";
import { isInRuntime } from "../../model/runtime.js";
import { declarationOf } from "../../program/symbols.js";
import { declaredName } from "../../program/syntax.js";
import type { Imports } from "../imports.js";

export function annotationOf(declaration: ts.Declaration): ts.TypeNode | undefined {
  return (declaration as Partial<Pick<ts.VariableDeclaration, "type">>).type;
}

/** `Subscribable<Args>` for `Dispatcher<Args>`; nothing for any other way to write the type. */
export function viewAnnotation(
  project: Project,
  annotation: ts.TypeNode,
  ownerType: OwnerType,
  imports: Imports,
): string | undefined {
  if (!ts.isTypeReferenceNode(annotation)) return undefined;
  const { typeName } = annotation;
  const named = declarationOf(project, typeName);
  if (!named || declaredName(named) !== ownerType.name || !isInRuntime(project, named)) return undefined;
  const file = annotation.getSourceFile();
  // The import must keep a use besides this one.
  if (ts.isIdentifier(typeName) && (indexOf(file).names.get(typeName.text)?.length ?? 0) <= 2) return undefined;
  return imports.type(ownerType.viewType) + file.text.slice(typeName.end, annotation.end);
}
