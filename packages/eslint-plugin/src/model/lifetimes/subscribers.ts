// Whose life a subscription belongs to, and which code runs when that life ends.
import ts from "typescript";
import {
  EFFECT,
  EFFECT_CLASS,
  ENDS_SOURCE,
  MOUNT_HOOK,
  RELEASING_FUNCTION,
  RENDER_HOOK,
  UNMOUNT_HOOK,
  WATCHER,
} from "../../catalog/lifecycles.js";
import { callsOf, codeAround, codeOf, isInternal, isReachedFrom, nameOf, ownNodesOf } from "../../program/calls.js";
import { callTaking, hasBody, returnedValuesOf, type Implementation } from "../../program/functions.js";
import { resolveValue, usesOf } from "../../program/holders.js";
import { memoize, type Project } from "../../program/project.js";
import { calleeName, callOf, descendantsOf, isFunctionValue } from "../../program/syntax.js";
import { finalTeardownsOf, memberAround, objectSubscriber } from "./objects.js";

export interface Subscriber {
  /**
   * An `effect` or a `component` comes and goes as its framework decides. An `object` is an instance of a class, or
   * what a factory returns. A `function` has no end that the code shows, and the `module` has none at all.
   */
  readonly kind: "effect" | "component" | "object" | "function" | "module";
  readonly node: ts.Node;
  /** Empty if it has none. */
  readonly name: string;
  readonly teardowns: readonly Implementation[];
  /** The name of a teardown that it inherits, or that its framework would call. */
  readonly expectedTeardown?: string;
  /** The teardown is the `stop` to the `start` that subscribes. */
  readonly isPaired?: boolean;
}

/** Whether a framework decides when it ends. */
export function isManaged({ kind }: Subscriber): boolean {
  return kind === "effect" || kind === "component";
}

export function hasEnd(subscriber: Subscriber): boolean {
  return isManaged(subscriber) || subscriber.teardowns.length > 0 || subscriber.expectedTeardown !== undefined;
}

/** Whether a node runs as a subscriber ends. */
export function isTornDownAt(project: Project, { teardowns }: Subscriber, node: ts.Node): boolean {
  return teardowns.some((teardown) => isReachedFrom(project, teardown, node));
}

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
      (code && !ts.isClassElement(code) ? (factory(project, code) ?? callingEffect(project, code, depth)) : undefined);
    if (found) return found;
    outermost = code ?? outermost;
  }
  const file = place.getSourceFile();
  const hooks = outermost ? [] : unmountHooksIn(project, file);
  if (hooks.length > 0) return { kind: "component", node: file, name: "", teardowns: hooks };
  if (!outermost) return { kind: "module", node: file, name: "", teardowns: [] };
  return { kind: "function", node: outermost, name: nameOf(project, outermost), teardowns: [] };
}

/** Whether a framework calls the function that this one returns. */
export function isEffect(code: ts.Node): boolean {
  const call = callTaking(code);
  if (!call || call.arguments?.[0] !== code) return false;
  return (ts.isNewExpression(call) ? EFFECT_CLASS : EFFECT).test(calleeName(call));
}

function isWatcher(code: Implementation): boolean {
  const call = callTaking(code);
  return call !== undefined && ts.isIdentifier(call.expression) && WATCHER.test(calleeName(call));
}

const frameworkSubscriber = memoize((project, code: Implementation): Subscriber | undefined => {
  const call = callTaking(code);
  const hooks = unmountHooksIn(project, code);
  if (isEffect(code) || isWatcher(code)) {
    const returned = returnedValuesOf(project, code).flatMap((result) => codeOf(project, result) ?? []);
    const teardowns = [...returned, ...hooks, ...cleanupsGivenToParameter(project, code)];
    return { kind: "effect", node: code, name: call ? calleeName(call) : "", teardowns };
  }
  const isMountHook = call !== undefined && MOUNT_HOOK.test(calleeName(call));
  const setup = isMountHook ? (codeAround(code) ?? code.getSourceFile()) : code;
  const mounts = ownNodesOf(project, setup).calls.some((other) => MOUNT_HOOK.test(calleeName(other)));
  if (ts.isClassElement(code) || (!mounts && hooks.length === 0)) return undefined;
  const teardowns = setup === code ? hooks : [...hooks, ...unmountHooksIn(project, setup)];
  const name = hasBody(setup) ? nameOf(project, setup) : "";
  return { kind: "component", node: setup, name, teardowns, expectedTeardown: "onUnmounted" };
});

export const unmountHooksIn = memoize((project, scope: ts.Node): Implementation[] => {
  return ownNodesOf(project, scope)
    .calls.filter((call) => UNMOUNT_HOOK.test(calleeName(call)))
    .flatMap(({ arguments: [hook] }) => (hook && codeOf(project, hook)) ?? []);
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

function isDisposerCode(project: Project, code: Implementation): boolean {
  if (code.parameters.length > 0) return false;
  const names = [nameOf(project, code), ...descendantsOf(code, ts.isCallExpression).map(calleeName)];
  return names.some((name) => RELEASING_FUNCTION.test(name) || ENDS_SOURCE.test(name));
}

/** A helper subscribes for the effect or the component that calls it. */
function callingEffect(project: Project, code: Implementation, depth: number): Subscriber | undefined {
  if (depth > 2 || !isInternal(project, code) || (isFunctionValue(code) && callOf(code))) return undefined;
  const [call] = callsOf(project, code);
  const caller = call && findSubscriber(project, call, depth + 1);
  return caller?.kind === "effect" || caller?.kind === "component" ? caller : undefined;
}

/** A React component or hook, whose body runs on every render. */
export const isRenderFunction = memoize((project, code: Implementation): boolean => {
  const isHookCall = (call: ts.CallExpression): boolean => RENDER_HOOK.test(calleeName(call));
  return ownNodesOf(project, code).calls.some(isHookCall);
});
