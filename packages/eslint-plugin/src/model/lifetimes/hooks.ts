// The functions that a framework's hooks are given, and those that call its hooks.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { STABLE_SERVICE, STABLE_VALUE } from "../../catalog/react.js";
import { STORE_MAKER, STORE_MODULE } from "../../catalog/svelte.js";
import { codeOf, nameOf, ownNodesOf } from "../../program/calls.js";
import { componentOf } from "../../program/components.js";
import { indexOf } from "../../program/file-index.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { memoize, memoizeByFile, type Project } from "../../program/project.js";
import { calleeName, contains, importedModuleOf, isFunctionValue } from "../../program/syntax.js";

/** Whether a framework calls the function that this one returns. */
export function isEffect(code: ts.Node): boolean {
  const call = callTaking(code);
  if (call?.arguments?.[1] === code && STORE_MAKER.test(calleeName(call)))
    return code.getSourceFile().statements.some((statement) => importedModuleOf(statement) === STORE_MODULE);
  if (!call || call.arguments?.[0] !== code) return false;
  return isListed(ts.isNewExpression(call) ? "effectClasses" : "effects", calleeName(call));
}

export function isWatcher(code: Implementation): boolean {
  const call = callTaking(code);
  return call !== undefined && ts.isIdentifier(call.expression) && isListed("watchers", calleeName(call));
}

export const unmountHooksIn = memoize((project, scope: ts.Node): Implementation[] => {
  return ownNodesOf(project, scope)
    .calls.filter((call) => isListed("unmountHooks", calleeName(call)))
    .flatMap(({ arguments: [hook] }) => (hook && codeOf(project, hook)) ?? []);
});

/** A React component or hook, whose body runs on every render. Nuxt has a `useState` too. */
export const isRenderFunction = memoize((project, code: Implementation): boolean => {
  const isHookCall = (call: ts.CallExpression): boolean => isListed("renderHooks", calleeName(call));
  return importsReact(code.getSourceFile()) && ownNodesOf(project, code).calls.some(isHookCall);
});

const importsReact = memoizeByFile((file): boolean => {
  return file.statements.some((statement) => /\bp?react\b/.test(importedModuleOf(statement) ?? ""));
});

/** A function that a component calls as it is set up, by Vue's convention. */
export function isComposable(project: Project, code: Implementation): boolean {
  const isSetUpCall = (call: ts.CallExpression): boolean =>
    ts.isIdentifier(call.expression) && isListed("setUpCalls", calleeName(call));
  const name = nameOf(project, code);
  const isNamed = /^use[A-Z]/.test(name) || (name === "setup" && !ts.isFunctionDeclaration(code));
  return isNamed && ownNodesOf(project, code).calls.some(isSetUpCall);
}

/** What makes an effect run again: nothing for an empty list, and `always` if it has no list. */
export function dependenciesOf(effect: ts.CallExpression | ts.NewExpression): readonly ts.Expression[] | "always" {
  const list = effect.arguments?.[1];
  if (list && isFunctionValue(list)) return "always";
  if (!list) return /Once$|^onMount$|Mount(Effect)?$/.test(calleeName(effect)) ? [] : "always";
  return ts.isArrayLiteralExpression(list) ? list.elements.filter((name) => !isStable(name)) : [list];
}

/** By its name, or because it is kept by a hook that depends on nothing. */
function isStable(dependency: ts.Expression): boolean {
  const name = dependency.getText();
  if (STABLE_VALUE.test(name) || STABLE_SERVICE.test(name)) return true;
  return (indexOf(dependency.getSourceFile()).names.get(name) ?? []).some(({ parent }) => {
    const value = ts.isVariableDeclaration(parent) && parent.end < dependency.pos ? parent.initializer : undefined;
    const isKept = value && ts.isCallExpression(value) && /^use(Callback|Memo)$/.test(calleeName(value));
    return isKept && contains(parent.parent.parent.parent, dependency) && dependenciesOf(value).length === 0;
  });
}

export function unmountHookOf(file: ts.SourceFile): string {
  const isSvelte =
    componentOf(file)?.framework === "svelte" ||
    file.statements.some((statement) => importedModuleOf(statement) === "svelte");
  return isSvelte ? "onDestroy" : "onUnmounted";
}
