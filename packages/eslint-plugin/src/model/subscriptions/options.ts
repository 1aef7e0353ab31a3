// What the options of a subscribe call say.
import ts from "typescript";
import { propertyOf, resolveValue } from "../../program/holders.js";
import type { Project } from "../../program/project.js";
import { declaredName, isNullish } from "../../program/syntax.js";
import { alternativesOf, isAny, isNullable, typeOf } from "../../program/types.js";

/** The value of one option, through aliases and spreads. */
export function optionOf(project: Project, options: ts.Expression, name: string, depth = 0): ts.Expression | undefined {
  const literal = resolveValue(project, options);
  if (!ts.isObjectLiteralExpression(literal) || depth > 4) return undefined;
  const spread = literal.properties.filter(ts.isSpreadAssignment);
  const inherited = spread.map(({ expression }) => optionOf(project, expression, name, depth + 1));
  return propertyOf(literal, name) ?? inherited.findLast((value) => value !== undefined);
}

/** Whether options that this file does not spell out could have a property. */
export function mayHaveOption(project: Project, options: ts.Expression, name: string): boolean {
  const value = resolveValue(project, options);
  const keys = ts.isObjectLiteralExpression(value) ? value.properties.map(declaredName) : [undefined];
  if (!keys.includes(undefined)) return keys.includes(name);
  const type = typeOf(project, value);
  return isAny(type) || alternativesOf(project, type).some((part) => part.getProperty(name));
}

/** A DOM call's capture flag; nothing if it is only known at run time. */
export function captureOf(project: Project, options: ts.Expression | undefined): boolean | undefined {
  if (!options || isNullish(options)) return false;
  const value = resolveValue(project, options);
  const flag = resolveValue(project, optionOf(project, value, "capture") ?? value);
  if (flag.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (flag.kind === ts.SyntaxKind.FalseKeyword) return false;
  return ts.isObjectLiteralExpression(flag) && !mayHaveOption(project, flag, "capture") ? false : undefined;
}

export function isOnce(project: Project, options: ts.Expression | undefined): boolean {
  const once = options && optionOf(project, options, "once");
  if (!once || resolveValue(project, once).kind === ts.SyntaxKind.FalseKeyword) return false;
  // A flag that is only known at run time may be set. One that callers can leave out as a rule is not.
  return !isNullable(typeOf(project, once));
}
