import ts from "typescript";
import type { Reliance } from "../model/reliance/reliance.js";
import { hasModifier } from "../program/syntax.js";
import type { Draft } from "./draft.js";
import { errorOptions } from "./error-options.js";
import type { Access } from "./names.js";
import { tupleText } from "./payload-text.js";
import { type Payload } from "./payloads.js";
import { indentationOf, quoted, styleOf } from "./style.js";
import { writeType } from "./type-text.js";

/** A Dispatcher that is to be declared. */
export interface NewDispatcher {
  /** What its errors are reported under: `Room.closed`. */
  readonly label: string;
  readonly payload: Payload;
  /** The class that gets it as a field, or the statement that it is declared beside. */
  readonly place: ts.Node;
  readonly reliance?: Reliance | undefined;
}

export interface FieldNames {
  readonly dispatcher: string;
  readonly access: Access;
  /** The public, subscribe-only field, if anyone outside subscribes. */
  readonly view: string | undefined;
  readonly isStatic?: boolean;
}

/** `Name<[payload]>`, where an event without arguments needs no type argument. */
function withPayload(draft: Draft, name: string, { payload, place }: Omit<NewDispatcher, "label">): string {
  if (payload.length === 0) return name;
  return `${name}<${writeType(tupleText(draft.reach.project, payload, place), draft.importsAt(place))}>`;
}

export function subscribableType(draft: Draft, payload: Payload, place: ts.Node): string {
  const name = draft.importsAt(place).type("Subscribable");
  return payload.length === 0 ? `${name}<[]>` : withPayload(draft, name, { payload, place });
}

/** `head = new Dispatcher(...)`, on as many lines as the file's width asks for. */
function declaration(draft: Draft, head: string, dispatcher: NewDispatcher, access?: Access): string[] {
  const { place, label } = dispatcher;
  const style = styleOf(place.getSourceFile());
  const className = draft.importsAt(place).value("Dispatcher");
  const type = withPayload(draft, className, dispatcher);
  const policy = errorOptions({ chosen: draft.errors, byDefault: "report" }, dispatcher.reliance, style);
  const options = [`name: ${quoted(label, style)}`, ...policy];
  const tags = [
    ...(access ? [`@${access}`] : []),
    ...(type === className ? [] : [`@type {${type.replaceAll("*/", "*\\/")}}`]),
  ];
  const annotation = style.isTypeScript || tags.length === 0 ? [] : [`/** ${tags.join(" ")} */`];
  const needsType = access === "protected" && needsAnnotations(draft, place);
  const typed = needsType
    ? `${head}: ${type} = new ${className}`
    : `${head} = new ${style.isTypeScript ? type : className}`;
  const line = `${typed}({ ${options.join(", ")} })${style.semicolon}`;
  const indentation = indentationOf(place) + (ts.isClassLike(place) ? style.indent : "");
  if (indentation.length + line.length <= style.width) return [...annotation, line];
  return [...annotation, `${typed}({`, ...options.map((option) => `${style.indent}${option},`), `})${style.semicolon}`];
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
  const { place, payload } = dispatcher;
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
  const type = needsAnnotations(draft, place) ? `: ${subscribableType(draft, payload, place)}` : "";
  const view = `${modifiers(saysPublic ? "public" : undefined)}${names.view}${type} = this.${names.dispatcher}.event${semicolon}`;
  return [...own, ...comments, view];
}

/** Several events' lines, a blank line apart unless each is a single one. */
export function spaced(groups: readonly (readonly string[])[]): string[] {
  const gap = groups.some((lines) => lines.length > 1) ? [""] : [];
  return groups.flatMap((lines, index) => (index > 0 ? [...gap, ...lines] : lines));
}
