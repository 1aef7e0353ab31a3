// `return subscription.unsubscribe()`: a cleanup that is called where a function that calls it was meant.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { codeAround } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import type { Project } from "../../program/project.js";
import { calleeName, contains, isFunctionValue } from "../../program/syntax.js";
import { callSignaturesOf, isAny, typeOf } from "../../program/types.js";
import { subscriptionsIn } from "../subscriptions/subscriptions.js";
import { endsOf } from "./ends.js";
import { isEffect } from "./hooks.js";
import { fateOfResource, resourcesIn } from "./resources.js";

export interface PrematureEnd {
  readonly end: ts.CallExpression;
  /** The subscribe call, or the start of a timer or an observer. */
  readonly start: ts.Node;
}

export function prematureEndsIn(project: Project, file: ts.SourceFile): PrematureEnd[] {
  return indexOf(file).calls.flatMap((call) => {
    const cleanup = cleanupGivenBy(call);
    const end = cleanup && ts.isCallExpression(cleanup) ? cleanup : undefined;
    const start = end && startEndedBy(project, end);
    return end && start && callSignaturesOf(project, typeOf(project, end)).length === 0 && !isAny(typeOf(project, end))
      ? { end, start }
      : [];
  });
}

/** What a call of a hook gives its framework to run at the end. */
function cleanupGivenBy(hook: ts.CallExpression): ts.Expression | undefined {
  const [given] = hook.arguments;
  if (isListed("unmountHooks", calleeName(hook))) return given;
  const last =
    given && isFunctionValue(given) && isEffect(given) && ts.isBlock(given.body)
      ? given.body.statements.at(-1)
      : undefined;
  return last && ts.isReturnStatement(last) ? last.expression : undefined;
}

function startEndedBy(project: Project, end: ts.CallExpression): ts.Node | undefined {
  const file = end.getSourceFile();
  const isEndedThere = (ends: readonly ts.Node[]): boolean =>
    ends.length > 0 && ends.every((each) => contains(end, each) && codeAround(each) === codeAround(end));
  const isOutside = (start: ts.Node): boolean => !contains(end, start);
  const subscription = subscriptionsIn(project, file).find(
    (each) => isOutside(each.call) && isEndedThere(endsOf(project, each).live),
  );
  return (
    subscription?.call ??
    resourcesIn(project, file).find((each) => isOutside(each.maker) && isEndedThere(fateOfResource(project, each).ends))
      ?.start
  );
}
