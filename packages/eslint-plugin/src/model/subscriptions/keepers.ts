// A function that keeps its callback is a subscribe call, whatever it is called.
import ts from "typescript";
import { ENDS_SOURCE } from "../../catalog/conventions.js";
import { isListed } from "../../catalog/index.js";
import type { Library } from "../../catalog/library.js";
import { PAIRED_REMOVAL } from "../../catalog/subscribe-names.js";
import { codeAround, stepAround, targetOf, unitOf } from "../../program/calls.js";
import { flowOf } from "../../program/flows.js";
import { argumentFor, callTaking, type Implementation } from "../../program/functions.js";
import { localHolderOf, usesOf } from "../../program/holders.js";
import { STORING_METHOD } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import { runnerAround } from "../../program/runs.js";
import {
  accessOn,
  assignmentTo,
  calleeName,
  callOf,
  contains,
  descendantsOf,
  isFunctionValue,
  isThis,
  memberName,
  mentionsThis,
  methodCallOf,
  rootOf,
  unwrap,
} from "../../program/syntax.js";
import { operationOf } from "../operations.js";

export interface Keeping {
  /** The callee has no code that lets go of the callback again. */
  readonly isForGood: boolean;
  /** The call's own argument on which the callee subscribes. */
  readonly argument?: ts.Expression;
  /** What keeps it, if that is neither an argument nor a part of the receiver. */
  readonly keeper?: ts.Expression;
  /** The library to which it passes the very listener that it is given. */
  readonly library?: Library;
}

const MAX_FORWARDS = 3;

export function keepingOf(project: Project, call: ts.CallExpression, position: number, depth = 0): Keeping | undefined {
  const code = depth < MAX_FORWARDS ? targetOf(project, call.expression) : undefined;
  const parameter = code?.parameters[position];
  if (!code || !parameter || parameter.dotDotDotToken) return undefined;
  const uses = usesOf(project, parameter).filter((use) => {
    const flow = flowOf(use);
    return flow.kind === "argument"
      ? !project.externals.ignoresFunction(calleeName(flow.call))
      : flow.kind !== "unused";
  });
  const found = uses.flatMap((use) => keepingAt(project, use, code, depth) ?? []);
  const [kept] = found;
  if (!kept) return undefined;
  const isForGood =
    kept.isForGood && uses.every((use) => callOf(use) !== undefined || keepingAt(project, use, code, depth));
  const root = rootOf(kept.place);
  const holder = ts.isIdentifier(root) ? localHolderOf(project, root) : undefined;
  if (holder && ts.isParameter(holder) && holder.parent === code) {
    const argument = argumentFor(holder, call);
    return argument && { isForGood, argument: unwrap(argument), library: kept.library };
  }
  // What the callee made itself goes with the call.
  if (holder && contains(code, holder)) return undefined;
  return isThis(root) ? { isForGood } : { isForGood, keeper: kept.place };
}

interface Kept {
  readonly library?: Library;
  readonly place: ts.Expression;
  readonly isForGood: boolean;
}

function keepingAt(project: Project, use: ts.Expression, code: Implementation, depth: number): Kept | undefined {
  const wrapper = codeAround(use);
  const isWrapped = wrapper !== code && wrapper && isFunctionValue(wrapper) && callOf(use) && !mentionsThis(wrapper);
  const listener = isWrapped ? wrapper : use;
  const inner = callTaking(listener);
  if (!inner || !ts.isCallExpression(inner) || stepAround(inner) !== code) return undefined;
  const method = methodCallOf(inner);
  if (method && STORING_METHOD.test(method.name) && method.name !== "set")
    return keepingInList(project, method.receiver);
  const operation = operationOf(project, inner);
  if (operation) {
    if (operation.action !== "subscribe" || operation.method.once === true || operation.options) return undefined;
    const isDropped = flowOf(inner).kind === "unused" || operation.method.returns === "source";
    return {
      place: operation.source,
      library: isWrapped ? undefined : operation.library,
      isForGood: isDropped && removalsAround(project, unitOf(inner)).every((removal) => isJustBefore(removal, inner)),
    };
  }
  const onward = keepingOf(project, inner, inner.arguments.indexOf(listener), depth + 1);
  const place = onward && (onward.argument ?? onward.keeper ?? method?.receiver);
  return place && { place, isForGood: onward.isForGood };
}

/** A list is one of listeners if the code calls its members, and it keeps them for good if nothing takes one out. */
function keepingInList(project: Project, list: ts.Expression): Kept | undefined {
  const holder = localHolderOf(project, list);
  const uses = holder && !ts.isParameter(holder) ? usesOf(project, holder) : [];
  const memberUsed = (use: ts.Expression): string => {
    const access = accessOn(use);
    return (access && memberName(access)) ?? "";
  };
  const isIterated = (use: ts.Expression): boolean =>
    memberUsed(use) === "forEach" || ts.isForOfStatement(use.parent) || ts.isSpreadElement(use.parent);
  const isSetUp = (use: ts.Expression): boolean => assignmentTo(use) !== undefined && ts.isClassLike(runnerAround(use));
  const leavesAll = (use: ts.Expression): boolean =>
    isIterated(use) ||
    isSetUp(use) ||
    STORING_METHOD.test(memberUsed(use)) ||
    (memberUsed(use) === "length" && !assignmentTo(accessOn(use) ?? use));
  if (!uses.some(isIterated)) return undefined;
  return { place: list, isForGood: uses.every(leavesAll) };
}

/** A removal that only keeps the listener from being added twice. */
function isJustBefore(removal: ts.Node, addition: ts.Node): boolean {
  return removal.end <= addition.pos && codeAround(removal) === codeAround(addition);
}

const removalsAround = memoize((_, unit: ts.Node): ts.Node[] => {
  return descendantsOf(unit, ts.isCallExpression).filter((call) => {
    const name = calleeName(call);
    return PAIRED_REMOVAL.test(name) || ENDS_SOURCE.test(name) || isListed("unmountHooks", name);
  });
});
