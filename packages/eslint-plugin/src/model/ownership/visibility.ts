import ts from "typescript";
import { bindingNameOf, usesInFile } from "../../program/bindings.js";
import { branchesOf, namingDeclarationOf } from "../../program/functions.js";
import { memoize, type Project } from "../../program/project.js";
import {
  enclosingFunction,
  hasModifier,
  isAssignment,
  methodCallOf,
  unwrap,
  withWrappers,
} from "../../program/syntax.js";

const COMMONJS_EXPORT = /^(module\.exports|exports\.)/;

/** Whether a member is open to code outside its class, or a variable or function is declared with `export`. */
export function isPublic(declaration: ts.Declaration): boolean {
  if (ts.isVariableDeclaration(declaration) || ts.isFunctionDeclaration(declaration)) {
    return hasModifier(declaration, ts.ModifierFlags.Export);
  }
  const name = bindingNameOf(declaration) ?? "";
  const isPrivateByConvention = name.startsWith("_") && declaration.flags & ts.NodeFlags.JavaScriptFile;
  if (name.startsWith("#") || isPrivateByConvention) return false;
  return !hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/** The largest expression around a value that may be that value: through casts, `?:`, `??` and `Object.freeze`. */
export function outerValueOf(value: ts.Expression): ts.Expression {
  const outer = withWrappers(value);
  const { parent } = outer;
  const isChoice = ts.isConditionalExpression(parent) || (ts.isBinaryExpression(parent) && !isAssignment(parent));
  if (isChoice && branchesOf(parent).includes(unwrap(value))) return outerValueOf(parent);
  const method = methodCallOf(parent);
  return method?.name === "freeze" && method.receiver.getText() === "Object" ? outerValueOf(method.call) : outer;
}

const underWay = memoize((): Set<ts.Node> => new Set());

/** Whether a value is exported, kept in a public field, or returned by a function that outsiders can call. */
export function isHandedOut(project: Project, value: ts.Expression): boolean {
  const outer = outerValueOf(value);
  const { parent } = outer;
  if (ts.isExportAssignment(parent) || ts.isExportSpecifier(parent)) return true;
  if (isAssignment(parent)) return parent.right === outer && COMMONJS_EXPORT.test(parent.left.getText());
  if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent)) {
    return isHandedOut(project, parent.parent);
  }
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return isReachable(project, parent);
  const giver = ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(outer) : undefined;
  if (!giver) return false;
  return ts.isExpression(giver)
    ? isHandedOut(project, giver)
    : isReachable(project, namingDeclarationOf(giver) ?? giver);
}

function isReachable(project: Project, declaration: ts.Declaration): boolean {
  if (ts.isObjectLiteralExpression(declaration.parent)) return isHandedOut(project, declaration.parent);
  if (isPublic(declaration)) return true;
  const visiting = underWay(project, project);
  if (visiting.has(declaration)) return false;
  visiting.add(declaration);
  const isReached = usesInFile(project, declaration).some((use) => isHandedOut(project, use));
  visiting.delete(declaration);
  return isReached;
}
