import type { Callable } from "../core/entry.js";
import type { Emitter, EventName } from "./emitter.js";

export type Emit<Item> = (this: Emitter<Item>, type: EventName, ...args: unknown[]) => boolean;

/** What differs between the kinds of base: how they store listeners, and what their `emit` does. */
export interface Family<Item = unknown> {
  /** Does all that the base's own `emit` does, with the guarantees. */
  readonly emit: Emit<Item>;
  /** The same, for when the base's `emit` is already running and has done what it does before calling listeners. */
  deliver(emitter: Emitter<Item>, type: EventName, ...args: unknown[]): boolean;
  /** An item that the base takes for `item`, but that calls `call`. */
  standIn(item: Item, call: Callable): Item;
}
