import ts from "typescript";
import { bindingNameOf, usesInFile } from "../../program/bindings.js";
import { HOME_MADE_BEHAVIOUR, type EmitterBehaviour } from "../../catalog/emitter-behaviours.js";
import { HOME_MADE_EMITTER } from "../../catalog/home-made.js";
import type { Method } from "../../catalog/library.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import {
  contains,
  declaredName,
  descendantsOf,
  enclosingFunction,
  extendsClauseOf,
  forEachDescendant,
  isResultUnused,
  isThis,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { emitterMethodOf } from "./calls.js";
import { listenerCallsIn } from "./isolation.js";

/** A class that keeps listeners by event name and calls them, and has its own `on` and `emit` for that. */
export interface HomeMadeEmitter {
  /** Its emitter methods and their table. */
  readonly machinery: readonly ts.Node[];
  readonly behaviour: EmitterBehaviour;
  /** It has no other members. */
  readonly isPure: boolean;
  /** The first thing in it that a plain emitter would not do: a wildcard, a replay, a queue, another order. */
  readonly oddity: ts.Node | undefined;
}

const TABLE_METHODS = new Set(
  "push add get set has delete clear filter indexOf findIndex includes splice slice concat forEach from values call apply".split(
    " ",
  ),
);
const REMOVALS = new Set(["delete", "filter", "splice"]);
const UNIQUE_ADDITIONS = new Set(["add", "includes", "indexOf"]);
const PLAIN_WORDS = new Set(["function", "undefined"]);

export const homeMadeEmitterOf = memoize(
  (project, declaration: ts.ClassLikeDeclaration): HomeMadeEmitter | undefined => {
    const methods = declaration.members.filter((member) => methodOf(member) !== undefined);
    const emit = methods.findLast((member) => methodOf(member)?.action === "dispatch");
    if (!emit || extendsClauseOf(declaration) || !methods.some((member) => methodOf(member)?.action === "subscribe")) {
      return undefined;
    }
    if (listenerCallsIn(project, emit).length === 0) return undefined;
    const isEmitterMethod = (node: ts.Node): boolean => methods.includes(node as ts.ClassElement);
    const state = methods
      .flatMap((method) => descendantsOf(method, ts.isPropertyAccessExpression))
      .filter((access) => isThis(access.expression))
      .map((access) => ({ access, target: declarationOf(project, access) }))
      .filter(({ target }) => !target || !isEmitterMethod(target));
    const table = state[0]?.target;
    const machinery = table ? [...methods, table] : methods;
    const isOutside = (node: ts.Node): boolean => !machinery.some((part) => contains(part, node));
    const isSetUp = (member: ts.ClassElement): boolean =>
      ts.isConstructorDeclaration(member) &&
      member.parameters.length === 0 &&
      (member.body?.statements.length ?? 0) <= 1;
    const otherUses = table ? usesInFile(project, table).filter(isOutside) : [];
    const oddity =
      state.find(({ target }) => !target || target !== table || bindingNameOf(target) === undefined)?.access ??
      otherUses.find((use) => !ts.isConstructorDeclaration(enclosingFunction(use) ?? use)) ??
      methods.map((method) => oddityIn(project, method)).find((node) => node !== undefined);
    const isPure = declaration.members.every((member) => !isOutside(member) || isSetUp(member));
    const adders = methods.filter((member) => methodOf(member)?.action === "subscribe");
    const calls = adders.flatMap((member) => descendantsOf(member, ts.isCallExpression));
    const dropsDuplicates = calls.some((call) => UNIQUE_ADDITIONS.has(methodCallOf(call)?.name ?? ""));
    return { machinery, isPure, behaviour: { ...HOME_MADE_BEHAVIOUR, dropsDuplicates }, oddity: table ? oddity : emit };
  },
);

function methodOf(member: ts.ClassElement): Method | undefined {
  const method = emitterMethodOf(HOME_MADE_EMITTER, declaredName(member));
  // A field called `listeners` is the table, not the method of that name.
  return method?.action === "inspect" && ts.isPropertyDeclaration(member) ? undefined : method;
}

