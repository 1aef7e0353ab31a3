// A source that is replaced, while the one before it keeps the listener.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { writesOf } from "../../program/bindings.js";
import { callsOf, codeAround, isInternal, isReachedFrom, nameOf, stepAround, targetOf } from "../../program/calls.js";
import { branchesOf, callTaking, type Implementation } from "../../program/functions.js";
import { localHolderOf, rootHolderOf, usesOf, valuesOf } from "../../program/holders.js";
import { conditionsOf } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import { runnerAround } from "../../program/runs.js";
import { resolveAliases } from "../../program/symbols.js";
import {
  assignmentTo,
  contains,
  descendantsOf,
  isAssignment,
  isMemberAccess,
  isNullish,
  isThis,
  isThisOrSuper,
  mentionsThis,
  methodCallOf,
} from "../../program/syntax.js";
import { isNullable, typeOf } from "../../program/types.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { endsOf } from "./ends.js";
import { isEverlasting, isLongLived, localOriginOf } from "./origins.js";
import type { Situation } from "./situation.js";
import { isHeardToItsEnd, isShortLived } from "./source-traits.js";
import { isTornDownAt } from "./subscriber.js";

/** The update method or the setter that subscribes to each new source, if nothing in it leaves the old one. */
export function swapOf(
  project: Project,
  { subscription, subscriber, source, origin }: Situation,
): Implementation | undefined {
  if (!ts.isClassLike(subscriber.node) || subscription.once || isEverlasting(origin)) return undefined;
  if (!isLongLived(origin) && origin.kind !== "transient") return undefined;
  const code = stepAround(subscription.call);
  if (!code) return undefined;
  const given = localOriginOf(project, source).node;
  const isSetter = given?.parent === code && (ts.isSetAccessor(code) || replacesField(project, subscription, code));
  // What the constructor was given stays, and a prop or a property does not.
  const isProperty = origin.kind === "passed" && origin.isHeld === true && !origin.node && !isInjected(project, source);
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
  return live.some(leavesOld) || (isSetter && live.length > 0 && !ts.isSetAccessor(code)) ? undefined : update;
}

function isInjected(project: Project, source: ts.Expression): boolean {
  const holder = localHolderOf(project, rootHolderOf(source));
  return holder !== undefined && valuesOf(project, holder).some(ts.isCallExpression);
}

/** A method that keeps its argument in a field which the class also empties: its sources come and go. */
function replacesField(project: Project, subscription: Subscription, method: Implementation): boolean {
  const { source, listener, context } = subscription;
  const holdsInstance = context !== undefined || (listener !== undefined && mentionsThis(listener));
  if (
    ts.isConstructorDeclaration(method) ||
    !holdsInstance ||
    isShortLived(project, subscription) ||
    isHeardToItsEnd(project, subscription)
  )
    return false;
  return (
    isStoredByBase(project, source, method) ||
    storesOf(project, source, method).some(({ left }) => {
      const field = localHolderOf(project, left);
      const empties = (write: ts.Expression): boolean => {
        const value = assignmentTo(write)?.right;
        return value !== undefined && branchesOf(value).every(isNullish) && !ts.isClassLike(runnerAround(write));
      };
      const isTestedFirst = (use: ts.Expression): boolean =>
        contains(method, use) && use.end < left.pos && ts.isIfStatement(use.parent);
      return (
        field !== undefined && (writesOf(project, field).some(empties) || usesOf(project, field).some(isTestedFirst))
      );
    })
  );
}

/** `setTrack(track?: Track) { super.setTrack(track); }`, where that may be nothing, and the base keeps it in a field. */
function isStoredByBase(project: Project, source: ts.Expression, method: Implementation): boolean {
  const parameter = localHolderOf(project, source);
  if (!parameter || !ts.isParameter(parameter) || !mayBeAbsent(project, parameter)) return false;
  return usesOf(project, parameter).some((use) => {
    const call = callTaking(use);
    const receiver = call && codeAround(call) === method ? methodCallOf(call)?.receiver : undefined;
    const callee = receiver && isThisOrSuper(receiver) && call ? targetOf(project, call.expression) : undefined;
    const name = callee?.parameters[call?.arguments?.indexOf(use) ?? -1]?.name;
    return !!callee && !!name && ts.isIdentifier(name) && storesOf(project, name, callee).length > 0;
  });
}

function mayBeAbsent(project: Project, parameter: ts.ParameterDeclaration): boolean {
  return !!parameter.questionToken || isNullable(typeOf(project, parameter));
}

/** The assignments with which a method keeps a source in a field. */
export function storesOf(project: Project, source: ts.Expression, method: Implementation): ts.BinaryExpression[] {
  const names = [source, resolveAliases(project, source)].map((each) =>
    (isAssignment(each) ? each.left : each).getText(),
  );
  return descendantsOf(method, isAssignment).filter(
    ({ left, right }) =>
      isMemberAccess(left) && isThis(left.expression) && [left, right].some((side) => names.includes(side.getText())),
  );
}
