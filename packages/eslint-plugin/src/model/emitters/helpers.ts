import ts from "typescript";
import type { Action } from "../../catalog/library.js";
import { classOfField, usesInFile } from "../../program/bindings.js";
import { argumentFor, hasBody } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { isPlainReference } from "../../program/purity.js";
import { callSitesOf, perReach, type Reach } from "../../program/reach.js";
import { accessOn, callOf, withWrappers } from "../../program/syntax.js";
import { isAny, typeOf } from "../../program/types.js";
import { isResultIgnored } from "../delegates/notifications.js";
import { ANY_EMITTER, chainFrom, hasEmitterMethods, returnsEmitter, takesMember } from "./calls.js";
import { membershipsOf, soleMembershipOf } from "./families.js";
import type { Helper } from "./types.js";

const LISTENING: readonly Action[] = ["subscribe", "unsubscribe", "count"];

const helpersIn = perReach(() => new Map<ts.Node, Helper | undefined>());

/** Whether a parameter of a wide type can be followed back to the classes that it is given. */
export function helperOf(reach: Reach, parameter: ts.Node | undefined): Helper | undefined {
  if (!parameter || !ts.isParameter(parameter)) return undefined;
  const known = helpersIn(reach);
  if (!known.has(parameter)) known.set(parameter, findHelper(reach, parameter));
  return known.get(parameter);
}

function findHelper(reach: Reach, parameter: ts.ParameterDeclaration): Helper | undefined {
  const { project } = reach;
  const code = parameter.parent;
  const isPlain = ts.isIdentifier(parameter.name) && !parameter.dotDotDotToken && !parameter.initializer;
  if (!isPlain || !hasBody(code) || classOfField(parameter)) return undefined;
  const type = typeOf(project, parameter);
  const isWide = isAny(type) || (hasEmitterMethods(project, type, 0) && !type.isTypeParameter());
  if (!isWide || membershipsOf(reach, type).some((membership) => membership !== undefined)) return undefined;
  if (!usesInFile(project, parameter).every((use) => onlyListens(project, use))) return undefined;

  const calls = callSitesOf(reach, code) ?? [];
  const given = calls.flatMap((call) => {
    const value = call.arguments.some(ts.isSpreadElement) ? undefined : argumentFor(parameter, call);
    const membership = value && takesMember(value) && soleMembershipOf(reach, typeOf(project, value));
    return membership && !membership.view ? [{ value, membership }] : [];
  });
  if (given.length === 0 || given.length < calls.length) return undefined;
  const written = parameter.type && ts.isTypeReferenceNode(parameter.type) ? parameter.type : undefined;
  const argument = written?.typeArguments?.[0];
  const map = argument && typeOf(project, argument).isTypeParameter() ? argument : undefined;
  const canBranch =
    !!map && usesInFile(project, parameter).every((use) => isPlainStatement(callOf(accessOn(use) ?? use)));
  return { parameter, given, map, canBranch };
}

function onlyListens(project: Project, use: ts.Expression): boolean {
  const chain = withWrappers(use) === use ? chainFrom(project, ANY_EMITTER, use) : [];
  const last = chain.at(-1);
  if (!last || !chain.every(({ method, event }) => event && LISTENING.includes(method.action))) return false;
  return !returnsEmitter(project, last.call, last.method) || isResultIgnored(project, last.call);
}

function isPlainStatement(call: ts.CallExpression | undefined): boolean {
  return (
    !!call &&
    ts.isExpressionStatement(call.parent) &&
    !ts.isOptionalChain(call) &&
    call.arguments.every(isPlainReference)
  );
}
