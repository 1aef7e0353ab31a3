// Finds the subscriber around a node, and the code that runs when its life ends.
import ts from "typescript";
import { ENDS_SOURCE, RELEASING_FUNCTION, WIRING_FUNCTION } from "../../catalog/conventions.js";
import { isListed } from "../../catalog/index.js";
import { callsOf, codeAround, codeOf, isInternal, nameOf, ownNodesOf } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import {
  callTaking,
  hasBody,
  prototypeMemberOf,
  returnedValuesOf,
  type Implementation,
} from "../../program/functions.js";
import { resolveValue, usesOf } from "../../program/holders.js";
import { memoize, type Project } from "../../program/project.js";
import { calleeName, callOf, descendantsOf, isAssignment, isFunctionValue, lastName } from "../../program/syntax.js";
import { isComposable, isEffect, isWatcher, unmountHookOf, unmountHooksIn } from "./hooks.js";
import { finalTeardownsOf, isFinalName, memberAround, objectSubscriber } from "./objects.js";
import type { Subscriber } from "./subscriber.js";
import { isInstanceScript } from "./templates.js";

export function subscriberOf(project: Project, node: ts.Node): Subscriber {
  const place = ts.findAncestor(node.parent, (parent) => hasBody(parent) || ts.isClassElement(parent));
  return subscriberAt(project, place ?? node.getSourceFile());
}

const subscriberAt = memoize((project, place: ts.Node): Subscriber => findSubscriber(project, place, 0));

function findSubscriber(project: Project, place: ts.Node, depth: number): Subscriber {
  let outermost: Implementation | undefined;
  for (let node = place; !ts.isSourceFile(node); node = node.parent) {
    const member = memberAround(node);
    const code = hasBody(node) ? node : undefined;
    const found =
      (code && frameworkSubscriber(project, code)) ??
      (member && objectSubscriber(project, member)) ??
      (code && !ts.isClassElement(code)
        ? (factory(project, code) ?? prototypeSubscriber(project, code) ?? callingEffect(project, code, depth))
        : undefined);
    if (found) return found;
    outermost = code ?? outermost;
  }
  const file = place.getSourceFile();
  if (isInstanceScript(place)) return componentOfFile(project, file);
  const hooks = outermost ? [] : unmountHooksIn(project, file);
  if (hooks.length > 0) return { kind: "component", node: file, name: "", teardowns: hooks };
  if (!outermost) return { kind: "module", node: file, name: "", teardowns: [] };
  return { kind: "function", node: outermost, name: nameOf(project, outermost), teardowns: [] };
}

function componentOfFile(project: Project, file: ts.SourceFile): Subscriber {
  const effects = ownNodesOf(project, file).calls.flatMap(({ arguments: [first] }) =>
    first && isFunctionValue(first) && isEffect(first) ? [first] : [],
  );
  const teardowns = [...unmountHooksIn(project, file), ...effects.flatMap((effect) => returnedCodeOf(project, effect))];
  return { kind: "component", node: file, name: "", teardowns, expectedTeardown: unmountHookOf(file) };
}

function returnedCodeOf(project: Project, code: Implementation): Implementation[] {
  return returnedValuesOf(project, code).flatMap((result) => codeOf(project, result) ?? []);
}

const frameworkSubscriber = memoize((project, code: Implementation): Subscriber | undefined => {
  const call = callTaking(code);
  const hooks = unmountHooksIn(project, code);
  if (isEffect(code) || isWatcher(code)) {
    const teardowns = [...returnedCodeOf(project, code), ...hooks, ...cleanupsGivenToParameter(project, code)];
    return { kind: "effect", node: code, name: call ? calleeName(call) : "", teardowns };
  }
  const isMountHook = call !== undefined && isListed("mountHooks", calleeName(call));
  const setup = isMountHook ? (codeAround(code) ?? code.getSourceFile()) : code;
  const mounts = ownNodesOf(project, setup).calls.some((other) => isListed("mountHooks", calleeName(other)));
  if (ts.isSourceFile(setup)) return componentOfFile(project, setup);
  const isMethod = ts.isClassElement(code) && (ts.isClassLike(code.parent) || nameOf(project, code) !== "setup");
  if (isMethod || (!mounts && hooks.length === 0 && !isComposable(project, code))) return undefined;
  const teardowns = setup === code ? hooks : [...hooks, ...unmountHooksIn(project, setup)];
  const name = nameOf(project, setup);
  return { kind: "component", node: setup, name, teardowns, expectedTeardown: unmountHookOf(code.getSourceFile()) };
});

/** `watchEffect((onCleanup) => { onCleanup(() => {}) })`. */
function cleanupsGivenToParameter(project: Project, code: Implementation): Implementation[] {
  const given = code.parameters.flatMap((parameter) =>
    usesOf(project, parameter).map((use) => callOf(use)?.arguments[0]),
  );
  return given.flatMap((cleanup) => (cleanup && codeOf(project, cleanup)) ?? []);
}

/** A function that returns a disposer, or an object with a teardown method. */
const factory = memoize((project, code: Implementation): Subscriber | undefined => {
  const teardowns = returnedValuesOf(project, code).flatMap((result) => {
    const value = resolveValue(project, result);
    if (ts.isObjectLiteralExpression(value)) return finalTeardownsOf(project, value);
    const returned = codeOf(project, value);
    return returned && isDisposerCode(project, returned) ? [returned] : [];
  });
  return teardowns.length > 0 ? { kind: "object", node: code, name: nameOf(project, code), teardowns } : undefined;
});

/** A constructor function, or a method on its prototype that sets it up, where that has a teardown. */
function prototypeSubscriber(project: Project, code: Implementation): Subscriber | undefined {
  const { assignments, names } = indexOf(code.getSourceFile());
  if (!names.has("prototype") || ts.isArrowFunction(code)) return undefined;
  const name = prototypeMemberOf(code.parent)?.owner ?? nameOf(project, code);
  if (isAssignment(code.parent) && !WIRING_FUNCTION.test(lastName(code.parent.left))) return undefined;
  const teardowns = assignments
    .filter((store) => isFinalName(project, lastName(store.left)) && prototypeMemberOf(store)?.owner === name)
    .flatMap(({ right }) => codeOf(project, right) ?? []);
  return teardowns.length > 0 ? { kind: "object", node: code, name, teardowns, hasPrototype: true } : undefined;
}

function isDisposerCode(project: Project, code: Implementation): boolean {
  if (code.parameters.length > 0) return false;
  if (ts.isBlock(code.body) && code.body.statements.every(setsFlag)) return true;
  const names = [nameOf(project, code), ...descendantsOf(code, ts.isCallExpression).map(calleeName)];
  return names.some((name) => RELEASING_FUNCTION.test(name) || ENDS_SOURCE.test(name));
}

/** `active = false`. */
function setsFlag(statement: ts.Statement): boolean {
  const step = ts.isExpressionStatement(statement) ? statement.expression : statement;
  return isAssignment(step) && /^(true|false)$/.test(step.right.getText());
}

/** A helper subscribes for the effect or the component that calls it. */
function callingEffect(project: Project, code: Implementation, depth: number): Subscriber | undefined {
  if (depth > 2 || !isInternal(project, code) || (isFunctionValue(code) && callOf(code))) return undefined;
  const [call] = callsOf(project, code);
  const caller = call && findSubscriber(project, call, depth + 1);
  return caller?.kind === "effect" || caller?.kind === "component" ? caller : undefined;
}
