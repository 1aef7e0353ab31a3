// Adds code to a subscriber's teardown, and the teardown itself if there is none.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { isEffect } from "../../model/lifetimes/hooks.js";
import { memberNameOf } from "../../model/lifetimes/objects.js";
import type { SkippedTeardown } from "../../model/lifetimes/overrides.js";
import type { Subscriber } from "../../model/lifetimes/subscriber.js";
import { codeAround, isAsync, nameOf, ownNodesOf } from "../../program/calls.js";
import { hasBody, type Implementation } from "../../program/functions.js";
import { areExclusive } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import { hasModifier } from "../../program/syntax.js";
import { instanceTypeOf } from "../../program/types.js";
import { replaceNode, type TextEdit } from "../edits.js";
import { Imports, importSyntaxOf, runtimeResolves } from "../imports.js";
import { insertLinesAfter, insertLinesBefore, insertLinesInto, joinLines } from "../lines.js";
import { freeName, insertFields, takenMemberNames } from "../members.js";
import { styleOf } from "../style.js";

export interface TeardownSlot {
  /** As a message names it. */
  readonly name: string;
  /** A node that sees the same names as the added code will. */
  readonly place: ts.Node;
  add(...statements: string[]): TextEdit[];
}

/** Where code goes that ends what `site` begins. */
export function teardownSlotOf(
  project: Project,
  { kind, node, teardowns, expectedTeardown }: Subscriber,
  site: ts.Node,
): TeardownSlot | undefined {
  // An effect can return another cleanup on each path.
  const isOnPath = (teardown: Implementation): boolean => {
    const exit = teardown.parent;
    return (
      !ts.isReturnStatement(exit) ||
      (exit.pos >= site.pos && !areExclusive(site, exit)) ||
      codeAround(exit) !== codeAround(site)
    );
  };
  const teardown = teardowns.find(isOnPath);
  if (teardown) {
    const name = nameOf(project, teardown);
    const { body } = teardown;
    return {
      name: name ? `\`${name}\`` : "the cleanup",
      place: body,
      add: (...statements) => [prepend(teardown, body, statements)],
    };
  }
  if (ts.isClassLike(node)) return newMethod(project, node, expectedTeardown ?? "dispose");
  if (hasBody(node) && isEffect(node)) return newCleanup(project, node, site);
  if (kind !== "component" || expectedTeardown === undefined) return undefined;
  return ts.isObjectLiteralExpression(node)
    ? newOption(node, expectedTeardown)
    : newHook(project, node, site, expectedTeardown);
}

function inBlock(neighbour: ts.Node, statements: readonly string[]): string[] {
  const { semicolon, indent } = styleOf(neighbour.getSourceFile());
  return statements.map((statement) => indent + statement + semicolon);
}

