import ts from "typescript";
import { destructuredObjectOf } from "./access-paths.js";
import type { Project } from "./project.js";
import { importedModuleOf, unwrap } from "./syntax.js";

/** One of a module's exports. The module itself, and its default export, are named `default`. */
export interface Import {
  readonly module: string;
  readonly name: string;
}

const MAX_LINKS = 8;

/** What an expression names in another module, by `import` or `require`. It needs no types of that module. */
export function importOf(project: Project, expression: ts.Expression, links = 0): Import | undefined {
  const inner = unwrap(expression);
  const from = (object: ts.Expression, name?: string): Import | undefined => {
    const whole = links < MAX_LINKS ? importOf(project, object, links + 1) : undefined;
    return whole && { module: whole.module, name: name ?? whole.name };
  };
  if (ts.isAwaitExpression(inner)) return from(inner.expression);
  if (ts.isPropertyAccessExpression(inner)) return from(inner.expression, inner.name.text);
  if (ts.isCallExpression(inner)) {
    const [specifier] = inner.arguments;
    return specifier && isModuleSpecifier(specifier) ? { module: specifier.text, name: "default" } : undefined;
  }
  const declaration = ts.isIdentifier(inner)
    ? project.checker.getSymbolAtLocation(inner)?.declarations?.[0]
    : undefined;
  if (declaration?.getSourceFile() !== inner.getSourceFile()) return undefined;
  if (ts.isVariableDeclaration(declaration)) return declaration.initializer && from(declaration.initializer);
  const destructured = destructuredObjectOf(declaration);
  if (destructured) return from(destructured.object, destructured.key);
  const statement = ts.findAncestor(
    declaration,
    (node) => ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node),
  );
  const module = statement && importedModuleOf(statement);
  const name = ts.isImportSpecifier(declaration) ? (declaration.propertyName ?? declaration.name).text : "default";
  return module === undefined ? undefined : { module, name };
}

/** The string in an `import`, or in a call of `require` or `import()`. */
export function isModuleSpecifier(node: ts.Node): node is ts.StringLiteralLike {
  const { parent } = node;
  if (!ts.isStringLiteralLike(node)) return false;
  if (ts.isCallExpression(parent)) return /^(require|import)$/.test(parent.expression.getText());
  return ts.isImportDeclaration(parent) || ts.isExternalModuleReference(parent);
}

/** `module.exports` or `exports`, or code that starts with one of them. */
export function isModuleExport(node: ts.Node): boolean {
  return /^(module\.)?exports\b/.test(node.getText());
}
