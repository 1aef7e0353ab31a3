import ts from "typescript";
import type { Implementation } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import type { Reach } from "../../program/reach.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import { isThis, methodCallOf } from "../../program/syntax.js";
import { bodiesOf, type Site } from "../listeners.js";
import type { Obstacle } from "../obstacle.js";
import { leadsTo, reactionsOf, stepsOf, type Reaction } from "./reactions.js";
import { vetoAmong } from "./vetoes.js";

/** Where code shows that it counts on something that the runtime's guarantees change. */
export interface Reliance {
  /** A listener throws to stop the others. `errors: "stop"` keeps that. */
  readonly veto?: ts.Node | undefined;
  /** The keys of the events that have such a listener. */
  readonly vetoed?: readonly (string | undefined)[] | undefined;
  /** A listener dispatches its own event again, to a depth that only data decides. `maxDepth` keeps that. */
  readonly nesting?: ts.Node | undefined;
  /** What no option keeps. */
  readonly obstacle?: Obstacle | undefined;
}

export interface Use extends Site {
  readonly action: "subscribe" | "unsubscribe" | "dispatch";
  /** The event's key; missing where that can be any. */
  readonly event: string | undefined;
}

/** What is done with one source's events. The removals are those that a dispatch under way does not notice. */
export interface Traffic {
  readonly uses: readonly Use[];
  /** A listener that is added during a dispatch is called by it. */
  readonly callsAdded?: boolean;
  /** A dispatch waits for each listener. */
  readonly isAwaited?: boolean;
}

/** What the code relies on for the given events. */
export function relianceOf(reach: Reach, traffic: Traffic, events: readonly (string | undefined)[]): Reliance {
  const source = new Source(reach, traffic);
  const first = <Found>(find: (event: string | undefined) => Found | undefined): Found | undefined =>
    events.reduce<Found | undefined>((found, event) => found ?? find(event), undefined);
  const vetoes = events.map((event) => source.vetoOf(event));
  return {
    veto: vetoes.find((veto) => veto),
    vetoed: events.filter((_, index) => vetoes[index]),
    nesting: first((event) => source.nestingOf(event)),
    obstacle: first((event) => source.changeDuringDispatchOf(event)),
  };
}

/** For a callback field or a list, which is one event. */
export function relianceOfDelegate(
  reach: Reach,
  sites: Readonly<Record<Use["action"], readonly Site[]>>,
  manner: Omit<Traffic, "uses">,
): Reliance {
  const actions = ["subscribe", "unsubscribe", "dispatch"] as const;
  const uses = actions.flatMap((action) => sites[action].map((site) => ({ ...site, action, event: "" })));
  return relianceOf(reach, { ...manner, uses }, [""]);
}

interface Listener {
  readonly addition: Use;
  readonly body: Implementation;
}

class Source {
  readonly #reach: Reach;
  readonly #traffic: Traffic;
  readonly #byNode: ReadonlyMap<ts.Node, Use>;
  readonly #follows: ReturnType<typeof leadsTo>;

  constructor(reach: Reach, traffic: Traffic) {
    this.#reach = reach;
    this.#traffic = traffic;
    this.#byNode = new Map(traffic.uses.map((use) => [use.node, use]));
    this.#follows = leadsTo(reach, [...this.#byNode.keys()]);
  }

  vetoOf(event: string | undefined): ts.Node | undefined {
    const dispatches = this.#usesOf("dispatch", event).map(({ node }) => node);
    const listeners = this.#listenersOf(event).map(({ body }) => body);
    return vetoAmong(this.#reach, listeners, dispatches, !!this.#traffic.isAwaited);
  }

  nestingOf(event: string | undefined): ts.Node | undefined {
    if (event === undefined) return undefined;
    const reached = new Set([event]);
    for (const current of reached) {
      for (const { use } of this.#listenersOf(current).flatMap(({ body }) => this.#usesDuring(body))) {
        if (use.action !== "dispatch" || use.event === undefined) continue;
        if (use.event === event) return use.node;
        reached.add(use.event);
      }
    }
    return undefined;
  }

  changeDuringDispatchOf(event: string | undefined): Obstacle | undefined {
    // Behind a wrapper that takes any name, one event's listeners cannot be told from another's.
    const listeners = event === undefined ? [] : this.#listenersOf(event);
    for (const listener of listeners) {
      for (const { use, reaction } of this.#usesDuring(listener.body)) {
        if (!concerns(use, event) || !isInSight(this.#reach.project, use, reaction)) continue;
        if (use.action === "subscribe" && this.#traffic.callsAdded)
          return { kind: "added-during-dispatch", node: use.node };
        if (use.action === "unsubscribe" && this.#removesAnother(use, reaction, listener, listeners)) {
          return { kind: "removed-during-dispatch", node: use.node };
        }
      }
    }
    return undefined;
  }

  #removesAnother(removal: Use, { path }: Reaction, running: Listener, all: readonly Listener[]): boolean {
    const { project } = this.#reach;
    const { source, event } = running.addition;
    const others = all.filter(({ body }) => body !== running.body);
    if (!removal.listener) {
      // An object that listens to itself does so before anyone else can.
      const isFirst = !!source && isThis(source);
      const isOthers = ({ node }: Use): boolean => node !== running.addition.node;
      return isFirst || others.length > 0 || this.#usesOf("subscribe", event).some(isOthers);
    }
    // What a `remove(listener)` method, or a remover, takes out is told by the call that leads to it.
    const declaration = declarationOf(project, removal.listener);
    const entry = declaration && ts.isParameter(declaration) ? path.at(-1) : undefined;
    const maker = entry && resolveAliases(project, entry.expression);
    const given = maker && ts.isCallExpression(maker) ? maker.arguments : (entry?.arguments ?? [removal.listener]);
    const removed = given.flatMap((value) => bodiesOf(this.#reach, value));
    return !removed.includes(running.body) && others.some(({ body }) => removed.includes(body));
  }

  #usesOf(action: Use["action"], event: string | undefined): Use[] {
    return [...this.#byNode.values()].filter((use) => use.action === action && concerns(use, event));
  }

  #listenersOf(event: string | undefined): Listener[] {
    return this.#usesOf("subscribe", event)
      .filter((addition) => addition.event === event)
      .flatMap((addition) =>
        (addition.listener ? bodiesOf(this.#reach, addition.listener) : []).map((body) => ({ addition, body })),
      );
  }

  #usesDuring(listener: Implementation): { use: Use; reaction: Reaction }[] {
    const { isAwaited = false } = this.#traffic;
    return reactionsOf(this.#reach, listener, { isAwaited, follows: this.#follows }).flatMap((reaction) =>
      stepsOf(this.#reach, reaction.body, isAwaited).flatMap((node) => {
        const use = this.#byNode.get(node);
        return use ? [{ use, reaction }] : [];
      }),
    );
  }
}

function concerns(use: Use, event: string | undefined): boolean {
  return use.event === undefined || use.event === event;
}

/**
 * Whether a listener's author can see that it makes a change: the change is in the listener, in a function that it
 * calls, or in its own class's methods. A function that only passes its parameter on adds no distance.
 */
function isInSight(project: Project, { listener }: Use, { path }: Reaction): boolean {
  const declaration = listener && declarationOf(project, listener);
  const steps = declaration && ts.isParameter(declaration) ? path.slice(0, -1) : path;
  return steps.slice(1).every((call) => isThis(methodCallOf(call)?.receiver ?? call));
}
