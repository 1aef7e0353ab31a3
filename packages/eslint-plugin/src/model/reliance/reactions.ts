import ts from "typescript";
import { nameOf, stepAround, targetOf } from "../../program/calls.js";
import { callTaking, hasBody, isStandardCall, type Implementation } from "../../program/functions.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize } from "../../program/project.js";
import { namesakesIn, perName, type Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import { calleeName, callOf, expressionNamedBy, forEachDescendant, methodCallOf } from "../../program/syntax.js";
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

interface Limits {
  readonly isAwaited?: boolean;
  readonly depth?: number;
  /** Spares a look at the calls that cannot matter, given how many calls they are from the listener. */
  readonly follows?: (call: ts.CallExpression, distance: number) => boolean;
}

/** The listener itself, and what it calls before it returns, nearest first. */
export function reactionsOf(reach: Reach, listener: Implementation, limits: Limits = {}): Reaction[] {
  const { isAwaited = false, depth = VISIBLE_DEPTH, follows = (): boolean => true } = limits;
  const found = new Map<Implementation, Reaction>([[listener, { body: listener, path: [] }]]);
  for (const { body, path } of found.values()) {
    if (path.length === depth) break;
    for (const call of stepsOf(reach, body, isAwaited).filter(ts.isCallExpression)) {
      for (const callee of follows(call, path.length) ? calleesOf(reach, call, depth > VISIBLE_DEPTH) : []) {
        if (!found.has(callee)) found.set(callee, { body: callee, path: [...path, call] });
      }
    }
  }
  return [...found.values()];
}

/** Tells by names alone whether a call can get to one of some nodes within the visible depth. */
export function leadsTo(reach: Reach, nodes: readonly ts.Node[]): NonNullable<Limits["follows"]> {
  const levels = [new Set(namesAround(reach, nodes))];
  for (let names = levels[0]; names && levels.length < VISIBLE_DEPTH; names = levels.at(-1)) {
    levels.push(new Set([...names, ...[...names].flatMap((name) => callerNamesOf(reach, name))]));
  }
  // A plain name may be an alias, or hold a remover.
  return (call, distance) =>
    ts.isIdentifier(call.expression) || !!levels[VISIBLE_DEPTH - 1 - distance]?.has(calleeName(call));
}

function namesAround({ project }: Reach, nodes: readonly ts.Node[]): string[] {
  return nodes.flatMap((node) => stepAround(node) ?? []).map((code) => nameOf(project, code));
}

// Each event of an emitter asks about the same names.
const callerNamesOf = perName((reach, name): readonly string[] => {
  const mentions = name === "" ? [] : namesakesIn(reach, name);
  return [
    ...new Set(
      namesAround(
        reach,
        mentions.flatMap((mention) => callOf(expressionNamedBy(mention)) ?? []),
      ),
    ),
  ];
});

/** A helper that calls its parameter calls what any of its callers gives it, which is seldom what this one gave. */
function calleesOf(reach: Reach, { expression }: ts.CallExpression, includesGuesses: boolean): Implementation[] {
  const target = targetOf(reach.project, expression);
  if (target) return [target];
  const holder = declarationOf(reach.project, expression);
  if (!holder || !isOwnSource(holder.getSourceFile()) || (ts.isParameter(holder) && !includesGuesses)) return [];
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
