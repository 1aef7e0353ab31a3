import ts from "typescript";
import { accessPathOf, destructuredObjectOf } from "../../program/access-paths.js";
import { indexOf, type NameNode } from "../../program/file-index.js";
import { memoize, type Project } from "../../program/project.js";
import {
  assignmentTo,
  callOf,
  enclosingClass,
  enclosingFunction,
  expressionNamedBy,
  isAssignment,
  isMemberAccess,
} from "../../program/syntax.js";

/** Whether the code looks at a slot before it assigns to it, to keep the old handler or to see that there is none. */
export function readsSlotFirst(project: Project, assignment: ts.BinaryExpression, name: string): boolean {
  const file = assignment.getSourceFile();
  const first = firstReadsOf(project, indexOf(file).names.get(name) ?? []);
  const path = accessPathOf(project, assignment.left);
  const own = enclosingFunction(assignment) ?? file;
  const reader = ts.findAncestor(assignment, (scope) => {
    const position = first.get(scope)?.get(path);
    return position !== undefined && (scope !== own || position < assignment.end);
  });
  return reader !== undefined;
}

/** Where each function, class or file first reads a slot, by the slot's path. */
const firstReadsOf = memoize((project, namesakes: readonly NameNode[]): Map<ts.Node, Map<string, number>> => {
  const first = new Map<ts.Node, Map<string, number>>();
  for (const name of namesakes) {
    const path = pathReadBy(project, name);
    if (path === undefined) continue;
    const scope = scopeKeeping(project, name);
    const paths = first.get(scope) ?? new Map<string, number>();
    first.set(scope, paths);
    if (!paths.has(path)) paths.set(path, name.pos);
  }
  return first;
});

function pathReadBy(project: Project, name: NameNode): string | undefined {
  const destructured = destructuredObjectOf(name.parent);
  if (destructured) return `${accessPathOf(project, destructured.object)}.${destructured.key}`;
  const read = expressionNamedBy(name);
  if (!isMemberAccess(read) && (!ts.isIdentifier(read) || (name.parent as ts.NamedDeclaration).name === name)) {
    return undefined;
  }
  return assignmentTo(read) || callOf(read) ? undefined : accessPathOf(project, read);
}

/** The code that can use what was read: a value put in a field or an outer variable outlives its function. */
function scopeKeeping(project: Project, read: ts.Node): ts.Node {
  const own = enclosingFunction(read) ?? read.getSourceFile();
  const store = ts.findAncestor(read, (node) => {
    return node === own ? "quit" : isAssignment(node) || ts.isPropertyDeclaration(node);
  });
  if (!store) return own;
  const target = isAssignment(store) ? store.left : undefined;
  const variable = target && ts.isIdentifier(target) && project.checker.getSymbolAtLocation(target)?.valueDeclaration;
  if (variable) return enclosingFunction(variable) ?? read.getSourceFile();
  const isField = !target || accessPathOf(project, target).startsWith("this.");
  return (isField ? enclosingClass(read) : undefined) ?? own;
}
