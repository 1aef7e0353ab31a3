import ts from "typescript";
import { VIEW_FUNCTIONS, VIEW_METHODS, VIEW_PROPERTIES } from "../../catalog/view-names.js";
import { targetOf } from "../../program/calls.js";
import type { Project } from "../../program/project.js";
import { isMemberAccess, memberName, methodCallOf, unwrap } from "../../program/syntax.js";
import { presentTypeOf } from "../../program/types.js";
import { operationOf } from "../operations.js";
import { librariesOf } from "../sources.js";

/** What a view shows: `a` for `a.event`, `a.pipe(...)`, `a.on(...)` and `fromEvent(a, name)`. */
export function viewedBy(
  project: Project,
  value: ts.Expression,
): { source: ts.Expression; event?: ts.Expression } | undefined {
  const familiesOf = (object: ts.Expression): string[] =>
    librariesOf(project, presentTypeOf(project, object)).map(({ family }) => family);
  if (isMemberAccess(value)) {
    if (!VIEW_PROPERTIES.has(memberName(value) ?? "")) return undefined;
    const hasView = familiesOf(value.expression).some((family) => family === "dispatcher" || family === "vscode");
    return hasView ? { source: value.expression } : undefined;
  }
  if (!ts.isCallExpression(value)) return undefined;
  const operation = operationOf(project, value);
  if (operation?.method.returns === "source") return { source: operation.source };
  const [first, second] = value.arguments;
  const method = methodCallOf(value);
  if (method && VIEW_METHODS.has(method.name)) {
    const families = familiesOf(method.receiver);
    if (families.includes("dispatcher")) return { source: method.receiver, event: first };
    return families.includes("rxjs") ? { source: method.receiver } : undefined;
  }
  const callee = unwrap(value.expression);
  const isAdapter = ts.isIdentifier(callee) && VIEW_FUNCTIONS.has(callee.text) && !targetOf(project, callee);
  return isAdapter && first && familiesOf(first).length > 0 ? { source: first, event: second } : undefined;
}
