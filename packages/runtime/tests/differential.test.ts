// Random programs, run on a base and on its drop-in, must leave the same trace but for the guarantees.
import { safeEmitter } from "event-safety";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BASES } from "./support/bases.js";

const LISTENERS = 8;
const EVENTS = ["a", "a", "a", "b", "error", Symbol("c")];
const event = fc.constantFrom(...EVENTS);
const listener = fc.nat(LISTENERS - 1);
const step = (weight, types, fields) => ({
  weight,
  arbitrary: fc.record({ type: fc.constantFrom(...types), ...fields }),
});

const ADD = step(8, ["on", "addListener", "once", "prependListener", "prependOnceListener"], { event, listener });
const EMIT = step(5, ["emit"], { event, args: fc.array(fc.nat(9), { maxLength: 7 }) });
const REMOVE = step(4, ["off", "removeListener"], { event, listener });
const CLEAR = step(1, ["removeAllListeners"], { event: fc.option(event, { nil: undefined }) });
const THROW = step(2, ["throw"], { error: fc.constantFrom(undefined, "boom") });

const programs = (...inListeners) =>
  fc.record({
    bodies: fc.array(fc.array(fc.oneof(...inListeners), { maxLength: 3 }), {
      minLength: LISTENERS,
      maxLength: LISTENERS,
    }),
    main: fc.array(fc.oneof(ADD, EMIT, REMOVE, CLEAR), { maxLength: 50, size: "max" }),
  });

const show = (error) => (error instanceof AggregateError ? `[${error.errors.map(show)}]` : String(error));

/**
 * With `emulate`, the listeners themselves supply the guarantees on the unchanged base: one that has been removed
 * returns at once, and what one throws is kept until its emit is over. That needs each to be added at most once.
 */
function traceOf(Emitter, { bodies, main }, { distinct = false, emulate = false } = {}) {
  const emitter = new Emitter();
  const trace = [];
  const emits = [];
  let clock = 0;
  let budget = 60;
  emitter.setMaxListeners?.(0);

  const create = (body, index) => {
    const listener = function (...args) {
      const current = emits.at(-1);
      if (emulate && !(listener.addedAt <= current.time)) return;
      if (listener.isOnce) listener.addedAt = undefined;
      trace.push(`${index} got (${args}) ${this === emitter}`);
      try {
        body.forEach(perform);
      } catch (error) {
        if (!emulate) throw error;
        current.errors.push(error);
      }
    };
    return Object.assign(listener, { index });
  };
  const listeners = new Map(EVENTS.map((name) => [name, bodies.map(create)]));

  function emit(name, args) {
    const errors = [];
    emits.push({ time: clock, errors });
    try {
      const heard = emitter.emit(name, ...args);
      if (errors.length) throw errors.length > 1 ? new AggregateError(errors) : errors[0];
      trace.push(heard);
    } finally {
      emits.pop();
    }
  }

  function perform({ type, event: name, listener: index, args, error }) {
    const listener = listeners.get(name)?.[index];
    if (type === "throw") throw error;
    if (type === "emit") {
      if (budget-- > 0) emit(name, args);
    } else if (type === "removeAllListeners") {
      for (const each of name ? listeners.get(name) : [...listeners.values()].flat()) each.addedAt = undefined;
      trace.push(emitter[type](...(name ? [name] : [])) === emitter);
    } else if (type === "off" || type === "removeListener") {
      listener.addedAt = undefined;
      trace.push(emitter[type](name, listener) === emitter);
    } else if (emitter[type]) {
      const isOnce = /once/i.test(type);
      if (emitter.listenerCount(name) > LISTENERS) return;
      if (distinct && listener.addedAt !== undefined) return;
      // eventemitter3 removes all of a function's `once` entries together, which the drop-in mends.
      if (isOnce && !emitter.rawListeners && listener.wasOnce) return;
      Object.assign(listener, { addedAt: ++clock, isOnce, wasOnce: listener.wasOnce || isOnce });
      trace.push(emitter[type](name, listener) === emitter);
    }
    const state = (each) =>
      (emitter.rawListeners?.(each) ?? emitter.listeners(each)).map(
        (raw) => raw.index ?? `once ${raw.listener?.index}`,
      );
    trace.push(EVENTS.map(state).join("|"), emitter.eventNames().map(String).join());
  }

  for (const meta of ["newListener", "removeListener"]) {
    emitter.on(meta, (name, listener) => trace.push(`${meta} ${String(name)} ${listener.index}`));
  }
  for (const action of main) {
    try {
      perform(action);
    } catch (error) {
      trace.push(`caught ${show(error)}`);
    }
  }
  return [...trace, emitter.emits].join("\n");
}

describe.for(BASES)("%s", ([, Base]) => {
  const Safe = safeEmitter(Base);

  test("is the same as its base while no listener throws or removes another", () => {
    // So listeners do not emit here: that can throw an unheard 'error', or remove a `once` listener.
    const property = fc.property(programs(ADD), (program) => {
      expect(traceOf(Safe, program)).toBe(traceOf(Base, program));
    });
    fc.assert(property, { seed: 2, numRuns: 150 });
  });

  test("differs from its base only by the guarantees", () => {
    const property = fc.property(programs(ADD, EMIT, REMOVE, CLEAR, THROW), (program) => {
      expect(traceOf(Safe, program, { distinct: true })).toBe(
        traceOf(Base, program, { distinct: true, emulate: true }),
      );
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });
});
