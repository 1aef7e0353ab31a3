import ts from "typescript";
import type { Project } from "../program/project.js";
import { unwrap } from "../program/syntax.js";
import { alternativesOf, typeOf } from "../program/types.js";

/** An event's identity. Names that are equal at run time, such as a literal and an enum member, have one `key`. */
export interface EventName {
  readonly key: string;
  /** The name as people know it. */
  readonly text: string;
}

export function namedEvent(text: string): EventName {
  return { key: `name:${text}`, text };
}

/** The string that an event's key stands for. A number and its digits have one key, so they get none. */
export function stringNameOf(key: string): string | undefined {
  const text = key.slice(key.indexOf(":") + 1);
  return key === namedEvent(text).key && Number.isNaN(Number(text)) ? text : undefined;
}

/** Every event that an expression can name; nothing if its type does not bound them. */
export function possibleEventsOf(project: Project, expression: ts.Expression): readonly EventName[] | undefined {
  const inner = unwrap(expression);
  if (ts.isStringLiteralLike(inner)) return [namedEvent(inner.text)];
  return eventsOfType(project, typeOf(project, inner));
}

export function eventsOfType(project: Project, type: ts.Type): readonly EventName[] | undefined {
  const names = alternativesOf(project, type).map(eventOfUnitType);
  return names.length > 0 && names.every((name) => name !== undefined) ? names : undefined;
}

/** The one event that an expression names. */
export function eventNameOf(project: Project, expression: ts.Expression): EventName | undefined {
  const names = possibleEventsOf(project, expression);
  return names?.length === 1 ? names[0] : undefined;
}

function eventOfUnitType(type: ts.Type): EventName | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return namedEvent(String(type.value));
  if (!(type.flags & ts.TypeFlags.UniqueESSymbol)) return undefined;
  const { escapedName, symbol } = type as ts.UniqueESSymbolType;
  return { key: `symbol:${String(escapedName)}`, text: symbol.name };
}

/** Whether two expressions are known to name different events. */
export function areOtherEvents(project: Project, a?: ts.Expression, b?: ts.Expression): boolean {
  const first = a && b && eventNameOf(project, a);
  const second = first && eventNameOf(project, b);
  return second !== undefined && first?.key !== second.key;
}
