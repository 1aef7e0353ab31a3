// Which function an expression is, and what runs when it is called.
import ts from "typescript";
import { isPrivateField } from "./bindings.js";
import {
  argumentFor,
  callTaking,
  hasBody,
  implementationOf,
  prototypeMemberOf,
  type Implementation,
} from "./functions.js";
import { holderOf, isExported, localHolderOf, memberReadBy, usesOf, valuesOf } from "./holders.js";
import { isOwnSource } from "./packages.js";
import { ITERATION_METHOD } from "./platform.js";
import { memoize, type Project } from "./project.js";
import { declarationOf, symbolOf } from "./symbols.js";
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
} from "./syntax.js";
import { canBeFunction } from "./types.js";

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
  readonly throws: readonly ts.ThrowStatement[];
  readonly awaits: readonly ts.Node[];
}

export const ownNodesOf = memoize((_, code: ts.Node): OwnNodes => {
  const own = {
    calls: [] as ts.CallExpression[],
    returns: [] as ts.ReturnStatement[],
    throws: [] as ts.ThrowStatement[],
    awaits: [] as ts.Node[],
  };
  forEachOwnNode(code, (node) => {
    if (ts.isCallExpression(node)) own.calls.push(node);
    else if (ts.isReturnStatement(node)) own.returns.push(node);
    else if (ts.isThrowStatement(node)) own.throws.push(node);
    else if (ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier)) own.awaits.push(node);
  });
  return own;
});

const MAX_LINKS = 6;

/** The function in an expression's own file that runs when it is called: through names, `bind` and wrappers. */
export function codeOf(project: Project, expression: ts.Expression): Implementation | undefined {
  return findCode(project, expression, localHolderOf, 0);
}

/** The same in any file, also through the members of other objects. */
export const targetOf = memoize((project, expression: ts.Expression): Implementation | undefined => {
  return findCode(project, expression, declarationOf, 0);
});

function findCode(
  project: Project,
  expression: ts.Expression,
  holderNamedBy: (project: Project, name: ts.Expression) => ts.Declaration | undefined,
  depth: number,
): Implementation | undefined {
  const inner = unwrap(expression);
  const next = (value: ts.Expression | undefined): Implementation | undefined =>
    value && depth < MAX_LINKS ? findCode(project, value, holderNamedBy, depth + 1) : undefined;
  if (isFunctionValue(inner)) return inner;
  if (ts.isCallExpression(inner)) return next(wrappedBy(project, inner));
  const named = ts.isIdentifier(inner) || isMemberAccess(inner) ? holderNamedBy(project, inner) : undefined;
  const isLocal = holderNamedBy === localHolderOf;
  const holder = named && ts.isBindingElement(named) && !isLocal ? memberReadBy(project, named) : named;
  if (!holder || !isOwnSource(holder.getSourceFile()) || ts.isAccessor(holder)) return undefined;
  if (hasBody(holder)) return holder;
  if (ts.isFunctionLike(holder)) return implementationOf(project, inner);
  if (ts.isShorthandPropertyAssignment(holder)) return next(holder.name);
  if (ts.isExportAssignment(holder)) return next(holder.expression);
  if (isMemberAccess(holder)) return next(assignmentTo(holder)?.right);
  const [value, other] = ts.isParameter(holder) || ts.isBindingElement(holder) ? [] : valuesOf(project, holder);
  return other ? undefined : next(value);
}

/** `f`, for `f.bind(this)` and for `debounce(f)`. */
export function wrappedBy(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  const method = methodCallOf(call);
  if (method?.name === "bind") return method.receiver;
  const [first] = call.arguments;
  // `connect(state)(Component)`.
  const isEnhanced =
    ts.isCallExpression(call.expression) &&
    first !== undefined &&
    ts.isIdentifier(first) &&
    /^[A-Z][a-z]/.test(first.text);
  return isEnhanced || project.externals.wrapsFunction(calleeName(call)) ? first : undefined;
}

/** The declaration whose name a function goes by. */
export function declarationNaming(project: Project, code: Implementation): ts.Declaration | undefined {
  if (!isFunctionValue(code)) return code;
  const wrapper = callTaking(code);
  const { parent } = withWrappers(wrapper && project.externals.wrapsFunction(calleeName(wrapper)) ? wrapper : code);
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent)) {
    return parent;
  }
  return isAssignment(parent) ? localHolderOf(project, parent.left) : undefined;
}

export function nameOf(project: Project, code: Implementation): string {
  if (ts.isConstructorDeclaration(code)) return "constructor";
  const declaration: ts.NamedDeclaration = declarationNaming(project, code) ?? code;
  if (declaration.name && ts.isComputedPropertyName(declaration.name)) return declaration.name.getText();
  return declaredName(declaration) ?? prototypeMemberOf(code.parent)?.name ?? "";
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

/** The uses of a function that no other file can name. */
export function usesOfHelper(project: Project, helper: ts.SignatureDeclaration): readonly ts.Expression[] | undefined {
  const isHelper = hasBody(helper) && declarationNaming(project, helper) && isInternal(project, helper);
  return isHelper ? referencesTo(project, helper) : undefined;
}

/** Every call of a function, if it has some and nothing else can call it. */
export const callsOfHelper = memoize((project, helper: ts.SignatureDeclaration): ts.CallExpression[] | undefined => {
  const calls = usesOfHelper(project, helper)?.map(callOf) ?? [];
  return calls.length > 0 && calls.every((call) => call !== undefined) ? calls : undefined;
});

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
    const holder = isName ? holderOf(project, inner) : undefined;
    const code = holder && mayHoldFunction(project, holder) ? codeOf(project, inner) : undefined;
    if (code) used.add(code);
  };
  forEachDescendant(root, (node) => {
    if (isAssignment(node) && isMemberAccess(node.left) && isThis(node.left.expression)) {
      const setter = symbolOf(project, node.left)?.declarations?.find(ts.isSetAccessor);
      if (setter && hasBody(setter)) used.add(setter);
    }
    if (!ts.isCallExpression(node)) return;
    add(node.expression);
    if (!project.externals.ignoresFunction(calleeName(node))) node.arguments.forEach(add);
  });
  return [...used];
});

/** Spares a search for the values of what is declared to be data. */
function mayHoldFunction(project: Project, holder: ts.Declaration): boolean {
  const annotation = ts.isPropertyDeclaration(holder) || ts.isVariableDeclaration(holder) ? holder.type : undefined;
  return !annotation || canBeFunction(project, project.checker.getTypeFromTypeNode(annotation));
}

/** A function and all that it sets off. */
export const codeReachedFrom = memoize((project, root: ts.Node): ReadonlySet<ts.Node> =>
  nearestCodeFrom(project, root, Infinity),
);

/** The same, until it has found so many. */
export function nearestCodeFrom(project: Project, root: ts.Node, limit: number): ReadonlySet<ts.Node> {
  const reached = new Set([root]);
  for (const code of reached) {
    if (reached.size >= limit) break;
    for (const next of codeUsedBy(project, code)) reached.add(next);
  }
  return reached;
}

export function isReachedFrom(project: Project, root: ts.Node, node: ts.Node): boolean {
  const reached = codeReachedFrom(project, root);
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
