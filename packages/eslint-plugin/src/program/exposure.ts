import ts from "typescript";
import { isPrivateField } from "./bindings.js";
import { moduleSymbolOf } from "./compiler-internals.js";
import { memoize, type Project } from "./project.js";
import { programReach, type Reach } from "./reach.js";
import { hasModifier } from "./syntax.js";

/** What a rule can edit. Any other file can use what this one exports. */
export const fileReachOf = memoize((project, file: ts.SourceFile): Reach => reachOf(project, [file], [file]));

/** What a rule can read: the whole program, which may be only one of those that import a file. */
export function lintReachOf(project: Project): Reach {
  return lintReachOfProgram(project, project.program);
}

const lintReachOfProgram = memoize((project): Reach => {
  const isExposed = (declaration: ts.Node): boolean =>
    fileReachOf(project, declaration.getSourceFile()).isExposed(declaration);
  return { ...programReach(project), isExposed };
});

/** The reach of `files`, when other code can import `publicFiles`. */
export function reachOf(
  project: Project,
  files: readonly ts.SourceFile[],
  publicFiles: readonly ts.SourceFile[],
): Reach {
  const isPublic = new Set(publicFiles);
  let exposed: ReadonlySet<ts.Node> | undefined;
  const isExposed = (declaration: ts.Node): boolean => {
    if (isPublic.size === 0 || isPrivateField(declaration as ts.Declaration)) return false;
    // The usual case needs no types.
    const outermost = ts.isClassElement(declaration) ? declaration.parent : declaration;
    if (isPublic.has(declaration.getSourceFile()) && isTopLevelExport(outermost)) return true;
    return (exposed ??= exposedBy(project, publicFiles, new Set(files))).has(declaration);
  };
  return { project, files, isExposed };
}

function isTopLevelExport(declaration: ts.Node): boolean {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return ts.isSourceFile(statement.parent) && hasModifier(declaration as ts.Declaration, ts.ModifierFlags.Export);
}

/** Every declaration in `own` that the exports' types lead to. */
function exposedBy(project: Project, entries: readonly ts.SourceFile[], own: ReadonlySet<ts.SourceFile>): Set<ts.Node> {
  const { checker } = project;
  const exposed = new Set<ts.Node>();
  const symbols = new Set(entries.flatMap((file) => exportsOf(project, file)));
  const types = new Set<ts.Type>();
  const isOwn = (symbol: ts.Symbol | undefined): boolean =>
    !!symbol?.declarations?.some((declaration) => own.has(declaration.getSourceFile()));

  const visitSymbol = (symbol: ts.Symbol): void => {
    if (symbol.flags & ts.SymbolFlags.Alias) return void symbols.add(checker.getAliasedSymbol(symbol));
    if (!isOwn(symbol) || symbol.declarations?.some(isPrivateField)) return;
    for (const declaration of symbol.declarations ?? []) exposed.add(declaration);
    if (symbol.flags & ts.SymbolFlags.Module) for (const part of checker.getExportsOfModule(symbol)) symbols.add(part);
    if (symbol.flags & ts.SymbolFlags.Value) types.add(checker.getTypeOfSymbol(symbol));
    if (symbol.flags & ts.SymbolFlags.Type) types.add(checker.getDeclaredTypeOfSymbol(symbol));
  };

  // Opening each declaration once is enough, since type arguments are visited too. It also ends recursive generics.
  const opened = new Set<ts.Node | ts.Type>();
  const visitType = (type: ts.Type): void => {
    const { target = type } = type as Partial<ts.TypeReference>;
    const isReference = target !== type && type.flags & ts.TypeFlags.Object;
    const parts = [
      ...(type.isUnionOrIntersection() ? type.types : []),
      ...(type.aliasTypeArguments ?? []),
      ...(isReference ? checker.getTypeArguments(type as ts.TypeReference) : []),
      checker.getBaseConstraintOfType(type),
    ];
    for (const part of parts) if (part) types.add(part);
    const symbol = type.getSymbol();
    if (!symbol || !isOwn(symbol) || !(type.flags & ts.TypeFlags.Object)) return;
    symbols.add(symbol);
    const key = target.isClassOrInterface() ? target : (symbol.declarations?.[0] ?? type);
    if (opened.has(key)) return;
    opened.add(key);
    const declared = target.isClassOrInterface() ? target : type;
    for (const base of declared.isClassOrInterface() ? checker.getBaseTypes(declared) : []) types.add(base);
    for (const member of declared.getProperties()) symbols.add(member);
    for (const index of checker.getIndexInfosOfType(declared)) types.add(index.type);
    for (const signature of [...declared.getCallSignatures(), ...declared.getConstructSignatures()]) {
      types.add(signature.getReturnType());
      for (const parameter of signature.parameters) types.add(checker.getTypeOfSymbol(parameter));
    }
  };

  const [pendingSymbols, pendingTypes] = [symbols.values(), types.values()];
  for (let seenSymbols = 0, seenTypes = 0; seenSymbols < symbols.size || seenTypes < types.size;) {
    for (; seenSymbols < symbols.size; seenSymbols++) visitSymbol(pendingSymbols.next().value as ts.Symbol);
    for (; seenTypes < types.size; seenTypes++) visitType(pendingTypes.next().value as ts.Type);
  }
  return exposed;
}

/** A script's top-level names are global, which exposes them as much as an export does. */
function exportsOf({ checker }: Project, file: ts.SourceFile): ts.Symbol[] {
  const module = moduleSymbolOf(file);
  if (module) return [...checker.getExportsOfModule(module), ...(module.exports?.values() ?? [])];
  return file.statements
    .flatMap((statement): readonly ts.Node[] =>
      ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement],
    )
    .flatMap((node) => checker.getSymbolAtLocation((node as ts.NamedDeclaration).name ?? node) ?? []);
}
