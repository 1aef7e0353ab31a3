import ts from "typescript";
import { targetOf } from "../../program/calls.js";
import { runsLater } from "../guards/protection.js";
import { isWithin } from "../ownership/classes.js";
import { memoize, type Project } from "../../program/project.js";
import { addTo } from "../../program/groups.js";
import { resolveAliases } from "../../program/symbols.js";
import { enclosingClass, forEachDescendant, isFunctionValue, isThisOrSuper, unwrap } from "../../program/syntax.js";
import { DYNAMIC, type MappedEvent } from "./events.js";
import type { Site } from "./sites.js";

/** For each event, the events that its listeners dispatch, themselves or through the functions they call. */
export function triggersOf(project: Project, events: readonly MappedEvent[]): Map<MappedEvent, Set<MappedEvent>> {
  // All of a library type's objects count as one, so one socket that feeds another would look like a cycle.
  const named = events.filter(({ name, source }) => name !== DYNAMIC && source.provenance !== "external");
  const dispatched = new Map<ts.Node, { event: MappedEvent; site: Site }[]>();
  for (const event of named) {
    for (const { site, isDefinite } of event.dispatch) if (isDefinite) addTo(dispatched, site.node, { event, site });
  }
  const triggeredBy = (event: MappedEvent, heard: Site): MappedEvent[] => {
    const listener = heard.listener && !heard.isOnce ? listenerCodeOf(project, heard.listener) : undefined;
    const fired = listener ? callsReachedFrom(project, listener).flatMap((call) => dispatched.get(call) ?? []) : [];
    return fired
      .filter((next) => next.event !== event || !isRelay(project, heard, next.site))
      .map((next) => next.event);
  };
  return new Map(
    named.map((event) => [event, new Set(event.subscribe.flatMap(({ site }) => triggeredBy(event, site)))]),
  );
}

/** `child.on("change", () => this.emit("change"))` passes an event from one instance of a class to another. */
function isRelay(project: Project, heard: Site, fired: Site): boolean {
  const owner = enclosingClass(fired.node);
  return !!owner && isOnSelf(fired) && !isOnSelf(heard) && isWithin(project, heard.node, owner);
}

/** Whether a site is of the enclosing instance's own event: on `this` or on one of its fields that is the event. */
function isOnSelf({ node, source, event }: Site): boolean {
  const written = ts.isBinaryExpression(node) ? node.left : ts.isCallExpression(node) ? node.expression : undefined;
  const object = "holder" in source ? written : source;
  if (!object) return false;
  const inner = unwrap(object);
  return isThisOrSuper(ts.isPropertyAccessExpression(inner) && event === undefined ? unwrap(inner.expression) : inner);
}

function listenerCodeOf(project: Project, listener: ts.Expression): ts.Node | undefined {
  const value = resolveAliases(project, listener);
  return ts.isObjectLiteralExpression(value) ? value : targetOf(project, value);
}

const callsReachedFrom = memoize((project, listener: ts.Node): readonly ts.CallExpression[] => {
  const visited = new Set([listener]);
  for (const code of visited) {
    for (const call of callsRunBy(project, code)) {
      const callee = targetOf(project, call.expression);
      if (callee) visited.add(callee);
    }
  }
  return [...visited].flatMap((code) => callsRunBy(project, code));
});

/** The calls in a function or an observer, without those in inner functions that are kept for later. */
const callsRunBy = memoize((project, code: ts.Node): readonly ts.CallExpression[] => {
  const calls: ts.CallExpression[] = [];
  forEachDescendant(code, (node) => {
    if (ts.isCallExpression(node)) calls.push(node);
    if (
      !ts.isFunctionLike(node) ||
      (ts.isObjectLiteralExpression(code) && [node.parent, node.parent.parent].includes(code))
    ) {
      return undefined;
    }
    return isFunctionValue(node) && !runsLater(project, node) ? undefined : "skip";
  });
  return calls;
});

/** The largest groups whose members all lead to each other, by Kosaraju's two passes, which need no recursion. */
export function cyclesOf<Node>(edges: ReadonlyMap<Node, ReadonlySet<Node>>): Node[][] {
  const causes = new Map<Node, Node[]>();
  for (const [from, targets] of edges) for (const to of targets) addTo(causes, to, from);
  const placed = new Set<Node>();
  const groups: Node[][] = [];
  for (const start of finishingOrder(edges).toReversed()) {
    if (placed.has(start)) continue;
    const group = [start];
    placed.add(start);
    for (const member of group) {
      for (const cause of causes.get(member) ?? []) {
        if (!placed.has(cause)) group.push(cause);
        placed.add(cause);
      }
    }
    if (group.length > 1 || edges.get(start)?.has(start)) groups.push(group);
  }
  return groups;
}

function finishingOrder<Node>(edges: ReadonlyMap<Node, ReadonlySet<Node>>): Node[] {
  const finished: Node[] = [];
  const seen = new Set<Node>();
  const pending = [...edges.keys()].map((node) => ({ node, isEntered: false }));
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { node, isEntered } = step;
    if (isEntered) finished.push(node);
    else if (!seen.has(node)) {
      seen.add(node);
      pending.push({ node, isEntered: true });
      for (const next of edges.get(node) ?? []) pending.push({ node: next, isEntered: false });
    }
  }
  return finished;
}
