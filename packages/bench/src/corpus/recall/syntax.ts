// Reads code by its spelling alone, so that what is measured owes nothing to the rules' own analyses.
import ts from "typescript";

/** Text that takes the place of a span, padded so that every offset and line stays as it is. */
export interface Deletion {
  readonly start: number;
  readonly end: number;
  readonly text?: string;
}

export function descendantsOf(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

export function nameOf({ expression }: ts.CallExpression): string {
  const callee = ts.isNonNullExpression(expression) ? expression.expression : expression;
  return ts.isPropertyAccessExpression(callee) ? callee.name.text : ts.isIdentifier(callee) ? callee.text : "";
}

export function receiverOf({ expression }: ts.CallExpression): ts.Expression | undefined {
  return ts.isPropertyAccessExpression(expression) ? expression.expression : undefined;
}

/** The same for two ways to write one thing: `this.a?.b!` and `this.a.b`, `'x'` and `"x"`. */
export function spellingOf(node: ts.Node | undefined): string {
  if (node && (ts.isAsExpression(node) || ts.isParenthesizedExpression(node))) return spellingOf(node.expression);
  return (node?.getText() ?? "").replace(/[\s!]|\?(?=\.)/g, "").replace(/['`]/g, '"');
}

/** Takes a call out of the code around it. */
export function deletionOf(call: ts.CallExpression): Deletion {
  const { parent, end } = call;
  const receiver = receiverOf(call);
  const isLink =
    receiver &&
    (ts.isPropertyAccessExpression(parent) || (ts.isCallExpression(receiver) && nameOf(receiver) === nameOf(call)));
  if (isLink) return { start: receiver.end, end };
  if (ts.isExpressionStatement(parent)) return deletionOfStatement(parent);
  return {
    start: call.getStart(),
    end,
    text: ts.isArrowFunction(parent) ? "{}" : call.getWidth() < 6 ? "0" : "void 0",
  };
}

export function deletionOfStatement(statement: ts.Statement): Deletion {
  return { start: statement.getStart(), end: statement.end, text: "statements" in statement.parent ? "" : "{}" };
}

export function withDeletions(text: string, deletions: readonly Deletion[]): string {
  const innermostFirst = deletions.toSorted((a, b) => a.end - a.start - (b.end - b.start));
  return innermostFirst.reduce((rest, { start, end, text: filling = "" }) => {
    const spaces = rest.slice(start, end).replace(/./g, " ");
    return rest.slice(0, start) + spaces.replace(" ".repeat(filling.length), filling) + rest.slice(end);
  }, text);
}
