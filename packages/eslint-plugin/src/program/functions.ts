import ts from "typescript";
import { initializerOf } from "./bindings.js";
import { memoize, type Project } from "./project.js";
import { declarationOf, resolveAliases } from "./symbols.js";
import { forEachDescendant, isAssignment, isFunctionValue, unwrap, withWrappers } from "./syntax.js";

export type Implementation = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

export function hasBody(node: ts.Node): node is Implementation {
  return ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
}

/** The code that runs when an expression is called: a function, a method, or one that a variable or field starts as. */
export function implementationOf(project: Project, callee: ts.Expression): Implementation | undefined {
  const target = resolveAliases(project, callee);
  if (isFunctionValue(target)) return target;
  const declaration = declarationOf(project, target);
  if (!declaration) return undefined;
  if (ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration)) {
    if (hasBody(declaration)) return declaration;
    const overloaded = declaration.name && project.checker.getSymbolAtLocation(declaration.name);
    return overloaded?.declarations?.find(hasBody);
  }
  const value = initializerOf(declaration);
  const inner = value && unwrap(value);
  return inner && isFunctionValue(inner) ? inner : undefined;
}

export const returnedValuesOf = memoize((_project, { body }: Implementation): readonly ts.Expression[] => {
  if (!ts.isBlock(body)) return [body];
  const values: ts.Expression[] = [];
  forEachDescendant(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) values.push(node.expression);
    return ts.isExpression(node) || ts.isFunctionLike(node) || ts.isClassLike(node) ? "skip" : undefined;
  });
  return values;
});

/** The declaration whose name stands for a function: itself, or the variable or field that it initialises. */
export function namingDeclarationOf(implementation: ts.SignatureDeclaration): ts.Declaration | undefined {
  if (ts.isFunctionDeclaration(implementation) || ts.isMethodDeclaration(implementation)) return implementation;
  if (!isFunctionValue(implementation)) return undefined;
  const { parent } = withWrappers(implementation);
  const isNamed = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
  return isNamed || ts.isPropertyAssignment(parent) ? parent : undefined;
}

/** The names in `Owner.prototype.method = ...`. */
export function prototypeMemberOf(store: ts.Node): { readonly owner: string; readonly name: string } | undefined {
  const [, owner, name] = (isAssignment(store) && /^([\w$]+)\.prototype\.([\w$]+)$/.exec(store.left.getText())) || [];
  return owner && name ? { owner, name } : undefined;
}

/** The call or construction that has this expression as an argument. */
export function callTaking(node: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  if (!ts.isExpression(node)) return undefined;
  const outer = withWrappers(node);
  const { parent } = outer;
  return ts.isCallOrNewExpression(parent) && parent.expression !== outer ? parent : undefined;
}

/** What a call passes for a parameter. */
export function argumentFor(
  parameter: ts.ParameterDeclaration,
  call: ts.CallExpression | ts.NewExpression,
): ts.Expression | undefined {
  const parameters = parameter.parent.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
  return call.arguments?.[parameters.indexOf(parameter)] ?? parameter.initializer;
}

/** The expressions that a value can be: the sides of `?:`, `??` and `||`, and what an assignment or `await` gives. */
export function branchesOf(expression: ts.Expression): ts.Expression[] {
  const branches: ts.Expression[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrap(next);
    if (ts.isConditionalExpression(inner)) pending.push(inner.whenFalse, inner.whenTrue);
    else if (ts.isAwaitExpression(inner) || ts.isSpreadElement(inner)) pending.push(inner.expression);
    else if (!ts.isBinaryExpression(inner)) branches.push(inner);
    else if (EITHER_SIDE.has(inner.operatorToken.kind)) pending.push(inner.right, inner.left);
    else if (RIGHT_SIDE.has(inner.operatorToken.kind)) pending.push(inner.right);
    else branches.push(inner);
  }
  return branches;
}

const EITHER_SIDE: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
  ts.SyntaxKind.BarBarEqualsToken,
]);

const RIGHT_SIDE: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.EqualsToken,
  ts.SyntaxKind.CommaToken,
  ts.SyntaxKind.AmpersandAmpersandToken,
]);

export function isStandardCall(project: Project, call: ts.CallExpression | ts.NewExpression): boolean {
  const file = declarationOf(project, call.expression)?.getSourceFile();
  return file !== undefined && project.program.isSourceFileDefaultLibrary(file);
}
