import ts from "typescript";
import type { Step } from "../../migration/plan.js";
import { declaredName, unwrap } from "../../program/syntax.js";

/** The steps whose new names stand closest to an error, or are quoted in it. */
export function suspectsOf(error: ts.Diagnostic, authors: ReadonlyMap<string, readonly Step[]>): Step[] {
  const stepsOf = (names: readonly (string | undefined)[]): Step[] => [
    ...new Set(names.flatMap((name) => authors.get(name ?? "") ?? [])),
  ];
  for (const node of nodesAt(error).reverse()) {
    const suspects = stepsOf(namesOf(node));
    if (suspects.length > 0) return suspects;
  }
  const message = ts.flattenDiagnosticMessageText(error.messageText, "\n");
  return stepsOf(message.match(/(?<=')[#\p{ID_Continue}$]+(?=')/gu) ?? []);
}

/** The nodes around an error, outermost first. */
function nodesAt({ file, start = 0 }: ts.Diagnostic): ts.Node[] {
  const nodes: ts.Node[] = [];
  const inner = (node: ts.Node): ts.Node | undefined => (node.pos <= start && start < node.end ? node : undefined);
  for (let node: ts.Node | undefined = file; node; node = ts.forEachChild(node, inner)) nodes.push(node);
  return nodes;
}

/** `closed` for `room.closed.subscribe(...)`, and for the field `closed`. */
function namesOf(node: ts.Node): (string | undefined)[] {
  if (ts.isPropertyDeclaration(node) || ts.isVariableDeclaration(node)) return [declaredName(node)];
  const access = ts.isCallExpression(node) ? unwrap(node.expression) : node;
  if (!ts.isPropertyAccessExpression(access)) return [];
  const holder = ts.isPropertyAccessExpression(access.expression) ? access.expression.name : access.expression;
  return [access.name.text, ts.isMemberName(holder) ? holder.text : undefined];
}

/** The first candidate that makes `fails` true when they are added in order. With all of them it is known to be. */
export function firstFailing(
  candidates: readonly Step[],
  fails: (included: readonly Step[]) => boolean,
): Step | undefined {
  let [passing, failing] = [0, candidates.length];
  while (failing - passing > 1) {
    const middle = Math.floor((passing + failing) / 2);
    if (fails(candidates.slice(0, middle))) failing = middle;
    else passing = middle;
  }
  return candidates[failing - 1];
}
