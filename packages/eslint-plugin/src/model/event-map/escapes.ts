// Where sources and names go out of sight, so that an event with no site may have one after all.
import ts from "typescript";
import { eventNameOf } from "../event-names.js";
import { indexOf } from "../../program/file-index.js";
import { branchesOf, implementationOf } from "../../program/functions.js";
import { CALLABLE_EVENT_TYPE, SUBJECT_READERS } from "../../catalog/view-names.js";
import { libraryWithMethod, operationOf } from "../operations.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { programReach } from "../../program/reach.js";
import { librariesOf } from "../sources.js";
import { declarationOf } from "../../program/symbols.js";
import {
  accessOn,
  contains,
  unwrap,
  callOf,
  forEachDescendant,
  isFunctionValue,
  methodCallOf,
} from "../../program/syntax.js";
import { classesOf, lineageOf, presentTypeOf, typeOf } from "../../program/types.js";
import type { Site } from "./sites.js";
import { sourcesOf } from "./sources.js";
import { viewedBy } from "./views.js";
import { settingsOf } from "../project.js";

type Role = Site["role"];

export interface Escapes {
  /** The sources on which code that is not in sight may dispatch, or subscribe. */
  readonly sources: Record<Role, Set<ts.Node>>;
  /** The keys of the events that are named in a call which we cannot follow, such as one on `any`. */
  readonly names: Set<string>;
}

export function escapesOf(project: Project, sites: ReadonlySet<ts.Node>): Escapes {
  const escapes: Escapes = { sources: { dispatch: new Set(), subscribe: new Set() }, names: new Set() };
  const release = (value: ts.Expression, roles: readonly Role[]): void => {
    for (const { node } of roles.length > 0 ? sourcesOf(project, value) : []) {
      for (const role of roles) escapes.sources[role].add(node);
    }
  };
  for (const file of programReach(project).files) {
    const { calls, constructions } = indexOf(file);
    for (const call of [...calls, ...constructions]) {
      if ((sites.has(call) && !takesObserver(project, call)) || !isOutOfSight(project, call)) continue;
      for (const value of (call.arguments ?? []).flatMap(valuesIn)) release(value, rolesLentBy(project, value));
      for (const name of untracedNamesIn(project, call)) escapes.names.add(name);
    }
    forEachDescendant(file, (node) => {
      if (ts.isJsxExpression(node) && node.expression)
        release(node.expression, rolesOf(project, typeOf(project, node.expression)));
      else if (ts.isAssertionExpression(node)) release(node.expression, rolesDisguisedBy(project, node));
      else if (ts.isPropertyAccessExpression(node)) release(node.expression, rolesDetachedBy(project, node));
    });
  }
  return escapes;
}

/** A Subject that is given to `subscribe` is dispatched on by the library. */
function takesObserver(project: Project, call: ts.Node): boolean {
  const operation = ts.isCallExpression(call) ? operationOf(project, call) : undefined;
  return operation?.library.family === "rxjs" && operation.action === "subscribe";
}

function isOutOfSight(project: Project, call: ts.CallExpression | ts.NewExpression): boolean {
  if (!call.arguments?.length) return false;
  if (ts.isNewExpression(call)) {
    const file = declarationOf(project, call.expression)?.getSourceFile();
    return !file || !isOwnSource(file);
  }
  const action = operationOf(project, call)?.action;
  if (action && action !== "subscribe") return false;
  const isAdapter = viewedBy(project, call)?.source === call.arguments[0];
  return (
    !isAdapter && call.expression.kind !== ts.SyntaxKind.SuperKeyword && !implementationOf(project, call.expression)
  );
}

/** An argument, or what it lists: `combineLatest([a, b])`. */
function valuesIn(argument: ts.Expression): ts.Expression[] {
  return branchesOf(argument).flatMap((value) => {
    if (ts.isArrayLiteralExpression(value)) return value.elements.flatMap(valuesIn);
    if (!ts.isObjectLiteralExpression(value))
      return isFunctionValue(value) || ts.isLiteralExpression(value) ? [] : [value];
    return value.properties.flatMap((property) => {
      if (ts.isShorthandPropertyAssignment(property)) return [property.name];
      return ts.isPropertyAssignment(property) ? valuesIn(property.initializer) : [];
    });
  });
}

