import ts from "typescript";

/** The text around a dispatch, written in place of a statement or an expression, that skips it when nobody listens. */
export function guardOf(replaced: ts.Node, dispatcher: string): [open: string, close: string] {
  const test = `${dispatcher}.hasListeners`;
  const statement = ts.isExpression(replaced) ? replaced.parent : replaced;
  if (ts.isExpression(replaced) && !ts.isExpressionStatement(statement)) return [`void (${test} && `, ")"];
  // A bare `if` would take the `else` of one around it.
  if ("statements" in statement.parent) return [`if (${test}) `, ""];
  return statement === replaced ? [`{ if (${test}) `, " }"] : [`void (${test} && `, ")"];
}
