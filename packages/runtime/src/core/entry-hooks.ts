// What other parts of the package do to a subscription. Another library's is left as it is.
import { hasTag, isEntry } from "./brands.js";
import { hooksOfFirstRelease, setHooksOfFirstRelease, type FirstReleaseEntry } from "./first-release.js";
import { newTraits, type Hooks } from "./traits.js";
import type { Subscription } from "./types.js";

/** Whether any release of this package made it. */
export const isOurSubscription = (value: unknown): value is Subscription =>
  isEntry(value) || (hasTag(value, "Subscription") && "c" in (value as object));

function changeHooks(subscription: object, change: (hooks: Hooks) => Hooks): void {
  if (isEntry(subscription)) {
    // A copy, because traits may be shared.
    const traits = subscription._traits;
    const { muted, onEnd } = change(traits);
    subscription._traits = Object.assign(newTraits(traits.time, traits, muted), { onEnd });
  } else {
    const entry = subscription as FirstReleaseEntry;
    setHooksOfFirstRelease(entry, change(hooksOfFirstRelease(entry)));
  }
}

/** Runs `callback`, which must not throw, when the subscription ends, or at once if it has. */
export function onEnd(subscription: unknown, callback: () => void): void {
  if (!isOurSubscription(subscription)) return;
  if (subscription.disposed) {
    callback();
    return;
  }
  changeHooks(subscription, ({ muted, onEnd: earlier }) => ({
    muted,
    onEnd() {
      earlier?.();
      callback();
    },
  }));
}

export function changeMuted(subscription: unknown, change: number): void {
  if (!isOurSubscription(subscription)) return;
  changeHooks(subscription, ({ muted, onEnd }) => ({ muted: muted + change, onEnd }));
}
