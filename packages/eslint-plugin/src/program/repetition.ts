import ts from "typescript";
import { callSitesOf, usesIn, type Reach } from "./reach.js";
import { contains, enclosingFunction, isFunctionValue, methodCallOf } from "./syntax.js";

const ITERATING_METHODS = new Set(["forEach", "map", "flatMap"]);

/** The function whose every call runs a node; for a field's initialiser, the field. Nothing at the top level. */
export function runnerOf(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node.parent, (outer) => {
    return ts.isPropertyDeclaration(outer) || (ts.isFunctionLike(outer) && !isLoopBody(outer));
  });
}

export function isConstruction(runner: ts.Node | undefined): boolean {
  return runner !== undefined && (ts.isConstructorDeclaration(runner) || ts.isPropertyDeclaration(runner));
}

function isLoopBody(node: ts.Node): boolean {
  return isFunctionValue(node) && ITERATING_METHODS.has(methodCallOf(node.parent)?.name ?? "");
}

/** The innermost loop around a node, within its function. */
export function loopAround(node: ts.Node): ts.Node | undefined {
  const runner = runnerOf(node);
  return ts.findAncestor(node, (outer) => {
    return outer === runner ? "quit" : ts.isIterationStatement(outer, false) || isLoopBody(outer);
  });
}

/** Whether a variable is made anew for each time that a node runs. */
export function isFreshAt(variable: ts.Node, node: ts.Node): boolean {
  const loop = loopAround(node);
  if (loop) return contains(loop, variable);
  return runnerOf(variable) === runnerOf(node) && variable.getSourceFile() === node.getSourceFile();
}

/** Whether a node runs at most once in the program, or, with `perInstance`, once for each `this`. */
export function runsOnce(reach: Reach, node: ts.Node, perInstance = false, seen = new Set<ts.Node>()): boolean {
  const runner = runnerOf(node);
  if (loopAround(node) || seen.has(node)) return false;
  if (!runner) return true;
  if (isConstruction(runner) && perInstance) return true;
  const callable = enclosingFunction(node);
  const calls = isConstruction(runner) ? constructionsOf(reach, runner) : callable && callSitesOf(reach, callable);
  const [call, second] = calls ?? [];
  if (!call || second) return false;
  const isOnThis = methodCallOf(call)?.receiver.kind === ts.SyntaxKind.ThisKeyword;
  return runsOnce(reach, call, perInstance && isOnThis, seen.add(node));
}

/** Every `new` of a member's class; nothing if the class is also extended, handed on or exposed. */
function constructionsOf(reach: Reach, { parent }: ts.Node): ts.Node[] | undefined {
  if (!ts.isClassDeclaration(parent) || reach.isExposed(parent)) return undefined;
  const uses = usesIn(reach, parent).filter((use) => !ts.isTypeReferenceNode(use.parent));
  return uses.every((use) => ts.isNewExpression(use.parent) && use.parent.expression === use)
    ? uses.map((use) => use.parent)
    : undefined;
}

export function isInConstructorOf(owner: ts.ClassLikeDeclaration, node: ts.Node): boolean {
  const runner = runnerOf(node);
  return !!runner && ts.isConstructorDeclaration(runner) && runner.parent === owner;
}
