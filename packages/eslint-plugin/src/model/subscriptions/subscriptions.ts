// Finds a file's subscriptions and removals.
import ts from "typescript";
import { DOM } from "../../catalog/dom.js";
import type { Action } from "../../catalog/library.js";
import { MITT, MITT_LISTENERS } from "../../catalog/mitt.js";
import { indexOf } from "../../program/file-index.js";
import { resolveValue } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { memoize, type Project } from "../../program/project.js";
import { calleeName, isMemberAccess, memberName, methodCallOf, unwrap } from "../../program/syntax.js";
import { isAny, presentTypeOf } from "../../program/types.js";
import { operationOf, type Operation } from "../operations.js";
import { librariesOf } from "../sources.js";
import { handleOf, OPAQUE_HANDLE } from "./handles.js";
import { listenerIn, type ListenerCall, type Subscription } from "./listener-calls.js";
import { isOnce, optionOf } from "./options.js";
import { fromRegistration, fromScope } from "./registrations.js";
import { fromShape, hasMember, pairedRemoval, removersOf } from "./shapes.js";

export const subscriptionsIn = memoize((project, file: ts.SourceFile): readonly Subscription[] => {
  return indexOf(file).calls.flatMap((call) => subscriptionAt(project, call) ?? []);
});

export const removalsIn = memoize((project, file: ts.SourceFile): readonly ListenerCall[] => {
  return indexOf(file).calls.flatMap((call) => removalMadeBy(project, call) ?? []);
});

export function subscriptionAt(project: Project, node: ts.Node): Subscription | undefined {
  return ts.isCallExpression(node) ? subscriptionMadeBy(project, node) : undefined;
}

const subscriptionMadeBy = memoize((project, call: ts.CallExpression): Subscription | undefined => {
  const operation = operationOf(project, call);
  if (operation) return operation.action === "subscribe" ? fromLibrary(project, operation) : undefined;
  if (call.arguments.length === 0) return undefined;
  const untyped = untypedDomCall(project, call, "subscribe");
  if (untyped)
    return {
      ...untyped,
      once: isOnce(project, untyped.options),
      remover: ts.isIdentifier(call.expression) ? undefined : "removeEventListener",
    };
  return fromRegistration(project, call) ?? fromScope(project, call) ?? fromShape(project, call);
});

export function isRemoval(project: Project, node: ts.Node): boolean {
  return ts.isCallExpression(node) && removalMadeBy(project, node) !== undefined;
}

export const removalMadeBy = memoize((project, call: ts.CallExpression): ListenerCall | undefined => {
  const operation = operationOf(project, call);
  if (operation)
    return operation.action === "unsubscribe" || operation.action === "clear" ? plain(operation) : undefined;
  const method = methodCallOf(call);
  const [event] = call.arguments;
  if (method && isMemberAccess(method.receiver) && memberName(method.receiver) === MITT_LISTENERS) {
    const source = unwrap(method.receiver.expression);
    const clears =
      /^(clear|delete)$/.test(method.name) && librariesOf(project, presentTypeOf(project, source)).includes(MITT);
    if (clears) return { call, source, library: MITT, event };
  }
  if (method?.name === "removeAllListeners") return { call, source: method.receiver, event };
  if (!event && method?.name !== "off") return undefined;
  return untypedDomCall(project, call, "unsubscribe") ?? pairedRemoval(project, call);
});

/** `addEventListener(name, listener)` on the global object, or on a value without a type. */
function untypedDomCall(project: Project, call: ts.CallExpression, action: Action): ListenerCall | undefined {
  const name = calleeName(call);
  const [event, listener, options] = call.arguments;
  if (!Object.hasOwn(DOM.methods, name) || DOM.methods[name]?.action !== action || !listener) return undefined;
  const receiver = methodCallOf(call)?.receiver;
  const isDom = receiver ? isAny(presentTypeOf(project, receiver)) : keyOf(project, call.expression) === "window";
  const source = receiver ?? call.expression;
  return isDom ? { call, source, library: DOM, event, listener: listenerIn(listener), options } : undefined;
}

function plain({ call, source, library, event, listener, context, options }: Operation): ListenerCall {
  return { call, source, library, event, listener: listener && listenerIn(listener), context, options };
}

function fromLibrary(project: Project, operation: Operation): Subscription {
  const { call, library, method } = operation;
  // Emitters of one shape differ in their third argument too: Emittery's is options.
  const third = library.shape && operation.context && resolveValue(project, operation.context);
  const options = operation.options ?? (third && ts.isObjectLiteralExpression(third) ? operation.context : undefined);
  const context = options === operation.context ? undefined : operation.context;
  // Emitters of one shape differ in what `on` returns.
  const returnsHandle = method.returns === "handle" || library.shape !== undefined;

  const removers = removersOf(library);
  const preferred = [...(calleeName(call) === "addListener" ? ["removeListener"] : []), ...removers];
  // With no choice to make, the type is spared: resolving the members of `window` takes milliseconds.
  const isCertain = removers.length === 1 && library.packages !== undefined && !library.shape;
  const receiver = operation.callee.expression;
  const isChained = unwrap(receiver) !== operation.source;
  const remover = isCertain
    ? removers[0]
    : preferred.find((name) => hasMember(project, isChained ? operation.source : receiver, name));
  const found = returnsHandle ? handleOf(project, call) : undefined;
  return {
    ...plain(operation),
    options,
    context: context ?? (options && library.matchesContext && optionOf(project, options, "thisArg")),
    once: method.once === true || isOnce(project, options),
    handle: found ?? (method.returns === "handle" ? OPAQUE_HANDLE : undefined),
    remover,
  };
}
