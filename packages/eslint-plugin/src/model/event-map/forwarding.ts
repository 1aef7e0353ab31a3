import ts from "typescript";
import { callersOf } from "../../program/callers.js";
import { codeOf, wrappedBy } from "../../program/calls.js";
import { argumentFor, hasBody } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import { contains, declaredName, descendantsOf, isThisOrSuper, methodCallOf, unwrap } from "../../program/syntax.js";
import { instanceTypeOf } from "../../program/types.js";
import { librariesOf } from "../sources.js";
import type { Site } from "./sites.js";

const MAX_WRAPPERS = 4;

/** A site in a wrapper, which takes the event's name or the listener as a parameter, stands for the wrapper's calls. */
export function forwarded(project: Project, site: Site, depth = 0): Site[] {
  const event = typeof site.event === "string" || !site.event ? undefined : parameterNamedBy(project, site.event);
  const listener = site.listener && parameterRunBy(project, site.listener);
  const wrapper = (event ?? listener)?.parent;
  if (!wrapper || !hasBody(wrapper) || depth === MAX_WRAPPERS) return [site];
  if (isLibraryMethod(project, wrapper, site.role)) return [];
  const { calls, handovers } = callersOf(project, wrapper);
  if (calls.length === 0) return [site];
  const own = "holder" in site.source ? undefined : site.source;
  const source = own && parameterNamedBy(project, own);
  const sites = calls.flatMap((call) => {
    const given = (parameter: ts.ParameterDeclaration | undefined): ts.Expression | null | undefined =>
      parameter?.parent === wrapper ? (argumentFor(parameter, call) ?? null) : undefined;
    if (given(listener) === null) return [];
    const isOnSelf = own !== undefined && isThisOrSuper(unwrap(own));
    const next = {
      ...site,
      node: call,
      source: (isOnSelf ? methodCallOf(call)?.receiver : given(source)) ?? site.source,
      event: event?.parent === wrapper ? given(event) : site.event,
      listener: given(listener) ?? site.listener,
    };
    return forwarded(project, next, depth + 1);
  });
  // Whoever is handed the wrapper can call it with any name.
  return event && handovers.length > 0 ? [site, ...sites] : sites;
}

function parameterNamedBy(project: Project, value: ts.Expression): ts.ParameterDeclaration | undefined {
  const named = resolveAliases(project, ts.isSpreadElement(value) ? value.expression : value);
  const declaration = ts.isIdentifier(named) ? declarationOf(project, named) : undefined;
  return declaration && ts.isParameter(declaration) ? declaration : undefined;
}

/** The parameter that a listener is, binds, or passes what it hears to, as one that adds a `try` around it does. */
function parameterRunBy(project: Project, listener: ts.Expression): ts.ParameterDeclaration | undefined {
  const value = resolveAliases(project, listener);
  const direct = parameterNamedBy(project, (ts.isCallExpression(value) && wrappedBy(project, value)) || value);
  const code = direct ? undefined : codeOf(project, value);
  if (!code) return direct;
  const calls = descendantsOf(code, ts.isCallExpression);
  const passesOn = (call: ts.CallExpression): boolean =>
    code.parameters.length === 0
      ? calls.length === 1 && call.arguments.length === 0
      : code.parameters.every((own) => call.arguments.some((argument) => parameterNamedBy(project, argument) === own));
  const called = calls.filter(passesOn).map((call) => {
    const method = methodCallOf(call);
    return parameterNamedBy(
      project,
      method?.name === "call" || method?.name === "apply" ? method.receiver : call.expression,
    );
  });
  return called.find((parameter) => parameter && !contains(code, parameter));
}

/** An emitter's own `on` or `emit`, whose calls are sites already. */
function isLibraryMethod(project: Project, method: ts.SignatureDeclaration, role: Site["role"]): boolean {
  if (!ts.isClassLike(method.parent)) return false;
  const name = declaredName(method) ?? "";
  const libraries = librariesOf(project, instanceTypeOf(project, method.parent));
  return libraries.some(({ methods }) => Object.hasOwn(methods, name) && methods[name]?.action === role);
}
