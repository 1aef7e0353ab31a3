// Awaited and deferred dispatches call listeners from a fresh stack, so their nesting is counted by descent instead:
// a dispatch that a listener starts, before its first `await`, descends from the dispatch that called the listener.
import type { Owner } from "../core/layout.js";
import { mayNest } from "../core/runaway.js";
import { shared } from "../core/shared.js";

/** The dispatches of one event that descend from one of them. */
interface Chain {
  size: number;
  halted: boolean;
}

export type Lineage = ReadonlyMap<Owner, { readonly depth: number; readonly chain: Chain }>;

/** A queue runs breadth first: two listeners that each dispatch again would take 2^100 steps to get 100 deep. */
const SIZE_PER_LEVEL = 1000;

let current: Lineage = new Map();

/** The lineage of a dispatch that begins now; nothing if it is part of a runaway chain. */
export function descend(owner: Owner): Lineage | undefined {
  const { depth, chain } = current.get(owner) ?? { depth: 0, chain: { size: 0, halted: false } };
  if (owner._dispatchDepth && shared.runaway) return undefined;
  if (depth && [...current.values()].some((ancestor) => ancestor.chain.halted)) return undefined;
  if (depth) {
    // Halted unless it may nest, also if the policy throws.
    chain.halted = true;
    try {
      if (!mayNest(owner, Math.max(depth, ++chain.size / SIZE_PER_LEVEL), chain)) return undefined;
    } finally {
      if (shared.runaway === chain) shared.runaway = undefined;
    }
    chain.halted = false;
  }
  return new Map(current).set(owner, { depth: depth + 1, chain });
}

export function within<Result>(lineage: Lineage, action: () => Result): Result {
  const outer = current;
  current = lineage;
  try {
    return action();
  } finally {
    current = outer;
  }
}
