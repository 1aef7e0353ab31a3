// Methods that have an emitter's name and only pass the call on: to `super`, or to a field that holds the real one.
import ts from "typescript";
import type { Method } from "../../catalog/library.js";
import { hasBody } from "../../program/functions.js";
import {
  declaredName,
  descendantsOf,
  hasModifier,
  isThis,
  isThisOrSuper,
  methodCallOf,
  rootOf,
  soleStatementOf,
  unwrap,
} from "../../program/syntax.js";
import { ANY_EMITTER, emitterMethodOf } from "./calls.js";

interface Forwarder {
  /** `super`, or `this.field`. */
  readonly target: ts.Expression;
  /** It hands on its name even where it was given none, which Node does not take for "all events". */
  readonly alwaysPassesName: boolean;
}

export function isEmitterMember(member: ts.Node): boolean {
  return emitterMethodOf(ANY_EMITTER, declaredName(member)) !== undefined;
}

/** Whether a member does something, and does not only give a type to what the class inherits. */
export function isImplemented(member: ts.ClassElement): boolean {
  return ts.isPropertyDeclaration(member) ? !!member.initializer : hasBody(member);
}

export function forwarderOf(member: ts.Node): Forwarder | undefined {
  const own = emitterMethodOf(ANY_EMITTER, declaredName(member));
  if (!own || !ts.isMethodDeclaration(member) || !member.body || ts.getDecorators(member)) return undefined;
  if (hasModifier(member, ts.ModifierFlags.Static | ts.ModifierFlags.Async)) return undefined;
  const declared = member.parameters.filter(({ name }) => name.getText() !== "this");
  if (declared.some(({ initializer, name }) => initializer ?? !ts.isIdentifier(name))) return undefined;
  const parameters = declared.map(({ dotDotDotToken, name }) => (dotDotDotToken ? "..." : "") + name.getText());

  const [first, last, ...more] = member.body.statements;
  const isEnding = !last || (ts.isReturnStatement(last) && isPlainResult(last.expression, own, parameters));
  const [call, other] = first && isEnding && more.length === 0 ? alternativesIn(first, own, parameters) : [];
  const forwarded = call && forwardedBy(call, own, parameters);
  if (!forwarded) return undefined;
  const target = forwarded.receiver;
  if (other && forwardedBy(other, own, [])?.receiver.getText() !== target.getText()) return undefined;
  const isField = ts.isPropertyAccessExpression(target) && isThis(target.expression);
  if (!isField && target.kind !== ts.SyntaxKind.SuperKeyword) return undefined;
  const alwaysPassesName = own.action === "clear" && !other && declared.some((one) => !one.dotDotDotToken);
  return { target, alwaysPassesName };
}

export function forwardsToSuper(member: ts.Node): boolean {
  return forwarderOf(member)?.target.kind === ts.SyntaxKind.SuperKeyword;
}

/** What a statement evaluates: one expression, or one for a name that is given and one for none. */
function alternativesIn(statement: ts.Node, own: Method, [name = ""]: readonly string[]): (ts.Node | undefined)[] {
  const valueOf = (node: ts.Node | undefined): ts.Expression | undefined => {
    const only = node && soleStatementOf(node);
    const value = only && (ts.isExpressionStatement(only) || ts.isReturnStatement(only)) ? only.expression : undefined;
    return value && unwrap(value);
  };
  const value = valueOf(statement);
  const [test, ...branches] = ts.isIfStatement(statement)
    ? [statement.expression, valueOf(statement.thenStatement), valueOf(statement.elseStatement)]
    : value && ts.isConditionalExpression(value)
      ? [value.condition, value.whenTrue, value.whenFalse]
      : [];
  if (!test) return [value];
  if (own.action !== "clear" || branches.some((branch) => !branch)) return [];
  const text = test.getText().replaceAll(" ", "");
  if ([name, `${name}!==undefined`, `${name}!=null`].includes(text)) return branches;
  return [`!${name}`, `${name}===undefined`, `${name}==null`].includes(text) ? branches.reverse() : [];
}

function forwardedBy(node: ts.Node, own: Method, parameters: readonly string[]): ReturnType<typeof methodCallOf> {
  const called = methodCallOf(node);
  const method = called && emitterMethodOf(ANY_EMITTER, called.name);
  if (!called || method?.action !== own.action || method.once !== own.once || method.prepend !== own.prepend) {
    return undefined;
  }
  return argumentTextsOf(called.call).join() === parameters.join() ? called : undefined;
}

/** The arguments of a call, without their casts. */
export function argumentTextsOf(call: ts.CallExpression): string[] {
  return call.arguments.map((argument) =>
    ts.isSpreadElement(argument) ? `...${unwrap(argument.expression).getText()}` : unwrap(argument).getText(),
  );
}

/** `this`, or a function that takes back what a subscribing method has just added. */
function isPlainResult(result: ts.Expression | undefined, own: Method, parameters: readonly string[]): boolean {
  const value = result && unwrap(result);
  if (!value || isThis(value)) return true;
  if (own.action !== "subscribe" || !ts.isArrowFunction(value)) return false;
  const [removal] = ts.isBlock(value.body) ? alternativesIn(value.body, own, parameters) : [unwrap(value.body)];
  const called = removal && forwardedBy(removal, { action: "unsubscribe" }, parameters);
  return !!called && isThisOrSuper(rootOf(called.receiver));
}

/** A class's own `emit` that does something of its own, such as logging, and then has its base dispatch. */
export function relayOf({ members }: ts.ClassLikeDeclaration): ts.MethodDeclaration | undefined {
  return members.filter(ts.isMethodDeclaration).find((member) => {
    if (declaredName(member) !== "emit" || !member.body || forwarderOf(member)) return false;
    return descendantsOf(member, ts.isCallExpression).some((call) => call.expression.getText() === "super.emit");
  });
}
