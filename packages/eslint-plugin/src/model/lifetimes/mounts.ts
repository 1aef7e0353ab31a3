// How often a component is mounted: once, as the root or a fixed part of it, or again and again.
import ts from "typescript";
import { TRANSPARENT_COMPONENT } from "../../catalog/conventions.js";
import { isListed } from "../../catalog/index.js";
import { callersOf } from "../../program/callers.js";
import { codeAround, targetOf } from "../../program/calls.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { propertyOf } from "../../program/holders.js";
import { conditionsOf } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import { iterationAround, runnerAround, type Entry } from "../../program/runs.js";
import { calleeName, contains, declaredName, descendantsOf, lastName } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { often, type Trigger } from "./triggers.js";

/** How a mention of a component mounts it; nothing if it is no way to mount one. */
export function mountAt(project: Project, use: ts.Expression): Entry<Trigger> | undefined {
  const { parent } = use;
  const taker = callTaking(use);
  if (isRootAt(use) || isLayoutRoute(use)) return { kind: "with", site: use, keepsArguments: true };
  const isCreated = taker?.arguments?.[0] === use && /^(createElement|h|jsxs?)$/.test(calleeName(taker));
  const element = isCreated ? taker : ts.isJsxOpeningLikeElement(parent) && parent.tagName === use ? parent : undefined;
  if (!element) return undefined;
  return comesAndGoes(project, element)
    ? often("mount", element)
    : { kind: "with", site: element, keepsArguments: true };
}

/** `createApp(App)`, `bootstrap: [App]`, `new App({ target })`. */
export function isRootAt(use: ts.Expression): boolean {
  const { parent } = use;
  const taker = callTaking(use);
  if (taker) return taker.arguments?.[0] === use && isListed("roots", calleeName(taker));
  return ts.isArrayLiteralExpression(parent) && isListed("roots", declaredName(parent.parent) ?? "");
}

/** `{ path: "/", component: Layout, children }`: the frame around all pages. */
function isLayoutRoute(use: ts.Expression): boolean {
  const member = ts.findAncestor(use, (node) => ts.isPropertyAssignment(node) || (ts.isStatement(node) && "quit"));
  const route = member?.parent;
  if (!route || !ts.isObjectLiteralExpression(route) || codeAround(route) || !propertyOf(route, "children"))
    return false;
  const path = propertyOf(route, "path");
  const isNested = ts.findAncestor(route, (node) => declaredName(node) === "children") !== undefined;
  return path !== undefined && ts.isStringLiteralLike(path) && /^\/?$/.test(path.text) && !isNested;
}

/** Whether a component shows its children for as long as it is shown itself. */
function isTransparent(project: Project, tag: ts.JsxTagNameExpression): boolean {
  if (!/^[A-Z]/.test(tag.getText()) || TRANSPARENT_COMPONENT.test(tag.getText())) return true;
  const code = ts.isIdentifier(tag) ? targetOf(project, tag) : undefined;
  const shown = code
    ? descendantsOf(code.body, ts.isJsxExpression).filter(
        ({ expression }) => expression && lastName(expression) === "children",
      )
    : [];
  return (
    shown.length > 0 &&
    shown.every(
      (slot) =>
        codeAround(slot) === code &&
        code &&
        conditionsOf(project, slot, code).length === 0 &&
        !isInOpaqueTag(slot, code),
    )
  );
}

function isInOpaqueTag(node: ts.Node, code: ts.Node): boolean {
  const isOpaque = (outer: ts.Node): boolean => {
    const tag = ts.isJsxElement(outer) ? outer.openingElement.tagName.getText() : "";
    return /^[A-Z]/.test(tag) && !TRANSPARENT_COMPONENT.test(tag);
  };
  return ts.findAncestor(node, (outer) => (outer === code ? "quit" : isOpaque(outer))) !== undefined;
}

function comesAndGoes(project: Project, element: ts.Node): boolean {
  const runner = runnerAround(element);
  if (ts.isSourceFile(runner) || ts.isClassLike(runner)) return false;
  const isKeyed = (node: ts.Node): boolean =>
    ts.isJsxOpeningLikeElement(node) && node.attributes.properties.some(({ name }) => name?.getText() === "key");
  const decides = (node: ts.Node): boolean => {
    if (ts.isJsxAttribute(node) || ts.isCaseOrDefaultClause(node) || ts.isVariableDeclaration(node)) return true;
    if (!ts.isJsxElement(node) || node.openingElement === element) return false;
    return isKeyed(node.openingElement) || !isTransparent(project, node.openingElement.tagName);
  };
  if (
    isKeyed(element) ||
    iterationAround(element) ||
    ts.findAncestor(element, (node) => (node === runner ? "quit" : decides(node)))
  )
    return true;
  const conditions = conditionsOf(project, element, runner);
  // The root waits for its settings, or for a user, only as the application starts.
  const isGate = (condition: ts.Expression): boolean => !contains(condition.parent, element) && isRoot(project, runner);
  return !conditions.every(isGate);
}

function isRoot(project: Project, code: Implementation): boolean {
  const { handovers } = callersOf(project, ts.isClassLike(code.parent) ? code.parent : code);
  const shown = handovers.filter((use) => !isTestFile(project, use.getSourceFile()));
  return shown.length > 0 && shown.every((use) => !codeAround(use));
}
