// Whether an rxjs chain completes, and if not, what keeps it going.
import ts from "typescript";
import { OBSERVING_FUNCTION, STREAM_METHOD } from "../../catalog/conventions.js";
import { isListed } from "../../catalog/index.js";
import { CREATIONS, OPERATORS, RXJS_PACKAGE, UNTIL_DESTROYED } from "../../catalog/rxjs.js";
import { codeOf, targetOf } from "../../program/calls.js";
import { argumentFor, branchesOf, returnedValuesOf, type Implementation } from "../../program/functions.js";
import { holderOf, resolveValue, usesOf, valuesOf } from "../../program/holders.js";
import { isDeclaredIn, isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import {
  accessOn,
  calleeName,
  contains,
  descendantsOf,
  isFunctionValue,
  isMemberAccess,
  isThis,
  lastName,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { hasTypeNamed, typeOf } from "../../program/types.js";
import { resultsOf, valuesGivenTo } from "../../program/values.js";
import { optionOf } from "../subscriptions/options.js";
import { subscriptionAt } from "../subscriptions/subscriptions.js";
import {
  isEverlasting,
  isLongLived,
  isMadeAnewBy,
  isOwn,
  localOriginOf,
  longestLived,
  originOf,
  type Origin,
} from "./origins.js";
import { readsGetter } from "./providers.js";
import { isOneShot, mayBeCompleted, neverFires } from "./subjects.js";

export interface Chain {
  /** How it completes: after some `values`, on a `notifier`, or with the component that is its `owner`. */
  readonly end?: "notifier" | "values" | "owner";
  readonly origin: Origin;
  /** The observable, or the event target, that it starts from. */
  readonly source: ts.Expression;
  /** The arguments of its `takeUntil`s. */
  readonly notifiers?: readonly ts.Expression[];
  /** An attempt to end it that fails. */
  readonly flaw?: { readonly reason: "operatorOrder" | "silentNotifier" | "replay"; readonly node: ts.Expression };
}

type ChainOf = (part: ts.Expression) => Chain;

const MAX_DEPTH = 12;

export const chainOf = memoize((project, expression: ts.Expression): Chain => follow(project, expression, 0));

function unknownChain(source: ts.Expression): Chain {
  return { origin: { kind: "unknown" }, source };
}

function follow(project: Project, expression: ts.Expression, depth: number): Chain {
  const source = unwrap(expression);
  const unknown = unknownChain(source);
  const of: ChainOf = (part) => follow(project, part, depth + 1);
  if (depth > MAX_DEPTH) return unknown;
  if (isPartOf(project, source, "managedTypes")) return { origin: originOf(project, source), source, end: "owner" };
  if (ts.isConditionalExpression(source)) return lastOf(branchesOf(source).map(of), unknown);
  if (ts.isArrayLiteralExpression(source)) return lastOf(source.elements.map(of), unknown);
  if (ts.isObjectLiteralExpression(source))
    return lastOf(
      source.properties.filter(ts.isPropertyAssignment).map(({ initializer }) => of(initializer)),
      unknown,
    );
  if (ts.isNewExpression(source)) return handMade(project, source, of);
  if (!ts.isCallExpression(source)) return named(project, source, of);
  const name = calleeName(source);
  const receiver = methodCallOf(source)?.receiver;
  if (receiver && name === "pipe") return piped(project, of(receiver), source.arguments, of);
  if (receiver && name === "asObservable") return of(receiver);
  if (readsGetter(project, source)) return { origin: originOf(project, source), source };
  const memoized = name === "useMemo" && source.arguments[0] ? codeOf(project, source.arguments[0]) : undefined;
  if (memoized) return lastOf(returnedValuesOf(project, memoized).map(of), unknown);
  if (isDeclaredIn(project, source.expression, [RXJS_PACKAGE])) return created(project, source, of);
  const code = targetOf(project, source.expression);
  if (code) return seenFrom(project, source, code, lastOf(resultsOf(project, code, source).map(of), unknown));
  if (isPartOf(project, source, "requestTypes")) return { ...unknown, end: "values" };
  const [subject] = source.arguments;
  if (!receiver && subject && OBSERVING_FUNCTION.test(name)) return { origin: originOf(project, subject), source };
  // `online$()` is a getter, where `search$(text)` may be a request.
  const isStream = STREAM_METHOD.test(name) || (name.endsWith("$") && !subject);
  const isView = receiver && isStream && !isThis(receiver);
  return isView ? { origin: originOf(project, receiver), source: receiver } : unknown;
}

function named(project: Project, source: ts.Expression, of: ChainOf): Chain {
  const holder = declarationOf(project, source);
  if (holder && !isOwnSource(holder.getSourceFile()) && CREATIONS.get(lastName(source)) === "soon")
    return { ...unknownChain(source), end: "values" };
  if (holder && isOneShot(project, holder, source)) return { ...unknownChain(source), end: "values" };
  const origin = originOf(project, source);
  const isKept =
    holder && isOwnSource(holder.getSourceFile()) && !ts.isParameter(holder) && !ts.isBindingElement(holder);
  const [value, other] = !isKept
    ? []
    : ts.isGetAccessor(holder)
      ? valuesGivenTo(project, holder)
      : valuesOf(project, holder);
  const chain =
    value && !other && (ts.isCallExpression(unwrap(value)) || isHandMade(unwrap(value))) ? of(value) : undefined;
  if (!chain) return { origin, source };
  // Another object's observable lives as long as that object, whatever it starts from.
  const isOthers = !holderOf(project, source) || chain.source.getSourceFile() !== source.getSourceFile();
  if (isOthers || (origin.kind === "shared" && !chain.end && !chain.flaw)) {
    if (chain.end === "values") return { origin, source, end: "values" };
    return { origin: isEverlasting(chain.origin) && !chain.end ? chain.origin : origin, source };
  }
  return chain.origin.kind === "unknown" && !chain.flaw && !methodCallOf(value ?? source)
    ? { ...chain, origin }
    : chain;
}

function isHandMade(value: ts.Expression): boolean {
  return ts.isNewExpression(value) && isListed("effectClasses", calleeName(value));
}

/** `new Observable((subscriber) => ...)` lives as long as what it listens to, unless its body can complete it. */
function handMade(project: Project, made: ts.NewExpression, of: ChainOf): Chain {
  const own: Chain = { origin: originOf(project, made), source: made };
  const body = isHandMade(made) && made.arguments?.[0] ? codeOf(project, made.arguments[0]) : undefined;
  const [subscriber] = body?.parameters ?? [];
  if (!body || !subscriber) return own;
  if (
    usesOf(project, subscriber).some(
      (use) => lastName(accessOn(use) ?? use) !== "next" && lastName(accessOn(use) ?? use) !== "error",
    )
  )
    return unknownChain(made);
  const heard = descendantsOf(body, ts.isCallExpression)
    .flatMap((call) => subscriptionAt(project, call) ?? [])
    .filter(({ once }) => !once);
  return lastOf(
    heard
      .map(({ library, source }) =>
        library?.family === "rxjs" ? of(source) : { origin: localOriginOf(project, source), source },
      )
      .filter(({ end }) => !end),
    own,
  );
}

/** The chain that a function returns, in the terms of one call. */
function seenFrom(project: Project, call: ts.CallExpression, code: Implementation, chain: Chain): Chain {
  const { origin, end } = chain;
  const receiver = methodCallOf(call)?.receiver;
  const isOwnCode = code.getSourceFile() === call.getSourceFile() && (!receiver || isThis(receiver));
  if (isMadeAnewBy(project, code, origin)) return unknownChain(call);
  const given = isOwnCode ? localOriginOf(project, chain.source).node : origin.node;
  const argument = given && ts.isParameter(given) && given.parent === code && argumentFor(given, call);
  if (isOwnCode && argument && !end && !chain.flaw) return { origin: originOf(project, argument), source: argument };
  if (isOwnCode || !contains(code.getSourceFile(), chain.source))
    return chain.source.getSourceFile() === call.getSourceFile() ? chain : { ...chain, source: call };
  if (end !== undefined || origin.kind === "unknown" || isEverlasting(origin))
    return { origin, source: call, end: end && "values" };
  if (origin.isHeld && receiver) return { origin: originOf(project, receiver), source: call };
  return argument ? { origin: originOf(project, argument), source: call } : unknownChain(call);
}

function isPartOf(project: Project, source: ts.Expression, types: "managedTypes" | "requestTypes"): boolean {
  const callee = ts.isCallExpression(source) ? unwrap(source.expression) : source;
  return isMemberAccess(callee) && hasTypeNamed(project, callee.expression, (name) => isListed(types, name));
}

/** A promise or an array, where an observable is expected. */
function isFiniteInput(project: Project, input: ts.Expression): boolean {
  return hasTypeNamed(project, input, (name) => /^(Promise|(Readonly)?Array|Set)$/.test(name));
}

/** The chains that the arguments of a function or an operator are, or that its callbacks return. */
function inputsOf(project: Project, call: ts.CallExpression, of: ChainOf): Chain[] {
  return call.arguments.flatMap((argument) => {
    const projection = codeOf(project, argument);
    const isList = !projection && ts.isArrayLiteralExpression(argument) && calleeName(call) !== "from";
    return (projection ? returnedValuesOf(project, projection) : isList ? [...argument.elements] : [argument]).map(
      (input) => {
        if (ts.isLiteralExpression(input) || isFiniteInput(project, input)) {
          // A list that is computed holds observables of which nothing is known.
          const isComputedList =
            !projection && calleeName(call) !== "from" && !hasTypeNamed(project, input, (name) => name === "Promise");
          return isComputedList && !ts.isLiteralExpression(input)
            ? unknownChain(input)
            : { ...unknownChain(input), end: "values" as const };
        }
        return typeOf(project, input).getCallSignatures().length > 0 ? unknownChain(input) : of(input);
      },
    );
  });
}

function created(project: Project, call: ts.CallExpression, of: ChainOf): Chain {
  const unknown = unknownChain(call);
  const endless: Chain = { origin: { kind: "global" }, source: call };
  const [first, second] = call.arguments;
  if (first && isListed("adapters", calleeName(call))) return { origin: originOf(project, first), source: first };
  switch (CREATIONS.get(calleeName(call))) {
    case "soon":
      return { ...unknown, end: "values" };
    case "never":
      return endless;
    case "without period":
      return second && typeOf(project, second).flags & ts.TypeFlags.NumberLike
        ? endless
        : { ...unknown, end: "values" };
    case "with all":
      return lastOf(inputsOf(project, call, of), unknown);
    case "with any":
      return firstOf(inputsOf(project, call, of), unknown);
    case undefined:
      return unknown;
  }
}

/** Goes on for as long as any of its parts does. */
function lastOf(parts: readonly Chain[], otherwise: Chain): Chain {
  const open = parts.filter(({ end }) => !end);
  const origin = longestLived(open.map((part) => part.origin));
  return (
    open.find(({ flaw }) => flaw) ?? open.find((part) => part.origin === origin) ?? open[0] ?? parts[0] ?? otherwise
  );
}

/** Can end as soon as one of its parts does. */
function firstOf(parts: readonly Chain[], otherwise: Chain): Chain {
  return parts.find(({ end }) => end) ?? parts.find(({ origin }) => !isLongLived(origin)) ?? lastOf(parts, otherwise);
}

function piped(project: Project, start: Chain, operators: readonly ts.Expression[], of: ChainOf): Chain {
  let chain = start;
  let replay: ts.Expression | undefined;
  let projection: ts.CallExpression | undefined;
  for (const written of operators) {
    const value = resolveValue(project, written);
    const call = ts.isCallExpression(value) ? value : undefined;
    const name = call ? calleeName(call) : "";
    const operator = UNTIL_DESTROYED.test(name) ? "until" : OPERATORS.get(name);
    const { origin, source, notifiers = [] } = chain;
    if (call && operator === "until") {
      const notifier = OPERATORS.has(name) ? call.arguments[0] : undefined;
      if (replay && isLongLived(origin)) chain = { origin, source, flaw: { reason: "replay", node: replay } };
      else if (chain.end === "values") continue;
      else if (!notifier) chain = { origin, source, notifiers, end: "notifier" };
      else if (!neverFires(project, notifier))
        chain = { origin, source, end: "notifier", notifiers: [...notifiers, notifier] };
      else if (!chain.end) chain = { origin, source, flaw: { reason: "silentNotifier", node: notifier } };
    } else if (operator === "take") chain = { origin, source, end: "values" };
    else if (call && operator === "join") chain = joined(chain, inputsOf(project, call, of), call);
    else if (call && operator === "flatten")
      chain = joined(chain, projection ? inputsOf(project, projection, of) : [unknownChain(source)], call);
    else if (call && operator === "consult") chain = consulting(project, chain, inputsOf(project, call, of));
    else if (call && operator === "zip") chain = firstOf([chain, ...inputsOf(project, call, of)], chain);
    else if (call && operator === "repeat") chain = repeated(project, chain, call);
    else if (call && operator === "replay") {
      const counts =
        call.arguments[0] && optionOf(project, call.arguments[0], "refCount")?.kind === ts.SyntaxKind.TrueKeyword;
      replay = chain.end || counts ? undefined : call;
    }
    // The program's own operator may complete the chain.
    else if (
      !chain.end &&
      !isListed("passingOperators", name) &&
      !(call && isDeclaredIn(project, call.expression, [RXJS_PACKAGE]))
    )
      chain = unknownChain(source);
    if (name === "map") projection = call;
  }
  return chain;
}

function joined(outer: Chain, inputs: readonly Chain[], operator: ts.CallExpression): Chain {
  const inner = lastOf(inputs, outer);
  if (inner.end || inner === outer) return outer;
  if (outer.end !== "notifier" || isOwn(inner.origin)) return lastOf([outer, inner], outer);
  return { ...inner, flaw: { reason: "operatorOrder", node: operator.expression } };
}

/** An own source that stays open is harmless alone, but keeps the chain subscribed to what it consults. */
function consulting(project: Project, chain: Chain, inputs: readonly Chain[]): Chain {
  const staysOpen = !chain.end && isOwn(chain.origin) && !mayBeCompleted(project, chain.source);
  return staysOpen ? lastOf([chain, ...inputs], chain) : chain;
}

/** A count ends the repetition, and so can a function that gives the delay. */
function repeated(project: Project, chain: Chain, { arguments: [config] }: ts.CallExpression): Chain {
  const delay = config && optionOf(project, config, "delay");
  const isEndless = !config || (delay !== undefined && !isFunctionValue(delay) && !optionOf(project, config, "count"));
  return isEndless && chain.end === "values" ? { origin: { kind: "global" }, source: chain.source } : chain;
}
