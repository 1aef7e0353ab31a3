import ts from "typescript";
import { memoize } from "../program/project.js";
import { declaredName, forEachDescendant, isFunctionValue, isThis, unwrap } from "../program/syntax.js";
import { instanceTypeOf } from "../program/types.js";
import type { TextEdit } from "./edits.js";
import { insertLinesAfter, insertLinesBefore, insertLinesInto } from "./lines.js";

// Every object has these, or is treated differently by the language once it has them.
const SPECIAL_MEMBERS = [...Object.getOwnPropertyNames(Object.prototype), "prototype", "then", "toJSON"];

/** The names that a new member of a class must not have: its own, inherited and private ones. */
export const takenMemberNames = memoize((project, declaration: ts.ClassLikeDeclaration): ReadonlySet<string> => {
  const inherited = project.checker.getPropertiesOfType(instanceTypeOf(project, declaration));
  const own = declaration.members.flatMap((member) => declaredName(member) ?? []);
  return new Set([...SPECIAL_MEMBERS, ...inherited.map(({ name }) => name), ...own]);
});

/** The first candidate that is free, else the last one with a number. */
export function freeName(candidates: readonly string[], isTaken: (name: string) => boolean): string {
  const free = candidates.find((name) => !isTaken(name));
  if (free !== undefined) return free;
  const stem = candidates.at(-1) ?? "";
  let suffix = 2;
  while (isTaken(`${stem}${suffix}`)) suffix++;
  return `${stem}${suffix}`;
}

/** Whether a field's initialiser can run the class's own code while later fields are still unset. */
export function runsOwnCode(member: ts.ClassElement): boolean {
  if (!ts.isPropertyDeclaration(member) || !member.initializer) return false;
  if (isFunctionValue(unwrap(member.initializer))) return false;
  let found = false;
  forEachDescendant(member, (node) => {
    found ||= isThis(node);
  });
  return found;
}

/** Adds fields below the class's leading fields, but before any initialiser that could use them. */
export function insertFields(declaration: ts.ClassLikeDeclaration, lines: readonly string[]): TextEdit {
  const { members } = declaration;
  const firstOther = members.findIndex((member) => !isPlainField(member));
  const previous = members[(firstOther < 0 ? members.length : firstOther) - 1];
  const next = members[firstOther];
  const isCramped = !!next && !/\n\s*\n/.test(next.getFullText().slice(0, next.getLeadingTriviaWidth()));
  if (previous)
    return insertLinesAfter(previous, lines.length > 1 ? ["", ...lines, ...(isCramped ? [""] : [])] : lines);
  return members[0] ? insertLinesBefore(members[0], [...lines, ""]) : insertLinesInto(declaration, lines);
}

function isPlainField(member: ts.ClassElement): boolean {
  if (!ts.isPropertyDeclaration(member) || runsOwnCode(member)) return false;
  return !member.initializer || !isFunctionValue(member.initializer);
}
