// A helper that took any emitter now takes the classes that it is given, or, if it is generic, any hub.
import ts from "typescript";
import type { Helper } from "../../model/emitters/types.js";
import { usesInFile } from "../../program/bindings.js";
import { alternativesOf, typeOf } from "../../program/types.js";
import { Draft } from "../draft.js";
import { insertAfter, insertBefore, replaceNode, type TextEdit } from "../edits.js";
import { joinLines } from "../lines.js";
import { quoted, styleOf } from "../style.js";
import { printedType, writeType } from "../type-text.js";
import { isFirstAt, type NamedConversion } from "./conversion.js";
import { argumentsByName } from "./hubs.js";

/** `isMixed` says that some of its callers go on passing an emitter. */
export function writeHelper(
  draft: Draft,
  helper: Helper,
  { plan, view = "" }: NamedConversion,
  isMixed: boolean,
): void {
  const { project } = draft.reach;
  const { parameter, given, map } = helper;
  for (const { value, membership } of map ? given : []) {
    const isOwn = membership.emitter === plan.event.emitter;
    if (isOwn && isFirstAt(draft, value, "view")) draft.add(insertAfter(value, `.${view}`));
  }
  if (!parameter.type || !isFirstAt(draft, parameter)) return;
  const imports = draft.importsAt(parameter);
  if (map) {
    const events = argumentsByName([map.getText()], plan.hub?.map?.entries ?? "listener");
    const hub = `${imports.type("SubscribableHub")}<${writeType(events, imports)}>`;
    draft.add(isMixed ? insertAfter(parameter.type, ` | ${hub}`) : replaceNode(parameter.type, hub));
    if (isMixed) for (const use of usesInFile(project, parameter)) draft.add(...branchEdits(use));
    return;
  }
  const types = given.flatMap(({ value }) => alternativesOf(project, typeOf(project, value)));
  const texts = new Set(types.map((type) => writeType(printedType(project, type, parameter), imports)));
  draft.add(replaceNode(parameter.type, [...texts].join(" | ")));
}

/** Keeps a copy of a statement for emitters, ahead of the one that is rewritten for hubs. */
function branchEdits(use: ts.Expression): TextEdit[] {
  const statement = ts.findAncestor(use, ts.isExpressionStatement) as ts.Statement;
  const style = styleOf(use.getSourceFile());
  const test = `if (${quoted("on", style)} in ${use.getText()}) {`;
  const opening = [test, style.indent + statement.getText(), "} else {", style.indent];
  return [
    insertBefore(statement, joinLines(statement, opening)),
    insertAfter(statement, joinLines(statement, ["", "}"])),
  ];
}
