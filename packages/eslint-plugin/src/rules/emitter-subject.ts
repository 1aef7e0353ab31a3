import ts from "typescript";
import { isOwnSource } from "../program/packages.js";
import type { Project } from "../program/project.js";
import { declarationOf } from "../program/symbols.js";
import { classNameOf, enclosingClass, excerpt, isThisOrSuper, lastName } from "../program/syntax.js";
import { alternativesOf, classesOf, presentTypeOf } from "../program/types.js";
import type { Finding } from "./create-rule.js";

/** What a user would call one emitter: a class of their own, or else the variable or field that holds a library's. */
export function emitterSubjectOf(project: Project, source: ts.Expression): Finding<string>["subject"] {
  const typed = alternativesOf(project, presentTypeOf(project, source)).flatMap((type) =>
    classesOf(project, type).slice(0, 1),
  );
  const [nearest] = isThisOrSuper(source) ? [enclosingClass(source)] : typed;
  if (nearest && isOwnSource(nearest.getSourceFile())) return { node: nearest, name: classNameOf(nearest) };
  const name = ts.isIdentifier(source) || ts.isPropertyAccessExpression(source) ? lastName(source) : excerpt(source);
  return { node: declarationOf(project, source) ?? source, name };
}
