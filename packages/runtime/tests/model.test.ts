// Random programs, run on a Dispatcher and on a plain model of its guarantees, must leave the same trace.
import { collect, Dispatcher, dispatchTo, snapshot } from "event-safety";
import fc from "fast-check";
import { expect, test } from "vitest";

class Model {
  entries = [];
  depth = 0;
  halted = false;

  constructor(options) {
    this.options = options;
  }

  get listenerCount() {
    return this.entries.length;
  }

  find(listener, thisArg) {
    return this.entries.find((entry) => entry.listener === listener && entry.thisArg === thisArg);
  }

  subscribe(listener, { once, thisArg, priority = 0 } = {}) {
    const existing = this.find(listener, thisArg);
    if (existing) return existing;
    const entry = { listener, thisArg, once, priority, dispose: () => this.remove(entry) };
    this.entries = [...this.entries, entry].sort((a, b) => b.priority - a.priority);
    if (this.entries.length === 1) this.options.onFirstListener();
    return entry;
  }

  remove(entry) {
    if (!this.entries.includes(entry)) return;
    this.entries = this.entries.filter((other) => other !== entry);
    if (!this.entries.length) this.options.onLastListener();
  }

  unsubscribe(listener, thisArg) {
    this.remove(this.find(listener, thisArg));
  }

  clear() {
    for (const entry of this.entries) this.remove(entry);
  }

  dispatch(...args) {
    if (!this.entries.length || this.halted) return false;
    const { errors: policy, onError, maxDepth } = this.options;
    if (this.depth === maxDepth) {
      this.halted = true;
      if (policy !== "report") throw new RangeError();
      onError(new RangeError());
      return false;
    }
    const errors = [];
    this.depth++;
    for (const entry of this.entries) {
      if (!this.entries.includes(entry)) continue;
      if (entry.once) this.remove(entry);
      try {
        entry.listener.apply(entry.thisArg, args);
      } catch (error) {
        if (policy === "report") onError(error);
        else errors.push(error);
        if (policy === "stop") break;
      }
    }
    if (--this.depth === 0) this.halted = false;
    if (errors.length) throw errors.length > 1 ? new AggregateError(errors) : errors[0];
    return true;
  }
}

const LISTENERS = 12;
const CONTEXTS = [undefined, { id: "a" }, "b"];
const listener = fc.nat(LISTENERS - 1);
const thisArg = fc.constantFrom(...CONTEXTS);
const subscribeOptions = fc.record(
  { once: fc.boolean(), thisArg, priority: fc.integer({ min: -1, max: 2 }) },
  { requiredKeys: [] },
);
const step = (weight, type, fields = {}) => ({ weight, arbitrary: fc.record({ type: fc.constant(type), ...fields }) });
const action = fc.oneof(
  step(12, "subscribe", { listener, options: fc.option(subscribeOptions, { nil: undefined, freq: 3 }) }),
  step(4, "dispose", { handle: fc.nat() }),
  step(3, "unsubscribe", { listener, thisArg }),
  step(6, "dispatch"),
  step(2, "throw", { error: fc.constantFrom(undefined, "first", "second") }),
  step(1, "clear"),
);
const programs = fc.record({
  errors: fc.constantFrom("report", "rethrow", "stop"),
  maxDepth: fc.integer({ min: 1, max: 4 }),
  // Enough, at times, for the list to get its index.
  crowd: fc.constantFrom(0, 0, 14, 30),
  bodies: fc.array(fc.array(action, { maxLength: 3 }), { minLength: LISTENERS, maxLength: LISTENERS }),
  main: fc.array(action, { maxLength: 60, size: "max" }),
});

const show = (error) =>
  error instanceof AggregateError
    ? `[${error.errors.map(show)}]`
    : error instanceof RangeError
      ? "too deep"
      : `${error}`;

function traceOf({ errors, maxDepth, crowd, bodies, main }, Class, dispatch) {
  const trace = [];
  const handles = [];
  let dispatches = 0;
  const event = new Class({
    errors,
    maxDepth,
    onError: (error) => trace.push(`reported ${show(error)}`),
    onFirstListener: () => trace.push("first"),
    onLastListener: () => trace.push("last"),
  });
  const listeners = bodies.map(
    (body, index) =>
      function (value) {
        trace.push(`${index} got ${value} on ${CONTEXTS.indexOf(this)}`);
        body.forEach(perform);
      },
  );
  function perform({ type, listener, options, handle, thisArg, error }) {
    if (type === "throw") throw error;
    if (type === "clear") event.clear();
    if (type === "dispose") handles[handle % handles.length]?.dispose();
    if (type === "unsubscribe") event.unsubscribe(listeners[listener], thisArg);
    if (type === "dispatch" && dispatches < 200) trace.push(dispatch(event, dispatches++));
    if (type === "subscribe") {
      const subscription = event.subscribe(listeners[listener], options);
      if (!handles.includes(subscription)) handles.push(subscription);
      trace.push(`handle ${handles.indexOf(subscription)}`);
    }
    trace.push(event.listenerCount);
  }
  for (let index = 0; index < crowd; index++) handles.push(event.subscribe(() => trace.push(`bystander ${index}`)));
  for (const step of main) {
    try {
      perform(step);
    } catch (error) {
      trace.push(`caught ${show(error)}`);
    }
  }
  return trace.join("\n");
}

const dispatch = (event, value) => event.dispatch(value);

test.for([
  ["dispatch", 2000, dispatch, dispatch],
  ["dispatchTo", 300, (event, value) => dispatchTo(event, snapshot(event), value), dispatch],
  ["collect", 300, (event, value) => void collect(event, value), (event, value) => void event.dispatch(value)],
])("%s behaves as the model does", ([, numRuns, real, modelled]) => {
  const property = fc.property(programs, (program) => {
    expect(traceOf(program, Dispatcher, real)).toBe(traceOf(program, Model, modelled));
  });
  fc.assert(property, { seed: 1, numRuns });
});
