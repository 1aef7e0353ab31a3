import ts from "typescript";
import { callersOf } from "../program/callers.js";
import { argumentFor, hasBody } from "../program/functions.js";
import { keyOf } from "../program/keys.js";
import { areExclusive } from "../program/paths.js";
import type { Project } from "../program/project.js";
import type { Reach } from "../program/reach.js";
import { iterationAround, runnerAround } from "../program/runs.js";
import { declarationOf } from "../program/symbols.js";
import { contains, isThisOrSuper, methodCallOf, rootOf, unwrap } from "../program/syntax.js";
import { functionsOf, isCallableFromOutside, mayBeUnseen, type Site } from "./listeners.js";
import { creationOf, runsOnceFor } from "./once.js";

const MAX_WRAPPERS = 3;

/** The first addition that may add a function that is already listening: an emitter calls it twice, a Dispatcher once. */
export function repeatingAdditionOf(
  reach: Reach,
  additions: readonly Site[],
  removals: readonly Site[],
): ts.Node | undefined {
  const { project } = reach;
  const unguarded = additions.filter((site) => !removals.some((removal) => isJustBefore(project, removal, site)));
  const leaves = new Map(additions.map((site) => [site, leavesOf(reach, site, MAX_WRAPPERS)]));
  const all = [...leaves.values()].flatMap((found) => found ?? []);
  const canRepeat = (leaf: Site): boolean =>
    !isAlwaysNew(project, leaf) &&
    (!runsOncePerListener(reach, leaf) || all.some((other) => other !== leaf && mayBeTwins(reach, leaf, other)));
  return unguarded.find((site) => leaves.get(site)?.some(canRepeat) ?? true)?.node;
}

/** A function that subscribes its parameter stands for its calls. Nothing if they are not all known. */
function leavesOf(reach: Reach, site: Site, depth: number): Site[] | undefined {
  const { project } = reach;
  const parameter = site.listener && ts.isIdentifier(unwrap(site.listener)) && declarationOf(project, site.listener);
  const wrapper = runnerAround(site.node);
  if (!parameter || !ts.isParameter(parameter) || parameter.parent !== wrapper || !hasBody(wrapper)) return [site];
  const { calls, handovers, isOpen } = callersOf(project, wrapper);
  const isUnseen = isOpen || handovers.length > 0 || isCallableFromOutside(reach, wrapper);
  const isInLoop = iterationAround(site.node) !== undefined;
  if (isUnseen || isInLoop || depth === 0) return undefined;
  const isOwn =
    !!site.source &&
    isThisOrSuper(rootOf(site.source)) &&
    !!(isThisOrSuper(site.source) || creationOf(project, site.source));
  const leaves = calls.map((call) => {
    const source = isOwn ? methodCallOf(call)?.receiver : undefined;
    return leavesOf(reach, { node: call, source, listener: argumentFor(parameter, call) }, depth - 1);
  });
  return leaves.every((found) => found !== undefined) ? leaves.flat() : undefined;
}

/** A function that is written, or bound, in place. */
function isAlwaysNew(project: Project, { listener }: Site): boolean {
  return !!listener && creationOf(project, listener) === unwrap(listener);
}

function runsOncePerListener(reach: Reach, { node, source, listener, context }: Site): boolean {
  // A constructor that binds a method gives each instance a function of its own.
  const origins = listener ? functionsOf(reach.project, listener).origins : [];
  const isPerInstance = origins.length > 0 && origins.every((one) => one.isBound && one.node === one.body);
  const owner = listener && isPerInstance ? rootOf(listener) : undefined;
  return [source, listener, context, owner].some((part) => part && runsOnceFor(reach, node, part));
}

function mayBeTwins(reach: Reach, a: Site, b: Site): boolean {
  const { project } = reach;
  if (!a.listener || !b.listener) return false;
  const [first, second] = [a, b].map(({ source }) => source && creationOf(project, source));
  if (first && second && first !== second) return false;
  if (runnerAround(a.node) === runnerAround(b.node) && areAlternatives(a.node, b.node)) return false;
  if (isAlwaysNew(project, b)) return false;
  if (mayBeUnseen(reach, a.listener) || mayBeUnseen(reach, b.listener)) return true;
  const theirs = functionsOf(project, b.listener).origins;
  return functionsOf(project, a.listener).origins.some(({ node }) => theirs.some((other) => other.node === node));
}

/** The parts of a `try`, and the cases of a `switch`, can run one after another. */
function areAlternatives(a: ts.Node, b: ts.Node): boolean {
  const common = ts.findAncestor(a, (outer) => contains(outer, b));
  return !!common && !ts.isTryStatement(common) && !ts.isCaseBlock(common) && areExclusive(a, b);
}

/** `off` and then `on`, the idiom for subscribing only once. */
function isJustBefore(project: Project, removal: Site, site: Site): boolean {
  if (runnerAround(removal.node) !== runnerAround(site.node) || removal.node.end > site.node.pos) return false;
  const isSame = (a: ts.Expression | undefined, b: ts.Expression | undefined): boolean =>
    !!a && !!b && keyOf(project, a) === keyOf(project, b);
  const statement = ts.isStatement(removal.node) ? removal.node : removal.node.parent;
  const { statements } = statement.parent as Partial<ts.Block>;
  const next = statements?.[statements.indexOf(statement as ts.Statement) + 1];
  return (
    !!next &&
    contains(next, site.node) &&
    iterationAround(removal.node) === iterationAround(site.node) &&
    isSame(removal.source, site.source) &&
    (!removal.listener || isSame(removal.listener, site.listener))
  );
}
