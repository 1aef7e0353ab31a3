import ts from "typescript";
import { argumentFor } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { librariesOf } from "../sources.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import { declaredName, isThisOrSuper, methodCallOf, unwrap } from "../../program/syntax.js";
import { instanceTypeOf } from "../../program/types.js";
import { callersOf } from "./flows.js";
import type { Site } from "./sites.js";

const MAX_WRAPPERS = 4;

/** A site in a wrapper, which takes the event's name or the listener as a parameter, stands for the wrapper's calls. */
export function forwarded(project: Project, site: Site, depth = 0): Site[] {
  const parameterOf = (value: Site["event" | "source"]): ts.ParameterDeclaration | undefined => {
    if (!value || typeof value === "string" || "holder" in value) return undefined;
    const named = resolveAliases(project, ts.isSpreadElement(value) ? value.expression : value);
    const declaration = ts.isIdentifier(named) ? declarationOf(project, named) : undefined;
    return declaration && ts.isParameter(declaration) ? declaration : undefined;
  };
  const wrapper = (parameterOf(site.event) ?? parameterOf(site.listener))?.parent;
  if (!wrapper || depth === MAX_WRAPPERS) return [site];
  if (isLibraryMethod(project, wrapper, site.role)) return [];
  const calls = callersOf(project, wrapper);
  if (calls.length === 0) return [site];
  return calls.flatMap((call) => {
    const given = <Value extends Site["event" | "source"]>(value: Value): Value | ts.Expression | undefined => {
      const parameter = parameterOf(value);
      return parameter?.parent === wrapper ? argumentFor(parameter, call) : value;
    };
    const listener = given(site.listener);
    if (site.listener && !listener) return [];
    const isOnSelf = !("holder" in site.source) && isThisOrSuper(unwrap(site.source));
    const source = (isOnSelf ? methodCallOf(call)?.receiver : given(site.source)) ?? site.source;
    const event = site.event === undefined ? undefined : (given(site.event) ?? null);
    return forwarded(project, { ...site, node: call, source, event, listener }, depth + 1);
  });
}

/** An emitter's own `on` or `emit`, whose calls are sites already. */
function isLibraryMethod(project: Project, method: ts.SignatureDeclaration, role: Site["role"]): boolean {
  if (!ts.isClassLike(method.parent)) return false;
  const name = declaredName(method) ?? "";
  const libraries = librariesOf(project, instanceTypeOf(project, method.parent));
  return libraries.some(({ methods }) => Object.hasOwn(methods, name) && methods[name]?.action === role);
}
