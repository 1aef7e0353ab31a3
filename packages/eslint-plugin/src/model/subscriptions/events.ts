// Which events a call names, and what those say about their source.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { JQUERY_TYPE } from "../../catalog/jquery.js";
import { callTaking } from "../../program/functions.js";
import { localHolderOf, resolveValue, usesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { ITERATION_METHOD } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import { accessOn, calleeName, isMemberAccess, lastName, memberName, methodCallOf } from "../../program/syntax.js";
import { hasTypeNamed, isAny, presentTypeOf } from "../../program/types.js";
import { eventNameOf, namedEvent, possibleEventsOf, type EventName } from "../event-names.js";
import type { ListenerCall, Subscription } from "./listener-calls.js";

/** Every event that an expression can name: by its type, or as the variable of a loop over a list of names. */
export const eventsOf = memoize((project, expression: ts.Expression): readonly EventName[] | undefined => {
  const typed = possibleEventsOf(project, expression);
  const list = typed ? undefined : listBehind(project, expression);
  if (!list) return typed;
  const literal = resolveValue(project, list);
  const holder = localHolderOf(project, list);
  const canGrow = holder && usesOf(project, holder).some((use) => !isIterated(use));
  if (!ts.isArrayLiteralExpression(literal) || canGrow) return undefined;
  const names = literal.elements.map((element) => possibleEventsOf(project, element));
  return names.length > 0 && names.every((name) => name !== undefined) ? names.flat() : undefined;
});

function listBehind(project: Project, expression: ts.Expression): ts.Expression | undefined {
  const holder = localHolderOf(project, expression);
  if (holder && ts.isVariableDeclaration(holder)) {
    return ts.isForOfStatement(holder.parent.parent) ? holder.parent.parent.expression : undefined;
  }
  const taker = holder && ts.isParameter(holder) && holder.parent.parameters[0] === holder && callTaking(holder.parent);
  const method = taker ? methodCallOf(taker) : undefined;
  return method && ITERATION_METHOD.test(method.name) ? method.receiver : undefined;
}

function isIterated(use: ts.Expression): boolean {
  const access = accessOn(use);
  return access ? ITERATION_METHOD.test(memberName(access) ?? "") : ts.isForOfStatement(use.parent);
}

/** `close`, for `on("close")` and for `onDidClose()`. Empty if it is not known. */
export function eventTextOf(project: Project, { call, event, eventText }: Subscription): string {
  if (eventText !== undefined) return eventText;
  if (event) return eventNameOf(project, event)?.text ?? "";
  const [, named] = /^on(?:Did|Will)?([A-Z]\w*)$/.exec(calleeName(call)) ?? [];
  const field = methodCallOf(call)?.receiver;
  return named?.toLowerCase() ?? (field && isMemberAccess(field) ? lastName(field).replace(/\$$/, "") : "");
}

/** The process's `exit` comes too late to free anything. */
export function isTerminal(project: Project, subscription: Subscription): boolean {
  return (
    isListed("terminalEvents", eventTextOf(project, subscription)) && keyOf(project, subscription.source) !== "process"
  );
}

export function isFailure(project: Project, subscription: Subscription): boolean {
  return eventTextOf(project, subscription) === "error";
}

/** The events of a call. jQuery takes several in one string, each with any number of `.namespace`s. */
export function eventsOfListenerCall(
  project: Project,
  { event, library, source }: ListenerCall,
): readonly EventName[] | undefined {
  const names = event && eventsOf(project, event);
  if (library || !names?.some(({ text }) => /[ .]/.test(text))) return names;
  if (!isAny(presentTypeOf(project, source)) && !hasTypeNamed(project, source, (name) => name === JQUERY_TYPE))
    return names;
  const listed = names.flatMap(({ text }) => text.trim().split(/\s+/));
  return listed.some((name) => name.startsWith("."))
    ? undefined
    : listed.map((name) => namedEvent(name.replace(/\..*/, "")));
}
