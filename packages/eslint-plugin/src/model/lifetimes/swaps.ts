// A source that is replaced, while the one before it keeps the listener.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { callsOf, isInternal, isReachedFrom, nameOf, stepAround } from "../../program/calls.js";
import type { Implementation } from "../../program/functions.js";
import { localHolderOf, rootHolderOf, valuesOf } from "../../program/holders.js";
import { conditionsOf } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import { endsOf } from "./ends.js";
import { isEverlasting, isLongLived } from "./origins.js";
import type { Situation } from "./situation.js";
import { isTornDownAt } from "./subscriber.js";

/** The update method or the setter that subscribes to each new source, if nothing in it leaves the old one. */
export function swapOf(
  project: Project,
  { subscription, subscriber, source, origin }: Situation,
): Implementation | undefined {
  if (!ts.isClassLike(subscriber.node) || subscription.once || !isLongLived(origin) || isEverlasting(origin))
    return undefined;
  const code = stepAround(subscription.call);
  if (!code) return undefined;
  const isSetter = ts.isSetAccessor(code) && origin.node?.parent === code;
  // What the constructor was given stays, and a prop or a property does not.
  const isProperty = origin.isHeld === true && !origin.node && !isInjected(project, source);
  const callers = [
    code,
    ...(isProperty && isInternal(project, code)
      ? callsOf(project, code).flatMap((call) => stepAround(call) ?? [])
      : []),
  ];
  const update = isSetter
    ? code
    : callers.find((caller) => isProperty && isListed("updateMethods", nameOf(project, caller)));
  if (!update || conditionsOf(project, subscription.call, code).some((condition) => /first/i.test(condition.getText())))
    return undefined;
  const { live } = endsOf(project, subscription);
  const leavesOld = (end: ts.Node): boolean =>
    !isTornDownAt(project, subscriber, end) || isReachedFrom(project, update, end);
  return live.some(leavesOld) ? undefined : update;
}

function isInjected(project: Project, source: ts.Expression): boolean {
  const holder = localHolderOf(project, rootHolderOf(source));
  return holder !== undefined && valuesOf(project, holder).some(ts.isCallExpression);
}
