// Conditions that remember an earlier run: `if (installed) return; installed = true;`.
import ts from "typescript";
import { classOfField } from "./bindings.js";
import { codeAround, codeOf, nearestCodeFrom, ownNodesOf } from "./calls.js";
import { scriptAround } from "./components.js";
import { indexOf } from "./file-index.js";
import { hasBody, returnedValuesOf } from "./functions.js";
import { isExported, localHolderOf, usesOf, valuesOf } from "./holders.js";
import { conditionsOf, namesIn } from "./paths.js";
import { GLOBAL_OBJECT, STORING_METHOD } from "./platform.js";
import { memoize, type Project } from "./project.js";
import {
  accessOn,
  assignmentTo,
  calleeName,
  contains,
  descendantsOf,
  expressionNamedBy,
  forEachDescendant,
  hasModifier,
  isAssignment,
  isMemberAccess,
  isNullish,
  isThis,
  lastName,
  methodCallOf,
  rootOf,
  unwrap,
} from "./syntax.js";

/**
 * What a condition lets through: one run in the `program`, one for each `instance`, `some` that it tells apart, or one
 * for each run of the expression that makes its flag.
 */
export type Latch = "program" | "instance" | "some" | ts.Expression;

// `listenerCount` and the like ask about state that the code changes without assigning it.
const ASKS_ABOUT_EARLIER_RUNS =
  /first|initial|count\(|listeners\(|\.(has|is)\w*Listeners?\(|\.((has|get)Attribute|hasClass|data)\(/i;

/** The latch on the way to `site` in `runner`. `setters` is the code that runs with it, and so can close the latch. */
export function latchBefore(
  project: Project,
  site: ts.Node,
  runner: ts.Node,
  setters: readonly ts.Node[],
): Latch | undefined {
  const refusals = ownNodesOf(project, runner)
    .throws.filter(({ end }) => end <= site.pos)
    .slice(0, MAX_SETTERS);
  const conditions = [...new Set([site, ...refusals].flatMap((node) => conditionsOf(project, node, runner)))].flatMap(
    (condition) => withLocalValues(project, condition, runner),
  );
  if (conditions.length === 0) return undefined;
  const scopes = [
    ...new Set(
      [runner, ...setters].flatMap((code) => [...nearestCodeFrom(project, code, MAX_SETTERS)].slice(0, MAX_SETTERS)),
    ),
  ];
  const isChanged = (path: ts.Expression): boolean => {
    const root = rootOf(path);
    const holder = ts.isIdentifier(root) ? localHolderOf(project, root) : undefined;
    const isLocal = root === path && holder !== undefined && contains(runner, holder);
    return !isLocal && scopes.some((scope) => changedPathsIn(project, scope).has(pathTextOf(path)));
  };
  for (const condition of conditions) {
    const memory = pathsIn(condition).find(isChanged);
    if (memory) return latchOf(project, memory, condition, runner);
  }
  return conditions.some((condition) => ASKS_ABOUT_EARLIER_RUNS.test(condition.getText())) ? "some" : undefined;
}

const MAX_SETTERS = 24;

/** Whether an assignment only fills a place that is empty: `a ??= b`, or `if (!a) a = b`. */
export function isFirstFilling(project: Project, store: ts.BinaryExpression): boolean {
  const place = pathTextOf(store.left);
  const tests = [store.right, ...conditionsOf(project, store, codeAround(store) ?? store.getSourceFile())];
  const reads = (test: ts.Expression): boolean => pathsIn(test).some((path) => pathTextOf(path) === place);
  return store.operatorToken.kind !== ts.SyntaxKind.EqualsToken || tests.some(reads);
}

/** A condition, and what the constants in it were read from. */
function withLocalValues(project: Project, condition: ts.Expression, runner: ts.Node): ts.Expression[] {
  const values = namesIn(condition).flatMap((name) => {
    const holder = localHolderOf(project, name);
    const isLocal = holder && ts.isVariableDeclaration(holder) && contains(runner, holder);
    const code =
      holder && !isLocal ? (ts.isGetAccessor(holder) && hasBody(holder) ? holder : codeOf(project, name)) : undefined;
    return code ? returnedValuesOf(project, code) : (isLocal && holder.initializer) || [];
  });
  return [condition, ...values];
}

function pathsIn(root: ts.Expression): ts.Expression[] {
  const isPath = (node: ts.Node): node is ts.Expression =>
    isMemberAccess(node) || (ts.isIdentifier(node) && expressionNamedBy(node) === node);
  return [...(isPath(root) ? [root] : []), ...descendantsOf(root, isPath)];
}

function pathTextOf(path: ts.Expression): string {
  return path.getText().replace(/[?!]/g, "");
}

/** The variables, members and collections that some code changes, as it writes them. */
const changedPathsIn = memoize((_, code: ts.Node): ReadonlySet<string> => {
  const changed = new Set<string>();
  forEachDescendant(code, (node) => {
    const method = methodCallOf(node);
    const isCounting = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
    let target = isAssignment(node) ? node.left : undefined;
    if (method && STORING_METHOD.test(method.name)) target = method.receiver;
    else if (isCounting && /\+\+|--/.test(ts.tokenToString(node.operator) ?? "")) target = node.operand;
    const state = ts.isCallExpression(node) ? stateSetBy(node) : undefined;
    if (state) changed.add(state);
    if (target) changed.add(pathTextOf(ts.isElementAccessExpression(target) ? target.expression : target));
  });
  return changed;
});

/** `ready`, for `setReady(true)`. */
export function stateSetBy({ expression }: ts.CallExpression): string | undefined {
  const [, first, rest] =
    (ts.isIdentifier(expression) && /^set(?!Timeout|Interval|Immediate)([A-Z])(\w*)$/.exec(expression.text)) || [];
  return first && `${first.toLowerCase()}${rest ?? ""}`;
}

/** A flag that is only tested for being set, and that nothing clears, lets one run through. */
function latchOf(project: Project, memory: ts.Expression, condition: ts.Expression, runner: ts.Node): Latch {
  // `started.current`.
  const box =
    isMemberAccess(memory) && /^(current|value)$/.test(lastName(memory)) && !isThis(memory.expression)
      ? memory.expression
      : undefined;
  const holder = localHolderOf(project, box ?? memory);
  const tests = (node: ts.Node): boolean =>
    node === condition ||
    ts.isPrefixUnaryExpression(node.parent) ||
    (ts.isBinaryExpression(node.parent) && [node.parent.left, node.parent.right].some(isNullish));
  if (!tests(memory)) return "some";
  const clears = (use: ts.Expression): boolean => {
    const value = assignmentTo(use)?.right;
    if (!value) return ts.isDeleteExpression(use.parent) || ts.isPostfixUnaryExpression(use.parent);
    const code = codeAround(use);
    return (isNullish(value) || /^(false|0)$/.test(value.getText())) && !(code && ts.isConstructorDeclaration(code));
  };
  if (!holder) return isOfProgram(project, memory) && !mentionsOf(memory).some(clears) ? "program" : "some";
  const unsets = (call: ts.CallExpression): boolean =>
    stateSetBy(call) === memory.getText() && call.arguments[0]?.kind !== ts.SyntaxKind.TrueKeyword;
  if (usesOf(project, holder).some((use) => clears((box && accessOn(use)) ?? use))) return "some";
  if (ts.isBindingElement(holder) && indexOf(holder.getSourceFile()).calls.some(unsets)) return "some";
  if (classOfField(holder) && !hasModifier(holder, ts.ModifierFlags.Static)) return "instance";
  if (!codeAround(holder) && !scriptAround(holder)) return "program";
  const variable = ts.isBindingElement(holder) ? holder.parent.parent : holder;
  const made = ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
  // A hook's state outlasts the run that declares it.
  const isKept =
    made && (!contains(runner, variable) || (ts.isCallExpression(made) && /^use[A-Z]/.test(calleeName(made))));
  return isKept ? made : "some";
}

/** `window.installed`, or a member of an object that this module keeps to itself. */
function isOfProgram(project: Project, memory: ts.Expression): boolean {
  const object = ts.isPropertyAccessExpression(memory) ? unwrap(memory.expression) : undefined;
  if (!object || !ts.isIdentifier(object)) return false;
  const holder = localHolderOf(project, object);
  if (!holder) return GLOBAL_OBJECT.test(object.text);
  return (
    !codeAround(holder) &&
    !scriptAround(holder) &&
    !isExported(project, holder) &&
    valuesOf(project, holder).length === 1
  );
}

function mentionsOf(member: ts.Expression): ts.Expression[] {
  return (indexOf(member.getSourceFile()).names.get(lastName(member)) ?? []).map(expressionNamedBy);
}
