import ts from "typescript";
import { indexOf } from "./file-index.js";
import { addTo } from "./groups.js";
import { perReach, type Reach } from "./reach.js";
import { declarationOf } from "./symbols.js";

const importsIn = perReach(({ project, files }) => {
  const imports = new Map<ts.SourceFile, ts.SourceFile[]>();
  const importers = new Map<ts.SourceFile, ts.SourceFile[]>();
  for (const file of files) {
    for (const specifier of specifiersIn(file)) {
      const module = declarationOf(project, specifier)?.getSourceFile();
      if (module) addTo(imports, file, module);
      if (module) addTo(importers, module, file);
    }
  }
  return { imports, importers };
});

/** Of the modules that a file loads at run time. */
function specifiersIn(file: ts.SourceFile): ts.Expression[] {
  const declared = file.statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) return statement.isTypeOnly ? [] : (statement.moduleSpecifier ?? []);
    if (ts.isImportEqualsDeclaration(statement) && ts.isExternalModuleReference(statement.moduleReference)) {
      return statement.moduleReference.expression;
    }
    if (!ts.isImportDeclaration(statement)) return [];
    return statement.importClause && ts.isTypeOnlyImportOrExportDeclaration(statement.importClause)
      ? []
      : statement.moduleSpecifier;
  });
  const called = indexOf(file).calls.filter(({ expression }) => {
    return (
      expression.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(expression) && expression.text === "require")
    );
  });
  return [...declared, ...called.flatMap((call) => call.arguments.slice(0, 1))];
}

/** The files that can be in one process with this one: all that it, or any file that loads it, loads, but for `replaced`. */
export function filesLoadedWith(
  reach: Reach,
  file: ts.SourceFile,
  replaced?: ReadonlySet<ts.SourceFile>,
): ReadonlySet<ts.SourceFile> {
  const { imports, importers } = importsIn(reach);
  const loaded = new Set([file]);
  for (const current of loaded) for (const importer of importers.get(current) ?? []) loaded.add(importer);
  for (const current of loaded)
    for (const imported of imports.get(current) ?? []) if (!replaced?.has(imported)) loaded.add(imported);
  return loaded;
}
