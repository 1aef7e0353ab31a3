import type { Callable } from "../core/layout.js";
import type { ErrorOptions } from "../core/types.js";
import type { Emitter, EventName } from "./emitter.js";
import type { Frame } from "./frames.js";

export type Emit<Item = unknown> = (this: Emitter<Item>, type: EventName, ...args: unknown[]) => boolean;

/** What differs between the kinds of base: how they store listeners, and what their `emit` does. */
export interface Family<Item = unknown> {
  /** An `emit` that does all that the base's own does, with the guarantees. */
  createEmit(options: ErrorOptions): Emit<Item>;
  /** An item that the base takes for `item`, but that calls `call`. */
  standIn(item: Item, call: Callable): Item;
  /** The function that the base calls for an item. */
  functionOf(item: Item): Callable;
  /** Watches an item's result for a rejection, where the base will see the result too. Returns what it is to see. */
  passOn(frame: Frame, item: Item, result: unknown): unknown;
  /** Takes out a `once` item, where the base leaves that to its `emit`. */
  useUp?(emitter: Emitter<Item>, type: EventName, item: Item): void;
}
