import ts from "typescript";
import { DROP_IN, LIBRARY_BEHAVIOURS, type EmitterBehaviour } from "../../catalog/emitter-behaviours.js";
import { RUNTIME_PACKAGE } from "../../catalog/event-safety.js";
import { SOCKET_IO } from "../../catalog/socket-io.js";
import { isOwnSource, packageOf } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf, resolveAliases, symbolOf } from "../../program/symbols.js";
import { extendsClauseOf, methodCallOf, unwrap } from "../../program/syntax.js";
import { typeOf } from "../../program/types.js";
import { isLibraryType } from "../sources.js";

/** What an `extends` clause or a `new` refers to, behind casts, constants and the drop-in. */
export interface Constructor {
  readonly reference: ts.Expression;
  readonly isSafe: boolean;
  readonly instanceType: ts.Type | undefined;
  readonly ownClass: ts.ClassLikeDeclaration | undefined;
}

export const constructorOf = memoize((project, expression: ts.Expression): Constructor => {
  const reference = resolveAliases(project, expression);
  if (ts.isCallExpression(reference) && reference.arguments[0]) {
    const inner = constructorOf(project, reference.arguments[0]);
    if (isRuntimeExport(project, reference.expression, DROP_IN.wrapper)) return { ...inner, isSafe: true };
    // A mixin builds on its argument.
    if (inner.isSafe) return { ...inner, reference, ownClass: undefined, instanceType: undefined };
  }
  const type = typeOf(project, reference);
  const declaration = type.getSymbol()?.declarations?.find(ts.isClassLike);
  return {
    reference,
    isSafe: isRuntimeExport(project, reference, DROP_IN.nodeClass),
    instanceType: type.getConstructSignatures()[0]?.getReturnType(),
    ownClass: declaration && isOwnSource(declaration.getSourceFile()) ? declaration : undefined,
  };
});

export function baseOf(project: Project, declaration: ts.ClassLikeDeclaration): Constructor | undefined {
  const clause = extendsClauseOf(declaration);
  return clause && constructorOf(project, clause.expression);
}

/** A class and the user's classes that it extends, nearest first. */
export const ancestryOf = memoize(
  (project, declaration: ts.ClassLikeDeclaration): readonly ts.ClassLikeDeclaration[] => {
    const ancestry = new Set([declaration]);
    for (const current of ancestry) ancestry.add(baseOf(project, current)?.ownClass ?? current);
    return [...ancestry];
  },
);

export function isSameOrSubclass(
  project: Project,
  sub: ts.ClassLikeDeclaration,
  base: ts.ClassLikeDeclaration,
): boolean {
  return ancestryOf(project, sub).includes(base);
}

/** Whether one object can be an instance of both. */
export function areRelated(project: Project, a?: ts.ClassLikeDeclaration, b?: ts.ClassLikeDeclaration): boolean {
  return !a || !b || isSameOrSubclass(project, a, b) || isSameOrSubclass(project, b, a);
}

export function commonAncestorOf(
  project: Project,
  [first, ...others]: readonly ts.ClassLikeDeclaration[],
): ts.ClassLikeDeclaration | undefined {
  const ancestry = first ? ancestryOf(project, first) : [];
  return ancestry.find((ancestor) => others.every((other) => isSameOrSubclass(project, other, ancestor)));
}

/** The library that an emitter's type comes from, however far up. */
export function inheritedBehaviourOf(project: Project, type: ts.Type | undefined): EmitterBehaviour | undefined {
  // These extend Node's emitter, but their `emit` sends a packet.
  if (!type || isLibraryType(project, type, SOCKET_IO)) return undefined;
  return LIBRARY_BEHAVIOURS.find(({ library }) => isLibraryType(project, type, library));
}

/** The library whose own emitter this type is, with nothing added. */
export function plainBehaviourOf(project: Project, type: ts.Type | undefined): EmitterBehaviour | undefined {
  const behaviour = inheritedBehaviourOf(project, type);
  const symbol = type?.getSymbol();
  if (!behaviour || !symbol) return undefined;
  const { types = [], packages = [] } = behaviour.library;
  // A project's own declaration files can merge with the library's.
  const isLibrarys = symbol.declarations?.some((one) =>
    packages.includes(packageOf(project, one.getSourceFile()) ?? ""),
  );
  return types.includes(symbol.name) && isLibrarys ? behaviour : undefined;
}

/** The library whose own factory a call is of. No other function is known to return a new emitter. */
export function behaviourOfFactory(project: Project, call: ts.CallExpression): EmitterBehaviour | undefined {
  const factory = declarationOf(project, call.expression);
  if (!factory?.getSourceFile().isDeclarationFile) return undefined;
  const type = typeOf(project, call);
  const isLibrarys = type.getSymbol()?.declarations?.[0]?.getSourceFile() === factory.getSourceFile();
  return isLibrarys ? plainBehaviourOf(project, type) : undefined;
}

export function isObjectAssign(node: ts.Node): node is ts.CallExpression & { readonly isObjectAssign?: true } {
  const method = methodCallOf(node);
  return method?.name === "assign" && method.receiver.getText() === "Object";
}

export function isRuntimeExport(project: Project, expression: ts.Expression, name: string): boolean {
  const symbol = symbolOf(project, unwrap(expression));
  const file = symbol?.declarations?.[0]?.getSourceFile();
  return symbol?.name === name && !!file && packageOf(project, file) === RUNTIME_PACKAGE;
}
