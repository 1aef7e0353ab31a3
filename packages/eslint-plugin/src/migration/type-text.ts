import path from "node:path";
import ts from "typescript";
import { moduleSymbolOf, symbolNamedAt } from "../program/compiler-internals.js";
import type { Project } from "../program/project.js";
import { symbolOf } from "../program/symbols.js";
import { contains, declaredName, forEachDescendant, hasModifier, importedModuleOf } from "../program/syntax.js";
import type { Imports } from "./imports.js";
import { styleOf } from "./style.js";

interface TypeImport {
  readonly name: string;
  readonly specifier: string;
  readonly hint: string;
}

/** A type as it is written at one place, with the names that must be imported there. */
export type TypeText = readonly (string | TypeImport)[];

export function writeType(text: TypeText, imports: Imports): string {
  return text
    .map((part) => (typeof part === "string" ? part : imports.type(part.name, part.specifier, part.hint)))
    .join("");
}

/** The author's own words for a type, if they can mean the same at the destination. */
export function copiedType(project: Project, type: ts.TypeNode, destination: ts.Node): TypeText | undefined {
  const file = type.getSourceFile();
  if (type.flags & ts.NodeFlags.JSDoc) return undefined;
  const parts: (string | TypeImport | undefined)[] = [];
  let position = type.getStart();
  const visit = (node: ts.Node): void => {
    const isLocal = ts.isImportTypeNode(node) || ts.isThisTypeNode(node);
    if (isLocal && !contains(ts.findAncestor(destination, ts.isClassLike) ?? destination, node)) parts.push(undefined);
    const name = leftmostNameOf(node);
    const symbol = name && symbolOf(project, name);
    if (!name || symbol?.declarations?.some((declaration) => contains(type, declaration))) return;
    if (symbol && symbolNamedAt(project, name.text, destination) === symbol) return;
    parts.push(file.text.slice(position, name.getStart()), importOf(project, name, destination.getSourceFile()));
    position = name.end;
  };
  visit(type);
  forEachDescendant(type, visit);
  parts.push(file.text.slice(position, type.end));
  const { newline } = styleOf(destination.getSourceFile());
  if (!parts.every((part) => part !== undefined)) return undefined;
  return parts.map((part) => (typeof part === "string" ? part.replace(/\r?\n/g, newline) : part));
}

function leftmostNameOf(node: ts.Node): ts.Identifier | undefined {
  let name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) ? node.exprName : undefined;
  while (name && ts.isQualifiedName(name)) name = name.left;
  return name;
}

function importOf({ checker }: Project, name: ts.Identifier, into: ts.SourceFile): TypeImport | undefined {
  const declaration = checker.getSymbolAtLocation(name)?.declarations?.[0];
  const file = name.getSourceFile();
  if (declaration?.getSourceFile() !== file || file === into || file.fileName.includes("/node_modules/"))
    return undefined;
  const hint = name.text;
  if (ts.isImportSpecifier(declaration) || ts.isImportClause(declaration)) {
    const from = importedModuleOf(ts.findAncestor(declaration, ts.isImportDeclaration) ?? declaration) ?? "";
    const imported = ts.isImportClause(declaration) ? "default" : (declaration.propertyName ?? declaration.name).text;
    return {
      name: imported,
      hint,
      specifier: from.startsWith(".") ? relativeSpecifier(into, path.resolve(file.fileName, "..", from)) : from,
    };
  }
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  if (statement.parent !== file || !hasModifier(declaration, ts.ModifierFlags.Export)) return undefined;
  const exported = hasModifier(declaration, ts.ModifierFlags.Default) ? "default" : hint;
  return { name: exported, hint, specifier: specifierOfFile(into, file.fileName) };
}

function relativeSpecifier(from: ts.SourceFile, target: string): string {
  const relative = path.relative(path.dirname(from.fileName), target).replaceAll(path.sep, "/");
  return /^\.\.(\/|$)/.test(relative) ? relative : `./${relative}`;
}

/** With the ending that the importing file's other imports have. */
function specifierOfFile(from: ts.SourceFile, fileName: string): string {
  const [, stem = fileName, format = ""] = /^(.*?)(?:\.d)?\.([cm]?)[jt]sx?$/.exec(fileName) ?? [];
  const sibling = from.statements.map(importedModuleOf).find((specifier) => specifier?.startsWith("."));
  if (sibling !== undefined && /\.[cm]?tsx?$/.test(sibling)) return relativeSpecifier(from, fileName);
  const needsEnding =
    sibling === undefined ? from.impliedNodeFormat === ts.ModuleKind.ESNext : /\.[cm]?js$/.test(sibling);
  return relativeSpecifier(from, needsEnding || format ? `${stem}.${format}js` : stem);
}

const IMPORT_TYPE = /import\(["'](.+?)["'](?:, \{ with: \{[^}]*\} \})?\)\.([\p{ID_Continue}$]+)/u;

/** The compiler's words for a type. */
export function printedType(project: Project, type: ts.Type, destination: ts.Node): TypeText {
  const into = destination.getSourceFile();
  const quotes =
    styleOf(into).quote === "'" ? ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType : ts.TypeFormatFlags.None;
  const flags: ts.TypeFormatFlags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType | quotes;
  const pieces = project.checker.typeToString(type, destination, flags).replaceAll("; }", " }").split(IMPORT_TYPE);
  return pieces.flatMap((piece, index): TypeText => {
    if (index % 3 !== 1) return index % 3 === 0 ? [piece] : [];
    return [importOfPrinted(project, into, piece, pieces[index + 1] ?? "")];
  });
}

/** The compiler prints a module as its path without an ending. */
function importOfPrinted({ program, checker }: Project, into: ts.SourceFile, module: string, name: string): TypeImport {
  const endings = [".ts", ".tsx", ".mts", ".cts", ".d.ts", ".js", ".jsx", ".mjs", ".cjs"];
  const [file] = endings.flatMap((ending) => program.getSourceFile(module + ending) ?? []);
  const moduleSymbol = file && moduleSymbolOf(file);
  const exported = moduleSymbol && checker.tryGetMemberInModuleExports(name, moduleSymbol)?.declarations?.[0];
  const hint = name === "default" ? ((exported && declaredName(exported)) ?? "Payload") : name;
  const installed = /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(module)?.[1];
  return { name, hint, specifier: installed ?? (file ? specifierOfFile(into, file.fileName) : module) };
}

/** Whether a type needs no import, and names only what can be seen from the destination. */
export function isSelfContained(project: Project, text: TypeText, destination: ts.Node): boolean {
  return text.every((part) => {
    if (typeof part !== "string") return false;
    const names = part.replace(/(["']).*?\1/g, "").match(/(?<![.\w])[A-Z]\w*(?![\w?]*:)/g) ?? [];
    return !/\b(typeof|this|import)\b/.test(part) && names.every((name) => symbolNamedAt(project, name, destination));
  });
}
