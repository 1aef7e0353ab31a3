import ts from "typescript";
import { indexOf } from "../program/file-index.js";
import { isModuleExport } from "../program/imports.js";
import { isOwnSource } from "../program/packages.js";
import type { Project } from "../program/project.js";
import { hasEffects } from "../program/purity.js";
import { declarationOf } from "../program/symbols.js";
import { declaredName, hasModifier, importedModuleOf, unwrap } from "../program/syntax.js";
import { replaceNode, type TextEdit } from "./edits.js";
import { FileEditor } from "./file-editor.js";
import { bindingListOf } from "./imports.js";
import { removeLines } from "./lines.js";
import { quoted, startsLine, styleOf } from "./style.js";

/** Removes the imports, constants and types that `before` used and the edited text no longer does. */
export function withoutOrphans(project: Project, before: ts.SourceFile, edited: string): string {
  for (let text = edited; ;) {
    const file = ts.createSourceFile(before.fileName, text, ts.ScriptTarget.Latest, true);
    const isOrphan = (name: ts.Node | undefined): boolean =>
      !!name && ts.isIdentifier(name) && !isUsed(file, name.text) && isUsed(before, name.text);
    const editor = new FileEditor(file);
    let mayLeaveMore = false;
    for (const statement of file.statements) {
      const specifier = importedModuleOf(statement);
      const names = specifier === undefined ? [localNameOf(statement)] : importedNamesOf(statement);
      const orphans = names.filter(isOrphan).length;
      if (orphans === 0) continue;
      if (specifier === undefined) editor.remove(statement, true);
      else if (orphans < names.length) editor.add(withoutOneName(statement, isOrphan));
      else dropImport(editor, statement, mustStayLoaded(project, before, specifier));
      mayLeaveMore ||= specifier === undefined || (orphans > 1 && orphans < names.length);
    }
    text = editor.text();
    if (!mayLeaveMore) return text;
  }
}

function isUsed(file: ts.SourceFile, name: string): boolean {
  const isReference = (node: ts.Node): boolean => {
    const { parent } = node;
    if (!ts.isIdentifier(node)) return false;
    if (ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent)) return true;
    if (ts.isQualifiedName(parent)) return parent.left === node;
    if (ts.isImportSpecifier(parent)) return false;
    return (parent as ts.NamedDeclaration).name !== node && (parent as ts.BindingElement).propertyName !== node;
  };
  if ((indexOf(file).names.get(name) ?? []).some(isReference)) return true;
  // In JavaScript, comments hold the types.
  const tags = styleOf(file).isTypeScript ? [] : (file.text.match(/@\w+\s*\{.*\}/g) ?? []);
  return tags.some((tag) => tag.split(/[^\p{ID_Continue}$]+/u).includes(name));
}

/** The name of a declaration that only this file can use, and that does nothing by being there. */
function localNameOf(statement: ts.Statement): ts.Node | undefined {
  if (ts.isVariableStatement(statement)) {
    const [only, second] = statement.declarationList.declarations;
    const isPlain = only?.initializer && !second && isInert(only.initializer);
    return isPlain && !hasModifier(only, ts.ModifierFlags.Export) ? only.name : undefined;
  }
  const isType =
    ts.isEnumDeclaration(statement) || ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
  return isType && !hasModifier(statement, ts.ModifierFlags.Export) ? statement.name : undefined;
}

function isInert(value: ts.Expression): boolean {
  const inner = unwrap(value);
  const isBuiltIn =
    ts.isCallExpression(inner) && /^(Symbol(\.for)?|Object\.freeze|safeEmitter)$/.test(inner.expression.getText());
  return isBuiltIn ? inner.arguments.every(isInert) : !hasEffects(inner);
}

