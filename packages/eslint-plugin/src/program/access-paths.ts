import ts from "typescript";
import { GLOBAL_OBJECT } from "./platform.js";
import { memoize, type Project } from "./project.js";
import { constantValueOf, declarationOf } from "./symbols.js";
import { isMemberAccess, isThis, memberName, unwrap } from "./syntax.js";

const MAX_STEPS = 32;

/** Equal for expressions of one file that read the same place, whatever it holds. `keyOf` compares what is held. */
export const accessPathOf = memoize((project, expression: ts.Expression): string => pathOf(project, expression, 0));

function pathOf(project: Project, expression: ts.Expression, steps: number): string {
  const inner = unwrap(expression);
  if (isThis(inner)) return "this";
  if (steps > MAX_STEPS) return `@${inner.pos}`;
  if (isMemberAccess(inner)) {
    const object = pathOf(project, inner.expression, steps + 1);
    const name = memberName(inner);
    if (name !== undefined) return GLOBAL_OBJECT.test(name) && object === "" ? "" : `${object}.${name}`;
    return `${object}[${(inner as ts.ElementAccessExpression).argumentExpression.getText()}]`;
  }
  if (!ts.isIdentifier(inner)) return inner.getText();
  const value = constantValueOf(project, inner);
  const isAlias = value && (isThis(unwrap(value)) || isMemberAccess(unwrap(value)) || ts.isIdentifier(unwrap(value)));
  if (isAlias && value.getSourceFile() === inner.getSourceFile()) return pathOf(project, value, steps + 1);
  const declaration = declarationOf(project, inner);
  if (declaration?.getSourceFile() !== inner.getSourceFile()) {
    return GLOBAL_OBJECT.test(inner.text) ? "" : `.${inner.text}`;
  }
  const whole = destructuredObjectOf(declaration);
  if (whole) return `${pathOf(project, whole.object, steps + 1)}.${whole.key}`;
  return `${inner.text}@${declaration.pos}`;
}

/** `a` and `b` for the `c` of `const { b: c } = a`. */
export function destructuredObjectOf(declaration: ts.Node): { object: ts.Expression; key: string } | undefined {
  if (!ts.isBindingElement(declaration) || !ts.isObjectBindingPattern(declaration.parent)) return undefined;
  const whole = declaration.parent.parent;
  const object = ts.isVariableDeclaration(whole) ? whole.initializer : undefined;
  return object && { object, key: (declaration.propertyName ?? declaration.name).getText() };
}
