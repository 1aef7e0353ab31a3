import ts from "typescript";
import { indexOf } from "../../program/file-index.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import { isFunctionValue, methodCallOf, unwrap } from "../../program/syntax.js";

/** A loop that calls each element of a collection. */
export interface CallingLoop {
  /** The `for` statement, or the `forEach` call. */
  readonly loop: ts.IterationStatement | ts.CallExpression;
  readonly body: ts.Node;
  readonly collection: ts.Expression;
  readonly call: ts.CallExpression;
}

export const callingLoopsIn = memoize((project, file: ts.SourceFile): readonly CallingLoop[] => {
  return indexOf(file).calls.flatMap((call) => callingLoopOf(project, call) ?? []);
});

function callingLoopOf(project: Project, call: ts.CallExpression): CallingLoop | undefined {
  const method = methodCallOf(call);
  const callee = method?.name === "call" || method?.name === "apply" ? method.receiver : unwrap(call.expression);
  if (!ts.isIdentifier(callee) && !ts.isElementAccessExpression(callee)) return undefined;
  const boundary = ts.findAncestor(call, (node) => ts.isIterationStatement(node, false) || ts.isFunctionLike(node));
  if (!boundary) return undefined;
  if (ts.isForOfStatement(boundary)) {
    const [element] = ts.isVariableDeclarationList(boundary.initializer) ? boundary.initializer.declarations : [];
    const found = { loop: boundary, body: boundary.statement, collection: boundary.expression, call };
    return isNamed(project, callee, element) ? found : undefined;
  }
  if (ts.isForStatement(boundary)) {
    const element = resolveAliases(project, callee);
    if (!ts.isElementAccessExpression(element) || !isCounterOf(boundary, element.argumentExpression)) return undefined;
    return { loop: boundary, body: boundary.statement, collection: element.expression, call };
  }
  const forEach = methodCallOf(boundary.parent);
  if (!isFunctionValue(boundary) || forEach?.name !== "forEach") return undefined;
  const found = { loop: forEach.call, body: boundary.body, collection: forEach.receiver, call };
  return isNamed(project, callee, boundary.parameters[0]) ? found : undefined;
}

function isNamed(project: Project, callee: ts.Expression, element: ts.NamedDeclaration | undefined): boolean {
  if (!element?.name || !ts.isIdentifier(element.name) || !ts.isIdentifier(callee)) return false;
  return callee.text === element.name.text && declarationOf(project, callee) === element;
}

function isCounterOf({ initializer }: ts.ForStatement, index: ts.Expression): boolean {
  if (!initializer || !ts.isVariableDeclarationList(initializer)) return false;
  return initializer.declarations.some(({ name }) => name.getText() === index.getText());
}
