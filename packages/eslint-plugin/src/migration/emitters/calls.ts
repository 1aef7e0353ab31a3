import ts from "typescript";
import { chainFrom, fixedEventOf, removesAll, returnsEmitter, usesRemover } from "../../model/emitters/calls.js";
import { isResultUnread, unchainingOf } from "../../model/emitters/chains.js";
import { choiceOf } from "../../model/emitters/event-sets.js";
import { impliesThis } from "../../model/emitters/removals.js";
import type { Emitter, EmitterCall } from "../../model/emitters/types.js";
import { unwrap } from "../../program/syntax.js";
import { braced } from "../braces.js";
import { Draft } from "../draft.js";
import { insertAfter, insertBefore, replaceNode, type TextEdit } from "../edits.js";
import { asBlockComment, commentsBetween, replaceWithLines } from "../lines.js";
import { styleOf } from "../style.js";
import { splitChain } from "./chains.js";
import { distinct, isFirstAt, type NamedConversion } from "./conversion.js";
import { hubArgumentEdits } from "./hubs.js";
import { goesThroughTesting, methodNameOf, pathOf, receiverOf, testingFunctionFor, type Path } from "./paths.js";

interface Converted {
  readonly link: EmitterCall;
  /** One for each event that the call can name. */
  readonly conversions: [NamedConversion, ...NamedConversion[]];
}

/** Rewrites the calls of the converted events. */
export function writeCalls(draft: Draft, emitter: Emitter, conversions: readonly NamedConversion[]): void {
  const { reach } = draft;
  const { project } = reach;
  const byCall = new Map<ts.Node, Converted>();
  for (const named of conversions) {
    for (const link of named.plan.event.calls.filter(({ isRelayed }) => !isRelayed)) {
      const known = byCall.get(link.call);
      if (known) known.conversions.push(named);
      else byCall.set(link.call, { link, conversions: [named] });
    }
  }
  for (const converted of byCall.values()) {
    const { link } = converted;
    if (!isFirstAt(draft, link.receiver)) continue;
    const links = link.waitsWith ? [] : chainFrom(project, emitter.behaviour.library, link.receiver);
    const chain = links.map((other) => ({ ...link, ...other }));
    const givesEmitter = chain.length === 1 && returnsEmitter(project, link.call, link.method);
    const fallsApart = chain.length > 1 || (givesEmitter && !isResultUnread(reach, link.call));
    const unchaining = fallsApart ? unchainingOf(reach, emitter, chain) : undefined;
    if (!unchaining) writeCall(draft, converted);
    else {
      splitChain(draft, chain, unchaining, ({ call }, subject) => {
        const own = byCall.get(call);
        if (!own) return undefined;
        const { object, member } = pathOf(project, own.link, own.conversions[0], subject);
        draft.add(...argumentEdits(draft, own, subject));
        return object + withMethod(member, own.link);
      });
    }
  }
}

function writeCall(draft: Draft, converted: Converted): void {
  const { project } = draft.reach;
  const { link } = converted;
  const { call } = link;
  const [named] = converted.conversions;
  const path = pathOf(project, link, named);
  const choice = named.plan.hub ? undefined : choiceOf(project, link);
  if (link.waitsWith) draft.add(...waitEdits(draft, link, path, !!named.plan.hub));
  else if (choice) draft.add(...choiceEdits(draft, converted, choice));
  else if (goesThroughTesting(project, link, named)) {
    const start = methodNameOf(link).end;
    const edits = named.plan.hub
      ? [{ file: call.getSourceFile(), start, end: call.arguments.pos, text: ", " }]
      : nameRemoval(link, start, ", ", ")");
    draft.add(insertBefore(call, `${testingFunctionFor(draft, link)}(`), headEdit(link, path), ...edits);
  } else {
    draft.add(headEdit(link, { ...path, member: withMethod(path.member, link) }), ...argumentEdits(draft, converted));
    if (usesRemover(project, link)) draft.add(insertAfter(call, ".dispose"));
  }
}

function withMethod(member: string, link: EmitterCall): string {
  const method = removesAll(link) ? "clear" : link.method.action === "count" ? "listenerCount" : link.method.action;
  return member ? `${member}.${method}` : method;
}

/** Leaves as much of the receiver as possible where it is, since it may hold calls of its own. */
function headEdit(link: EmitterCall, { object, member }: Path): TextEdit {
  const { receiver } = link;
  const file = receiver.getSourceFile();
  const name = link.waitsWith ? undefined : methodNameOf(link);
  const field = unwrap(receiver);
  const isReplaced = object === "" || receiver.kind === ts.SyntaxKind.SuperKeyword;
  const from = isReplaced ? receiver : link.isOnField && ts.isPropertyAccessExpression(field) ? field.name : name;
  if (!from) return insertAfter(receiver, `.${member}`);
  const comments =
    name && from !== name ? commentsBetween(file, receiver.end, name.getStart()).map(asBlockComment) : [];
  const text = [...comments, (isReplaced ? object : "") + member].join(" ");
  return { file, start: from.getStart(), end: (name ?? receiver).end, text };
}

