import ts from "typescript";
import { storedValuesOf } from "../../program/bindings.js";
import { isCaught } from "../delegates/notifications.js";
import { branchesOf, implementationOf, returnedValuesOf } from "../../program/functions.js";
import { DROP_IN, NODE_TYPES, STREAM_MEMBER } from "../../catalog/emitter-behaviours.js";
import { NODE_EVENTS } from "../../catalog/node.js";
import { operationOf, operationsIn, type Operation } from "../operations.js";
import { isOwnSource, packageOf } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import {
  descendantsOf,
  enclosingClass,
  extendsClauseOf,
  isNullish,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { alternativesOf, classesOf, lineageOf, typeOf } from "../../program/types.js";
import { ancestryOf, baseOf, constructorOf, inheritedBehaviourOf, type Constructor } from "./constructors.js";
import type { Emitter } from "./emitters.js";

/** An `extends` clause or a `new` that the drop-in can take over. */
export type DropInSite = ts.ExpressionWithTypeArguments | ts.NewExpression;

/** One way for an emitter to be raw, with the places where that could be mended, from the base class down. */
export interface RawOrigin {
  readonly sites: readonly DropInSite[];
}

export interface RawEmit {
  readonly operation: Operation;
  readonly origins: readonly RawOrigin[];
}

/** The `emit` calls in which one listener's error stops the others. */
export const rawEmitsIn = memoize((project, file: ts.SourceFile): readonly RawEmit[] => {
  return operationsIn(project, file).flatMap((operation) => {
    if (operation.action !== "dispatch" || operation.library.family !== "emitter") return [];
    const origins = rawOriginsOf(project, operation.source, new Set());
    return origins.length > 0 ? [{ operation, origins }] : [];
  });
});

const UNSEEN: readonly RawOrigin[] = [{ sites: [] }];

function rawOriginsOf(project: Project, expression: ts.Expression, seen: Set<ts.Node>): readonly RawOrigin[] {
  const value = unwrap(expression);
  if (seen.has(value) || isNullish(value)) return [];
  seen.add(value);
  if (ts.isNewExpression(value))
    return originsOfConstructor(project, constructorOf(project, value.expression), [value]);
  const subclass = value.kind === ts.SyntaxKind.SuperKeyword ? enclosingClass(value) : undefined;
  if (subclass) return rawOriginsOfClass(project, subclass);
  const type = typeOf(project, value);
  const byType = alternativesOf(project, type).flatMap((alternative) => originsOfType(project, alternative));
  // A stream, or a safe class, is one whatever wider type it has passed through.
  if (byType.length === 0 && inheritedBehaviourOf(project, type)) return [];
  const sources = sourcesOf(project, value);
  return sources.length > 0 ? sources.flatMap((source) => rawOriginsOf(project, source, seen)) : byType;
}

const valuesOf = memoize((project, declaration: ts.Declaration): readonly ts.Expression[] => {
  if (ts.isExportAssignment(declaration)) return [declaration.expression];
  const isFilledByOthers = ts.isParameter(declaration) || ts.isBindingElement(declaration);
  if (isFilledByOthers || !isOwnSource(declaration.getSourceFile())) return [];
  return storedValuesOf(project, declaration).filter((value) => !isNullish(value));
});

/** The expressions that a value comes from. The drop-in keeps its base's type, so only these can tell them apart. */
function sourcesOf(project: Project, value: ts.Expression): readonly ts.Expression[] {
  const branches = branchesOf(value);
  if (branches[0] !== value) return branches;
  if (ts.isCallExpression(value)) {
    const factory = implementationOf(project, value.expression);
    return isObjectAssign(value) ? value.arguments.slice(0, 1) : factory ? returnedValuesOf(project, factory) : [];
  }
  const declaration = value.kind === ts.SyntaxKind.ThisKeyword ? undefined : declarationOf(project, value);
  return declaration ? valuesOf(project, declaration) : [];
}

export function isObjectAssign(node: ts.Node): node is ts.CallExpression & { readonly isObjectAssign?: true } {
  const method = methodCallOf(node);
  return method?.name === "assign" && method.receiver.getText() === "Object";
}

function originsOfType(project: Project, type: ts.Type): readonly RawOrigin[] {
  const [nearest] = classesOf(project, type);
  if (nearest && isOwnSource(nearest.getSourceFile())) return rawOriginsOfClass(project, nearest);
  return isRawLibraryType(project, type) ? UNSEEN : [];
}

function originsOfConstructor(project: Project, base: Constructor, sites: DropInSite[]): readonly RawOrigin[] {
  if (base.isSafe) return [];
  if (base.ownClass) return rawOriginsOfClass(project, base.ownClass);
  if (!base.instanceType || !isRawLibraryType(project, base.instanceType)) return [];
  return inheritedBehaviourOf(project, base.instanceType)?.hasDropIn ? [{ sites }] : UNSEEN;
}

export function rawOriginsOfEmitter(project: Project, emitter: Emitter): readonly RawOrigin[] {
  if (emitter.kind === "class") return rawOriginsOfClass(project, emitter.declaration);
  return valuesOf(project, emitter.declaration).flatMap((value) => rawOriginsOf(project, value, new Set()));
}

export const rawOriginsOfClass = memoize((project, declaration: ts.ClassLikeDeclaration): readonly RawOrigin[] => {
  const ancestry = ancestryOf(project, declaration);
  const bases = ancestry.map((ancestor) => baseOf(project, ancestor));
  if (bases.some((base) => base?.isSafe)) return [];
  const top = bases.at(-1);
  const sites = ancestry.flatMap((ancestor) => extendsClauseOf(ancestor) ?? []).reverse();
  const inherited = top && !top.ownClass ? originsOfConstructor(project, top, sites) : [];
  if (inherited.length > 0) return inherited;
  return ancestry.some((ancestor) => callsListenersBare(project, ancestor)) ? UNSEEN : [];
});

/** Whether a home-made `emit` calls listeners itself, with no `try` around each. */
function callsListenersBare(project: Project, declaration: ts.ClassLikeDeclaration): boolean {
  const emit = declaration.members.findLast((member) => member.name?.getText() === "emit");
  return !!emit && listenerCallsIn(project, emit).some((call) => !isCaught(call, emit));
}

/** The calls, inside a loop, of a function that a variable holds. */
export function listenerCallsIn(project: Project, member: ts.Node): ts.CallExpression[] {
  return descendantsOf(member, ts.isCallExpression).filter((call) => {
    const method = methodCallOf(call);
    const callee = method?.name === "call" || method?.name === "apply" ? method.receiver : unwrap(call.expression);
    const isLoop = (node: ts.Node): boolean => ts.isIterationStatement(node, false) || ts.isFunctionLike(node);
    const loop = ts.findAncestor(call, isLoop);
    if (!loop || loop === member || loop.parent === member || operationOf(project, call)) return false;
    const declaration = ts.isIdentifier(callee) ? declarationOf(project, callee) : undefined;
    return ts.isElementAccessExpression(callee) || !!ts.findAncestor(declaration, (node) => node === member);
  });
}

/** Node drives its streams, sockets and processes, and a drop-in in a declaration file leaves only a `_base` behind. */
function isRawLibraryType(project: Project, type: ts.Type): boolean {
  if (!inheritedBehaviourOf(project, type) || type.getProperty(STREAM_MEMBER)) return false;
  return [...lineageOf(project, type)].every(({ name, declarations = [] }) => {
    if (name === DROP_IN.nodeClass) return false;
    const isNodes = declarations.some((declaration) => packageOf(project, declaration.getSourceFile()) === NODE_TYPES);
    if (isNodes && !NODE_EVENTS.types?.some((emitter) => name.includes(emitter))) return false;
    const clauses = declarations.filter(ts.isClassLike).flatMap((declaration) => extendsClauseOf(declaration) ?? []);
    return !clauses.some(({ expression }) => expression.getText().endsWith("_base"));
  });
}
