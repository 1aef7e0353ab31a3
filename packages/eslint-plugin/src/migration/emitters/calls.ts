import ts from "typescript";
import { chainFrom, type EmitterCall } from "../../model/emitters/calls.js";
import type { Emitter } from "../../model/emitters/emitters.js";
import { needsDispatcher, removesAll } from "../../model/emitters/event-obstacles.js";
import { isMemberAccess, unwrap } from "../../program/syntax.js";
import type { Draft } from "../draft.js";
import { wrapListener } from "../duplicate-listeners.js";
import { insertAfter, insertBefore, type TextEdit } from "../edits.js";
import { asBlockComment, commentsBetween, joinLines } from "../lines.js";
import { indentationOf, lineStartIn, startsLine, styleOf } from "../style.js";
import { hasMultilineText } from "../surroundings.js";
import type { Conversion } from "./event-plans.js";

/** A conversion with the names that it was given. */
export interface NamedConversion {
  readonly plan: Conversion;
  readonly dispatcher: string;
  readonly view: string | undefined;
}

/** How to reach an event's new member from a call: `this.engine?.` and `closed`, or nothing and `closedDispatcher`. */
export function pathOf(
  emitter: Emitter,
  link: EmitterCall,
  { dispatcher, view }: NamedConversion,
): { object: string; member: string } {
  const member = needsDispatcher(link) ? dispatcher : (view ?? dispatcher);
  if (emitter.kind === "variable" && member === dispatcher && (needsDispatcher(link) || view === undefined))
    return { object: "", member };
  const field = unwrap(link.receiver);
  if (emitter.kind !== "field" || !isMemberAccess(field))
    return { object: receiverOf(link) + dotOf(link.receiver.parent), member };
  return { object: oneLine(field.expression) + dotOf(field), member };
}

function receiverOf({ receiver }: EmitterCall): string {
  return receiver.kind === ts.SyntaxKind.SuperKeyword ? "this" : oneLine(receiver);
}

function oneLine(expression: ts.Expression): string {
  const text = expression.getText();
  return text.includes("//") ? text : text.replace(/\s*\n\s*/g, "");
}

function dotOf(access: ts.Node): string {
  return isMemberAccess(access) && access.questionDotToken ? "?." : ".";
}

function nameOf({ callee }: EmitterCall): ts.Node {
  return ts.isPropertyAccessExpression(callee) ? callee.name : callee.argumentExpression;
}

/** Rewrites the calls of the converted events. A chain falls apart into statements, since `subscribe` does not chain. */
export function writeCalls(draft: Draft, emitter: Emitter, conversions: readonly NamedConversion[]): void {
  const byCall = new Map(
    conversions.flatMap((named) => named.plan.event.calls.map((link) => [link.call, { named, link }] as const)),
  );
  for (const receiver of new Set([...byCall.values()].map(({ link }) => link.receiver))) {
    const chain = chainFrom(draft.reach.project, emitter.behaviour.library, receiver);
    const heads = chain.map(({ call }) => {
      const converted = byCall.get(call);
      if (!converted) return undefined;
      const { object, member } = pathOf(emitter, converted.link, converted.named);
      draft.add(...argumentEdits(converted.link, converted.named.plan));
      return { object, member: `${member}.${methodOf(converted.link)}` };
    });
    const [only, second] = chain;
    if (only && !second && heads[0]) draft.add(headEdit(emitter, only, heads[0]));
    else splitChain(draft, chain, heads);
  }
}

function methodOf(link: EmitterCall): string {
  if (removesAll(link)) return "clear";
  return link.method.action === "count" ? "listenerCount" : link.method.action;
}

interface Head {
  readonly object: string;
  readonly member: string;
}

/** Leaves as much of the receiver as possible where it is, since it may hold calls of its own. */
function headEdit(emitter: Emitter, link: EmitterCall, { object, member }: Head): TextEdit {
  const name = nameOf(link);
  const file = name.getSourceFile();
  const field = unwrap(link.receiver);
  const isReplaced = object === "" || link.receiver.kind === ts.SyntaxKind.SuperKeyword;
  const from = isReplaced
    ? link.receiver
    : emitter.kind === "field" && ts.isPropertyAccessExpression(field)
      ? field.name
      : name;
  const comments = from === name ? [] : commentsBetween(file, link.receiver.end, name.getStart()).map(asBlockComment);
  return {
    file,
    start: from.getStart(),
    end: name.end,
    text: [...comments, (isReplaced ? object : "") + member].join(" "),
  };
}

