import ts from "typescript";
import { callersOf, usesAnywhere } from "../../program/callers.js";
import { hasBody } from "../../program/functions.js";
import type { Reach } from "../../program/reach.js";
import { isInConstructorOf, iterationAround, runnerAround } from "../../program/runs.js";
import { declarationOf } from "../../program/symbols.js";
import { assignmentTo, isMemberAccess, isThis, methodCallOf, unwrap } from "../../program/syntax.js";
import { creationOf, runsOnceFor } from "../once.js";
import type { CallbackField } from "./callback-fields.js";
import type { CallbackAssignment } from "./callback-uses.js";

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
      isThis(access.expression) && isInConstructorOf(field.owner, assignment) && !iterationAround(assignment),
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
  const filled = new Set<ts.Node>();
  const hasOwnObject = ({ target }: Filling): boolean => {
    const creation = target && creationOf(reach.project, target);
    return !!creation && filled.size < filled.add(creation).size;
  };
  return fillings.find((one) => !runsOnceFor(reach, one.node, one.target) || (second && !hasOwnObject(one)))?.node;
}

function fillingsOf(
  reach: Reach,
  { owner }: CallbackField,
  { access, assignment }: CallbackAssignment,
): Filling[] | undefined {
  const { project } = reach;
  const setter = runnerAround(assignment);
  const isSetter = hasBody(setter) && setter.parent === owner && isThis(access.expression);
  if (!isSetter) return [{ node: assignment, target: unwrap(access.expression) }];
  if (iterationAround(assignment) || reach.isExposed(setter)) return undefined;
  if (!ts.isSetAccessor(setter)) {
    const { calls, handovers, isOpen } = callersOf(project, setter);
    const isKnown = !isOpen && handovers.length === 0;
    return isKnown ? calls.map((call) => ({ node: call, target: methodCallOf(call)?.receiver })) : undefined;
  }
  const { uses, isOpen } = usesAnywhere(project, declarationOf(project, setter.name) ?? setter);
  if (isOpen) return undefined;
  return uses.flatMap((use) => {
    const node = assignmentTo(use);
    return node && isMemberAccess(use) ? [{ node, target: unwrap(use.expression) }] : [];
  });
}