function oddityIn(project: Project, member: ts.ClassElement): ts.Node | undefined {
  const method = methodOf(member);
  if (!ts.isMethodDeclaration(member) || !method) return member;
  if (!member.body) return undefined;
  let oddity: ts.Node | undefined = member.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
  forEachDescendant(member.body, (node) => {
    if (ts.isTypeNode(node)) return "skip";
    if (isOdd(project, node, member, method)) oddity ??= node;
    return undefined;
  });
  return oddity ?? (doesItsJob(project, member, method) ? undefined : member.name);
}

function isOdd(project: Project, node: ts.Node, member: ts.MethodDeclaration, method: Method): boolean {
  if (ts.isStringLiteralLike(node)) return !PLAIN_WORDS.has(node.text);
  if (ts.isNewExpression(node)) return !["Set", "Map", "Array"].includes(node.expression.getText());
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return node.operator === ts.SyntaxKind.MinusMinusToken && method.action === "dispatch";
  }
  if (ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node)) {
    return method.action === "dispatch" && !!ts.findAncestor(node, (outer) => ts.isIterationStatement(outer, false));
  }
  if (ts.isCallExpression(node)) {
    const called = methodCallOf(node);
    const callsListener = !called || called.name === "call" || called.name === "apply";
    if (callsListener) return method.action !== "dispatch" && !(method.once && enclosingFunction(node) !== member);
    if (isThis(called.receiver)) return called.name === "emit";
    return !TABLE_METHODS.has(called.name) || (method.action === "dispatch" && REMOVALS.has(called.name));
  }
  return (
    ts.isTryStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isTemplateExpression(node) ||
    (ts.isIdentifier(node) && isOuterVariable(project, node, member))
  );
}

function isOuterVariable(project: Project, name: ts.Identifier, member: ts.Node): boolean {
  const declaration = declarationOf(project, name);
  if (!declaration || !ts.isVariableDeclaration(declaration)) return false;
  return !declaration.getSourceFile().isDeclarationFile && !contains(member, declaration);
}

function doesItsJob(project: Project, member: ts.MethodDeclaration, method: Method): boolean {
  const names = member.parameters.map(({ name }) => name.getText());
  const calls = descendantsOf(member, ts.isCallExpression).flatMap((call) => methodCallOf(call) ?? []);
  const forwardsTo = (action: Method["action"]): boolean =>
    calls.some(({ receiver, name }) => isThis(receiver) && HOME_MADE_EMITTER.methods[name]?.action === action);
  if (method.action === "dispatch") return passesPayloadOn(project, member);
  if (method.action === "subscribe") {
    if (names.length !== 2 || method.prepend) return false;
    if (method.once) return forwardsTo("subscribe") && forwardsTo("unsubscribe");
    const isListener = (value: ts.Expression | undefined): boolean => !!value && unwrap(value).getText() === names[1];
    const appends = calls.some(
      ({ name, call }) => ["push", "add", "concat"].includes(name) && isListener(call.arguments[0]),
    );
    const extendsCopy = descendantsOf(member, ts.isArrayLiteralExpression).some(
      ({ elements }) => elements.length === 2 && isListener(elements[1]),
    );
    return appends || extendsCopy || forwardsTo("subscribe");
  }
  if (method.action !== "unsubscribe") return names.length <= 1;
  return names.length === 2 && (calls.some(({ name }) => REMOVALS.has(name)) || forwardsTo("unsubscribe"));
}

function passesPayloadOn(project: Project, emit: ts.MethodDeclaration): boolean {
  const [call, second] = listenerCallsIn(project, emit);
  if (!call || second || !(isResultUnused(call) || ts.isArrowFunction(call.parent))) return false;
  if (emit.parameters.some(({ initializer }) => initializer)) return false;
  const payload = emit.parameters
    .slice(1)
    .map(({ dotDotDotToken, name }) => (dotDotDotToken ? "..." : "") + name.getText());
  const texts = call.arguments.map((argument) =>
    ts.isSpreadElement(argument) ? `...${unwrap(argument.expression).getText()}` : unwrap(argument).getText(),
  );
  const style = methodCallOf(call)?.name;
  const passed = style === "apply" ? [`...${texts[1] ?? ""}`] : texts.slice(style === "call" ? 1 : 0);
  return passed.join() === payload.join();
}
