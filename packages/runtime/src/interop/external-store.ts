import { SUBSCRIBABLE } from "../core/brands.js";
import { check } from "../core/checks.js";
import type { Subscribable } from "../core/types.js";

type StoreSubscribe = (onChange: () => void) => () => void;

const bySource = new WeakMap<object, StoreSubscribe>();

/** The first argument of React's `useSyncExternalStore`. One function for each source, so React does not resubscribe. */
export function toStoreSubscribe<Args extends unknown[]>(source: Subscribable<Args>): StoreSubscribe {
  check("source", source, SUBSCRIBABLE);
  let subscribe = bySource.get(source);
  if (!subscribe) {
    subscribe = (onChange) => {
      const subscription = source.subscribe(() => onChange());
      return () => subscription.dispose();
    };
    bySource.set(source, subscribe);
  }
  return subscribe;
}
