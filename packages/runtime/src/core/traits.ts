import type { AbortSignalLike, SubscribeOptions } from "./types.js";

/** What other parts of the package may change about a subscription. */
export interface Hooks {
  /** How many reasons there are not to call it: it has ended, or a Scope that holds it is suspended. */
  readonly muted: number;
  /** Must not throw. */
  readonly onEnd: (() => void) | undefined;
}

/** All that most subscriptions do not have. Those share one Traits, which keeps them small and so quick to make. */
export interface Traits extends Hooks {
  readonly once: boolean | undefined;
  readonly thisArg: unknown;
  readonly priority: number;
  readonly signal: AbortSignalLike | undefined;
  /** The clock when it subscribed, if that was during a dispatch. Otherwise 0. */
  readonly time: number;
  /** False if a dispatch can call it without a look at `muted`, `once`, `signal` or `time`. */
  readonly isConditional: boolean;
  onEnd: (() => void) | undefined;
}

export function newTraits(
  time: number,
  { once, signal, priority = 0, thisArg }: SubscribeOptions = {},
  muted = 0,
): Traits {
  const isConditional = !!(muted || once || signal || time);
  return { once, signal, priority, thisArg, time, muted, isConditional, onEnd: undefined };
}

export const PLAIN = newTraits(0);
export const ENDED = newTraits(0, {}, 1);
