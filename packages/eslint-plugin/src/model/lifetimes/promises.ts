// A promise that listens to a source which outlives it must stop listening, however it settles.
import ts from "typescript";
import { OPENING_EVENT } from "../../catalog/conventions.js";
import { isListed } from "../../catalog/index.js";
import { PAIRED_REMOVAL } from "../../catalog/subscribe-names.js";
import { codeAround, codeOf, isReachedFrom, stepAround } from "../../program/calls.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { localHolderOf, usesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { memoize, type Project } from "../../program/project.js";
import {
  calleeName,
  callOf,
  contains,
  descendantsOf,
  isAssignment,
  isFunctionValue,
  unwrap,
} from "../../program/syntax.js";
import { eventTextOf, isFailure, isTerminal } from "../subscriptions/events.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { subscriptionAt } from "../subscriptions/subscriptions.js";
import { closingsOf } from "./closings.js";

/** A callback through which a promise can settle. */
export interface Exit {
  /** The call or assignment that hands it over. */
  readonly site: ts.Node;
  /** Absent if it is `resolve` or `reject` itself. */
  readonly code?: Implementation;
  readonly resolves: boolean;
  readonly subscription?: Subscription;
}

/** The function given to `new Promise` that makes a call. */
export function executorAround(node: ts.Node): Implementation | undefined {
  const code = stepAround(node);
  const taker = code && callTaking(code);
  return taker && ts.isNewExpression(taker) && calleeName(taker).endsWith("Promise") ? code : undefined;
}

export const exitsOf = memoize((project, executor: Implementation): readonly Exit[] => {
  const settlers = callTaking(executor) ? executor.parameters : executor.parameters.slice(-1);
  const [resolve = [], reject = []] = settlers.map((parameter) => usesOf(project, parameter));
  const exits: Exit[] = [];
  const consider = (site: ts.Node, value: ts.Expression): void => {
    const inner = unwrap(value);
    const code = codeOf(project, inner);
    const leadsTo = (use: ts.Expression): boolean =>
      use === inner ||
      (code !== undefined && !isBeingRemoved(use) && isReachedFrom(project, code, use)) ||
      (ts.isObjectLiteralExpression(inner) && contains(inner, use));
    const resolves = resolve.some(leadsTo);
    if (resolves || reject.some(leadsTo))
      exits.push({ site, code, resolves, subscription: subscriptionAt(project, site) });
  };
  const isSite = (node: ts.Node): node is ts.CallExpression | ts.NewExpression | ts.BinaryExpression =>
    (ts.isCallExpression(node) || ts.isNewExpression(node) || isAssignment(node)) && stepAround(node) === executor;
  for (const site of descendantsOf(executor, isSite)) {
    if (ts.isBinaryExpression(site)) {
      if (!ts.isIdentifier(site.left) || !isFunctionValue(site.right)) consider(site, site.right);
    } else if (calleeName(site) !== "forEach") for (const argument of site.arguments ?? []) consider(site, argument);
  }
  return exits;
});

/** A listener for the end of a source that lasts, where the promise usually resolves through another of its events. */
export function rivalOfEnd(
  project: Project,
  subscription: Subscription,
  executor: Implementation,
  ends: readonly ts.Node[],
): ts.Node | undefined {
  const exits = exitsOf(project, executor);
  if (
    ends.length > 0 ||
    !isTerminal(project, subscription) ||
    !exits.some((exit) => exit.subscription === subscription)
  )
    return undefined;
  const isRival = ({ subscription: other, resolves }: Exit): boolean =>
    resolves &&
    other?.once === true &&
    !isTerminal(project, other) &&
    !isListed("oneTimeEvents", eventTextOf(project, other)) &&
    !OPENING_EVENT.test(eventTextOf(project, other)) &&
    keyOf(project, other.source) === keyOf(project, subscription.source);
  return exits.find(isRival)?.site;
}

function isBeingRemoved(use: ts.Expression): boolean {
  const taker = callTaking(use);
  return taker !== undefined && PAIRED_REMOVAL.test(calleeName(taker));
}

