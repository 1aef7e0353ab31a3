import ts from "typescript";
import type { Project } from "../../program/project.js";
import { constantValueOf } from "../../program/symbols.js";
import { isMemberAccess, methodCallOf, unwrap } from "../../program/syntax.js";

/** What an expression copies: `a` for `[...a]`, `a.slice()`, `Array.from(a)` and `new Set(a)`. */
export function copiedBy(expression: ts.Expression): ts.Expression | undefined {
  if (ts.isArrayLiteralExpression(expression)) {
    const [only, second] = expression.elements;
    return only && !second && ts.isSpreadElement(only) ? unwrap(only.expression) : undefined;
  }
  if (ts.isNewExpression(expression)) {
    return expression.expression.getText() === "Set" && expression.arguments?.[0]
      ? unwrap(expression.arguments[0])
      : undefined;
  }
  const method = methodCallOf(expression);
  if (!method) return undefined;
  const [first, second] = method.call.arguments;
  if (method.name === "from")
    return first && !second && method.receiver.getText() === "Array" ? unwrap(first) : undefined;
  const takesAll = !first || (method.name === "slice" && first.getText() === "0" && !second);
  return takesAll && ["slice", "concat", "values"].includes(method.name) ? method.receiver : undefined;
}

export interface CollectionPath {
  /** The variable or field behind every copy, alias and look-up. */
  readonly root: ts.Expression;
  /** Whether the collection is one entry of a table, `root.get(key)` or `root[key]`. */
  readonly isKeyed: boolean;
}

export function collectionPathOf(project: Project, expression: ts.Expression): CollectionPath {
  let root = unwrap(expression);
  let isKeyed = false;
  for (const seen = new Set<ts.Node>(); !seen.has(root);) {
    seen.add(root);
    const table = tableOf(root);
    isKeyed ||= table !== undefined;
    root = unwrap(table ?? copiedBy(root) ?? withoutFallback(root) ?? aliasedBy(project, root) ?? root);
  }
  return { root, isKeyed };
}

function tableOf(entry: ts.Expression): ts.Expression | undefined {
  if (ts.isElementAccessExpression(entry) && !ts.isStringLiteralLike(entry.argumentExpression)) return entry.expression;
  const method = methodCallOf(entry);
  return method?.name === "get" ? method.receiver : undefined;
}

function withoutFallback(expression: ts.Expression): ts.Expression | undefined {
  return ts.isBinaryExpression(expression) ? expression.left : undefined;
}

function aliasedBy(project: Project, expression: ts.Expression): ts.Expression | undefined {
  const value = constantValueOf(project, expression);
  const inner = value && unwrap(value);
  if (!inner) return undefined;
  const isDerived =
    ts.isIdentifier(inner) || isMemberAccess(inner) || tableOf(inner) || copiedBy(inner) || withoutFallback(inner);
  return isDerived ? inner : undefined;
}

/** `[]` or `new Set()`. */
export function isEmptyCollection(expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  if (ts.isArrayLiteralExpression(inner)) return inner.elements.length === 0;
  return ts.isNewExpression(inner) && !inner.arguments?.length && ["Set", "Array"].includes(inner.expression.getText());
}
