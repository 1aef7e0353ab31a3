import ts from "typescript";
import { targetOf } from "../../program/calls.js";
import { callTaking, hasBody, isStandardCall, type Implementation } from "../../program/functions.js";
import { memoize } from "../../program/project.js";
import type { Reach } from "../../program/reach.js";
import { forEachDescendant, methodCallOf } from "../../program/syntax.js";
import { bodiesOf, functionsOf } from "../listeners.js";

/** A function that runs while a listener is being called. */
export interface Reaction {
  readonly body: Implementation;
  /** The calls that lead to it from the listener. */
  readonly path: readonly ts.CallExpression[];
}

/** Past this many calls, what a listener sets off is no longer something that its author sees and relies on. */
const VISIBLE_DEPTH = 3;
const CALLS_BACK_AT_ONCE = /^(forEach|map|flatMap|filter|some|every|find\w*|reduce\w*)$/;

/** The listener itself, and what it calls before it returns, nearest first. */
export function reactionsOf(
  reach: Reach,
  listener: Implementation,
  { isAwaited = false, depth = VISIBLE_DEPTH } = {},
): Reaction[] {
  const found = new Map<Implementation, Reaction>([[listener, { body: listener, path: [] }]]);
  for (const { body, path } of found.values()) {
    if (path.length === depth) break;
    for (const call of stepsOf(reach, body, isAwaited).filter(ts.isCallExpression)) {
      for (const callee of calleesOf(reach, call, depth > VISIBLE_DEPTH)) {
        if (!found.has(callee)) found.set(callee, { body: callee, path: [...path, call] });
      }
    }
  }
  return [...found.values()];
}

/** A helper that calls its parameter calls what any of its callers gives it, which is seldom what this one gave. */
function calleesOf(reach: Reach, { expression }: ts.CallExpression, includesGuesses: boolean): Implementation[] {
  const target = targetOf(reach.project, expression);
  if (target) return [target];
  const isGuess = functionsOf(reach.project, expression).takers.length > 0;
  return isGuess && !includesGuesses ? [] : bodiesOf(reach, expression);
}

/** The statements and expressions that run before a function returns or, unless `isAwaited`, first waits. */
export function stepsOf({ project }: Reach, body: Implementation, isAwaited: boolean): readonly ts.Node[] {
  const steps = allStepsOf(project, body);
  const isCertain = (node: ts.Node): boolean => ts.findAncestor(node, ts.isStatement)?.parent === body.body;
  const wait = isAwaited ? undefined : steps.find((node) => ts.isAwaitExpression(node) && isCertain(node));
  return wait ? steps.filter((node) => node.end <= wait.end) : steps;
}

const allStepsOf = memoize((project, { body }: Implementation): readonly ts.Node[] => {
  const steps: ts.Node[] = [];
  const runsAtOnce = (callback: ts.Node): boolean => {
    const call = callTaking(callback);
    return !!call && CALLS_BACK_AT_ONCE.test(methodCallOf(call)?.name ?? "") && isStandardCall(project, call);
  };
  const visit = (node: ts.Node): "skip" | undefined => {
    if (ts.isClassLike(node) || (hasBody(node) && !runsAtOnce(node))) return "skip";
    if (!ts.isToken(node)) steps.push(node);
    return undefined;
  };
  if (!visit(body)) forEachDescendant(body, visit);
  return steps;
});
