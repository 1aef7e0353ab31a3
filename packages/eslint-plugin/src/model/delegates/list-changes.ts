import ts from "typescript";
import { isPlainReference } from "../../program/purity.js";
import { usesIn, type Reach } from "../../program/reach.js";
import {
  accessOn,
  assignmentTo,
  callOf,
  contains,
  isArrowResult,
  isFunctionValue,
  memberName,
  methodCallOf,
  nextStatementOf,
  soleStatementOf,
  unwrap,
} from "../../program/syntax.js";
import { isEmptyCollection } from "./collections.js";
import { isResultIgnored } from "./notifications.js";

/** One thing done with a listener list. `node` is all the code that does it, which may name the list more than once. */
export type ListUse = { readonly list: ts.Expression; readonly node: ts.Node; readonly companion?: ts.Statement } & (
  | { readonly kind: "add"; readonly listener: ts.Expression; readonly isUnique: boolean }
  | { readonly kind: "remove"; readonly listener: ts.Expression }
  | { readonly kind: "run"; readonly call: ts.CallExpression; readonly walksCopy: boolean }
  | { readonly kind: "clear" | "count" }
);

/** The addition, removal, emptying or count that a mention of a list is part of. */
export function changeOf(reach: Reach, list: ts.Expression): ListUse | undefined {
  const assignment = assignmentTo(list);
  if (assignment) return ts.isExpressionStatement(assignment.parent) ? replacementOf(list, assignment) : undefined;
  const access = accessOn(list);
  const name = access && memberName(access);
  if (!access) return undefined;
  if (name === "size" || name === "length") {
    const change = assignmentTo(access);
    if (change)
      return change.right.getText() === "0" && ts.isExpressionStatement(change.parent)
        ? { kind: "clear", list, node: change }
        : undefined;
    return ts.isPostfixUnaryExpression(access.parent) ? undefined : { kind: "count", list, node: access };
  }
  const node = callOf(access);
  if (node && name === "indexOf") return removalByIndexOf(reach, list, node);
  if (!node || !(isResultIgnored(reach.project, node) || isArrowResult(node))) return undefined;
  const [listener, second] = node.arguments;
  if (name === "clear") return { kind: "clear", list, node };
  if (!listener || ts.isSpreadElement(listener)) return undefined;
  if (name === "splice") {
    const found = searchOf(
      list,
      ts.isBinaryExpression(listener) &&
        /^>>>0$/.test(listener.getText().slice(listener.left.getWidth()).replace(/\s/g, ""))
        ? listener.left
        : listener,
      "indexOf",
    );
    return found && second?.getText() === "1" && node.arguments.length === 2
      ? { kind: "remove", list, node, listener: found }
      : undefined;
  }
  if (second) return undefined;
  if (name === "delete") return { kind: "remove", list, node, listener };
  if (name !== "push" && name !== "add") return undefined;
  const guard = absenceGuardOf(list, node, listener);
  return { kind: "add", list, node: guard ?? node, listener, isUnique: name === "add" || guard !== undefined };
}

/** `x` for `list.method(x)`. */
function searchOf(list: ts.Expression, expression: ts.Expression, ...methods: string[]): ts.Expression | undefined {
  const search = methodCallOf(unwrap(expression));
  const isOnList = search && methods.includes(search.name) && search.receiver.getText() === list.getText();
  return isOnList && search.call.arguments.length === 1 ? search.call.arguments[0] : undefined;
}

/** `if (!list.includes(listener)) list.push(listener)`. */
function absenceGuardOf(
  list: ts.Expression,
  add: ts.CallExpression,
  listener: ts.Expression,
): ts.IfStatement | undefined {
  const guard = ts.isBlock(add.parent.parent) ? add.parent.parent.parent : add.parent.parent;
  if (!ts.isIfStatement(guard) || guard.elseStatement || soleStatementOf(guard.thenStatement) !== add.parent)
    return undefined;
  const test = guard.expression;
  const isNegated = ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken;
  const isNotFound =
    ts.isBinaryExpression(test) && /^(===?-1|<0)$/.test(test.operatorToken.getText() + test.right.getText());
  const sought = isNegated
    ? searchOf(list, test.operand, "includes", "has")
    : isNotFound
      ? searchOf(list, test.left, "indexOf")
      : undefined;
  return sought?.getText() === listener.getText() && isPlainReference(listener) ? guard : undefined;
}

/** `const index = list.indexOf(listener); if (index >= 0) list.splice(index, 1);`. */
function removalByIndexOf(reach: Reach, list: ts.Expression, search: ts.CallExpression): ListUse | undefined {
  const variable = search.parent;
  const listener = searchOf(list, search, "indexOf");
  if (!listener || !ts.isVariableDeclaration(variable)) return undefined;
  const node = variable.parent.parent;
  const companion =
    ts.isVariableStatement(node) && node.declarationList.declarations.length === 1 ? nextStatementOf(node) : undefined;
  if (!companion || !ts.isIfStatement(companion) || companion.elseStatement) return undefined;
  const index = variable.name.getText();
  const compact = (part: ts.Node | undefined): string => part?.getText().replace(/[\s;]+/g, "") ?? "";
  const isFound = [`${index}>=0`, `${index}>-1`, `${index}!==-1`, `${index}!=-1`, `~${index}`].includes(
    compact(companion.expression),
  );
  const isCut = compact(soleStatementOf(companion.thenStatement)) === `${compact(list)}.splice(${index},1)`;
  const isLocal = usesIn(reach, variable).every((use) => contains(companion, use));
  return isFound && isCut && isLocal ? { kind: "remove", list, node, listener, companion } : undefined;
}

/** `list = []`, `list = [...list, listener]` and `list = list.filter((other) => other !== listener)`. */
function replacementOf(list: ts.Expression, node: ts.BinaryExpression): ListUse | undefined {
  const value = unwrap(node.right);
  if (node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return undefined;
  if (isEmptyCollection(value)) return { kind: "clear", list, node };
  if (ts.isArrayLiteralExpression(value)) {
    const [spread, listener, third] = value.elements;
    const isAppend =
      spread?.getText() === `...${list.getText()}` && listener && !ts.isSpreadElement(listener) && !third;
    return isAppend ? { kind: "add", list, node, listener, isUnique: false } : undefined;
  }
  const test = searchOf(list, value, "filter");
  if (!test || !isFunctionValue(test) || !ts.isBinaryExpression(test.body)) return undefined;
  const { left, right, operatorToken } = test.body;
  const element = test.parameters[0]?.name.getText();
  const [listener, second] = [left, right].filter((side) => side.getText() !== element);
  const isRemoval = operatorToken.getText().startsWith("!=") && listener && !second && ts.isIdentifier(listener);
  return isRemoval ? { kind: "remove", list, node, listener } : undefined;
}
