// Whether the methods of a home-made emitter do what their names say, and no more.
import ts from "typescript";
import { HOME_MADE_EMITTER } from "../../catalog/home-made.js";
import type { Method } from "../../catalog/library.js";
import { usesInFile } from "../../program/bindings.js";
import type { Project } from "../../program/project.js";
import { isOnlyTested } from "../../program/purity.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  accessOn,
  calleeName,
  contains,
  declaredName,
  descendantsOf,
  enclosingFunction,
  forEachDescendant,
  isFunctionValue,
  isResultUnused,
  isThis,
  lastName,
  methodCallOf,
  unwrap,
  withWrappers,
} from "../../program/syntax.js";
import { emitterMethodOf } from "./calls.js";
import { listenerCallsIn } from "./emit-loops.js";
import { argumentTextsOf } from "./forwarders.js";
import { removersOf } from "./removals.js";

const TABLE_METHODS = new Set(
  "push add get set has delete clear filter indexOf findIndex includes splice slice concat forEach from values call apply".split(
    " ",
  ),
);
const REMOVALS = new Set(["delete", "filter", "splice"]);
const ADDITIONS = new Set(["push", "add", "concat"]);
const PLAIN_WORDS = new Set(["function", "undefined"]);

export function ownMethodOf(member: ts.ClassElement): Method | undefined {
  const method = emitterMethodOf(HOME_MADE_EMITTER, declaredName(member));
  // A field called `listeners` is the table, not the method of that name.
  return method?.action === "inspect" && ts.isPropertyDeclaration(member) ? undefined : method;
}

/** Where a method reads its third parameter, if that says only whether to listen once. */
export function onceOptionOf(project: Project, member: ts.ClassElement): readonly ts.Expression[] | undefined {
  const [, , option, more] = ts.isMethodDeclaration(member) && member.body ? member.parameters : [];
  if (!option || more || /true/.test(option.initializer?.getText() ?? "")) return undefined;
  const elements = ts.isObjectBindingPattern(option.name) ? [...option.name.elements] : [option];
  const [element, other] = elements;
  if (!element || other || /true/.test(element.initializer?.getText() ?? "")) return undefined;
  const reads = usesInFile(project, element).flatMap(
    (use) => accessOn(use) ?? (isOnlyTested(use) && declaredName(element) !== "once" ? [] : use),
  );
  return reads.length > 0 && reads.every((read) => lastName(read) === "once") ? reads : undefined;
}

/** Whether the listener is added as it is unless the option is set, and is then wrapped in a function that leaves. */
function addsByOption(
  project: Project,
  member: ts.MethodDeclaration,
  isListener: (value: ts.Expression) => boolean,
): boolean {
  const [read, second] = onceOptionOf(project, member) ?? [];
  const [wrapper, other] = descendantsOf(member, isFunctionValue).filter(
    (code) => !removersOf(project, member).includes(code),
  );
  const branch = read && withWrappers(read).parent;
  if (!branch || second || !wrapper || other) return false;
  const guarded = ts.isConditionalExpression(branch)
    ? branch.whenTrue
    : ts.isIfStatement(branch) && branch.thenStatement;
  const [first, last, ...more] = descendantsOf(wrapper, ts.isCallExpression).filter(
    (call) => methodCallOf(call)?.name !== "get",
  );
  const [invocation, removal] = first && isListener(first.expression) ? [first, last] : [last, first];
  const parameters = wrapper.parameters.map((one) => (one.dotDotDotToken ? "..." : "") + one.name.getText());
  const removes =
    !!removal &&
    (REMOVALS.has(calleeName(removal)) ||
      emitterMethodOf(HOME_MADE_EMITTER, calleeName(removal))?.action === "unsubscribe");
  const passesOn =
    !!invocation && isListener(invocation.expression) && argumentTextsOf(invocation).join() === parameters.join();
  const isUsedIfSet = !!guarded && (contains(guarded, wrapper) || guarded.getText() === declaredName(wrapper.parent));
  return isUsedIfSet && removes && passesOn && more.length === 0 && !/\bif\b/.test(wrapper.getText());
}

/** The first thing in a method that the same method of a plain emitter would not do. */
export function oddityIn(project: Project, member: ts.ClassElement): ts.Node | undefined {
  const method = ownMethodOf(member);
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
    const wraps = method.once ?? onceOptionOf(project, member) !== undefined;
    if (callsListener) return method.action !== "dispatch" && !(wraps && enclosingFunction(node) !== member);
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
    const isListener = (value: ts.Expression | undefined): boolean => !!value && unwrap(value).getText() === names[1];
    const removes = (remover: ts.Node): boolean =>
      descendantsOf(remover, ts.isCallExpression)
        .map(calleeName)
        .some((name) => REMOVALS.has(name) || HOME_MADE_EMITTER.methods[name]?.action === "unsubscribe");
    if (method.prepend || !removersOf(project, member).every(removes)) return false;
    if (names.length === 3)
      return addsByOption(project, member, isListener) && calls.some(({ name }) => ADDITIONS.has(name));
    if (names.length !== 2) return false;
    // What an `on` returns takes the place of `off`.
    if (method.once) return forwardsTo("subscribe") && (forwardsTo("unsubscribe") || callsOwnRemover(project, member));
    const appends = calls.some(({ name, call }) => ADDITIONS.has(name) && isListener(call.arguments[0]));
    const extendsCopy = descendantsOf(member, ts.isArrayLiteralExpression).some(
      ({ elements }) => elements.length === 2 && isListener(elements[1]),
    );
    return appends || extendsCopy || forwardsTo("subscribe");
  }
  if (method.action !== "unsubscribe") return names.length <= 1;
  return names.length === 2 && (calls.some(({ name }) => REMOVALS.has(name)) || forwardsTo("unsubscribe"));
}

function callsOwnRemover(project: Project, member: ts.MethodDeclaration): boolean {
  return descendantsOf(member, ts.isCallExpression).some(({ expression }) => {
    const called = ts.isIdentifier(expression) ? methodCallOf(resolveAliases(project, expression)) : undefined;
    return !!called && isThis(called.receiver);
  });
}

function passesPayloadOn(project: Project, emit: ts.MethodDeclaration): boolean {
  const [call, second] = listenerCallsIn(project, emit);
  if (!call || second || !(isResultUnused(call) || ts.isArrowFunction(call.parent))) return false;
  if (emit.parameters.some(({ initializer }) => initializer)) return false;
  const payload = emit.parameters
    .slice(1)
    .map(({ dotDotDotToken, name }) => (dotDotDotToken ? "..." : "") + name.getText());
  const texts = argumentTextsOf(call);
  const style = methodCallOf(call)?.name;
  const passed = style === "apply" ? [`...${texts[1] ?? ""}`] : texts.slice(style === "call" ? 1 : 0);
  return passed.join() === payload.join();
}
