// Edits that let a test's spies and fakes go on doing their job once the events are Dispatchers.
import ts from "typescript";
import { TESTING_ENTRY } from "../../catalog/emitter-behaviours.js";
import { WITH_EMIT } from "../../catalog/test-runners.js";
import { areRelated } from "../../model/emitters/constructors.js";
import { isWithEmit } from "../../model/emitters/spies.js";
import { standInsOf } from "../../model/emitters/stand-ins.js";
import { listenerIndexOf, type Stub, type Stubs } from "../../model/emitters/stubs.js";
import type { Spy } from "../../model/emitters/types.js";
import { addTo } from "../../program/groups.js";
import { unwrap, type MemberAccess } from "../../program/syntax.js";
import { braced } from "../braces.js";
import type { Draft } from "../draft.js";
import { applyEdits, insertAfter, insertAt, insertBefore, replaceNode, type TextEdit } from "../edits.js";
import { startWithComments } from "../lines.js";
import { indentationOf, quoted, startsLine, styleOf } from "../style.js";
import { isFirstAt, type NamedConversion } from "./conversion.js";
import type { Remains } from "./naming.js";

/** `jest.spyOn(room, "emit")` becomes `jest.spyOn(withEmit(room), "emit")`. */
export function writeSpies(
  draft: Draft,
  spies: readonly Spy[],
  conversions: readonly NamedConversion[],
  { retires }: Remains,
): void {
  const { project } = draft.reach;
  for (const { object, isRead, class: seenAs } of spies) {
    const isConcerned = retires || conversions.some(({ plan }) => areRelated(project, plan.event.owner, seenAs));
    // A read finds the spy where it was. Only the compiler must be told that the object still has an `emit`.
    const isNeeded = !isRead || (retires && styleOf(object.getSourceFile()).isTypeScript);
    if (!isConcerned || !isNeeded || isWithEmit(object) || !isFirstAt(draft, object, WITH_EMIT)) continue;
    const opening = `${draft.importsAt(object).value(WITH_EMIT, TESTING_ENTRY)}(`;
    if (ts.isParenthesizedExpression(object)) draft.add(insertBefore(object, opening.slice(0, -1)));
    else draft.add(insertBefore(object, opening), insertAfter(object, ")"));
  }
}

/** Gives each fake a stub for each event that its test meets, and asks those what the test asked `on` and `off`. */
export function writeStubs(draft: Draft, conversions: readonly NamedConversion[]): void {
  const byView = new Map<string, NamedConversion[]>();
  for (const named of conversions) addTo(byView, named.view ?? "", named);
  for (const [view, group] of byView) {
    const byFake = new Map<ts.Node, (Stub & { readonly name: string })[]>();
    for (const { plan } of group) {
      for (const { stubs } of standInsOf(draft.reach, plan.event)) {
        for (const stub of stubs?.methods ?? []) addTo(byFake, stub.member.parent, { ...stub, name: plan.name });
        for (const check of stubs?.checks ?? []) {
          if (isFirstAt(draft, check.spy)) draft.add(...checkEdits(check, view));
        }
      }
    }
    for (const [fake, stubs] of byFake) {
      const methods = new Map(stubs.map((stub) => [stub.action, `${stub.action}: ${textOf(stub, stub.name)}`]));
      const first = stubs[0]?.member;
      if (first && isFirstAt(draft, fake, view)) draft.add(propertyBefore(first, view, [...methods.values()]));
    }
  }
}

function propertyBefore(member: ts.Node, name: string, methods: readonly string[]): TextEdit {
  const file = member.getSourceFile();
  const { newline, indent, width } = styleOf(file);
  const line = `${name}: ${braced(member, methods)},`;
  if (!startsLine(member)) return insertBefore(member, `${line} `);
  const margin = indentationOf(member);
  const fits = margin.length + line.length <= width && !line.includes("\n");
  const indented = methods.map((method) => `${indent}${method.replaceAll("\n", `\n${indent}`)},`);
  const lines = fits ? [line] : [`${name}: {`, ...indented, "},"];
  return insertAt(file, startWithComments(member), lines.map((one) => one + newline + margin).join(""));
}

/** The fake's method, with the event's name in place of its first parameter. */
function textOf({ member, forwarding }: Stub, name: string): string {
  if (!ts.isPropertyAssignment(member)) return "() => {}";
  const { initializer } = member;
  if (!forwarding) return initializer.getText();
  const file = member.getSourceFile();
  const [first, second] = forwarding.code.parameters as unknown as [ts.Node, ts.Node];
  const edits = [
    { file, start: first.getStart(), end: second.getStart(), text: "" },
    ...forwarding.names.map((use) => replaceNode(use, quoted(name, styleOf(file)))),
  ];
  return applyEdits(file.text.slice(0, initializer.end), edits).slice(initializer.getStart());
}

function checkEdits(check: Stubs["checks"][number], view: string): TextEdit[] {
  const { spy, call, like } = check;
  const file = spy.getSourceFile();
  const renaming = replaceNode((spy as ts.PropertyAccessExpression).name, `${view}.${like.method.action}`);
  if (check.kind === "search") {
    const { expression: calls } = unwrap(call.expression) as MemberAccess;
    const index = listenerIndexOf(check) as ts.Expression;
    return [renaming, { file, start: calls.end, end: call.end, text: "[0]" }, replaceNode(index, "0")];
  }
  const [name, listener] = call.arguments as unknown as [ts.Expression, ts.Expression];
  const options = like.method.once ? [insertAfter(listener, `, ${braced(call, ["once: true"])}`)] : [];
  return [renaming, { file, start: name.getStart(), end: listener.getStart(), text: "" }, ...options];
}
