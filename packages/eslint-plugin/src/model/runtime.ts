import ts from "typescript";
import { RUNTIME_PACKAGE } from "../catalog/event-safety.js";
import { OWNER_TYPES, RUNTIME_FUNCTIONS, type OwnerType, type RuntimeFunction } from "../catalog/runtime-api.js";
import { packageOf } from "../program/packages.js";
import { memoize, memoizeByFile, type Project } from "../program/project.js";
import { isLibraryType } from "./sources.js";
import { declarationOf } from "../program/symbols.js";
import { declaredName, importedModuleOf, methodCallOf, unwrap } from "../program/syntax.js";

/** Whether a program holds the runtime's types. If not, none of its values is a Dispatcher. */
export const usesRuntime = memoize((project, program: ts.Program): boolean => {
  return program.getSourceFiles().some((file) => declaresOwnerClass(file) && isInRuntime(project, file));
});

const declaresOwnerClass = memoizeByFile((file): boolean => {
  const isOwnerClass = (statement: ts.Statement): boolean =>
    ts.isClassDeclaration(statement) && OWNER_TYPES.some(({ name }) => name === statement.name?.text);
  return file.statements.some(isOwnerClass);
});

export function isInRuntime(project: Project, node: ts.Node): boolean {
  return packageOf(project, node.getSourceFile()) === RUNTIME_PACKAGE;
}

function isRuntimeType(project: Project, type: ts.Type, name: string): boolean {
  return isLibraryType(project, type, { packages: [RUNTIME_PACKAGE], types: [name] });
}

/** Which of the runtime's dispatching classes a value of this type is an instance of. */
export function ownerTypeOf(project: Project, type: ts.Type): OwnerType | undefined {
  return OWNER_TYPES.find(({ name }) => isRuntimeType(project, type, name));
}

/** Whether a type lets its holder subscribe and no more. */
export function isViewType(project: Project, type: ts.Type): boolean {
  return !ownerTypeOf(project, type) && OWNER_TYPES.some(({ viewType }) => isRuntimeType(project, type, viewType));
}

/** What a call does, if it is of one of the runtime's functions. */
export function runtimeFunctionOf(project: Project, call: ts.CallExpression): RuntimeFunction | undefined {
  const callee = unwrap(call.expression);
  const name = ts.isIdentifier(callee) ? callee.text : (methodCallOf(call)?.name ?? "");
  if (!RUNTIME_FUNCTIONS.has(name) && !renamedImportsOf(project, call.getSourceFile()).has(name)) return undefined;
  const declaration = declarationOf(project, callee);
  if (!declaration || !ts.isFunctionDeclaration(declaration) || !isInRuntime(project, declaration)) return undefined;
  return RUNTIME_FUNCTIONS.get(declaredName(declaration) ?? "");
}

const renamedImportsOf = memoize((_project, file: ts.SourceFile): ReadonlySet<string> => {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const specifiers = imports.flatMap((statement) => {
    const bindings =
      importedModuleOf(statement)?.split("/")[0] === RUNTIME_PACKAGE && statement.importClause?.namedBindings;
    return bindings && ts.isNamedImports(bindings) ? [...bindings.elements] : [];
  });
  return new Set(specifiers.filter(({ propertyName }) => propertyName).map(({ name }) => name.text));
});
