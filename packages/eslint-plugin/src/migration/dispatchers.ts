import ts from "typescript";
import type { Reliance } from "../model/reliance/reliance.js";
import { hasModifier } from "../program/syntax.js";
import { braced } from "./braces.js";
import { Draft } from "./draft.js";
import { errorOptions } from "./error-options.js";
import type { Access } from "./names.js";
import { tupleText } from "./payload-text.js";
import type { Payload } from "./payloads.js";
import { indentationOf, quoted, styleOf } from "./style.js";
import { writeType, type TypeText } from "./type-text.js";

/** A Dispatcher that is to be declared. */
export interface NewDispatcher {
  /** What its errors are reported under: `Room.closed`. */
  readonly label: string;
  readonly payload: Payload;
  /** The class that gets it as a field, or the statement that it is declared beside. */
  readonly place: ts.Node;
  readonly reliance?: Reliance | undefined;
  readonly keepsDuplicates?: boolean;
  /** Makes it an EventHub, with this type argument. */
  readonly hubType?: TypeText;
}

export interface FieldNames {
  readonly dispatcher: string;
  readonly access: Access;
  /** The public, subscribe-only field, if anyone outside subscribes. */
  readonly view: string | undefined;
  readonly isStatic?: boolean;
}

/** `Name<[payload]>`, where an event without arguments needs no type argument. */
function withPayload(draft: Draft, name: string, { payload, place, hubType }: Omit<NewDispatcher, "label">): string {
  if (payload.length === 0 && !hubType) return name;
  return `${name}<${writeType(hubType ?? tupleText(draft.reach.project, payload, place), draft.importsAt(place))}>`;
}

function onOneLine(type: string): string {
  return type.replace(/;\n\}/g, " }").replace(/\n\s*/g, " ");
}

/** The type of what its owner holds. */
export function ownerType(draft: Draft, dispatcher: NewDispatcher): string {
  const name = draft.importsAt(dispatcher.place).value(dispatcher.hubType ? "EventHub" : "Dispatcher");
  return withPayload(draft, name, dispatcher);
}

/** The type of what its subscribers see. */
export function viewType(draft: Draft, dispatcher: NewDispatcher): string {
  const { payload, place, hubType } = dispatcher;
  if (!hubType) return subscribableType(draft, payload, place);
  return onOneLine(withPayload(draft, draft.importsAt(place).type("SubscribableHub"), dispatcher));
}

function subscribableType(draft: Draft, payload: Payload, place: ts.Node): string {
  const name = draft.importsAt(place).type("Subscribable");
  return payload.length === 0 ? `${name}<[]>` : withPayload(draft, name, { payload, place });
}

/** `head = new Dispatcher(...)`, on as many lines as the file's width asks for. A head that ends in `:` is a property's. */
function declaration(draft: Draft, head: string, dispatcher: NewDispatcher, access?: Access): string[] {
  const { place, label, hubType } = dispatcher;
  const style = styleOf(place.getSourceFile());
  const className = draft.importsAt(place).value(hubType ? "EventHub" : "Dispatcher");
  const spread = ownerType(draft, dispatcher);
  const type = hubType ? onOneLine(spread) : spread;
  const options = [
    `name: ${quoted(label, style)}`,
    ...errorOptions({ chosen: draft.errors, byDefault: "report" }, dispatcher.reliance, style),
    ...(dispatcher.keepsDuplicates ? [`duplicates: ${quoted("keep", style)}`] : []),
  ];
  const tags = [
    ...(access ? [`@${access}`] : []),
    ...(type === className ? [] : [`@type {${type.replaceAll("*/", "*\\/")}}`]),
  ];
  const annotation = style.isTypeScript || tags.length === 0 ? [] : [`/** ${tags.join(" ")} */`];
  const isProperty = head.endsWith(":");
  const end = isProperty ? "," : style.semicolon;
  const typedWith = (text: string): string =>
    access === "protected" && needsAnnotations(draft, place)
      ? `${head}: ${text} = new ${className}`
      : `${head}${isProperty ? "" : " ="} new ${style.isTypeScript ? text : className}`;
  const indentation = indentationOf(place) + (ts.isClassLike(place) || isProperty ? style.indent : "");
  const fits = (line: string): boolean => indentation.length + line.length <= style.width;
  const typed = typedWith(type);
  const start = hubType && !fits(`${typed}({`) ? typedWith(spread).split("\n") : typed.split("\n");
  const last = start.pop() ?? "";
  const line = `${last}(${braced(place, options)})${end}`;
  if (fits(line)) return [...annotation, ...start, line];
  return [...annotation, ...start, `${last}({`, ...options.map((option) => `${style.indent}${option},`), `})${end}`];
}

export function propertyLines(draft: Draft, name: string, dispatcher: NewDispatcher): string[] {
  return declaration(draft, `${name}:`, dispatcher);
}

/** Under `isolatedDeclarations`, whatever other files can see must spell its type out. */
export function needsAnnotations({ reach }: Draft, place: ts.Node): boolean {
  return (
    styleOf(place.getSourceFile()).isTypeScript && !!reach.project.program.getCompilerOptions().isolatedDeclarations
  );
}

export function variableLines(draft: Draft, name: string, dispatcher: NewDispatcher): string[] {
  return declaration(draft, `const ${name}`, dispatcher);
}

/** The private Dispatcher and its public view. `comments` describe the event. */
export function fieldLines(
  draft: Draft,
  names: FieldNames,
  dispatcher: NewDispatcher,
  comments: readonly string[] = [],
): string[] {
  const { place, hubType } = dispatcher;
  const { isTypeScript, semicolon } = styleOf(place.getSourceFile());

  const modifiers = (access: string | undefined): string =>
    [isTypeScript && access, names.isStatic && "static", isTypeScript && "readonly", ""]
      .filter((word) => typeof word === "string")
      .join(" ");
  const access = names.dispatcher.startsWith("#") ? undefined : names.access;
  const own = declaration(draft, modifiers(access) + names.dispatcher, dispatcher, access);
  if (names.view === undefined) return [...comments, ...own];
  const saysPublic =
    ts.isClassLike(place) && place.members.some((member) => hasModifier(member, ts.ModifierFlags.Public));
  const type = needsAnnotations(draft, place) ? `: ${viewType(draft, dispatcher)}` : "";
  const view = `${modifiers(saysPublic ? "public" : undefined)}${names.view}${type} = this.${names.dispatcher}.${hubType ? "events" : "event"}${semicolon}`;
  return [...own, ...comments, view];
}

/** Several events' lines, a blank line apart unless each is a single one. */
export function spaced(groups: readonly (readonly string[])[]): string[] {
  const gap = groups.some((lines) => lines.length > 1) ? [""] : [];
  return groups.flatMap((lines, index) => (index > 0 ? [...gap, ...lines] : lines));
}