/** `once(room, "closed")` becomes `nextEvent(room.closed)`. Node's `on` keeps any number of events waiting. */
function waitEdits(draft: Draft, link: EmitterCall, path: Path, isOnHub: boolean): TextEdit[] {
  const { call, receiver, waitsWith = "" } = link;
  const event = link.event as ts.Expression;
  const file = call.getSourceFile();
  const options = waitsWith === "iterate" ? `, ${braced(call, ["limit: Infinity"])}` : "";
  return [
    replaceNode(link.callee, draft.importsAt(call).value(waitsWith)),
    headEdit(link, path),
    { file, start: receiver.end, end: event.end, text: (isOnHub ? `.event(${event.getText()})` : "") + options },
  ];
}

/** `emit(on ? "a" : "b", x)` becomes `(on ? a : b).dispatch(x)`. */
function choiceEdits(draft: Draft, { link, conversions }: Converted, choice: ts.ConditionalExpression): TextEdit[] {
  const { project } = draft.reach;
  const { call } = link;
  const file = call.getSourceFile();
  const branches = [choice.whenTrue, choice.whenFalse].map((name) => {
    const key = fixedEventOf(project, name)?.key;
    const { object, member } = pathOf(
      project,
      link,
      conversions.find(({ plan }) => plan.event.name.key === key) ?? conversions[0],
    );
    return replaceNode(name, object + member);
  });
  const next = call.arguments[1];
  const rest = { file, start: choice.end, end: next?.getStart() ?? call.end - 1 };
  const head = { file, start: call.getStart(), end: choice.getStart() };
  if (goesThroughTesting(project, link, conversions[0])) {
    return [{ ...head, text: `${testingFunctionFor(draft, link)}(` }, ...branches, { ...rest, text: next ? ", " : "" }];
  }
  // Without semicolons, a leading parenthesis would call the line above.
  const statement = ts.findAncestor(call, ts.isStatement);
  const startsStatement = statement?.getStart() === call.getStart() && "statements" in statement.parent;
  const isExposed = startsStatement && !/[;{]$/.test(file.text.slice(0, call.pos));
  return [
    { ...head, text: isExposed && !styleOf(file).semicolon ? ";(" : "(" },
    ...branches,
    { ...rest, text: ").dispatch(" },
  ];
}

/** Takes out the first argument, and all from `start` up to it. `alone` replaces all if there is no other. */
function nameRemoval({ call }: EmitterCall, start: number, opening: string, alone: string): TextEdit[] {
  const file = call.getSourceFile();
  const [event, next] = call.arguments as unknown as [ts.Expression, ts.Expression | undefined];
  if (!next) {
    const comments = [
      ...commentsBetween(file, call.arguments.pos, event.getStart()),
      ...commentsBetween(file, event.end, call.end),
    ].map(asBlockComment);
    return [{ file, start, end: call.end, text: alone.replace(/\)?$/, (end) => comments.join(" ") + end) }];
  }
  const comma = /^\s*,\s*/.exec(file.text.slice(event.end, next.getStart()));
  const kept = comma ? "" : `${commentsBetween(file, event.end, next.getStart()).map(asBlockComment).join(" ")} `;
  return [
    { file, start, end: call.arguments.pos, text: opening },
    { file, start: event.getStart(), end: comma ? event.end + comma[0].length : next.getStart(), text: kept },
  ];
}

function argumentEdits(draft: Draft, { link, conversions }: Converted, subject = receiverOf(link)): TextEdit[] {
  const { call, method, listener, context } = link;
  const [{ plan }] = conversions;
  const start = methodNameOf(link).end;
  const edits = plan.hub
    ? hubArgumentEdits(draft, link, plan.hub)
    : nameRemoval(link, start, "(", method.action === "count" ? "" : "()");
  if (!listener) return edits;
  const isBound = plan.event.emitter.kind === "class" && plan.bound.has(link);
  const thisArg = impliesThis(draft.reach, plan.event, link) ? "this" : isBound ? subject : undefined;
  if (method.action === "unsubscribe") return thisArg ? [...edits, insertAfter(listener, `, ${thisArg}`)] : edits;
  const once = method.once ? ["once: true"] : [];
  if (context) {
    const { padding } = styleOf(call.getSourceFile());
    const opening = `{${padding}${[...once, "thisArg: "].join(", ")}`;
    return [...edits, insertBefore(context, opening), insertAfter(context, `${padding}}`)];
  }
  const options = [...once, ...(thisArg ? [`thisArg: ${thisArg}`] : [])];
  const text = options.length > 0 ? `, ${braced(call, options)}` : "";
  return [...edits, { file: call.getSourceFile(), start: listener.end, end: (link.options ?? listener).end, text }];
}

/** `removeAllListeners()` must now clear each Dispatcher too. */
export function writeSweep(
  draft: Draft,
  sweep: EmitterCall,
  conversions: readonly NamedConversion[],
  retires: boolean,
): void {
  const { project } = draft.reach;
  const statement = sweep.call.parent;
  const { semicolon } = styleOf(statement.getSourceFile());
  const clears = distinct(conversions.filter(({ plan }) => plan.event.sweeps.includes(sweep))).map((named) => {
    const { object, member } = pathOf(project, sweep, named);
    const isTests = goesThroughTesting(project, sweep, named);
    return (
      (isTests ? `${testingFunctionFor(draft, sweep)}(${object}${member})` : `${object}${member}.clear()`) + semicolon
    );
  });
  if (clears.length === 0 && retires && !sweep.sharers) draft.removeStatement(statement);
  else if (clears.length > 0)
    draft.add(replaceWithLines(statement, retires ? clears : [statement.getText(), ...clears]));
}
