// The records of a dispatcher's list, which point at each other. A change here needs a new key in shared.ts.
import type { Traits } from "./traits.js";
import type { DispatcherOptions, Subscription } from "./types.js";

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** A Dispatcher's own state. The names are long so that a subclass is unlikely to use them. */
export interface Owner {
  readonly name: string | undefined;
  _firstEntry: Entry | null;
  /** How many of its dispatches are under way. */
  _dispatchDepth: number;
  _eventSettings: Settings;
}

/** A node of a dispatcher's list, and the Subscription that its subscriber holds. */
export interface Entry extends Pick<Subscription, "disposed" | "dispose" | "unsubscribe"> {
  _traits: Traits;
  /** `undefined` once it has ended. */
  _listener: Callable | undefined;
  _owner: Owner | null;
  _next: Entry | null;
  _previous: Entry | null;
  _end(): void;
}

export interface Settings extends Omit<DispatcherOptions, "name"> {
  /** Kept here so that it costs an idle Dispatcher nothing. Shared settings never have one. */
  index: ListIndex | undefined;
}

/** Answers for a long list what would otherwise take a walk. */
export interface ListIndex {
  size: number;
  last: Entry;
  /** Ended entries stay until their listener is collected: deleting would cost as much as all else together. */
  readonly plain: WeakMap<object, Entry>;
  /** By listener, then by `thisArg`: typically one method, and many instances. */
  readonly bound: WeakMap<object, Map<unknown, Entry>>;
}
