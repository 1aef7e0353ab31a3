// Timers, observers, connections and effects: what calls back until it is ended, with no source to hold it.
import ts from "typescript";
import type { ResourceKind } from "../../catalog/facts.js";
import { RESOURCE_KINDS } from "../../catalog/index.js";
import type { Invocation } from "../../program/callers.js";
import { codeAround, codeOf, ownNodesOf } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { flowOf } from "../../program/flows.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { addTo } from "../../program/groups.js";
import { localHolderOf, rootHolderOf, usesOf } from "../../program/holders.js";
import { isDeclaredIn, STANDARD_LIBRARY } from "../../program/packages.js";
import { conditionsOf } from "../../program/paths.js";
import { GLOBAL_OBJECT } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import { symbolOf } from "../../program/symbols.js";
import {
  accessOn,
  assignmentTo,
  calleeName,
  callOf,
  descendantsOf,
  isFunctionValue,
  memberName,
  rootOf,
  unwrap,
  type MemberAccess,
} from "../../program/syntax.js";
import { optionOf } from "../subscriptions/options.js";
import { subscriptionAt } from "../subscriptions/subscriptions.js";
import { fateOf, type Fate, type HandleKind } from "./handle-flow.js";
import { deadCodeAround } from "./liveness.js";

export interface Resource {
  readonly kind: ResourceKind;
  /** The call or construction whose result ends it. */
  readonly maker: Invocation;
  /** What sets it going: the maker, or its `observe` call. */
  readonly start: Invocation;
}

export function resourcesIn(project: Project, file: ts.SourceFile): Resource[] {
  const { calls, constructions } = indexOf(file);
  return [...calls, ...constructions].flatMap((maker) => {
    const kind = KINDS_BY_MAKER.get(calleeName(maker))?.find((each) => isOfKind(project, maker, each));
    const start = kind && startOf(project, kind, maker);
    return kind && start ? { kind, maker, start } : [];
  });
}

const KINDS_BY_MAKER = new Map<string, ResourceKind[]>();
for (const kind of RESOURCE_KINDS) for (const maker of kind.makers) addTo(KINDS_BY_MAKER, maker, kind);

function isOfKind(project: Project, { expression }: Invocation, { packages }: ResourceKind): boolean {
  // A program without the platform's types still has its globals.
  const isGlobal = packages.includes(STANDARD_LIBRARY) && GLOBAL_OBJECT.test(rootOf(expression).getText());
  return (
    isGlobal ||
    isDeclaredIn(project, expression, packages) ||
    (packages.includes(STANDARD_LIBRARY) && ts.isIdentifier(expression) && !symbolOf(project, expression))
  );
}

function startOf(project: Project, kind: ResourceKind, maker: Invocation): Invocation | undefined {
  if (kind.startsWith === "made") return maker;
  if (kind.startsWith === "renewal") return loopRenewedBy(project, maker) && maker;
  const accesses = mentionsOf(project, maker).flatMap((use) => accessOn(use) ?? []);
  if (kind.startsWith === "observe")
    return accesses.flatMap((access) => (memberName(access) === "observe" && callOf(access)) || [])[0];
  const listens = (access: MemberAccess): boolean => {
    const call = callOf(access);
    return call
      ? subscriptionAt(project, call) !== undefined
      : !!assignmentTo(access) && /^on/.test(memberName(access) ?? "");
  };
  return accesses.some(listens) || maker.arguments?.some(isFunctionValue) ? maker : undefined;
}

/** A value, and the uses of the variable, field or ref that it is stored in. */
function mentionsOf(project: Project, value: ts.Expression): ts.Expression[] {
  const flow = flowOf(value);
  if (flow.kind === "declared") return [...usesOf(project, flow.holder)];
  if (flow.kind !== "assigned") return [value];
  const { left } = flow.assignment;
  const holder = localHolderOf(project, rootHolderOf(left));
  const uses = holder ? usesOf(project, holder) : [];
  return rootHolderOf(left) === unwrap(left) ? [...uses] : uses.flatMap((use) => accessOn(use) ?? []);
}

/** The function that a timer, which it starts on every run, runs again. */
export function loopRenewedBy(project: Project, timer: Invocation): Implementation | undefined {
  const callback = timer.arguments?.[0] && codeOf(project, timer.arguments[0]);
  if (!callback) return undefined;
  const isCertain = (node: ts.Node, code: Implementation): boolean =>
    conditionsOf(project, node, code).length === 0 &&
    !ts.findAncestor(node, (outer) => (outer === code ? "quit" : ts.isCatchClause(outer) || ts.isCaseBlock(outer)));
  let site: ts.Node = timer;
  for (let code = codeAround(site); code && isCertain(site, code); code = codeAround(site)) {
    const loop = code;
    const calls = ownNodesOf(project, callback).calls.filter((call) => codeOf(project, call.expression) === loop);
    if (callback === loop || calls.some((call) => isCertain(call, callback))) return loop;
    const taker = callTaking(code);
    if (!taker || !/^(then|finally)$/.test(calleeName(taker))) break;
    site = taker;
  }
  return undefined;
}

const handleKindOf = memoize((_, { method, otherEnds = [] }: ResourceKind): HandleKind => ({
  survives: (name) => name !== method && !otherEnds.includes(name) && name !== "call",
  isOpaque: true,
}));

/** Where a resource is ended, or given to code that may end it. */
export function fateOfResource(project: Project, { kind, maker }: Resource): Fate {
  const fate = fateOf(project, maker, handleKindOf(project, kind));
  // An observer, and a reaction, give their callback a way to end them.
  const enders = [kind.method ?? "dispose", ...(kind.otherEnds ?? [])];
  const callbacks = (maker.arguments ?? []).flatMap((argument) => codeOf(project, argument) ?? []);
  const endsItself = (callback: Implementation): boolean =>
    callback.parameters.length > 0 &&
    descendantsOf(callback, ts.isCallExpression).some((call) => enders.includes(calleeName(call)));
  const hasSignal = maker.arguments?.some((argument) => optionOf(project, argument, "signal"));
  const ends = fate.ends.filter((end) => !deadCodeAround(project, end, maker));
  return { ...fate, ends: hasSignal === true || callbacks.some(endsItself) ? [maker] : ends };
}
