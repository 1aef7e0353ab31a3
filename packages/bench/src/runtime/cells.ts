import { compileFunction } from "node:vm";
import type { Adapter, Listener } from "./libraries.js";

export interface Workload {
  /** Operations in one round. */
  readonly operations: number;
  /** Listener calls in one round, by which the worker checks that the library did the work. */
  readonly calls: number;
  round(): void;
}

const EMITTERS = 256;
const LISTENER_SOURCES = 64;

export const tally = { calls: 0, last: 0 };

// Closures of one function share its code, and the engine would inline that. These are separate functions.
const factories = Array.from(
  { length: LISTENER_SOURCES },
  (_, index) =>
    compileFunction(`"use strict"; return (value) => { tally.calls++; tally.last = value + ${index}; };`, [
      "tally",
    ]) as (counts: typeof tally) => Listener,
);

let made = 0;
const newListeners = (count: number): Listener[] =>
  Array.from({ length: count }, () => (factories[made++ % LISTENER_SOURCES] as (typeof factories)[number])(tally));

const dispatchTo =
  (listeners: number) =>
  (library: Adapter): Workload => {
    const emitters = Array.from({ length: EMITTERS }, () => {
      const emitter = library.create();
      for (const listener of newListeners(listeners)) library.subscribe(emitter, listener);
      return emitter;
    });
    return {
      operations: EMITTERS,
      calls: EMITTERS * listeners,
      round() {
        for (let index = 0; index < emitters.length; index++) library.dispatch(emitters[index], index);
      },
    };
  };

function lifecycle(library: Adapter): Workload {
  const emitters = Array.from({ length: EMITTERS }, () => library.create());
  const listeners = newListeners(EMITTERS);
  return {
    operations: EMITTERS,
    calls: EMITTERS,
    round() {
      for (let index = 0; index < emitters.length; index++) {
        const emitter = emitters[index];
        const listener = listeners[index] as Listener;
        const handle = library.subscribe(emitter, listener);
        library.dispatch(emitter, index);
        library.dispose(emitter, listener, handle);
      }
    },
  };
}

/** A prime stride visits every index once, far from the last. */
const STRIDE = 7919;

const churn =
  (count: number) =>
  (library: Adapter): Workload => {
    const listeners = newListeners(count);
    const handles = new Array<unknown>(count).fill(undefined);
    const emitter = library.create();
    return {
      operations: count,
      calls: 0,
      round() {
        for (let index = 0; index < count; index++) {
          handles[index] = library.subscribe(emitter, listeners[index] as Listener);
        }
        for (let step = 0, index = 0; step < count; step++, index = (index + STRIDE) % count) {
          library.dispose(emitter, listeners[index] as Listener, handles[index]);
          handles[index] = undefined;
        }
        // Must reach nobody.
        library.dispatch(emitter, 0);
      },
    };
  };

export const CELLS = {
  "0 listeners": dispatchTo(0),
  "1 listener": dispatchTo(1),
  "3 listeners": dispatchTo(3),
  "10 listeners": dispatchTo(10),
  "subscribe, dispatch, dispose": lifecycle,
  "10,000 added and removed": churn(10_000),
  "100,000 added and removed": churn(100_000),
} satisfies Record<string, (library: Adapter) => Workload>;

export type CellName = keyof typeof CELLS;
