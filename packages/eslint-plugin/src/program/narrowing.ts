// Tells by syntax alone where the compiler may know more about an object than its declaration says.
import ts from "typescript";
import { indexOf } from "./file-index.js";
import { memoizeByFile } from "./project.js";
import { calleeName, isThis, isWrapper, lastName, methodCallOf, unwrap } from "./syntax.js";

/** Outside a condition, only its name tells a type guard or an assertion from any other call. */
const GUARD_NAME = /^_?(is|has)(?![a-z])|[aA]ssert|invariant|ensure|^ok$/;

/** Whether `instanceof`, `in` or a type guard may have narrowed a variable, a member or `this`. Null checks apart. */
export function mayBeNarrowed(reference: ts.Expression): boolean {
  const tests = firstTestsIn(reference.getSourceFile());
  const name = nameOf(reference);
  return !!ts.findAncestor(reference, (scope) => (tests.get(scope)?.get(name) ?? Infinity) <= reference.pos);
}

/** For each function and the file itself, where it first tests each name. */
const firstTestsIn = memoizeByFile((file) => {
  const tests = new Map<ts.Node, Map<string, number>>();
  const { calls, typeTests } = indexOf(file);
  for (const node of [...calls, ...typeTests]) {
    for (const tested of testedBy(node)) {
      const scope = ts.findAncestor(node, ts.isFunctionLike) ?? file;
      const ends = tests.get(scope) ?? new Map<string, number>();
      tests.set(scope, ends.set(nameOf(tested), Math.min(node.end, ends.get(nameOf(tested)) ?? Infinity)));
    }
  }
  return tests;
});

function nameOf(reference: ts.Expression): string {
  return isThis(unwrap(reference)) ? "this" : lastName(reference);
}

function testedBy(node: ts.CallExpression | ts.BinaryExpression): readonly ts.Expression[] {
  if (ts.isBinaryExpression(node))
    return [node.operatorToken.kind === ts.SyntaxKind.InKeyword ? node.right : node.left];
  const isGuard = GUARD_NAME.test(calleeName(node));
  if (!isGuard && !isCondition(node)) return [];
  const receiver = methodCallOf(node)?.receiver;
  return receiver && (isGuard || !isThis(receiver)) ? [receiver, ...node.arguments] : node.arguments;
}

function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (isWrapper(parent)) return isCondition(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken;
  return (
    ts.isPrefixUnaryExpression(parent) ||
    ts.isIfStatement(parent) ||
    ts.isCaseClause(parent) ||
    ts.isIterationStatement(parent, false)
  );
}