/** What the holder of a value of this type can do with its events. */
function rolesOf(project: Project, type: ts.Type): Role[] {
  const methods = librariesOf(project, type).flatMap((library) => Object.entries(library.methods));
  const dispatches = methods.some(
    ([name, { action }]) => action === "dispatch" && type.getNonNullableType().getProperty(name),
  );
  const isCallableEvent =
    CALLABLE_EVENT_TYPE.test((type.aliasSymbol ?? type.getSymbol())?.name ?? "") && type.getCallSignatures().length > 0;
  if (methods.length === 0 && !isCallableEvent) return [];
  return dispatches ? ["dispatch", "subscribe"] : ["subscribe"];
}

/** A logger or a collection takes anything and uses no events. A function that does asks for something that has them. */
function rolesLentBy(project: Project, value: ts.Expression): Role[] {
  const roles = rolesOf(project, typeOf(project, value));
  const call = ts.findAncestor(value.parent, ts.isCallOrNewExpression);
  if (roles.length === 0 || !call) return [];
  const callee = declarationOf(project, call.expression)?.getSourceFile();
  if (callee && project.program.isSourceFileDefaultLibrary(callee)) return [];
  const expected = project.checker.getContextualType(value);
  if (callee && takesAnything(project, call, value)) return [];
  // The parameter's type may allow less than the value's.
  const allowed = expected ? rolesOf(project, expected) : [];
  return allowed.length > 0 ? allowed : roles;
}

function takesAnything(project: Project, call: ts.CallExpression | ts.NewExpression, value: ts.Expression): boolean {
  const parameters = project.checker.getResolvedSignature(call)?.declaration?.parameters ?? [];
  const index = call.arguments?.findIndex((argument) => contains(argument, value)) ?? 0;
  const parameter = parameters[Math.min(index, parameters.length - 1)];
  if (!parameter) return false;
  const declared = typeOf(project, parameter);
  const type = (ts.isParameter(parameter) && parameter.dotDotDotToken && declared.getNumberIndexType()) || declared;
  const isFree = type.isTypeParameter() && !type.getConstraint();
  return isFree || (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** `a.emit.bind(a)` takes a method away. An Observable made from a Subject may end in a template or a promise. */
function rolesDetachedBy(project: Project, access: ts.PropertyAccessExpression): Role[] {
  const name = access.name.text;
  if (SUBJECT_READERS.has(name))
    return librariesOf(project, presentTypeOf(project, access.expression)).some(({ family }) => family === "rxjs")
      ? ["subscribe"]
      : [];
  if (callOf(access) || !settingsOf(project).libraries.some(({ methods }) => Object.hasOwn(methods, name))) return [];
  const action = libraryWithMethod(project, access.expression, name)?.methods[name]?.action;
  return action === "dispatch" || action === "subscribe" ? [action] : [];
}

/** `fake as unknown as Room` is used from then on as a Room, under whose name its sites are listed. */
function rolesDisguisedBy(project: Project, cast: ts.AssertionExpression): Role[] {
  const type = typeOf(project, cast.expression);
  const disguise = typeOf(project, cast).getSymbol();
  if (accessOn(cast) || (disguise && lineageOf(project, type).has(disguise))) return [];
  // `new EventEmitter() as TypedEmitter<Events>` only gives a new emitter its type.
  return ts.isNewExpression(unwrap(cast)) && !classesOf(project, type).some((node) => isOwnSource(node.getSourceFile()))
    ? []
    : rolesOf(project, type);
}

function untracedNamesIn(project: Project, call: ts.CallExpression | ts.NewExpression): string[] {
  const method = methodCallOf(call);
  const [first] = call.arguments ?? [];
  if (!method || !first || operationOf(project, method.call)) return [];
  const isEventMethod = settingsOf(project).libraries.some(
    ({ methods }) => Object.hasOwn(methods, method.name) && methods[method.name]?.event === 0,
  );
  return [(isEventMethod && eventNameOf(project, first)?.key) || []].flat();
}