function prepend(teardown: Implementation, body: ts.ConciseBody, statements: readonly string[]): TextEdit {
  const { semicolon, indent } = styleOf(body.getSourceFile());
  if (!ts.isBlock(body)) {
    return replaceNode(
      body,
      joinLines(teardown, ["{", ...inBlock(body, statements), indent + body.getText() + semicolon, "}"]),
    );
  }
  const [first] = body.statements;
  const needsSemicolon = first !== undefined && /^[([`]/.test(first.getText());
  const lines = statements.map((statement) => statement + (needsSemicolon ? ";" : semicolon));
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
    add: (...statements) => [insertLinesAfter(last, ["", head, ...inBlock(owner, statements), ...callsBase, "}"])],
  };
}

/** Ends an override with a call of the teardown that it skips. */
export function callOfBase(project: Project, { override, base }: SkippedTeardown): TextEdit[] | undefined {
  const { body, name } = override;
  if (
    !body ||
    !ts.isIdentifier(name) ||
    !isPlainMethod(project, base) ||
    ownNodesOf(project, override).returns.length > 0
  )
    return undefined;
  const lines = [`super.${name.text}()${styleOf(body.getSourceFile()).semicolon}`];
  const last = body.statements.at(-1);
  return [last ? insertLinesAfter(last, lines) : insertLinesInto(body, lines)];
}

function isPlainMethod({ checker }: Project, method: ts.Declaration | undefined): boolean {
  if (!method || !ts.isMethodDeclaration(method) || method.parameters.length > 0) return false;
  const result = checker.getSignatureFromDeclaration(method)?.getReturnType();
  const isHidden = hasModifier(method, ts.ModifierFlags.Abstract | ts.ModifierFlags.NonPublicAccessibilityModifier);
  return !isHidden && result?.flags === ts.TypeFlags.Void;
}

function newCleanup(project: Project, effect: Implementation, site: ts.Node): TeardownSlot | undefined {
  if (isAsync(effect) || !ts.isBlock(effect.body)) return undefined;
  const { semicolon } = styleOf(effect.getSourceFile());
  // After a subscription in the last branch, the cleanup can be returned where its names are.
  const statement = ts.findAncestor(site, ts.isStatement);
  const block =
    statement &&
    ts.isBlock(statement.parent) &&
    codeAround(statement) === effect &&
    isAtEndOf(effect.body, statement.parent)
      ? statement.parent
      : effect.body;
  const last = block.statements.at(-1);
  const { returns } = ownNodesOf(project, effect);
  const { noImplicitReturns, strictNullChecks, strict } = project.program.getCompilerOptions();
  const leavesBare = block !== effect.body || (returns.length > 0 && !(strictNullChecks ?? strict));
  const skipsIt = (exit: ts.ReturnStatement): boolean =>
    exit === last || (exit.pos >= site.end && !areExclusive(site, exit));
  if (!last || (noImplicitReturns && leavesBare) || returns.some(skipsIt)) return undefined;
  const add = (...statements: string[]): TextEdit[] => [
    insertLinesAfter(last, ["return () => {", ...inBlock(effect, statements), `}${semicolon}`]),
  ];
  return { name: "a cleanup function", place: last, add };
}

function isAtEndOf(body: ts.Block, block: ts.Node): boolean {
  const { parent } = block;
  if (block === body) return true;
  return ts.isIfStatement(parent)
    ? isAtEndOf(body, parent)
    : ts.isIfStatement(block) && ts.isBlock(parent) && parent.statements.at(-1) === block && isAtEndOf(body, parent);
}

/** `onUnmounted(() => {})` or `onDestroy(() => {})`, after the part of the set-up that holds `site`. */
function newHook(project: Project, setup: ts.Node, site: ts.Node, hook: string): TeardownSlot | undefined {
  const file = setup.getSourceFile();
  const body = hasBody(setup) ? setup.body : setup;
  const anchor = ts.findAncestor(site, ({ parent }) => parent === body);
  const specifier = hook === "onDestroy" ? "svelte" : "vue";
  // Vue knows its current component only until the first `await` of a plain function.
  const isLate = hasBody(setup) && isAsync(setup);
  if (
    !anchor ||
    !ts.isStatement(anchor) ||
    isLate ||
    !importSyntaxOf(project, file) ||
    !runtimeResolves(project, file, specifier)
  )
    return undefined;
  const { semicolon } = styleOf(file);
  const add = (...statements: string[]): TextEdit[] => {
    const imports = new Imports(project, file);
    const lines = [`${imports.value(hook, specifier)}(() => {`, ...inBlock(setup, statements), `})${semicolon}`];
    return [
      ...imports.edits(),
      ts.isReturnStatement(anchor) ? insertLinesBefore(anchor, lines) : insertLinesAfter(anchor, lines),
    ];
  };
  return { name: `a new \`${hook}\``, place: anchor, add };
}

/** `beforeUnmount() {}` among a Vue component's options. */
function newOption(options: ts.ObjectLiteralExpression, name: string): TeardownSlot | undefined {
  const mount = options.properties.find(
    (member) =>
      ts.isMethodDeclaration(member) &&
      member.parameters.length === 0 &&
      isListed("mountMethods", memberNameOf(member)),
  );
  if (!mount) return undefined;
  const add = (...statements: string[]): TextEdit[] => [
    insertLinesBefore(mount, [`${name}() {`, ...inBlock(options, statements), "},"]),
  ];
  return { name: `a new \`${name}\``, place: mount, add };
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
  const modifiers = isTypeScript ? `${privacy === "hash" ? "" : "private "}${isReadonly ? "readonly " : ""}` : "";
  return { text: `this.${name}`, edit: insertFields(owner, `${modifiers}${name}${rest}${semicolon}`.split("\n")) };
}
