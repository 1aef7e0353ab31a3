import ts from "typescript";
import { namesakesIn, type Reach } from "../program/reach.js";
import { declarationOf, resolveAliases } from "../program/symbols.js";
import { assignmentTo, expressionNamedBy, isMemberAccess, unwrap } from "../program/syntax.js";
import { classesOf, isAny, presentTypeOf } from "../program/types.js";
import { mergeOf } from "./wholesale-uses.js";

/** Whether a class's instances, or a variable's object, may have or be asked for a member that their type lacks. */
export function mayBeUntypedMember(reach: Reach, holder: ts.Node, name: string): boolean {
  const { project } = reach;
  const isHolder = (object: ts.Expression): boolean =>
    [unwrap(object), resolveAliases(project, object)].some(
      (value) =>
        declarationOf(project, value) === holder ||
        classesOf(project, presentTypeOf(project, value)).some((one) => one === holder),
    );
  if (ts.isClassLike(holder) && mergeOf(reach, holder, name)) return true;
  return namesakesIn(reach, name).some((node) => {
    const { parent } = node;
    if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword) return true;
    // `Object.defineProperty(job, "state", ...)`.
    const [first] = ts.isStringLiteralLike(node) && ts.isCallExpression(parent) ? parent.arguments : [];
    if (first && first !== node) return /^(Object|Reflect)\./.test(parent.getText()) && isHolder(first);
    const access = expressionNamedBy(node);
    if (access === node || !isMemberAccess(access)) return false;
    return isHolder(access.expression) || (!!assignmentTo(access) && isAny(presentTypeOf(project, access.expression)));
  });
}
