import ts from "typescript";
import { indexOf } from "../model/file-index.js";
import { isOwnSource } from "../model/packages.js";
import type { Project } from "../model/project.js";
import { hasEffects } from "../model/purity.js";
import { declarationOf } from "../model/symbols.js";
import { declaredName, hasModifier, importedModuleOf, unwrap } from "../model/syntax.js";
import { replaceNode, type TextEdit } from "./edits.js";
import { FileEditor } from "./file-editor.js";
import { bindingListOf } from "./imports.js";
import { quoted, styleOf } from "./style.js";

/** Removes the imports, constants and types that `before` used and the edited text no longer does. */
export function withoutOrphans(project: Project, before: ts.SourceFile, edited: string): string {
  for (let text = edited; ;) {
    const file = ts.createSourceFile(before.fileName, text, ts.ScriptTarget.Latest, true);
    const isOrphan = (name: ts.Node | undefined): boolean =>
      !!name && ts.isIdentifier(name) && isUsed(before, name.text) && !isUsed(file, name.text);
    const editor = new FileEditor(file);
    for (const statement of file.statements) {
      const specifier = importedModuleOf(statement);
      if (specifier === undefined) {
        if (isOrphan(localNameOf(statement))) editor.remove(statement, true);
      } else pruneImport(editor, statement, isOrphan, () => mustStayLoaded(project, before, specifier));
    }
    const pruned = editor.text();
    if (pruned === text) return text;
    text = pruned;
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

function pruneImport(
  editor: FileEditor,
  statement: ts.Statement,
  isOrphan: (name: ts.Node | undefined) => boolean,
  mustStay: () => boolean,
): void {
  const list = bindingListOf(statement);
  const elements = [...(list?.elements ?? [])];
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const whole = wholeModuleNamesOf(statement);
  const orphans = [...whole, ...elements.map(({ name }) => name)].filter(isOrphan);
  if (orphans.length === 0) return;
  if (orphans.length === whole.length + elements.length) {
    const isTypeOnly = !!clause && ts.isTypeOnlyImportOrExportDeclaration(clause);
    if (isTypeOnly || !mustStay()) return editor.remove(statement, false);
    const style = styleOf(statement.getSourceFile());
    const source = quoted(importedModuleOf(statement) ?? "", style);
    return editor.add(replaceNode(statement, (clause ? `import ${source}` : `require(${source})`) + style.semicolon));
  }
  // One cut a round, since neighbours share their comma.
  const parts: readonly ts.Node[] = clause?.name && clause.namedBindings ? [clause.name, clause.namedBindings] : [];
  const isDead = (part: ts.Node): boolean =>
    part === list
      ? elements.every(({ name }) => isOrphan(name))
      : isOrphan(ts.isNamespaceImport(part) ? part.name : part);
  const cut =
    withoutItem(parts, parts.findIndex(isDead)) ??
    withoutItem(
      elements,
      elements.findIndex(({ name }) => isOrphan(name)),
    );
  if (cut) editor.add(cut);
}

function wholeModuleNamesOf(statement: ts.Statement): ts.Node[] {
  if (ts.isImportEqualsDeclaration(statement)) return [statement.name];
  if (ts.isImportDeclaration(statement)) {
    const { name, namedBindings } = statement.importClause ?? {};
    return [name ?? [], namedBindings && ts.isNamespaceImport(namedBindings) ? namedBindings.name : []].flat();
  }
  const [declaration] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  return declaration && declaredName(declaration) !== undefined ? [declaration.name] : [];
}

function withoutItem(items: readonly ts.Node[], index: number): TextEdit | undefined {
  const [previous, item, next] = [items[index - 1], items[index], items[index + 1]];
  if (!item) return undefined;
  const file = item.getSourceFile();
  const end = next
    ? item.end + (/^\s*,\s*/.exec(file.text.slice(item.end, next.getStart()))?.[0].length ?? 0)
    : item.end;
  const hasComment = previous && /\/[/*]/.test(file.text.slice(previous.end, item.getStart()));
  if (!next && hasComment)
    return { file, start: item.getStart(), end: end + (file.text[end] === "," ? 1 : 0), text: "" };
  return { file, start: next || !previous ? item.getStart() : previous.end, end, text: "" };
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
  const isExport =
    expression && ts.isBinaryExpression(expression) && /^(module\.)?exports\b/.test(expression.left.getText());
  return isExport ? !isInert(expression.right) : hasEffects(statement);
}
