// One subscribe call that runs many times, and adds the same thing each time.
import ts from "typescript";
import { REDRAWING } from "../../catalog/lifecycles.js";
import { codeAround, isReachedFrom, stepAround, unitOf } from "../../program/calls.js";
import { localHolderOf, resolveValue, rootHolderOf, writesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { conditionsOf, namesIn } from "../../program/paths.js";
import { memoize, type Project } from "../../program/project.js";
import { assignmentTo, contains, isMemberAccess, isThis, unwrap } from "../../program/syntax.js";
import { alternativesOf, typeOf } from "../../program/types.js";
import type { Duplicate } from "./duplicates.js";
import { endsOf } from "./ends.js";
import { isFresh } from "./listener-identity.js";
import { chainOf } from "./observables.js";
import { isEverlasting, isLongLived, originOf } from "./origins.js";
import { executorAround } from "./promises.js";
import { repeaterOf, type Repeater } from "./repetition.js";
import { closingsOf } from "./source-traits.js";
import { isTornDownAt, subscriberOf } from "./subscribers.js";
import type { Subscription } from "./subscriptions.js";

export function isInTeardown(project: Project, node: ts.Node): boolean {
  return isTornDownAt(project, subscriberOf(project, node), node);
}

export function addsAgain(project: Project, { library, listener }: Subscription, since?: ts.Node): boolean {
  if (!library?.dropsDuplicates || !listener || isFresh(project, listener)) return true;
  // A function that is declared in the repeated code is a new one each time.
  const holder = localHolderOf(project, listener);
  return since !== undefined && holder !== undefined && !ts.isParameter(holder) && contains(since, holder);
}

/** Whether the source or the listener is given another value somewhere in `scope`, constructors apart. */
export function isReassigned(project: Project, { source, listener, event }: Subscription, scope: ts.Node): boolean {
  return [source, listener, event].some((part) => {
    const holder = part && localHolderOf(project, rootHolderOf(part));
    const isLate = (use: ts.Expression): boolean => {
      const code = codeAround(use);
      return assignmentTo(use) !== undefined && contains(scope, use) && !(code && ts.isConstructorDeclaration(code));
    };
    return holder !== undefined && writesOf(project, holder).some(isLate);
  });
}

export function piling(project: Project, subscription: Subscription): Duplicate | undefined {
  const { call, source, library } = subscription;
  if (subscription.once || executorAround(call)) return undefined;
  const loop = loopAround(call);
  const repeater = repeaterOf(project, call);
  if (!loop && (!repeater || repeater.kind === "request")) return undefined;
  const chain = library?.family === "rxjs" ? chainOf(project, source) : undefined;
  if (chain && (chain.end ?? chain.origin.kind === "unknown")) return undefined;
  const { live, dead } = endsOf(project, subscription);
  if (dead || ![...live, ...closingsOf(project, subscription)].every((end) => isInTeardown(project, end)))
    return undefined;
  if (
    loop &&
    addsAgain(project, subscription, loop) &&
    !dependsOn(project, call, [loop]) &&
    !isReassigned(project, subscription, loop) &&
    !ts.isCallExpression(source)
  ) {
    if (conditionsOf(project, call, loop).length === 0) return { reason: "loop", subscription, loop };
  }
  if (!repeater || repeater.kind === "request" || !repeater.path.some((code) => addsAgain(project, subscription, code)))
    return undefined;
  if (!isSameEachTime(project, subscription, chain?.source ?? source, repeater)) return undefined;
  return { reason: "repeated", subscription, repeater };
}

function loopAround(call: ts.Node): ts.Node | undefined {
  return ts.findAncestor(call, (node) => (ts.isFunctionLike(node) ? "quit" : ts.isIterationStatement(node, false)));
}

/** The values that an expression takes from a pass through one of `scopes`. */
function inputsOf(project: Project, expression: ts.Expression, scopes: readonly ts.Node[], depth = 0): ts.Expression[] {
  return namesIn(expression).flatMap((name) => {
    const holder = localHolderOf(project, name);
    if (!holder || contains(expression, holder)) return [];
    if (!scopes.some((scope) => scope !== holder && contains(scope, holder))) {
      return writesOf(project, holder).some((use) =>
        scopes.some((scope) => ts.isIterationStatement(scope, false) && contains(scope, use)),
      )
        ? [name]
        : [];
    }
    const value = resolveValue(project, name);
    const isDerived =
      value !== name && depth < 3 && (ts.isIdentifier(value) || isMemberAccess(value) || ts.isFunctionLike(value));
    return isDerived ? inputsOf(project, value, scopes, depth + 1) : [name];
  });
}

function dependsOn(project: Project, expression: ts.Expression, scopes: readonly ts.Node[]): boolean {
  return inputsOf(project, expression, scopes).length > 0;
}

/** Whether each run subscribes to the same event of the same object, for the same purpose. */
function isSameEachTime(
  project: Project,
  subscription: Subscription,
  source: ts.Expression,
  { kind, path, subscription: outer }: Repeater,
): boolean {
  const { call, event, listener } = subscription;
  const origin = originOf(project, source);
  if (stepAround(call) !== codeAround(call) && dependsOn(project, source, [codeAround(call) ?? call])) return false;
  if (kind === "render" || kind === "update") {
    return (
      isLongLived(origin) ||
      (origin.kind !== "unknown" &&
        !dependsOn(project, source, path) &&
        !isReassigned(project, subscription, unitOf(call)))
    );
  }
  const others = call.arguments.filter((argument) => unwrap(argument) !== listener);
  if ([event ?? [], others].flat().some((argument) => dependsOn(project, argument, path))) return false;
  const isOutersSource = outer !== undefined && keyOf(project, outer.source) === keyOf(project, source);
  const isRenewed = path.some((code) => isReassignedFrom(project, source, code));
  if (isOutersSource) return !isRenewed && !path.some((code) => origin.node && contains(code, origin.node));
  if (isRenewed || dependsOn(project, source, path)) return false;
  // One listener for each connection is no duplicate. It leaks if nothing ends it.
  if (listener && inputsOf(project, listener, path).some((input) => hasLifetime(project, input))) return false;
  const value = resolveValue(project, source);
  if (ts.isCallExpression(value) && path.some((code) => contains(code, value) && isRedrawing(project, code)))
    return false;
  const isPlain =
    isThis(value) ||
    rootHolderOf(source) === unwrap(source) ||
    isEverlasting(origin) ||
    subscription.handle !== undefined;
  return (
    isPlain &&
    (!ts.isCallExpression(source) || origin.kind === "global" || subscription.library?.family === "rxjs") &&
    !isReassigned(project, subscription, unitOf(call))
  );
}

function isReassignedFrom(project: Project, source: ts.Expression, code: ts.Node): boolean {
  const holder = localHolderOf(project, rootHolderOf(source));
  return holder !== undefined && writesOf(project, holder).some((use) => isReachedFrom(project, code, use));
}

function hasLifetime(project: Project, value: ts.Expression): boolean {
  const members = ["on", "addEventListener", "close", "end", "send", "dispose", "destroy"];
  return alternativesOf(project, typeOf(project, value)).some((type) => members.some((name) => type.getProperty(name)));
}

const isRedrawing = memoize((_, code: ts.Node): boolean => REDRAWING.test(code.getText()));
