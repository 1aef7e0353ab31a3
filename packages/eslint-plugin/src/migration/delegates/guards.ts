import ts from "typescript";

/** The text around a call, written in place of a statement or an expression, that makes it depend on a test. */
export function guardOf(replaced: ts.Node, test: string): [open: string, close: string] {
  const statement = ts.isExpression(replaced) ? replaced.parent : replaced;
  if (ts.isExpression(replaced) && !ts.isExpressionStatement(statement)) return [`void (${test} && `, ")"];
  // A bare `if` would take the `else` of one around it.
  if ("statements" in statement.parent) return [`if (${test}) `, ""];
  return statement === replaced ? [`{ if (${test}) `, " }"] : [`void (${test} && `, ")"];
}
