import type ts from "typescript";
import type { EventMap } from "../../model/emitters/event-maps.js";
import type { EmitterCall, EmitterEvent } from "../../model/emitters/types.js";
import { Draft } from "../draft.js";
import type { Access } from "../names.js";
import type { Payload } from "../payloads.js";
import type { EventPlan } from "../plan.js";

/** An event that can become a Dispatcher, with all that was decided about it. */
export interface Conversion extends EventPlan {
  readonly event: EmitterEvent;
  /** What its new names are made from. */
  readonly stem: string;
  readonly payload: Payload;
  readonly access: Access;
  readonly needsView: boolean;
  /** Other modules dispatch it, so that its Dispatcher is what they are given. */
  readonly isOnBus: boolean;
  /** Calls that pass the emitter as `thisArg`. */
  readonly bound: ReadonlySet<EmitterCall>;
  readonly keepsDuplicates: boolean;
  readonly hub?: Hub | undefined;
}

/** The events of one emitter that a name known only at run time chooses between. */
export interface Hub {
  readonly conversions: readonly Conversion[];
  readonly owner: ts.ClassLikeDeclaration | undefined;
  /** The emitter's own list of events, if it has them all. */
  readonly map: EventMap | undefined;
}

/** A conversion with the names that it was given. Those of one hub have the same. */
export interface NamedConversion {
  readonly plan: Conversion;
  readonly dispatcher: string;
  readonly view: string | undefined;
}

export function isConversion(plan: EventPlan): plan is Conversion {
  return plan.obstacle === undefined;
}

/** One conversion for each thing that is declared: a Dispatcher, or a hub. */
export function distinct(conversions: readonly NamedConversion[]): NamedConversion[] {
  return [...new Map(conversions.map((named) => [named.plan.hub ?? named.plan, named])).values()];
}

const written = new WeakMap<Draft, Map<object, Set<string>>>();

/** Whether nothing has been written for this yet. Several emitters can share a call, a helper or an interface. */
export function isFirstAt(draft: Draft, place: object, what = ""): boolean {
  const places = written.get(draft) ?? new Map<object, Set<string>>();
  const done = places.get(place) ?? new Set();
  written.set(draft, places.set(place, done));
  return !done.has(what) && !!done.add(what);
}
