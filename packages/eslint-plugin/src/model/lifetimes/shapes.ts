// Subscriptions on types that no library describes: by a pair of methods, or by the handle that a call returns.
import ts from "typescript";
import { RUNTIME_PACKAGE } from "../../catalog/event-safety.js";
import { EFFECT, MOUNT_HOOK, UNMOUNT_HOOK, WATCHER_PACKAGE } from "../../catalog/lifecycles.js";
import {
  LISTENER_PARAMETER,
  METHOD_PAIRS,
  ONCE_NAME,
  ORDINARY_CALL,
  PAIRED_REMOVAL,
  SUBSCRIBE_NAME,
} from "../../catalog/subscribe-names.js";
import { packageOf } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import {
  calleeName,
  isAssignment,
  isFunctionValue,
  isMemberAccess,
  isResultUnused,
  isThis,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { alternativesOf, callSignaturesOf, typeOf } from "../../program/types.js";
import { operationOf } from "../operations.js";
import { isInRuntime } from "../runtime.js";
import { librariesOf } from "../sources.js";
import { handleOfType, type Handle } from "./handles.js";
import type { ListenerCall, Subscription } from "./subscriptions.js";

export function fromShape(project: Project, call: ts.CallExpression): Subscription | undefined {
  const name = calleeName(call);
  const callee = unwrap(call.expression);
  const receiver = isMemberAccess(callee) ? callee.expression : undefined;
  if (receiver?.kind === ts.SyntaxKind.SuperKeyword || isFrameworkHook(name)) return undefined;
  const removers = receiver ? removersFor(name) : [];
  const isNamed = removers.length > 0 || SUBSCRIBE_NAME.test(name);
  if (!isNamed && (ORDINARY_CALL.test(name) || !call.arguments.some(isFunctionValue) || !isResultUnused(call))) {
    return undefined;
  }
  const position = listenerPosition(project, call);
  const listener = call.arguments[position];
  if (!listener) return undefined;
  const remover = receiver && removers.find((candidate) => hasMember(project, receiver, candidate));
  const handle = handleOf(project, call);
  if (handle ? stopsByItself(project, callee) : remover === undefined) return undefined;
  if (!isNamed && !handle?.isNamed && !LISTENER_PARAMETER.test(parameterNames(project, call)[position] ?? "")) {
    return undefined;
  }
  // `listen(element, "click", listener)`.
  const [first] = call.arguments;
  const target =
    position > 0 && first && librariesOf(project, typeOf(project, first)).length > 0 ? unwrap(first) : undefined;
  // `this.listen(window, ...)` is a helper that may well keep what it returns.
  if (target && receiver && isThis(receiver)) return undefined;
  const eventPosition = target ? 1 : 0;
  return {
    call,
    source: target ?? (receiver ? chainStart(project, receiver) : callee),
    event: position > eventPosition ? call.arguments[eventPosition] : undefined,
    listener: listenerIn(listener),
    options: call.arguments[position + 1],
    once: ONCE_NAME.test(name),
    handle,
    remover,
  };
}

export function pairedRemoval(project: Project, call: ts.CallExpression): ListenerCall | undefined {
  const method = methodCallOf(call);
  if (!method || !PAIRED_REMOVAL.test(method.name)) return undefined;
  const position = listenerPosition(project, call);
  const listener = call.arguments[position];
  const event = position === 0 ? undefined : call.arguments[0];
  return { call, source: chainStart(project, method.receiver), event, listener: listener && unwrap(listener) };
}

function isFrameworkHook(name: string): boolean {
  return EFFECT.test(name) || MOUNT_HOOK.test(name) || UNMOUNT_HOOK.test(name);
}

function removersFor(name: string): string[] {
  return METHOD_PAIRS.flatMap(({ add, remove }) => (add.test(name) ? remove.map((to) => name.replace(add, to)) : []));
}

function listenerPosition(project: Project, call: ts.CallExpression): number {
  const isFunction = (argument: ts.Expression): boolean =>
    !ts.isLiteralExpression(argument) &&
    (isFunctionValue(argument) || callSignaturesOf(project, typeOf(project, argument)).length > 0);
  const position = call.arguments.findIndex(isFunction);
  // `subscribe({ next })` takes an observer, and `subscribe(this)` an object that is one.
  const isObserver = position < 0 && calleeName(call) === "subscribe" && call.arguments.length === 1;
  return isObserver && LISTENER_PARAMETER.test(parameterNames(project, call)[0] ?? "") ? 0 : position;
}

export function parameterNames({ checker }: Project, call: ts.CallExpression): string[] {
  return checker.getResolvedSignature(call)?.parameters.map(({ name }) => name) ?? [];
}

export function hasMember(project: Project, object: ts.Expression, name: string): boolean {
  const types = alternativesOf(project, typeOf(project, object));
  return types.length > 0 && types.every((type) => type.getProperty(name));
}

export function handleOf(project: Project, call: ts.CallExpression): Handle | undefined {
  if (isChainable(project, call)) return undefined;
  return handleOfType(project, resultOf(project, call));
}

/** Where the runtime's declaration says it all, the call is not resolved: that would check the listener. */
const resultOf = memoize((project, call: ts.CallExpression): ts.Type => {
  const operation = operationOf(project, call);
  const isRuntimeHandle = operation?.library.family === "dispatcher" && operation.method.returns === "handle";
  const member = isRuntimeHandle
    ? typeOf(project, unwrap(operation.callee.expression)).getProperty(calleeName(call))
    : undefined;
  const declaration = member?.declarations?.[0];
  // A subclass may override the method with another result.
  if (!member || !declaration || !isInRuntime(project, declaration)) return typeOf(project, call);
  return project.checker.getTypeOfSymbol(member).getCallSignatures()[0]?.getReturnType() ?? typeOf(project, call);
});

function isChainable(project: Project, call: ts.CallExpression): boolean {
  const receiver = methodCallOf(call)?.receiver;
  if (!receiver) return false;
  const symbolOfType = (type: ts.Type): ts.Symbol | undefined => alternativesOf(project, type)[0]?.symbol;
  const result = symbolOfType(resultOf(project, call));
  return result !== undefined && result === symbolOfType(typeOf(project, receiver));
}

/** `a`, for the receiver of the second call in `a.on(...).on(...)`. */
function chainStart(project: Project, receiver: ts.Expression): ts.Expression {
  let current = unwrap(receiver);
  for (let link = methodCallOf(current); link && isChainable(project, link.call); link = methodCallOf(current)) {
    if (!SUBSCRIBE_NAME.test(link.name) && !PAIRED_REMOVAL.test(link.name)) break;
    current = link.receiver;
  }
  return current;
}

/** `scope.listen`, `subscribeWeak`, and a framework's watchers. */
function stopsByItself(project: Project, callee: ts.Expression): boolean {
  const file = declarationOf(project, callee)?.getSourceFile();
  if (file && packageOf(project, file) === RUNTIME_PACKAGE) return true;
  const isWatcher = !isMemberAccess(callee) || callee.getText().includes("$");
  return isWatcher && file !== undefined && WATCHER_PACKAGE.test(packageOf(project, file) ?? "");
}

/** `this.handler`, for `this.handler = () => {}` written as the argument. */
export function listenerIn(argument: ts.Expression): ts.Expression {
  const inner = unwrap(argument);
  return isAssignment(inner) ? inner.left : inner;
}
