// Makes a removal match the subscription that it was meant to end.
import ts from "typescript";
import type { Duplicate } from "../../model/lifetimes/duplicates.js";
import type { Ineffective } from "../../model/lifetimes/ineffective.js";
import type { Subscription } from "../../model/subscriptions/listener-calls.js";
import { writesOf } from "../../program/bindings.js";
import { codeAround } from "../../program/calls.js";
import { localHolderOf } from "../../program/holders.js";
import type { Project } from "../../program/project.js";
import { runnerAround } from "../../program/runs.js";
import { methodCallOf } from "../../program/syntax.js";
import { replaceNode, type TextEdit } from "../edits.js";
import { insertLinesBefore } from "../lines.js";
import { styleOf } from "../style.js";
import { listenerAt, removalAt, valueAt } from "./moving.js";

export function repairOfRemoval(project: Project, { removal, reason, meant }: Ineffective): TextEdit[] | undefined {
  if (!meant || ["renewed", "rerendered", "replaced", "changed", "branches"].includes(reason)) return undefined;
  const { call, event } = removal;
  if (reason === "fresh" || reason === "wrapper" || reason === "listener") {
    const listener = listenerAt(project, meant, call);
    return listener && [...listener.edits, replaceNode(removal.listener, listener.text)];
  }
  if (reason !== "event") return asRemovalOf(project, meant, call, removal.source, removal.listener.getText());
  const name = meant.event && valueAt(project, meant.event, call);
  return event && name !== undefined ? [replaceNode(event, name)] : undefined;
}

export function repairOfDuplicate(project: Project, duplicate: Duplicate): TextEdit[] | undefined {
  if (duplicate.reason === "repeated") return removalBefore(project, duplicate.subscription);
  if (duplicate.reason !== "inTeardown") return undefined;
  const { call, source } = duplicate.subscription;
  const listener = listenerAt(project, duplicate.original, call);
  const removal = listener && asRemovalOf(project, duplicate.subscription, call, source, listener.text);
  return removal && [...listener.edits, ...removal];
}

/** `off` and then `on`, for a listener that is the same function on each run. */
function removalBefore(project: Project, subscription: Subscription): TextEdit[] | undefined {
  const { call, listener } = subscription;
  const holder = listener && localHolderOf(project, listener);
  const statement = call.parent;
  if (!listener || !holder || !ts.isExpressionStatement(statement) || !("statements" in statement.parent))
    return undefined;
  const isStable =
    !codeAround(holder) && !writesOf(project, holder).some((write) => !ts.isClassLike(runnerAround(write)));
  const removal = isStable ? removalAt(project, subscription, listener.getText(), call) : undefined;
  return removal === undefined
    ? undefined
    : [insertLinesBefore(statement, [removal + styleOf(call.getSourceFile()).semicolon])];
}

function asRemovalOf(
  project: Project,
  meant: Subscription,
  call: ts.CallExpression,
  source: ts.Expression,
  listener: string,
): TextEdit[] | undefined {
  // Replacing a link of a chain would drop the links before it.
  const standsAlone =
    methodCallOf(call)?.receiver === source &&
    (ts.isExpressionStatement(call.parent) || ts.isArrowFunction(call.parent));
  const text = standsAlone ? removalAt(project, meant, listener, call) : undefined;
  return text === undefined ? undefined : [replaceNode(call, text)];
}
