// A base with an `emit` of its own must have it run, and that ends in the unguarded loop of the emitter it extends.
// So for the length of the call the event's listeners are swapped for stand-ins. The first one that is called puts
// the listeners back and delivers to them all, with the guarantees; the others do nothing.
import type { Emit, Family } from "./family.js";
import { itemsOf, type Emitter, type EventName } from "./emitter.js";

interface Swap {
  readonly emitter: Emitter;
  install(): void;
  restore(): void;
}

/** The swaps whose stand-ins are in place. */
const installed = new Set<Swap>();

/** Runs `action` with the emitter's real listeners in place. */
export function withRealListeners<Result>(emitter: Emitter, action: () => Result): Result {
  const swap = installed.size ? [...installed].find((candidate) => candidate.emitter === emitter) : undefined;
  swap?.restore();
  try {
    return action();
  } finally {
    swap?.install();
  }
}

function replaceItems(emitter: Emitter, type: EventName, replace: (item: unknown) => unknown): void {
  const stored = emitter._events?.[type];
  if (!emitter._events || stored === undefined) return;
  // A new array, as a loop may be reading the old one. Node notes on it that it has warned of a leak.
  const { warned } = stored as { warned?: boolean };
  const items = itemsOf(emitter, type).map(replace);
  emitter._events[type] = Array.isArray(stored) ? Object.assign(items, warned && { warned }) : items[0];
}

export function guardOverriddenEmit(base: { readonly emit: Emit<unknown> }, family: Family): Emit<unknown> {
  return function emit(type, ...args) {
    const originals = new Map<unknown, unknown>();
    const deliver = (...delivered: unknown[]): void => {
      if (!installed.has(swap)) return;
      swap.restore();
      family.deliver(this, type, ...delivered);
    };
    const swap: Swap = {
      emitter: this,
      install: () => {
        installed.add(swap);
        replaceItems(this, type, (item) => {
          const standIn = family.standIn(item, deliver);
          originals.set(standIn, item);
          return standIn;
        });
      },
      restore: () => {
        if (installed.delete(swap)) replaceItems(this, type, (item) => originals.get(item) ?? item);
      },
    };
    return withRealListeners(this, () => {
      swap.install();
      try {
        return base.emit.call(this, type, ...args);
      } finally {
        swap.restore();
      }
    });
  };
}
