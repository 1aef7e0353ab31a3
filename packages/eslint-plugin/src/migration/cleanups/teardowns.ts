// Adds code to a subscriber's teardown, and the teardown itself if there is none.
import ts from "typescript";
import { isEffect } from "../../model/lifetimes/hooks.js";
import type { Subscriber } from "../../model/lifetimes/subscriber.js";
import { isAsync, nameOf, ownNodesOf } from "../../program/calls.js";
import { hasBody, type Implementation } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { hasModifier } from "../../program/syntax.js";
import { instanceTypeOf } from "../../program/types.js";
import { replaceNode, type TextEdit } from "../edits.js";
import { insertLinesAfter, insertLinesBefore, insertLinesInto, joinLines } from "../lines.js";
import { freeName, insertFields, takenMemberNames } from "../members.js";
import { styleOf } from "../style.js";

export interface TeardownSlot {
  /** As a message names it. */
  readonly name: string;
  /** A node that sees the same names as the added code will. */
  readonly place: ts.Node;
  add(statement: string): TextEdit;
}

export function teardownSlotOf(
  project: Project,
  { node, teardowns: [teardown], expectedTeardown }: Subscriber,
): TeardownSlot | undefined {
  if (teardown?.body) {
    const name = nameOf(project, teardown);
    const { body } = teardown;
    return {
      name: name ? `\`${name}\`` : "the cleanup",
      place: body,
      add: (statement) => prepend(teardown, body, statement),
    };
  }
  if (ts.isClassLike(node)) return newMethod(project, node, expectedTeardown ?? "dispose");
  return hasBody(node) && isEffect(node) ? newCleanup(project, node) : undefined;
}

function prepend(teardown: Implementation, body: ts.ConciseBody, statement: string): TextEdit {
  const { semicolon, indent } = styleOf(body.getSourceFile());
  if (!ts.isBlock(body)) {
    return replaceNode(
      body,
      joinLines(teardown, ["{", indent + statement + semicolon, indent + body.getText() + semicolon, "}"]),
    );
  }
  const [first] = body.statements;
  const needsSemicolon = first !== undefined && /^[([`]/.test(first.getText());
  const lines = [statement + (needsSemicolon ? ";" : semicolon)];
  return first ? insertLinesBefore(first, lines) : insertLinesInto(body, lines);
}

function newMethod(project: Project, owner: ts.ClassLikeDeclaration, name: string): TeardownSlot | undefined {
  const { isTypeScript, semicolon, indent } = styleOf(owner.getSourceFile());
  const last = owner.members.at(-1);
  const inherited = instanceTypeOf(project, owner).getProperty(name);
  const base = inherited?.valueDeclaration;
  const isOptional = inherited !== undefined && (inherited.flags & ts.SymbolFlags.Optional) !== 0;
  if (!last || (inherited && !isOptional && !isPlainMethod(project, base))) return undefined;
  const head = `${inherited && isTypeScript ? "override " : ""}${name}()${isTypeScript ? ": void" : ""} {`;
  const callsBase = inherited && !isOptional ? [`${indent}super.${name}()${semicolon}`] : [];
  return {
    name: `a new \`${name}\``,
    place: owner,
    add: (statement) => insertLinesAfter(last, ["", head, indent + statement + semicolon, ...callsBase, "}"]),
  };
}

function isPlainMethod({ checker }: Project, method: ts.Declaration | undefined): boolean {
  if (!method || !ts.isMethodDeclaration(method) || method.parameters.length > 0) return false;
  const result = checker.getSignatureFromDeclaration(method)?.getReturnType();
  const isHidden = hasModifier(method, ts.ModifierFlags.Abstract | ts.ModifierFlags.NonPublicAccessibilityModifier);
  return !isHidden && result?.flags === ts.TypeFlags.Void;
}

function newCleanup(project: Project, effect: Implementation): TeardownSlot | undefined {
  const last = ts.isBlock(effect.body) ? effect.body.statements.at(-1) : undefined;
  const { returns } = ownNodesOf(project, effect);
  const { noImplicitReturns } = project.program.getCompilerOptions();
  if (
    !last ||
    isAsync(effect) ||
    returns.some((exit) => noImplicitReturns === true || exit === last || exit.expression)
  )
    return undefined;
  const { semicolon, indent } = styleOf(effect.getSourceFile());
  const add = (statement: string): TextEdit =>
    insertLinesAfter(last, ["return () => {", indent + statement + semicolon, `}${semicolon}`]);
  return { name: "a cleanup function", place: last, add };
}

/** A private field in the file's style. `rest` is its type and initialiser. */
export function newField(
  project: Project,
  owner: ts.ClassLikeDeclaration,
  stem: string,
  rest: string,
  isReadonly = true,
): { text: string; edit: TextEdit } {
  const { privacy, isTypeScript, semicolon } = styleOf(owner.getSourceFile());
  const taken = takenMemberNames(project, owner);
  const name = freeName([{ hash: "#", underscore: "_", keyword: "" }[privacy] + stem], (candidate) =>
    taken.has(candidate),
  );
  const modifiers = `${privacy === "hash" ? "" : "private "}${isTypeScript && isReadonly ? "readonly " : ""}`;
  return { text: `this.${name}`, edit: insertFields(owner, `${modifiers}${name}${rest}${semicolon}`.split("\n")) };
}
