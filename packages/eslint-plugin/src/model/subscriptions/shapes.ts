// Subscriptions on types that no library describes: by a pair of methods, or by the handle that a call returns.
import ts from "typescript";
import { RUNTIME_PACKAGE } from "../../catalog/event-safety.js";
import { isListed, SCOPED_PACKAGES } from "../../catalog/index.js";
import type { Library } from "../../catalog/library.js";
import {
  HANDLE_TYPE,
  LISTENER_PARAMETER,
  METHOD_PAIRS,
  ONCE_NAME,
  ORDINARY_CALL,
  OWNER_PARAMETER,
  PAIRED_REMOVAL,
  SUBSCRIBE_NAME,
  UNTYPED_SUBSCRIBE,
} from "../../catalog/subscribe-names.js";
import { flowOf } from "../../program/flows.js";
import { packageOf } from "../../program/packages.js";
import { GLOBAL_OBJECT } from "../../program/platform.js";
import type { Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import {
  calleeName,
  isFunctionValue,
  isMemberAccess,
  isNullish,
  isResultUnused,
  isThis,
  methodCallOf,
  rootOf,
  unwrap,
} from "../../program/syntax.js";
import { alternativesOf, callSignaturesOf, canBeFunction, isAny, presentTypeOf } from "../../program/types.js";
import { librariesOf } from "../sources.js";
import { handleOf, isChainable, OPAQUE_HANDLE } from "./handles.js";
import { keepingOf } from "./keepers.js";
import { listenerIn, type ListenerCall, type Subscription } from "./listener-calls.js";

export function fromShape(project: Project, call: ts.CallExpression): Subscription | undefined {
  const name = calleeName(call);
  const callee = unwrap(call.expression);
  const receiver = isMemberAccess(callee) ? callee.expression : undefined;
  const removers = receiver ? removersFor(name) : [];
  const isNamed = removers.length > 0 || SUBSCRIBE_NAME.test(name);
  if (
    name === "" ||
    (!isNamed && (!call.arguments.some(isFunctionValue) || !isResultUnused(call) || ORDINARY_CALL.test(name)))
  )
    return undefined;
  if (receiver?.kind === ts.SyntaxKind.SuperKeyword || isFrameworkHook(name)) return undefined;
  if (receiver && isAny(presentTypeOf(project, receiver))) return fromUntyped(project, call, receiver);
  const position = takesOnlyData(project, call) ? -1 : listenerPosition(project, call);
  const listener = call.arguments[position];
  if (!listener) return undefined;
  const keeping = keepingOf(project, call, position);
  if (!isNamed && !keeping && !mayReturnHandle(project, callee, position)) return undefined;
  const remover = receiver && removers.find((candidate) => hasMember(project, receiver, candidate));
  const handle = handleOf(project, call);
  const hasNoWayOut = !handle && remover === undefined;
  const isPresumed = hasNoWayOut && !keeping && isBridged(project, call);
  if (handle ? stopsByItself(project, callee) : hasNoWayOut && !keeping?.isForGood && !isPresumed) return undefined;
  // `listen(element, "click", listener)`.
  const [first, second] = call.arguments;
  const target =
    keeping?.argument ??
    (position > 0 && first && isTarget(project, first, position === 2 ? second : undefined)
      ? unwrap(first)
      : undefined);
  // A helper of the same object may well keep what it returns, and is judged by its own body.
  if ((target ?? hasNoWayOut) && receiver && isThis(receiver)) return undefined;
  const eventPosition = target ? 1 : 0;
  return {
    call,
    source: target ?? (receiver ? chainStart(project, receiver) : callee),
    event: position > eventPosition ? call.arguments[eventPosition] : undefined,
    listener: listenerIn(listener),
    options: call.arguments[position + 1],
    once: ONCE_NAME.test(name),
    handle,
    library: handle ? undefined : keeping?.library,
    remover: remover ?? (handle ? undefined : removersOf(keeping?.library)[0]),
    owner: ownerAmong(project, call, position),
    keeper: keeping?.keeper,
    isPresumed,
  };
}

/** An event source, or a value without a type that comes before the name of an event. */
function isTarget(project: Project, value: ts.Expression, next?: ts.Expression): boolean {
  const type = presentTypeOf(project, value);
  return librariesOf(project, type).length > 0 || (isAny(type) && next !== undefined && ts.isStringLiteralLike(next));
}

/** Reads the declaration alone: resolving the call would check the whole of its callback. */
function mayReturnHandle(project: Project, callee: ts.Expression, position: number): boolean {
  return callSignaturesOf(project, presentTypeOf(project, callee)).some(({ parameters, declaration }) => {
    const result = declaration?.type;
    const isNamed = result && ts.isTypeReferenceNode(result) && HANDLE_TYPE.test(result.typeName.getText());
    return isNamed === true || LISTENER_PARAMETER.test(parameters[position]?.name ?? "");
  });
}

function fromUntyped(project: Project, call: ts.CallExpression, receiver: ts.Expression): Subscription | undefined {
  const name = calleeName(call);
  const [event] = call.arguments;
  // jQuery takes a selector between the two.
  const listener = call.arguments.slice(1).find((argument) => !ts.isStringLiteralLike(argument));
  if (name === "subscribe" && event && isFunctionValue(event)) {
    return { call, source: unwrap(receiver), listener: event, once: false, isPresumed: true, handle: OPAQUE_HANDLE };
  }
  if (!UNTYPED_SUBSCRIBE.test(name) || !event || !listener || isFunctionValue(event)) return undefined;
  const remover = name.startsWith("$") ? "$off" : name === "addListener" ? "removeListener" : "off";
  const found = { call, source: chainStart(project, receiver), event, listener: listenerIn(listener), remover };
  // A result that is kept is a handle.
  const isKept = flowOf(call).kind !== "unused" && flowOf(call).kind !== "member";
  return { ...found, once: ONCE_NAME.test(name), isPresumed: true, handle: isKept ? OPAQUE_HANDLE : undefined };
}

/** `window.bridge.onSaved(listener)`, as the project declares it: what a preload script exposes. */
function isBridged(project: Project, call: ts.CallExpression): boolean {
  const root = rootOf(call.expression);
  if (!/^on[A-Z]/.test(calleeName(call)) || !ts.isIdentifier(root) || !GLOBAL_OBJECT.test(root.text)) return false;
  return !declarationOf(project, call.expression)?.getSourceFile().fileName.includes("/node_modules/");
}

/** `onDidSave(listener, this, this.disposables)`. */
function ownerAmong(project: Project, call: ts.CallExpression, listener: number): ts.Expression | undefined {
  if (call.arguments.length < 2) return undefined;
  const names = parameterNames(project, call);
  return call.arguments.find((argument, index) => {
    const isOwner = OWNER_PARAMETER.test(names[index] ?? "") || ts.isSpreadElement(argument);
    return isOwner && index !== listener && !isNullish(argument);
  });
}

export function pairedRemoval(project: Project, call: ts.CallExpression): ListenerCall | undefined {
  const method = methodCallOf(call);
  if (!method || !PAIRED_REMOVAL.test(method.name)) return undefined;
  const typed = listenerPosition(project, call);
  const untyped = call.arguments.findLastIndex((argument) => isAny(presentTypeOf(project, argument)));
  const position = typed < 0 && (untyped > 0 || !/^\$?off$|^removeListener$/.test(method.name)) ? untyped : typed;
  const listener = call.arguments[position];
  const event = position === 0 ? undefined : call.arguments[0];
  return { call, source: chainStart(project, method.receiver), event, listener: listener && unwrap(listener) };
}

function isFrameworkHook(name: string): boolean {
  return isListed("effects", name) || isListed("mountHooks", name) || isListed("unmountHooks", name);
}

function removersFor(name: string): string[] {
  return METHOD_PAIRS.flatMap(({ add, remove }) => (add.test(name) ? remove.map((to) => name.replace(add, to)) : []));
}

/** `this.onMessage(data)`. The callee's parameters are written out, where its arguments must be inferred. */
function takesOnlyData(project: Project, call: ts.CallExpression): boolean {
  if (call.arguments.some(isFunctionValue) || calleeName(call) === "subscribe") return false;
  const signatures = callSignaturesOf(project, presentTypeOf(project, call.expression));
  const holdsData = (parameter: ts.Symbol): boolean =>
    !(parameter.valueDeclaration as ts.ParameterDeclaration | undefined)?.dotDotDotToken &&
    !canBeFunction(project, project.checker.getTypeOfSymbol(parameter));
  return signatures.length > 0 && signatures.every((each) => !each.typeParameters && each.parameters.every(holdsData));
}

function listenerPosition(project: Project, call: ts.CallExpression): number {
  const isFunction = (argument: ts.Expression): boolean =>
    !ts.isLiteralExpression(argument) &&
    !ts.isArrayLiteralExpression(argument) &&
    !ts.isObjectLiteralExpression(argument) &&
    (isFunctionValue(argument) || callSignaturesOf(project, presentTypeOf(project, argument)).length > 0);
  const written = call.arguments.findIndex(isFunctionValue);
  const position = written === 0 ? 0 : call.arguments.findIndex(isFunction);
  // `subscribe({ next })` takes an observer, and `subscribe(this)` an object that is one.
  const isObserver = position < 0 && calleeName(call) === "subscribe" && call.arguments.length === 1;
  return isObserver && LISTENER_PARAMETER.test(parameterNames(project, call)[0] ?? "") ? 0 : position;
}

function parameterNames({ checker }: Project, call: ts.CallExpression): string[] {
  return checker.getResolvedSignature(call)?.parameters.map(({ name }) => name) ?? [];
}

export function hasMember(project: Project, object: ts.Expression, name: string): boolean {
  const types = alternativesOf(project, presentTypeOf(project, object));
  return types.length > 0 && types.every((type) => type.getProperty(name));
}

/** `a`, for the receiver of the second call in `a.on(...).on(...)`. */
function chainStart(project: Project, receiver: ts.Expression): ts.Expression {
  let current = unwrap(receiver);
  for (let link = methodCallOf(current); link; link = methodCallOf(current)) {
    if (!SUBSCRIBE_NAME.test(link.name) && !PAIRED_REMOVAL.test(link.name)) break;
    if (!isChainable(project, link.call) && !isAny(presentTypeOf(project, link.receiver))) break;
    current = link.receiver;
  }
  return current;
}

/** `subscribeWeak`, and a framework's watchers. */
function stopsByItself(project: Project, callee: ts.Expression): boolean {
  const file = declarationOf(project, callee)?.getSourceFile();
  if (file && packageOf(project, file) === RUNTIME_PACKAGE) return true;
  const isWatcher = !isMemberAccess(callee) || callee.getText().includes("$");
  return isWatcher && file !== undefined && SCOPED_PACKAGES.includes(packageOf(project, file) ?? "");
}

export function removersOf(library: Library | undefined): string[] {
  return Object.entries(library?.methods ?? {}).flatMap(([name, { action }]) => (action === "unsubscribe" ? name : []));
}
