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

/** Closures of one function share its code, and the engine would inline that. These are separate functions. */
function listenerMaker(sourceOf: (index: number) => string): () => Listener {
  const factories = Array.from({ length: LISTENER_SOURCES }, (_, index) =>
    compileFunction(`"use strict"; return ${sourceOf(index)};`, ["tally"]),
  ) as ((counts: typeof tally) => Listener)[];
  let made = 0;
  return () => (factories[made++ % LISTENER_SOURCES] as (typeof factories)[number])(tally);
}

const newListener = listenerMaker((index) => `(value) => { tally.calls++; tally.last = value + ${index}; }`);
const newListeners = (count: number): Listener[] => Array.from({ length: count }, newListener);

const emittersWith = (library: Adapter, listeners: number): unknown[] =>
  Array.from({ length: EMITTERS }, () => {
    const emitter = library.create();
    for (const listener of newListeners(listeners)) library.subscribe(emitter, listener);
    return emitter;
  });

const dispatchTo =
  (listeners: number) =>
  (library: Adapter): Workload => {
    const emitters = emittersWith(library, listeners);
    return {
      operations: EMITTERS,
      calls: EMITTERS * listeners,
      round() {
        for (let index = 0; index < emitters.length; index++) library.dispatch(emitters[index], index);
      },
    };
  };

const lifecycleBeside =
  (others: number) =>
  (library: Adapter): Workload => {
    const emitters = emittersWith(library, others);
    const listeners = newListeners(EMITTERS);
    return {
      operations: EMITTERS,
      calls: EMITTERS * (others + 1),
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
  };

const PARAMETERS = ["", "a", "a, b", "a, b, c"];
/** A prime, so that the `once` listeners fall on every arity. */
const ONCE_EVERY = 5;

/** Events of 0 to 3 arguments, each heard by an arrow and a method, and some also by a `once` listener. */
function mixed(library: Adapter): Workload {
  const parameters = (index: number): string => PARAMETERS[index % PARAMETERS.length] ?? "";
  const newArrow = listenerMaker((index) => `(${parameters(index)}) => { tally.calls++; tally.last = ${index}; }`);
  const newMethod = listenerMaker(
    (index) => `function (${parameters(index)}) { tally.calls++; this.last = ${index}; }`,
  );
  const emitters = Array.from({ length: EMITTERS }, () => {
    const emitter = library.create();
    library.subscribe(emitter, newArrow());
    library.subscribeMethod(emitter, newMethod(), { last: 0 });
    return emitter;
  });
  const onceListeners = Array.from({ length: EMITTERS }, newArrow);
  return {
    operations: EMITTERS,
    calls: EMITTERS * 2 + Math.ceil(EMITTERS / ONCE_EVERY),
    round() {
      for (let index = 0; index < emitters.length; index++) {
        const emitter = emitters[index];
        if (index % ONCE_EVERY === 0) library.subscribeOnce(emitter, onceListeners[index] as Listener);
        const arity = index % PARAMETERS.length;
        if (arity === 0) library.dispatchNone(emitter);
        else if (arity === 1) library.dispatch(emitter, index);
        else if (arity === 2) library.dispatchTwo(emitter, index, 1);
        else library.dispatchThree(emitter, index, 1, 2);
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
  "subscribe, dispatch, dispose": lifecycleBeside(0),
  "the same, beside 3 listeners": lifecycleBeside(3),
  "mixed arities and options": mixed,
  "10,000 added and removed": churn(10_000),
  "100,000 added and removed": churn(100_000),
} satisfies Record<string, (library: Adapter) => Workload>;

export type CellName = keyof typeof CELLS;
