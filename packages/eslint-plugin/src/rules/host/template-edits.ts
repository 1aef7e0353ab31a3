import ts from "typescript";
import { applyEdits, type TextEdit } from "../../migration/edits.js";
import { componentOf, templateMentions, wordsIn } from "../../program/components.js";
import { declaredName, descendantsOf, isAssignment, lastName } from "../../program/syntax.js";

const EXTERNAL_TEMPLATE = /<template\s[^>]*\bsrc\s*=/;

/** Whether edits to a component stay inside its scripts, and change nothing that its template may use. */
export function sparesTemplate(file: ts.SourceFile, edits: readonly TextEdit[]): boolean {
  const component = componentOf(file);
  if (!component) return true;
  const isInScript = (edit: TextEdit): boolean =>
    !/<\/script/i.test(edit.text) && component.scripts.some(({ start, end }) => start <= edit.start && edit.end <= end);
  // Svelte runs a `$:` statement again when a name in it changes, so its very text is behaviour.
  const reactive = file.statements.filter(
    (statement) => ts.isLabeledStatement(statement) && statement.label.text === "$",
  );
  const isReactive = ({ start, end }: TextEdit): boolean =>
    reactive.some((statement) => statement.getStart() < end && start < statement.end);
  if (!edits.every(isInScript) || edits.some(isReactive)) return false;
  const redefined = withDependants(file, edits.flatMap(namesDefinedAround));
  if (redefined.length > 0 && EXTERNAL_TEMPLATE.test(component.template)) return false;
  return ![...redefined, ...namesAddedOrRemoved(file, edits)].some((name) => templateMentions(file, name));
}

/** The names whose value or type an edit changes. What a function does inside is not the template's concern. */
function namesDefinedAround({ file, start, end }: TextEdit): string[] {
  let names: string[] = [];
  const visit = (node: ts.Node): void => {
    const isTouched =
      start === end ? node.getStart() < start && start < node.end : node.getStart() < end && start < node.end;
    if (!isTouched || ts.isImportDeclaration(node)) return;
    const isBody = ts.isBlock(node) || (ts.isArrowFunction(node.parent) && node.parent.body === node);
    if (isBody && node.getStart() <= start && end <= node.end) names = [];
    names.push(...namesDefinedBy(node));
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(file, visit);
  return names;
}

function namesDefinedBy(node: ts.Node): string[] {
  if (isAssignment(node)) return [lastName(node.left)];
  if (ts.isVariableDeclaration(node)) return wordsIn(node.name.getText());
  const isDefinition =
    ts.isClassLike(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isClassElement(node) ||
    ts.isObjectLiteralElement(node);
  const name = isDefinition ? declaredName(node) : undefined;
  return name === undefined ? [] : [name];
}

/** `door` too, where `Door` changes and the script has `const door = new Door()`. */
function withDependants(file: ts.SourceFile, names: readonly string[]): string[] {
  const found = new Set(names);
  const identifiers = found.size > 0 ? descendantsOf(file, ts.isIdentifier) : [];
  for (const name of found) {
    for (const use of identifiers.filter(({ text }) => text === name)) {
      for (const holder of holdersOf(use)) found.add(holder);
    }
  }
  return [...found];
}

/** The names that the value of an expression may be reached through. */
function holdersOf(use: ts.Node): string[] {
  const names: string[] = [];
  for (let node = use.parent; !ts.isSourceFile(node); node = node.parent) {
    names.push(...namesDefinedBy(node));
    if (ts.isExpressionStatement(node) || ts.isVariableStatement(node)) break;
  }
  return names;
}

/** A new name at the top level could hide a prop or a global, and one that seems unused may be the template's. */
function namesAddedOrRemoved(file: ts.SourceFile, edits: readonly TextEdit[]): string[] {
  const edited = ts.createSourceFile(file.fileName, applyEdits(file.text, edits), file.languageVersion, true);
  const [before, after] = [topLevelNamesOf(file), topLevelNamesOf(edited)];
  return [...before.filter((name) => !after.includes(name)), ...after.filter((name) => !before.includes(name))];
}

function topLevelNamesOf(file: ts.SourceFile): string[] {
  return file.statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement)) return descendantsOf(statement, ts.isIdentifier).map(({ text }) => text);
    return (ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement]).flatMap(
      namesDefinedBy,
    );
  });
}
