import ts from "typescript";
import type { Project } from "./project.js";

// Every supported compiler has these, but older ones leave them out of their declarations.

export function isAssignable({ checker }: Project, source: ts.Type, target: ts.Type): boolean {
  return checker.isTypeAssignableTo(source, target);
}

/** What a name would mean if it were written at a node. */
export function symbolNamedAt({ checker }: Project, name: string, node: ts.Node): ts.Symbol | undefined {
  const symbol = checker.resolveName(name, node, ts.SymbolFlags.All, false);
  if (!symbol) return undefined;
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : checker.getExportSymbolOfSymbol(symbol);
}

/** The symbol of an ES or CommonJS module; nothing for a script. */
export function moduleSymbolOf(file: ts.SourceFile): ts.Symbol | undefined {
  return (file as { symbol?: ts.Symbol }).symbol;
}
