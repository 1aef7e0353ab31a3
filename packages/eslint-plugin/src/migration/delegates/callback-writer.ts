import ts from "typescript";
import { isProtectedField } from "../../program/bindings.js";
import { needsGuard } from "../../model/delegates/arguments.js";
import type { CallbackField } from "../../model/delegates/callback-fields.js";
import {
  canBeAbsent,
  type CallbackAssignment,
  type CallbackCall,
  type CallbackTest,
  type CallbackUse,
} from "../../model/delegates/callback-uses.js";
import { superCallOf } from "../../model/emitters/emitters.js";
import { isInConstructorOf } from "../../program/runs.js";
import { contains, hasModifier, soleStatementOf } from "../../program/syntax.js";
import type { Draft } from "../draft.js";
import { insertAfter, insertBefore, replaceNode } from "../edits.js";
import { insertLinesAfter, insertLinesBefore, insertLinesInto } from "../lines.js";
import type { Payload } from "../payloads.js";
import type { EventPlan } from "../plan.js";
import { styleOf } from "../style.js";
import { argumentSpanOf, replaceAround, spanOf } from "../surroundings.js";
import { guardOf } from "./guards.js";
import { replaceField } from "./holders.js";

interface CallbackConversion {
  readonly field: CallbackField;
  readonly uses: readonly CallbackUse[];
  readonly payload: Payload;
  readonly plan: EventPlan;
  /** Only the class uses the field, so it can be the Dispatcher itself. A public one becomes its view. */
  readonly isClosed: boolean;
}

export function writeCallback(draft: Draft, { field, uses, payload, plan, isClosed }: CallbackConversion): void {
  const { declaration, owner, name } = field;
  const dispatches = uses.filter((use) => use.kind === "call" || (use.kind === "assignment" && !use.listener));
  const isShared = isProtectedField(declaration) || dispatches.some(({ access }) => !contains(owner, access));
  const access = isShared ? "protected" : "private";
  const dispatcher = isClosed ? name : draft.names.dispatcher(owner, name.replace(/^_+/, ""), access);
  const names = {
    dispatcher,
    access,
    view: isClosed ? undefined : name,
    isStatic: hasModifier(declaration, ts.ModifierFlags.Static),
  } as const;
  draft.sign(plan, name, dispatcher);
  replaceField(draft, declaration, names, {
    label: `${plan.owner}.${name.replace("#", "")}`,
    payload,
    place: owner,
    reliance: plan.reliance,
  });
  if (ts.isParameter(declaration)) writeParameter(draft, field, declaration);

  const tests = new Set(uses.filter((use) => use.kind === "test"));
  for (const use of uses) {
    if (use.kind === "call") writeCall(draft, use, dispatcher, tests);
    if (use.kind === "assignment") writeAssignment(draft, field, use, dispatcher, uses);
  }
  for (const { test, access: tested, asksIfSet } of tests) {
    draft.add(replaceNode(test, `${asksIfSet ? "" : "!"}${tested.getText()}.hasListeners`));
  }
}

/** A parameter property becomes a plain parameter that the constructor subscribes. */
function writeParameter(draft: Draft, { owner, name }: CallbackField, parameter: ts.ParameterDeclaration): void {
  const file = parameter.getSourceFile();
  const { body } = parameter.parent as ts.ConstructorDeclaration;
  const guard = canBeAbsent(draft.reach.project, parameter) ? `if (${name}) ` : "";
  const lines = [`${guard}this.${name}.subscribe(${name})${styleOf(file).semicolon}`];
  const superCall = superCallOf(owner)?.parent;
  const modifiers = ts.getModifiers(parameter) ?? [];
  draft.add({ file, start: (modifiers[0] ?? parameter.name).getStart(), end: parameter.name.getStart(), text: "" });
  if (superCall) draft.add(insertLinesAfter(superCall, lines));
  else if (body)
    draft.add(body.statements[0] ? insertLinesBefore(body.statements[0], lines) : insertLinesInto(body, lines));
}

/** Takes the test that only guards this call out of `tests`: a dispatch needs none, unless its arguments can fail or do work. */
function writeCall(draft: Draft, { access, call }: CallbackCall, dispatcher: string, tests: Set<CallbackTest>): void {
  const target = `${access.expression.getText()}.${dispatcher}`;
  const isCostly = needsGuard(draft.reach.project, call);
  const guard = isCostly
    ? undefined
    : [...tests].find((test) => guardedBy(test, call) && test.access.getText() === access.getText());
  const outer = (guard && guardedBy(guard, call)) ?? call;
  if (guard) tests.delete(guard);
  const ending = ts.isIfStatement(outer) ? styleOf(call.getSourceFile()).semicolon : "";
  if (!isCostly || !call.questionDotToken) {
    replaceAround(draft, outer, argumentSpanOf(call), `${target}.dispatch(`, `)${ending}`);
    return;
  }
  const [open, close] = guardOf(call, `${target}.hasListeners`);
  replaceAround(draft, call, argumentSpanOf(call), `${open}${target}.dispatch(`, `)${close}`);
}

/** The `if` or `&&` in which a test guards nothing but a call. */
function guardedBy({ test, asksIfSet }: CallbackTest, call: ts.CallExpression): ts.Node | undefined {
  const { parent } = test;
  if (!asksIfSet) return undefined;
  if (ts.isIfStatement(parent))
    return !parent.elseStatement && soleStatementOf(parent.thenStatement) === call.parent ? parent : undefined;
  const isAnd = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return isAnd && parent.right === call ? parent : undefined;
}

function writeAssignment(
  draft: Draft,
  { owner }: CallbackField,
  use: CallbackAssignment,
  dispatcher: string,
  uses: readonly CallbackUse[],
): void {
  const { access, assignment, listener, mayBeAbsent } = use;
  const statement = assignment.parent;
  const isInBlock = "statements" in statement.parent;
  if (!listener) {
    const isFirst = !uses.some(
      (other) => other.kind === "assignment" && other.listener && isInConstructorOf(owner, other.access),
    );
    const isInitial =
      isFirst && isInConstructorOf(owner, access) && ts.isConstructorDeclaration(statement.parent.parent);
    if (isInitial) draft.removeStatement(statement);
    else draft.add(replaceNode(assignment, `${access.expression.getText()}.${dispatcher}.clear()`));
    return;
  }
  const file = access.getSourceFile();
  const { start, end } = spanOf(listener);
  const comments = file.text.slice(assignment.operatorToken.end, start).trimStart();
  if (mayBeAbsent) draft.add(insertBefore(statement, `${isInBlock ? "" : "{ "}if (${listener.getText()}) `));
  draft.add(
    { file, start: access.end, end: start, text: `.subscribe(${comments}` },
    { file, start: end, end: assignment.end, text: ")" },
  );
  if (mayBeAbsent && !isInBlock) draft.add(insertAfter(statement, " }"));
}
