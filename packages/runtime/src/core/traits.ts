/** All that most subscriptions do not have. Those share one Traits, which keeps them small and so quick to make. */
export interface Traits {
  readonly _once: boolean | undefined;
  readonly _thisArg: unknown;
  readonly _priority: number;
  /** The clock when it subscribed, or 0 for shared traits, which no subscription made during a dispatch has. */
  readonly _time: number;
  /** How many reasons there are not to call it: it has ended, or a Scope that holds it is suspended. */
  _muted: number;
  /** Must not throw. */
  _onEnd: (() => void) | undefined;
}

export const newTraits = (muted: number, time = 0, once?: boolean, thisArg?: unknown, priority = 0): Traits => ({
  _once: once,
  _thisArg: thisArg,
  _priority: priority,
  _time: time,
  _muted: muted,
  _onEnd: undefined,
});
