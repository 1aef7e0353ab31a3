import ts from "typescript";
import { NODE_TYPES, WAITING_FUNCTIONS } from "../../catalog/emitter-behaviours.js";
import { EVENTEMITTER3 } from "../../catalog/eventemitter3.js";
import type { Library, Method } from "../../catalog/library.js";
import { declaredResultOf } from "../../program/declared-types.js";
import { initializerOf, usesInFile } from "../../program/bindings.js";
import { packageOf } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { isPlainReference } from "../../program/purity.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  accessOn,
  assignmentTo,
  callOf,
  declaredName,
  hasModifier,
  isMemberAccess,
  isResultUnused,
  lastName,
  memberName,
  unwrap,
  type MemberAccess,
} from "../../program/syntax.js";
import { alternativesOf, callSignaturesOf, isAny, typeArgumentsOf, typeOf } from "../../program/types.js";
import { eventNameOf, namedEvent, type EventName } from "../event-names.js";
import type { EmitterCall } from "./types.js";

/** Every emitter has some of eventemitter3's methods, and no others. */
export const ANY_EMITTER: Library = EVENTEMITTER3;

export function emitterMethodOf(library: Library, name: string | undefined): Method | undefined {
  return name !== undefined && Object.hasOwn(library.methods, name) ? library.methods[name] : undefined;
}

/** The calls of the chain that starts from an expression: both of `a.on(...).on(...)` for `a`. */
export function chainFrom(project: Project, library: Library, receiver: ts.Expression): EmitterCall[] {
  const chain: EmitterCall[] = [];
  for (let current: ts.Expression | undefined = receiver; current;) {
    const callee: MemberAccess | undefined = accessOn(current);
    const call: ts.CallExpression | undefined = callee && callOf(callee);
    const method: Method | undefined = callee && emitterMethodOf(library, memberName(callee));
    if (!callee || !call || !method) break;
    const [event, listener, context, given] = [method.event, method.listener, method.context, method.options].map(
      (index) => (index === undefined ? undefined : call.arguments[index]),
    );
    const once = given && onceOptionOf(given);
    const options = once === undefined ? undefined : given;
    chain.push({
      call,
      callee,
      method: once ? { ...method, once } : method,
      receiver,
      event,
      listener,
      context,
      options,
    });
    current = returnsEmitter(project, call, method) ? call : undefined;
  }
  return chain;
}

/** What `true` or `{ once: true }` says; nothing for an argument that says more, or is known only at run time. */
function onceOptionOf(argument: ts.Expression): boolean | undefined {
  const value = /^(?:\{once:)?(true|false)(?:,?\})?$/.exec(argument.getText().replace(/\s/g, ""))?.[1];
  return value === undefined ? undefined : value === "true";
}

/** `once(emitter, name)` or `on(emitter, name)` of `node:events`. With options, they end in ways of their own. */
export function waitOf(project: Project, call: ts.Node): EmitterCall | undefined {
  if (!ts.isCallExpression(call) || call.arguments.length !== 2 || call.typeArguments) return undefined;
  const [receiver, event] = call.arguments as unknown as [ts.Expression, ts.Expression];
  const callee = call.expression;
  if (!(ts.isIdentifier(callee) || WAITING_FUNCTIONS.has(lastName(callee))) || !takesMember(receiver)) return undefined;
  if (!call.getSourceFile().text.includes("events") || !fixedEventOf(project, event)) return undefined;
  const declaration = declarationOf(project, callee);
  const waitsWith = declaration && WAITING_FUNCTIONS.get(declaredName(declaration) ?? "");
  if (!waitsWith || !(ts.isFunctionDeclaration(declaration) || hasModifier(declaration, ts.ModifierFlags.Static))) {
    return undefined;
  }
  if (packageOf(project, declaration.getSourceFile()) !== NODE_TYPES) return undefined;
  return { call, callee, method: { action: "subscribe" }, receiver, event, listener: undefined, waitsWith };
}