function splitChain(draft: Draft, chain: readonly EmitterCall[], heads: readonly (Head | undefined)[]): void {
  const statement = (chain.at(-1) as EmitterCall).call.parent;
  const file = statement.getSourceFile();
  const style = styleOf(file);
  const isAlone = "statements" in statement.parent;
  const isOnItsLine = isAlone && startsLine(statement);
  if (!isAlone) draft.add(insertBefore(statement, "{ "), insertAfter(statement, " }"));
  chain.forEach((link, index) => {
    const head = heads[index];
    const previous = chain[index - 1];
    const staysChained = !head && index + 1 < chain.length && !heads[index + 1];
    if (!head && (previous ? !heads[index - 1] : staysChained)) return;
    const name = nameOf(link);
    const gapStart = previous?.call.end ?? link.receiver.end;
    const isBroken = file.text.slice(gapStart, name.getStart()).includes("\n");
    const lineBreak = staysChained && isBroken ? style.newline + indentationOf(name) : "";
    const target = head
      ? head.object + head.member
      : receiverOf(link) + lineBreak + dotOf(link.receiver.parent) + name.getText();
    const comments = commentsBetween(file, gapStart, name.getStart());
    const trails = previous && comments.length > 0 && /^[ \t]*\/[/*]/.test(file.text.slice(gapStart));
    const end = /^[([<]/.test(target) ? ";" : style.semicolon;
    const ending = previous ? [trails ? `${end} ${comments.shift() ?? ""}` : end] : [];
    const text = isOnItsLine
      ? joinLines(statement, [...ending, ...comments, target])
      : [
          ...(previous ? [";"] : []),
          ...commentsBetween(file, gapStart, name.getStart()).map(asBlockComment),
          target,
        ].join(" ");
    draft.add({ file, start: previous?.call.end ?? link.receiver.getStart(), end: name.end, text });
    if (isBroken && !lineBreak && !link.call.arguments.some(hasMultilineText)) {
      const columns = /^[ \t]*/.exec(file.text.slice(lineStartIn(file.text, name.getStart())))?.[0].length ?? 0;
      draft.dedent(
        file,
        { start: name.end, end: link.call.end },
        Math.max(0, columns - indentationOf(statement).length),
      );
    }
  });
}

function argumentEdits(link: EmitterCall, plan: Conversion): TextEdit[] {
  const { call, method, listener, context } = link;
  const file = call.getSourceFile();
  const [event, next] = call.arguments as unknown as [ts.Expression, ts.Expression | undefined];
  const start = nameOf(link).end;
  if (!next) {
    const comments = [
      ...commentsBetween(file, call.arguments.pos, event.getStart()),
      ...commentsBetween(file, event.end, call.end),
    ].map(asBlockComment);
    const text = method.action === "count" ? comments.join("") : `(${comments.join(" ")})`;
    return [{ file, start, end: call.end, text }];
  }
  const comma = /^\s*,\s*/.exec(file.text.slice(event.end, next.getStart()));
  const kept = comma ? "" : `${commentsBetween(file, event.end, next.getStart()).map(asBlockComment).join(" ")} `;
  const edits: TextEdit[] = [
    { file, start, end: call.arguments.pos, text: "(" },
    { file, start: event.getStart(), end: comma ? event.end + comma[0].length : next.getStart(), text: kept },
  ];
  if (!listener) return edits;
  if (plan.wrapped.has(listener)) edits.push(wrapListener(listener, plan.payload));
  const thisArg = plan.bound.has(link) && plan.event.emitter.kind === "class" ? receiverOf(link) : undefined;
  if (method.action === "unsubscribe") return thisArg ? [...edits, insertAfter(listener, `, ${thisArg}`)] : edits;
  const once = method.once ? ["once: true"] : [];
  if (context)
    return [...edits, insertBefore(context, `{ ${[...once, "thisArg: "].join(", ")}`), insertAfter(context, " }")];
  const options = [...once, ...(thisArg ? [`thisArg: ${thisArg}`] : [])];
  return options.length > 0 ? [...edits, insertAfter(listener, `, { ${options.join(", ")} }`)] : edits;
}
