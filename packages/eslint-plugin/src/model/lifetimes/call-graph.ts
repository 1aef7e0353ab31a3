// Which function an expression is, who calls it, and what runs when it does.
import ts from "typescript";
import { isPrivateField } from "../../program/bindings.js";
import { argumentFor, callTaking, hasBody, type Implementation } from "../../program/functions.js";
import { FUNCTION_WRAPPER, ITERATION_METHOD } from "../../catalog/lifecycles.js";
import { PAIRED_REMOVAL } from "../../catalog/subscribe-names.js";
import { memoize, type Project } from "../../program/project.js";
import { symbolOf } from "../../program/symbols.js";
import {
  assignmentTo,
  calleeName,
  callOf,
  declaredName,
  forEachDescendant,
  isAssignment,
  isFunctionValue,
  isMemberAccess,
  isThis,
  methodCallOf,
  unwrap,
  withWrappers,
} from "../../program/syntax.js";
import { holderOf, isExported, localHolderOf, resolveValue, usesOf } from "./values.js";

export function codeAround(node: ts.Node): Implementation | undefined {
  return ts.findAncestor(node.parent, hasBody);
}

/** The function around a node, not counting the callbacks of `forEach` and the like. */
export function stepAround(node: ts.Node): Implementation | undefined {
  const code = codeAround(node);
  const call = code && callTaking(code);
  return call && ITERATION_METHOD.test(calleeName(call)) ? stepAround(call) : code;
}

export function isAsync(code: Implementation): boolean {
  return (ts.getCombinedModifierFlags(code) & ts.ModifierFlags.Async) !== 0;
}

/** Visits a function's own nodes, and not the insides of the functions in it. */
function forEachOwnNode(code: ts.Node, visit: (node: ts.Node) => void): void {
  forEachDescendant(code, (node) => {
    visit(node);
    return ts.isFunctionLike(node) || ts.isClassLike(node) ? "skip" : undefined;
  });
}

interface OwnNodes {
  readonly calls: readonly ts.CallExpression[];
  readonly returns: readonly ts.ReturnStatement[];
  readonly awaits: readonly ts.Node[];
}

export const ownNodesOf = memoize((_, code: ts.Node): OwnNodes => {
  const own = { calls: [] as ts.CallExpression[], returns: [] as ts.ReturnStatement[], awaits: [] as ts.Node[] };
  forEachOwnNode(code, (node) => {
    if (ts.isCallExpression(node)) own.calls.push(node);
    else if (ts.isReturnStatement(node)) own.returns.push(node);
    else if (ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier)) own.awaits.push(node);
  });
  return own;
});

/** The function in this file that runs when an expression is called: through names, `bind` and wrappers. */
export function codeOf(project: Project, expression: ts.Expression, depth = 0): Implementation | undefined {
  const named = localHolderOf(project, expression);
  if (named && hasBody(named)) return ts.isAccessor(named) ? undefined : named;
  const value = resolveValue(project, expression);
  if (isFunctionValue(value)) return value;
  if (depth > 4) return undefined;
  if (!ts.isCallExpression(value)) return value === unwrap(expression) ? undefined : codeOf(project, value, depth + 1);
  const method = methodCallOf(value);
  const wrapped = FUNCTION_WRAPPER.test(calleeName(value)) ? value.arguments[0] : undefined;
  const inner = method?.name === "bind" ? method.receiver : wrapped;
  return inner && codeOf(project, inner, depth + 1);
}

/** The declaration whose name a function goes by. */
function declarationNaming(project: Project, code: Implementation): ts.Declaration | undefined {
  if (!isFunctionValue(code)) return code;
  const wrapper = callTaking(code);
  const { parent } = withWrappers(wrapper && FUNCTION_WRAPPER.test(calleeName(wrapper)) ? wrapper : code);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent)) {
    return parent;
  }
  return isAssignment(parent) ? localHolderOf(project, parent.left) : undefined;
}

