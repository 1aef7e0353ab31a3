// How a chain of calls can fall apart into statements, since `subscribe` does not return its emitter.
import ts from "typescript";
import { LISTENER_LIMIT } from "../../catalog/emitter-behaviours.js";
import { callersOf } from "../../program/callers.js";
import { callTaking } from "../../program/functions.js";
import { isPlainReference } from "../../program/purity.js";
import type { Reach } from "../../program/reach.js";
import {
  isArrowResult,
  isAssignment,
  isMemberAccess,
  isResultUnused,
  isWrapper,
  methodCallOf,
} from "../../program/syntax.js";
import { typeOf } from "../../program/types.js";
import { isResultDropped } from "../results.js";
import { ANY_EMITTER, emitterMethodOf } from "./calls.js";
import { standsAlone } from "./emitters.js";
import { soleMembershipOf } from "./families.js";
import type { Emitter, EmitterCall } from "./types.js";

export interface Unchaining {
  readonly statement: ts.Statement;
  /** How the statements name the emitter: as the chain does, by the variable that it is stored in, or by a new one. */
  readonly subject: "receiver" | ts.Identifier | "new variable";
  /** The statement goes on to use the chain's result, and must be repeated with the emitter in the chain's place. */
  readonly hasTail: boolean;
}

export function unchainingOf(reach: Reach, emitter: Emitter, chain: readonly EmitterCall[]): Unchaining | undefined {
  const { call: end, receiver, isOnField } = chain.at(-1) as EmitterCall;
  const isPlainLink = ({ event, callee, call }: EmitterCall): boolean =>
    !!event && ts.isPropertyAccessExpression(callee) && call.expression === callee;
  if (!chain.every(isPlainLink)) return undefined;
  const isNamed = isPlainReference(receiver);
  if (ts.isExpressionStatement(end.parent) && isNamed) {
    return { statement: end.parent, subject: "receiver", hasTail: false };
  }
  if (emitter.kind !== "class" || isOnField || ts.isOptionalChain(end)) return undefined;
  if (ts.isExpressionStatement(end.parent)) return { statement: end.parent, subject: "new variable", hasTail: false };

  const statement = statementLedBy(end);
  if (!statement || !soleMembershipOf(reach, typeOf(reach.project, end))) return undefined;
  const { parent } = end;
  if (!isNamed && ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) && !parent.type) {
    return { statement, subject: parent.name, hasTail: false };
  }
  return { statement, subject: isNamed ? "receiver" : "new variable", hasTail: true };
}

/** Whether nothing reads a call's result, also where an arrow gives it to an emitter class whose listener it is. */
export function isResultUnread(reach: Reach, call: ts.CallExpression): boolean {
  const { project } = reach;
  if (isResultDropped(reach, call)) return true;
  if (!isArrowResult(call)) return false;
  const { calls, handovers, isOpen } = callersOf(project, call.parent as ts.ArrowFunction);
  const isListener = (handover: ts.Expression): boolean => {
    const taker = callTaking(handover);
    const called = taker?.arguments?.[1] === handover ? methodCallOf(taker) : undefined;
    if (!called || emitterMethodOf(ANY_EMITTER, called.name)?.listener !== 1) return false;
    const emitter = soleMembershipOf(reach, typeOf(project, called.receiver))?.emitter;
    return !!emitter && !emitter.obstacle;
  };
  return !isOpen && calls.every(isResultUnused) && handovers.every(isListener);
}

/** The statement in which an expression is evaluated before anything else. */
function statementLedBy(expression: ts.Expression): ts.Statement | undefined {
  const { parent } = expression;
  if (ts.isExpressionStatement(parent) || ts.isReturnStatement(parent)) return parent;
  if (ts.isVariableDeclaration(parent)) return standsAlone(parent) ? parent.parent.parent : undefined;
  if (ts.isPropertyAccessExpression(parent) && parent.name.text === LISTENER_LIMIT.setter) return undefined;
  const goesOn =
    ((isMemberAccess(parent) || ts.isCallExpression(parent)) && parent.expression === expression) ||
    ts.isAwaitExpression(parent) ||
    isWrapper(parent) ||
    (isAssignment(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken && isPlainReference(parent.left));
  return goesOn ? statementLedBy(parent) : undefined;
}
