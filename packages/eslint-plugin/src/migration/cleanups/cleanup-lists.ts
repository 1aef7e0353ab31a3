// Ends a subscription whose source, listener or handle only its own function can name: that function writes the removal,
// and keeps it in a list.
import ts from "typescript";
import { executorAround, raceOf } from "../../model/lifetimes/promises.js";
import type { Subscription } from "../../model/subscriptions/listener-calls.js";
import { captureOf } from "../../model/subscriptions/options.js";
import { writesOf } from "../../program/bindings.js";
import { codeAround } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { destinationNameOf, flowOf } from "../../program/flows.js";
import { callTaking } from "../../program/functions.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { isPlainReference } from "../../program/purity.js";
import { runnerAround } from "../../program/runs.js";
import { declarationOf } from "../../program/symbols.js";
import { descendantsOf, isAssignment, isMemberAccess, isThis, methodCallOf, unwrap } from "../../program/syntax.js";
import { typeArgumentsOf, typeOf } from "../../program/types.js";
import { insertAfter, insertBefore, replaceNode, type TextEdit } from "../edits.js";
import { insertLinesAfter, insertLinesBefore, joinLines } from "../lines.js";
import { freeName } from "../members.js";
import { indentationOf, styleOf } from "../style.js";
import { disposeCall, pathAt, typeTextAt, valueAt, withParameterTypes } from "./moving.js";
import { newStore } from "./stores.js";
import type { TeardownSlot } from "./teardowns.js";

const LIST = "cleanups";
const LIST_TYPE = "(() => unknown)[]";

export function throughCleanupList(
  project: Project,
  subscription: Subscription,
  slot: TeardownSlot,
): TextEdit[] | undefined {
  const existing = listDrainedIn(project, slot.place, subscription.call);
  if (existing !== undefined) return keptIn(project, subscription, existing);
  const list = newStore(project, subscription.call, slot.place, LIST, LIST_TYPE, "[]");
  const edits = list && keptIn(project, subscription, list.text);
  return list && edits && [list.edit, ...edits, ...slot.add(drainOf(list.text))];
}

/** Ends it in a `finally` of its promise. */
export function endingWhenSettled(project: Project, subscription: Subscription): TextEdit[] | undefined {
  const executor = executorAround(subscription.call);
  const promise = executor && callTaking(executor);
  if (!promise || raceOf(project, promise)) return undefined;
  const next = methodCallOf(promise.parent.parent);
  const callback = next?.name === "finally" ? next.call.arguments[0] : undefined;
  const existing = callback && listDrainedIn(project, callback, subscription.call);
  if (existing !== undefined) return keptIn(project, subscription, existing);
  const statement = ts.findAncestor(promise, ts.isStatement);
  const isOwn = statement && codeAround(statement) === codeAround(promise) && ts.isBlock(statement.parent);
  const list = isOwn ? newStore(project, subscription.call, statement, LIST, LIST_TYPE, "[]") : undefined;
  const edits = list && keptIn(project, subscription, list.text);
  const { isTypeScript, semicolon, indent } = styleOf(promise.getSourceFile());
  // As a receiver, the promise no longer gets its type from where it goes.
  const [value] = isTypeScript && !promise.typeArguments ? typeArgumentsOf(project, typeOf(project, promise)) : [];
  const type = value && typeTextAt(project, value, promise);
  if (!statement || !list || !edits || (value && type === undefined)) return undefined;
  const ending = joinLines(statement, [".finally(() => {", indent + drainOf(list.text) + semicolon, "})"]);
  return [
    list.edit,
    ...(type === undefined ? [] : [insertAfter(promise.expression, `<${type}>`)]),
    ...edits,
    insertAfter(promise, ending),
  ];
}

function drainOf(list: string): string {
  return `for (const cleanup of ${list}.splice(0)) cleanup()`;
}

/** The list of an earlier repair, so that the next one shares it. */
function listDrainedIn(project: Project, teardown: ts.Node, site: ts.Node): string | undefined {
  const lists = descendantsOf(teardown, ts.isForOfStatement).flatMap((loop) => {
    const list = methodCallOf(loop.expression)?.receiver;
    return list && loop.getText().replace(/;$/, "") === drainOf(list.getText())
      ? (valueAt(project, list, site) ?? [])
      : [];
  });
  return lists[0];
}