/** Whether `.name` can be written after an expression as it stands. */
export function takesMember(expression: ts.Expression): boolean {
  const isBareNew = ts.isNewExpression(expression) && !expression.arguments;
  return ts.isLeftHandSideExpression(expression) && !isBareNew && !ts.isOptionalChain(expression);
}

export function removesAll({ method, listener }: EmitterCall): boolean {
  return method.action === "clear" || (method.action === "unsubscribe" && !listener);
}

/** Whether a call does what only an event's owner can do with a Dispatcher. */
export function needsDispatcher(link: EmitterCall): boolean {
  return !link.isRelayed && (link.method.action === "dispatch" || removesAll(link));
}

/** Whether a subscription gives back a function that ends it, and the code keeps that. */
export function usesRemover(project: Project, { call, method, waitsWith }: EmitterCall): boolean {
  if (method.action !== "subscribe" || waitsWith || isResultUnused(call)) return false;
  return callSignaturesOf(project, typeOf(project, call)).length > 0;
}

/** A home-made `on` may return a function that unsubscribes, or nothing, and a home-made `emit` may return `this`. */
export function returnsEmitter(project: Project, call: ts.CallExpression, method: Method | undefined): boolean {
  if (method?.returns !== "source" && method?.action !== "dispatch") return false;
  const type = (declaredResultOf(project, call) ?? typeOf(project, call)).getNonNullableType();
  return isAny(type)
    ? method.returns === "source"
    : Object.keys(ANY_EMITTER.methods).some((name) => type.getProperty(name));
}

/** What a call's chain starts from, if the call is that chain's first link. */
export function chainStartOf(project: Project, call: ts.CallExpression): ts.Expression | undefined {
  const methodOf = (node: ts.CallExpression): Method | undefined => {
    const callee = unwrap(node.expression);
    return isMemberAccess(callee) ? emitterMethodOf(ANY_EMITTER, memberName(callee)) : undefined;
  };
  if (!methodOf(call)) return undefined;
  const { expression } = unwrap(call.expression) as MemberAccess;
  const previous = unwrap(expression);
  return ts.isCallExpression(previous) && returnsEmitter(project, previous, methodOf(previous))
    ? undefined
    : expression;
}

/** The event that a literal or a constant names. An expression that needs to be evaluated has none. */
export function fixedEventOf(project: Project, expression: ts.Expression): EventName | undefined {
  const value = resolveAliases(project, expression);
  if (ts.isLiteralExpression(value)) return eventNameOf(project, value);
  if (!isPlainReference(expression)) return undefined;
  const declaration = declarationOf(project, isPlainReference(value) ? value : expression);
  if (!declaration || ts.isParameter(declaration) || ts.isBindingElement(declaration)) return undefined;
  const initializer = initializerOf(declaration);
  const isOpaque = !initializer && !ts.isEnumMember(declaration) && !declaration.getSourceFile().isDeclarationFile;
  const typed = isOpaque ? undefined : eventNameOf(project, expression);
  if (typed || !initializer || !ts.isStringLiteralLike(initializer)) return typed;
  // `const Events = { Ready: "ready" }` types its names as strings.
  const holder = isMemberAccess(value) ? resolveAliases(project, value.expression) : undefined;
  const isConstant = holder === declaration.parent && !usesInFile(project, declaration).some(assignmentTo);
  return isConstant ? namedEvent(initializer.text) : undefined;
}

/** Whether code could subscribe or emit through a value of this type, or through what it contains or constructs. */
export function hasEmitterMethods(project: Project, type: ts.Type, depth = 2): boolean {
  return alternativesOf(project, type).some((part) => {
    if (Object.keys(ANY_EMITTER.methods).some((name) => part.getProperty(name))) return true;
    const inner = [
      ...typeArgumentsOf(project, part),
      ...part.getConstructSignatures().map((one) => one.getReturnType()),
    ];
    return depth > 0 && inner.some((argument) => hasEmitterMethods(project, argument, depth - 1));
  });
}
