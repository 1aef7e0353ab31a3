// The EventHub that takes over events whose name some call knows only at run time.
import ts from "typescript";
import { commonAncestorOf } from "../../model/emitters/constructors.js";
import { eventMapOf, type EventMap } from "../../model/emitters/event-maps.js";
import type { Tie } from "../../model/emitters/ties.js";
import type { Emitter, EmitterCall } from "../../model/emitters/types.js";
import type { Project } from "../../program/project.js";
import type { Reach } from "../../program/reach.js";
import { typeOf } from "../../program/types.js";
import { Draft } from "../draft.js";
import { insertAfter, type TextEdit } from "../edits.js";
import { tupleText } from "../payload-text.js";
import { quoted, styleOf } from "../style.js";
import { copiedType, printedType, writeType, type TypeText } from "../type-text.js";
import type { Conversion, Hub } from "./conversion.js";

export function hubFor(reach: Reach, emitter: Emitter, tie: Tie): Omit<Hub, "conversions"> {
  const events = tie.events.filter((event) => event.emitter === emitter);
  const owner = commonAncestorOf(
    reach.project,
    events.flatMap((event) => event.owner ?? []),
  );
  const map = eventMapOf(reach, emitter);
  const keys = new Set(map?.names.map(({ key }) => key));
  const hasAll = map && ts.isTypeReferenceNode(map.node) && events.every(({ name }) => keys.has(name.key));
  return { owner, map: hasAll ? map : undefined };
}

/** The hub's type argument. Line breaks mark where it can be spread over lines. */
export function hubTypeOf(project: Project, { conversions, map }: Hub, place: ts.Node): TypeText {
  const style = styleOf(place.getSourceFile());
  const keyOf = ({ name }: Conversion): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : quoted(name, style));
  if (!map) {
    const entries = conversions.flatMap((one) => [
      `\n${style.indent}${keyOf(one)}: `,
      ...tupleText(project, one.payload, place),
      ";",
    ]);
    return ["{", ...entries, "\n}"];
  }
  const written = mapTextOf(project, map, place);
  const isWhole = conversions.length >= map.names.length;
  const keys = isWhole ? undefined : conversions.map(({ name }) => quoted(name, style)).join(" | ");
  return argumentsByName(written, map.entries, keys);
}

/** An event map in the form that a hub takes: the arguments of each event. */
export function argumentsByName(map: TypeText, entries: EventMap["entries"], keys?: string): TypeText {
  if (entries === "arguments") return keys === undefined ? map : ["Pick<", ...map, `, ${keys}>`];
  const entry = entries === "listener" ? ["Parameters<", ...map, "[Name]>"] : ["[", ...map, "[Name]]"];
  return ["{ [Name in ", ...(keys === undefined ? ["keyof ", ...map] : [keys]), "]: ", ...entry, " }"];
}

/** A hub takes the same arguments as the emitter did, but its type can need help with them. */
export function hubArgumentEdits(draft: Draft, link: EmitterCall, { map }: Hub): TextEdit[] {
  const { project } = draft.reach;
  const { call, method, event, listener, helper } = link;
  const file = call.getSourceFile();
  const opening = (text: string): TextEdit => ({ file, start: call.expression.end, end: call.arguments.pos, text });
  if (!map || map.entries === "arguments" || !event || helper?.map) return [opening("(")];
  const [, payload] = call.arguments;
  const isSingle = map.entries === "payload" && method.action === "dispatch";
  // mitt lets a payload be left out where its type is `undefined`.
  const filler = isSingle && !payload ? [insertAfter(event, ", undefined")] : [];
  if (!styleOf(file).isTypeScript || !typeOf(project, event).isTypeParameter()) return [opening("("), ...filler];

  // The compiler does not relate `Map[Name]` to the same entry of a type that is mapped from it.
  const cast = (value: ts.Expression | undefined, type: string): TextEdit[] =>
    value && ts.isIdentifier(value) ? [insertAfter(value, ` as ${type}`)] : [];
  if (method.action === "subscribe" && map.entries === "listener") {
    return [opening("("), ...cast(listener, "(...args: unknown[]) => void")];
  }
  if (method.action !== "dispatch") return [opening("(")];
  const names = writeType(mapTextOf(project, map, call), draft.importsAt(call));
  return [opening(`<keyof ${names}>(`), ...filler, ...(isSingle ? cast(payload, "never") : [])];
}

function mapTextOf(project: Project, { node }: EventMap, place: ts.Node): TypeText {
  return copiedType(project, node, place) ?? printedType(project, typeOf(project, node), place);
}
