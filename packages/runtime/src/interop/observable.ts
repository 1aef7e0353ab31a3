import { SUBSCRIBABLE } from "../core/brands.js";
import { check, type Rule } from "../core/checks.js";
import { onEnd } from "../core/entry-hooks.js";
import type { Subscribable, WellKnownSymbol } from "../core/types.js";

interface Observer<Value> {
  next?: ((value: Value) => void) | undefined;
  complete?: (() => void) | undefined;
}

export interface ObservableLike<Value> {
  subscribe(observer: Observer<Value> | ((value: Value) => void)): { unsubscribe(): void };
}

const OBSERVER: Rule = { expected: "a function or an object", accepts: (value) => Object(value) === value };

/** Has `[Symbol.observable]()`, a symbol that rxjs declares. */
export type InteropObservable<Value> = ObservableLike<Value> &
  Record<WellKnownSymbol<"observable">, () => ObservableLike<Value>>;

/** For rxjs's `from()`: emits the first argument of each dispatch, and completes when the owner clears the event. */
export function toObservable<Args extends unknown[]>(source: Subscribable<Args>): InteropObservable<Args[0]> {
  check("source", source, SUBSCRIBABLE);
  const self = (): unknown => observable;
  const observable = {
    subscribe(given: Observer<Args[0]> | ((value: Args[0]) => void)) {
      check("observer", given, OBSERVER);
      const observer: Observer<Args[0]> = typeof given === "function" ? { next: (value) => given(value) } : given;
      let active = true;
      const subscription = source.subscribe((...args) => observer.next?.(args[0]));
      // A moment later, because nothing may run in the middle of a removal.
      const complete = (): void => {
        queueMicrotask(() => {
          if (active) observer.complete?.();
        });
      };
      onEnd(subscription, complete);
      return {
        unsubscribe(): void {
          active = false;
          subscription.dispose();
        },
      };
    },
    // rxjs picks one of the two as it loads, and the symbol may have been added since.
    "@@observable": self,
    [(Symbol as { observable?: symbol }).observable ?? "@@observable"]: self,
  };
  return observable;
}