/** The `Promise.race` or `Promise.any` that a promise is entered in. */
export function raceOf(project: Project, promise: ts.Expression): ts.CallExpression | ts.NewExpression | undefined {
  const holder = ts.isVariableDeclaration(promise.parent)
    ? localHolderOf(project, promise.parent.name as ts.Expression)
    : undefined;
  for (const { parent } of holder ? usesOf(project, holder) : [promise]) {
    const taker = ts.isArrayLiteralExpression(parent) && parent.elements.length > 1 ? callTaking(parent) : undefined;
    if (taker && /^(race|any)$/.test(calleeName(taker))) return taker;
  }
  return undefined;
}

/** Where a promise can settle with a subscription still in place. */
export function exitLeaving(
  project: Project,
  subscription: Subscription,
  executor: Implementation,
  ends: readonly ts.Node[],
): ts.Node | undefined {
  const exits = exitsOf(project, executor);
  const cleans = ({ code }: Exit, end: ts.Node): boolean => code !== undefined && isReachedFrom(project, code, end);
  // A `finally`, or whatever else runs apart from the ways out, covers them all.
  const finals = finalCodeOf(project, codeAround(executor) ?? executor);
  const coversAll = (end: ts.Node): boolean =>
    !exits.some((exit) => cleans(exit, end)) || finals.some((code) => isReachedFrom(project, code, end));
  if (ends.some(coversAll)) return undefined;
  if (
    closingsOf(project, subscription).some((closing) => contains(executor, closing) && stepAround(closing) === executor)
  )
    return undefined;
  const key = keyOf(project, subscription.source);
  const onSource = (exit: Exit): Subscription | undefined =>
    exit.subscription && keyOf(project, exit.subscription.source) === key ? exit.subscription : undefined;
  const finishes = (other?: Subscription): boolean => other !== undefined && isTerminal(project, other);
  const resolving = exits.filter((exit) => exit.resolves && onSource(exit));
  // It waits for the source to finish, and the listeners go with the source.
  if (resolving.length > 0 && resolving.every((exit) => finishes(onSource(exit)))) return undefined;
  const heard = exits.flatMap((exit) => onSource(exit) ?? []);
  const reads = heard.some((other) => !other.once && eventTextOf(project, other) === "data");
  if (reads && heard.some(finishes) && ends.length === 0) return undefined;
  const open = exits.find((exit) => {
    const other = onSource(exit);
    if (exit.subscription === subscription && subscription.once) return false;
    if (other && (finishes(other) || isFailure(project, other))) return false;
    if (exit.subscription === subscription && eventTextOf(project, subscription) === "abort") return false;
    if (closingsOf(project, subscription).some((closing) => cleans(exit, closing))) return false;
    return !ends.some((end) => cleans(exit, end)) && !startsSource(project, exit, key);
  });
  const promise = callTaking(executor);
  return (
    open?.site ??
    (promise && raceOf(project, promise)) ??
    (ends.length === 0 ? settlingAfterAwait(project, executor, subscription) : undefined)
  );
}

/** The `finally` blocks and callbacks in a function. */
const finalCodeOf = memoize((project, code: Implementation): ts.Node[] => {
  const blocks = descendantsOf(code, ts.isTryStatement).flatMap(({ finallyBlock }) => finallyBlock ?? []);
  const calls = descendantsOf(code, ts.isCallExpression).filter((call) => calleeName(call) === "finally");
  return [...blocks, ...calls.flatMap(({ arguments: [callback] }) => (callback && codeOf(project, callback)) ?? [])];
});

/** `server.listen(port, resolve)` happens once in a server's life. */
function startsSource(project: Project, { site }: Exit, key: string): boolean {
  return (
    ts.isCallExpression(site) &&
    ts.isPropertyAccessExpression(site.expression) &&
    /^(listen|bind|connect)$/.test(calleeName(site)) &&
    keyOf(project, site.expression.expression) === key
  );
}

/** `resolve(await work())`, in an executor that is async. */
function settlingAfterAwait(project: Project, executor: Implementation, { call }: Subscription): ts.Node | undefined {
  const [resolve] = executor.parameters;
  const direct = (resolve ? usesOf(project, resolve) : []).flatMap((use) => callOf(use) ?? []);
  return direct.find(
    (settle) => settle.pos > call.end && stepAround(settle) === executor && executor.modifiers?.length,
  );
}