/** Adds the removal to a list, right after the subscription. */
function keptIn(project: Project, subscription: Subscription, list: string): TextEdit[] | undefined {
  const { call, handle } = subscription;
  const { semicolon } = styleOf(call.getSourceFile());
  const statement = ts.findAncestor(call, ts.isStatement);
  const line = (text: string): string => text + semicolon;
  if (!statement || codeAround(statement) !== codeAround(call) || !("statements" in statement.parent)) return undefined;
  const isAlone = call.parent === statement && ts.isExpressionStatement(statement);
  const names = new Names(statement);
  if (handle) {
    const target = destinationNameOf(flowOf(call));
    const held = target && ts.isExpression(target) ? pathAt(project, target, statement) : undefined;
    if (handle.isAsync || (handle.isIndirect && !ts.isOptionalChain(call)) || (!held && !isAlone)) return undefined;
    const name = held?.text ?? names.free(handle.method === undefined ? "unsubscribe" : "subscription");
    const push = line(`${list}.push(() => ${disposeCall(name, handle, held?.isOptional ?? handle.isIndirect)})`);
    return [...(held ? [] : [insertBefore(call, `const ${name} = `)]), insertLinesAfter(statement, [push])];
  }
  const removal = isAlone ? removalBeside(project, subscription, names) : undefined;
  return removal === undefined
    ? undefined
    : [...names.edits(), insertLinesAfter(statement, [line(`${list}.push(() => ${removal})`)])];
}

/** The removal as a closure next to the subscription can write it. What could differ by then gets a constant. */
function removalBeside(
  project: Project,
  { call, source, event, listener, context, options, library, remover }: Subscription,
  names: Names,
): string | undefined {
  const capture = library?.family === "dom" ? captureOf(project, options) : false;
  const receiver = ts.isPropertyAccessExpression(call.expression) ? call.expression.expression : undefined;
  if (
    !listener ||
    !receiver ||
    unwrap(receiver) !== source ||
    remover === undefined ||
    capture === undefined ||
    library?.family === "custom"
  )
    return undefined;
  const typed =
    ts.isArrowFunction(listener) || ts.isFunctionExpression(listener)
      ? withParameterTypes(project, listener)
      : listener.getText();
  if (typed === undefined || isAssignment(listener.parent)) return undefined;
  const object = isFixed(project, receiver) ? receiver.getText() : names.hoist(receiver, "source");
  const args = [
    ...(event ? [isFixed(project, event) ? event.getText() : names.hoist(event, "eventName")] : []),
    isFixed(project, listener) ? listener.getText() : names.hoist(listener, "listener", typed),
    ...(context ? [context.getText()] : capture ? ["true"] : []),
  ];
  return `${object}${ts.isOptionalChain(call.expression) ? "?." : "."}${remover}(${args.join(", ")})`;
}

/** Whether an expression has the same value, and the same type, in a closure that runs later. */
function isFixed(project: Project, expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  if (ts.isLiteralExpression(inner) || isThis(inner)) return true;
  if (!isPlainReference(inner)) return false;
  const holder = declarationOf(project, inner);
  if (holder && isOwnSource(holder.getSourceFile())) {
    const isLate = (write: ts.Expression): boolean => !ts.isClassLike(runnerAround(write));
    if (ts.isAccessor(holder) || writesOf(project, holder).some(isLate)) return false;
  }
  const path = pathAt(project, inner, inner);
  const isNarrowed = !path || (path.isOptional && !ts.isIdentifier(inner));
  return !isNarrowed && (!isMemberAccess(inner) || isFixed(project, inner.expression));
}

/** New constants above a statement. */
class Names {
  readonly #statement: ts.Statement;
  readonly #lines: string[] = [];
  readonly #replacements: TextEdit[] = [];

  constructor(statement: ts.Statement) {
    this.#statement = statement;
  }

  free(stem: string): string {
    return freeName([stem], (candidate) => indexOf(this.#statement.getSourceFile()).names.has(candidate));
  }

  hoist(expression: ts.Expression, stem: string, text = expression.getText()): string {
    const name = this.free(stem);
    const { semicolon } = styleOf(expression.getSourceFile());
    const lines = `const ${name} = ${text}${semicolon}`.split(/\r?\n/);
    this.#lines.push(
      ...lines.map((line, index) => (index === 0 ? line : line.replace(indentationOf(this.#statement), ""))),
    );
    this.#replacements.push(replaceNode(expression, name));
    return name;
  }

  edits(): TextEdit[] {
    return this.#lines.length > 0 ? [insertLinesBefore(this.#statement, this.#lines), ...this.#replacements] : [];
  }
}
