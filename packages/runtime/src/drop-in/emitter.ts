import type { ErrorOptions } from "../core/types.js";

export type EventName = string | symbol;

export interface SafeEmitterOptions extends ErrorOptions {
  /** The events whose listeners throw to stop the others. They get the policy `"stop"`, whatever `errors` is. */
  stopOn?: readonly PropertyKey[] | undefined;
}

/** On a drop-in's prototype: its options, and its brand. */
export const OPTIONS: unique symbol = Symbol.for("event-safety.emitter");

/** Each supported base keeps an event's listeners in `_events`: one item, or an array of them. */
export interface Emitter<Item = unknown> {
  _events: Record<EventName, Item | Item[] | undefined> | undefined;
  readonly _eventsCount: number;
  /** A mixin that copies only named methods leaves this behind. */
  readonly [OPTIONS]?: SafeEmitterOptions;
  emit(type: EventName, ...args: unknown[]): boolean;
  removeListener(type: EventName, ...args: unknown[]): unknown;
}

export function itemsOf<Item>(emitter: Emitter<Item>, type: EventName): Item[] {
  const stored = emitter._events?.[type];
  return Array.isArray(stored) ? stored : stored ? [stored] : [];
}