function importedNamesOf(statement: ts.Statement): ts.Node[] {
  const listed = [...(bindingListOf(statement)?.elements ?? [])].map(({ name }) => name);
  if (ts.isImportEqualsDeclaration(statement)) return [statement.name];
  if (ts.isImportDeclaration(statement)) {
    const { name, namedBindings } = statement.importClause ?? {};
    return [name ?? [], namedBindings && ts.isNamespaceImport(namedBindings) ? namedBindings.name : listed].flat();
  }
  const [declaration] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  return declaration && declaredName(declaration) !== undefined ? [declaration.name] : listed;
}

function dropImport(editor: FileEditor, statement: ts.Statement, hasEffect: boolean): void {
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const style = styleOf(statement.getSourceFile());
  const source = quoted(importedModuleOf(statement) ?? "", style);
  if (!hasEffect || (clause && ts.isTypeOnlyImportOrExportDeclaration(clause))) editor.remove(statement, false);
  else editor.add(replaceNode(statement, (clause ? `import ${source}` : `require(${source})`) + style.semicolon));
}

/** One name at a time, since neighbours share their comma. */
function withoutOneName(statement: ts.Statement, isOrphan: (name: ts.Node) => boolean): TextEdit {
  const list = bindingListOf(statement);
  const elements = [...(list?.elements ?? [])];
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const parts: readonly ts.Node[] = clause?.name && clause.namedBindings ? [clause.name, clause.namedBindings] : [];
  const isDead = (part: ts.Node): boolean =>
    part === list
      ? elements.length > 0 && elements.every(({ name }) => isOrphan(name))
      : isOrphan(ts.isNamespaceImport(part) ? part.name : part);
  const dead = parts.findIndex(isDead);
  return dead >= 0
    ? withoutItem(parts, dead)
    : withoutItem(
        elements,
        elements.findIndex(({ name }) => isOrphan(name)),
      );
}

function withoutItem(items: readonly ts.Node[], index: number): TextEdit {
  const [previous, item, next] = [items[index - 1], items[index] as ts.Node, items[index + 1]];
  const file = item.getSourceFile();
  const hasOwnLine = startsLine(item) && /^,[ \t]*\r?\n/.test(file.text.slice(item.end, item.end + 80));
  if (hasOwnLine) return removeLines(item, { withComments: true });
  const hasCommentBefore = previous && /\/[/*]/.test(file.text.slice(previous.end, item.getStart()));
  if (!next && previous && !hasCommentBefore) return { file, start: previous.end, end: item.end, text: "" };
  const comma = (next ? /^\s*,\s*/ : /^,/).exec(file.text.slice(item.end, item.parent.end))?.[0] ?? "";
  return { file, start: item.getStart(), end: item.end + comma.length, text: "" };
}

/** Whether loading one of the user's modules does something, so that the import must stay without its names. */
function mustStayLoaded(project: Project, from: ts.SourceFile, specifier: string, seen = new Set<ts.Node>()): boolean {
  const [literal] = (indexOf(from).names.get(specifier) ?? []).filter(ts.isStringLiteralLike);
  const module = literal && declarationOf(project, literal);
  if (!module || !ts.isSourceFile(module) || !isOwnSource(module) || seen.has(module)) return false;
  seen.add(module);
  return module.statements.some((statement) => {
    const imported = importedModuleOf(statement);
    if (imported !== undefined) {
      const clause = ts.isImportDeclaration(statement) ? statement.importClause : statement;
      return (
        !clause || (!ts.isTypeOnlyImportOrExportDeclaration(clause) && mustStayLoaded(project, module, imported, seen))
      );
    }
    if (ts.isVariableStatement(statement)) {
      return statement.declarationList.declarations.some(({ initializer }) => initializer && !isInert(initializer));
    }
    return !ts.isClassDeclaration(statement) && !ts.isFunctionDeclaration(statement) && runsCode(statement);
  });
}

/** Assigning to `exports` is no effect of its own. */
function runsCode(statement: ts.Statement): boolean {
  const expression = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const isExport = expression && ts.isBinaryExpression(expression) && isModuleExport(expression.left);
  return isExport ? !isInert(expression.right) : hasEffects(statement);
}
