import ts from "typescript";
import { initializerOf, usesInFile } from "../../program/bindings.js";
import { eventNameOf, namedEvent, possibleEventsOf, type EventName } from "../event-names.js";
import { EVENTEMITTER3 } from "../../catalog/eventemitter3.js";
import type { Library, Method } from "../../catalog/library.js";
import type { Project } from "../../program/project.js";
import { isPlainReference } from "../../program/purity.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  accessOn,
  assignmentTo,
  callOf,
  isMemberAccess,
  memberName,
  unwrap,
  type MemberAccess,
} from "../../program/syntax.js";
import { alternativesOf, isAny, typeArgumentsOf, typeOf } from "../../program/types.js";
import type { Membership } from "./families.js";

/** A call of an emitter's method. In a chain, each link is one. */
export interface EmitterCall {
  readonly call: ts.CallExpression;
  readonly callee: MemberAccess;
  readonly method: Method;
  /** What the chain starts from, as it is written. */
  readonly receiver: ts.Expression;
  readonly event: ts.Expression | undefined;
  readonly listener: ts.Expression | undefined;
  readonly context: ts.Expression | undefined;
  /** For a call on an emitter class. */
  readonly membership?: Membership;
}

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
    const [event, listener, context] = [method.event, method.listener, method.context].map((index) =>
      index === undefined ? undefined : call.arguments[index],
    );
    chain.push({ call, callee, method, receiver, event, listener, context });
    current = returnsEmitter(project, call, method) ? call : undefined;
  }
  return chain;
}

/** A home-made `on` may return a function that unsubscribes, or nothing, and a home-made `emit` may return `this`. */
export function returnsEmitter(project: Project, call: ts.CallExpression, method: Method | undefined): boolean {
  if (method?.returns !== "source" && method?.action !== "dispatch") return false;
  const type = typeOf(project, call).getNonNullableType();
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

/** Every event that a call can concern; nothing if that can be any. */
export function eventsOfCall(project: Project, { event }: EmitterCall): readonly EventName[] | undefined {
  if (!event || ts.isSpreadElement(event)) return undefined;
  const fixed = fixedEventOf(project, event);
  return fixed ? [fixed] : possibleEventsOf(project, event);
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