export function nameOf(project: Project, code: Implementation): string {
  if (ts.isConstructorDeclaration(code)) return "constructor";
  const declaration: ts.NamedDeclaration = declarationNaming(project, code) ?? code;
  if (declaration.name && ts.isComputedPropertyName(declaration.name)) return declaration.name.getText();
  return declaredName(declaration) ?? "";
}

/** Where a function is named, other than to be assigned. */
export const referencesTo = memoize((project, code: Implementation): readonly ts.Expression[] => {
  const declaration = declarationNaming(project, code);
  return declaration ? usesOf(project, declaration).filter((use) => !assignmentTo(use)) : [];
});

export const callsOf = memoize((project, code: Implementation): readonly ts.CallExpression[] => {
  const inPlace = isFunctionValue(code) ? callOf(code) : undefined;
  return inPlace ? [inPlace] : referencesTo(project, code).flatMap((use) => callOf(use) ?? []);
});

/** Whether every use of a function is in its file, under its name. */
export function isInternal(project: Project, code: Implementation): boolean {
  const declaration = declarationNaming(project, code);
  if (!declaration) return isFunctionValue(code) && callOf(code) !== undefined;
  if (ts.canHaveDecorators(declaration) && ts.getDecorators(declaration)) return false;
  if (ts.isClassElement(declaration)) return isPrivateField(declaration) && !ts.isConstructorDeclaration(declaration);
  if (!ts.isFunctionDeclaration(declaration) && !ts.isVariableDeclaration(declaration)) return false;
  return !isExported(project, declaration);
}

/** What the callers of a function that only its file can call give it for a parameter. */
export function argumentsFor(project: Project, parameter: ts.ParameterDeclaration): ts.Expression[] {
  const code = parameter.parent;
  if (!hasBody(code) || !isInternal(project, code)) return [];
  return callsOf(project, code).flatMap((call) => argumentFor(parameter, call) ?? []);
}

/** The functions of this file that a piece of code calls or passes on. Removing a listener does not run it. */
const codeUsedBy = memoize((project, root: ts.Node): readonly Implementation[] => {
  const used = new Set<Implementation>();
  const add = (expression: ts.Expression): void => {
    const inner = unwrap(expression);
    const isName = ts.isIdentifier(inner) || (isMemberAccess(inner) && isThis(unwrap(inner.expression)));
    const code = isName && holderOf(project, inner) ? codeOf(project, inner) : undefined;
    if (code) used.add(code);
  };
  forEachDescendant(root, (node) => {
    if (isAssignment(node) && isMemberAccess(node.left) && isThis(node.left.expression)) {
      const setter = symbolOf(project, node.left)?.declarations?.find(ts.isSetAccessor);
      if (setter && hasBody(setter)) used.add(setter);
    }
    if (!ts.isCallExpression(node)) return;
    add(node.expression);
    if (!PAIRED_REMOVAL.test(calleeName(node))) node.arguments.forEach(add);
  });
  return [...used];
});

/** A function and all that it sets off. */
export const reachOf = memoize((project, root: ts.Node): ReadonlySet<ts.Node> => {
  const reached = new Set([root]);
  for (const code of reached) for (const next of codeUsedBy(project, code)) reached.add(next);
  return reached;
});

export function isReachedFrom(project: Project, root: ts.Node, node: ts.Node): boolean {
  const reached = reachOf(project, root);
  return ts.findAncestor(node, (ancestor) => reached.has(ancestor)) !== undefined;
}

/** The class around a node or else its outermost function: the code that one author sees as one thing. */
export function unitOf(node: ts.Node): ts.Node {
  let unit: ts.Node = node.getSourceFile();
  for (let current = node.parent; !ts.isSourceFile(current); current = current.parent) {
    if (ts.isClassLike(current)) return current;
    if (ts.isFunctionLike(current) || ts.isObjectLiteralExpression(current)) unit = current;
  }
  return unit;
}
