// Whether an rxjs chain completes, and if not, what keeps it going.
import ts from "typescript";
import {
  CLOCK_CREATOR,
  COMBINING_CREATOR,
  FINITE_CREATOR,
  JOINING_OPERATOR,
  NOTIFIER_OPERATOR,
  REPLAY_OPERATOR,
  RXJS_PACKAGE,
  STREAM_METHOD,
  TAKING_OPERATOR,
  UNTIL_OPERATOR,
} from "../../catalog/rxjs-chains.js";
import { MANAGED_TYPE } from "../../catalog/source-kinds.js";
import { isPrivateField } from "../../program/bindings.js";
import { codeOf, unitOf } from "../../program/calls.js";
import { callTaking, returnedValuesOf } from "../../program/functions.js";
import { localHolderOf, resolveValue, soleValueOf, usesOf } from "../../program/holders.js";
import { packageOf } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import {
  accessOn,
  assignmentTo,
  calleeName,
  isMemberAccess,
  isThis,
  memberName,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { typeOf } from "../../program/types.js";
import { deadCodeAround } from "./liveness.js";
import { optionOf } from "./options.js";
import { isLongLived, isOwn, longestLived, originOf, type Origin } from "./origins.js";
import { hasTypeNamed } from "./source-traits.js";
import { hasEnd, subscriberOf } from "./subscribers.js";

export interface Chain {
  /** How it completes; absent if it does not. */
  readonly end?: "notifier" | "values";
  readonly origin: Origin;
  /** The observable, or the event target, that it starts from. */
  readonly source: ts.Expression;
  /** An attempt to end it that fails. */
  readonly flaw?: { readonly reason: "operatorOrder" | "silentNotifier" | "replay"; readonly node: ts.Expression };
}

const MAX_DEPTH = 12;

export function chainOf(project: Project, expression: ts.Expression, depth = 0): Chain {
  const source = unwrap(expression);
  const unknown: Chain = { origin: { kind: "unknown" }, source };
  const of = (part: ts.Expression): Chain => chainOf(project, part, depth + 1);
  if (depth > MAX_DEPTH) return unknown;
  if (isManaged(project, source)) return { ...unknown, end: "values" };
  if (ts.isArrayLiteralExpression(source)) return combined(source.elements.map(of), unknown);
  if (!ts.isCallExpression(source)) {
    const value = soleValueOf(project, source);
    const chain = value && ts.isCallExpression(value) ? of(value) : undefined;
    const origin = originOf(project, source);
    if (!chain || (!chain.end && !chain.flaw && origin.kind === "shared")) return { origin, source };
    return chain.origin.kind === "unknown" && !chain.flaw && !methodCallOf(value ?? source)
      ? { ...chain, origin }
      : chain;
  }
  const name = calleeName(source);
  const receiver = methodCallOf(source)?.receiver;
  if (receiver && name === "pipe") return piped(project, of(receiver), source.arguments, of);
  if (isFromRxjs(project, source) && name !== "asObservable") return created(project, source, of);
  const code = codeOf(project, source.expression);
  if (code) return combined(returnedValuesOf(project, code).map(of), unknown);
  if (receiver && hasTypeNamed(project, receiver, /^HttpClient$/)) return { ...unknown, end: "values" };
  const isView = receiver && STREAM_METHOD.test(name) && !isThis(receiver);
  return isView ? { origin: originOf(project, receiver), source: receiver } : unknown;
}

function isManaged(project: Project, source: ts.Expression): boolean {
  const callee = ts.isCallExpression(source) ? unwrap(source.expression) : source;
  return isMemberAccess(callee) && hasTypeNamed(project, callee.expression, MANAGED_TYPE);
}

function isFromRxjs(project: Project, call: ts.CallExpression): boolean {
  const file = declarationOf(project, call.expression)?.getSourceFile();
  return file !== undefined && packageOf(project, file) === RXJS_PACKAGE;
}

function created(project: Project, call: ts.CallExpression, of: (part: ts.Expression) => Chain): Chain {
  const name = calleeName(call);
  const unknown: Chain = { origin: { kind: "unknown" }, source: call };
  const [first] = call.arguments;
  const isOneValue =
    (name === "timer" && call.arguments.length < 2) ||
    (name === "from" && first && hasTypeNamed(project, first, /^(Promise|(Readonly)?Array|Set)$/));
  if (isOneValue || FINITE_CREATOR.test(name)) return { ...unknown, end: "values" };
  if (CLOCK_CREATOR.test(name)) return { origin: { kind: "global" }, source: call };
  if (!COMBINING_CREATOR.test(name) || !first) return unknown;
  return name === "fromEvent"
    ? { origin: originOf(project, first), source: first }
    : combined(call.arguments.map(of), unknown);
}

/** Goes on for as long as any of its parts does. */
function combined(parts: readonly Chain[], otherwise: Chain): Chain {
  const open = parts.filter(({ end }) => !end);
  const origin = longestLived(open.map((part) => part.origin));
  return open.find(({ flaw }) => flaw) ?? open.find((part) => part.origin === origin) ?? parts[0] ?? otherwise;
}

function piped(
  project: Project,
  start: Chain,
  operators: readonly ts.Expression[],
  of: (part: ts.Expression) => Chain,
): Chain {
  let chain = start;
  let replay: ts.Expression | undefined;
  for (const written of operators) {
    const operator = resolveValue(project, written);
    const call = ts.isCallExpression(operator) ? operator : undefined;
    const name = call ? calleeName(call) : "";
    const { origin, source } = chain;
    if (call && UNTIL_OPERATOR.test(name)) {
      const notifier = name === NOTIFIER_OPERATOR ? call.arguments[0] : undefined;
      if (replay && isLongLived(origin)) chain = { origin, source, flaw: { reason: "replay", node: replay } };
      else if (!notifier || !neverFires(project, notifier)) chain = { origin, source, end: "notifier" };
      else if (!chain.end) chain = { origin, source, flaw: { reason: "silentNotifier", node: notifier } };
    } else if (TAKING_OPERATOR.test(name)) chain = { origin, source, end: "values" };
    else if (call && JOINING_OPERATOR.test(name)) chain = joined(project, chain, call, of);
    else if (call && name === REPLAY_OPERATOR) {
      const counts =
        call.arguments[0] && optionOf(project, call.arguments[0], "refCount")?.kind === ts.SyntaxKind.TrueKeyword;
      replay = chain.end || counts ? undefined : call;
    }
    // The program's own operator may complete the chain.
    else if (!chain.end && !(call && isFromRxjs(project, call))) chain = { origin: { kind: "unknown" }, source };
  }
  return chain;
}

function joined(
  project: Project,
  outer: Chain,
  operator: ts.CallExpression,
  of: (part: ts.Expression) => Chain,
): Chain {
  const parts = operator.arguments.flatMap((argument) => {
    const projection = codeOf(project, argument);
    return projection ? returnedValuesOf(project, projection) : [argument];
  });
  const isFinite = (part: ts.Expression): boolean => hasTypeNamed(project, part, /^(Promise|Array)$/);
  const isOpaque = (part: ts.Expression): boolean => typeOf(project, part).getCallSignatures().length > 0;
  const chains = parts
    .filter((part) => !isFinite(part))
    .map((part): Chain => (isOpaque(part) ? { origin: { kind: "unknown" }, source: part } : of(part)));
  const inner = combined(chains, outer);
  if (inner.end || inner === outer) return outer;
  if (outer.end !== "notifier" || isOwn(inner.origin)) return combined([outer, inner], outer);
  return { ...inner, flaw: { reason: "operatorOrder", node: operator.expression } };
}

function neverFires(project: Project, notifier: ts.Expression): boolean {
  const holder = localHolderOf(project, notifier);
  return holder !== undefined && isSilentSubject(project, holder);
}

/** A Subject of this code's own on which nothing calls `next`: `complete` alone does not trigger `takeUntil`. */
const isSilentSubject = memoize((project, holder: ts.Declaration): boolean => {
  const uses = usesOf(project, holder);
  const value = uses[0] && soleValueOf(project, uses[0]);
  if (!value || !ts.isNewExpression(value) || !/^(Replay)?Subject$/.test(calleeName(value))) return false;
  const isField = ts.isPropertyDeclaration(holder);
  if (isField ? !isPrivateField(holder) && !hasEnd(subscriberOf(project, value)) : ts.isSourceFile(unitOf(holder)))
    return false;
  return uses.every((use) => {
    const access = accessOn(use);
    const taker = callTaking(use);
    if (assignmentTo(use) ?? deadCodeAround(project, use, holder)) return true;
    return access
      ? /^(complete|unsubscribe)$/.test(memberName(access) ?? "")
      : taker && calleeName(taker) === NOTIFIER_OPERATOR;
  });
});
