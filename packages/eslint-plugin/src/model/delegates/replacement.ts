import ts from "typescript";
import { initializerOf, storedValuesOf } from "../../program/bindings.js";
import { callSitesOf, usesIn, type Reach } from "../../program/reach.js";
import {
  isConstruction,
  isFreshAt,
  isInConstructorOf,
  loopAround,
  runnerOf,
  runsOnce,
} from "../../program/repetition.js";
import { declarationOf } from "../../program/symbols.js";
import {
  assignmentTo,
  contains,
  isAssignment,
  isMemberAccess,
  isThis,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import type { CallbackField } from "./callback-fields.js";
import { type CallbackAssignment } from "./callback-uses.js";

/** A place that gives an object its callback, directly or through a setter. */
interface Filling {
  readonly node: ts.Node;
  readonly target: ts.Expression | undefined;
}

/** The first assignment that may find the field already set. Without one, replacing and adding come to the same. */
export function replacementOf(
  reach: Reach,
  field: CallbackField,
  assignments: readonly CallbackAssignment[],
): ts.Node | undefined {
  const given = assignments.filter(({ listener }) => listener);
  const injected = given.filter(
    ({ access, assignment }) =>
      isThis(access.expression) && isInConstructorOf(field.owner, assignment) && !loopAround(assignment),
  );
  const injections = injected.length + (ts.isParameter(field.declaration) ? 1 : 0);
  const fillings: Filling[] = [];
  for (const use of given.filter((other) => !injected.includes(other))) {
    const found = fillingsOf(reach, field, use);
    // A setter that nothing here calls is there for code that cannot be seen.
    if (!found?.length) return use.assignment;
    fillings.push(...found);
  }
  const [first, second] = fillings;
  if (injections > 0) return first?.node ?? (injections > 1 ? injected.at(-1)?.assignment : undefined);
  if (first && !second && runsOnce(reach, first.node, !!first.target && isThis(first.target))) return undefined;
  const filled = new Set<ts.Node>();
  return fillings.find(({ node, target }) => {
    const creation = target && creationOf(reach, target, node);
    return !creation || filled.size === filled.add(creation).size;
  })?.node;
}

function fillingsOf(
  reach: Reach,
  { owner }: CallbackField,
  { access, assignment }: CallbackAssignment,
): Filling[] | undefined {
  const setter = runnerOf(assignment);
  const isSetter = setter?.parent === owner && isThis(access.expression);
  if (!isSetter) return [{ node: assignment, target: unwrap(access.expression) }];
  if (loopAround(assignment)) return undefined;
  if (ts.isMethodDeclaration(setter)) {
    return callSitesOf(reach, setter)?.map((call) => ({ node: call, target: methodCallOf(call)?.receiver }));
  }
  if (!ts.isSetAccessor(setter) || reach.isExposed(setter)) return undefined;
  const declaration = declarationOf(reach.project, setter.name) ?? setter;
  return usesIn(reach, declaration).flatMap((use) => {
    const node = assignmentTo(use);
    return node && isMemberAccess(use) ? [{ node, target: unwrap(use.expression) }] : [];
  });
}

/** The `new` that made an object, if it runs each time before `node` does. */
function creationOf({ project }: Reach, target: ts.Expression, node: ts.Node): ts.Node | undefined {
  if (ts.isNewExpression(target)) return target;
  const declaration = declarationOf(project, target);
  if (!declaration || ts.isParameter(declaration)) return undefined;
  if (isMemberAccess(target) && !isThis(target.expression)) return undefined;
  const values = storedValuesOf(project, declaration);
  const isMadeJustBefore = (value: ts.Expression): boolean => {
    if (value === initializerOf(declaration)) {
      const isPerInstance =
        ts.isPropertyDeclaration(declaration) && isConstruction(runnerOf(node)) && !loopAround(node);
      return (
        values.length === 1 &&
        (isPerInstance
          ? contains(declaration.parent, node)
          : ts.isVariableDeclaration(declaration) && isFreshAt(declaration, node))
      );
    }
    const statement = value.parent.parent;
    const isSameRun = runnerOf(value) === runnerOf(node) && loopAround(value) === loopAround(node);
    return isAssignment(value.parent) && isSameRun && value.end < node.end && contains(statement.parent, node);
  };
  const last = values.findLast(
    (value) => value === initializerOf(declaration) || (value.end < node.end && runnerOf(value) === runnerOf(node)),
  );
  return last && ts.isNewExpression(unwrap(last)) && isMadeJustBefore(last) ? last : undefined;
}
