// Random programs, run on a Dispatcher and on a plain model of its guarantees, must leave the same trace.
import { setMaxListeners } from "node:events";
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
    return this.entries.findLast((entry) => entry.listener === listener && entry.thisArg === thisArg);
  }

  subscribe(listener, { once, thisArg, signal, priority = 0 } = {}) {
    if (signal?.aborted) return { dispose() {} };
    if (this.find(listener, thisArg)?.signal?.aborted) {
      this.unsubscribe(listener, thisArg);
      return this.subscribe(listener, { once, thisArg, signal, priority });
    }
    const existing = this.find(listener, thisArg);
    if (existing && this.options.duplicates !== "keep") return existing;
    const entry = { listener, thisArg, once, priority, signal, dispose: () => this.remove(entry) };
    signal?.addEventListener("abort", entry.dispose);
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
      if (entry.once || entry.signal?.aborted) this.remove(entry);
      if (entry.signal?.aborted) continue;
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
  { once: fc.boolean(), signal: fc.constant("current"), thisArg, priority: fc.integer({ min: -1, max: 2 }) },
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
  // `listener` is one whose body runs in an abort listener that comes before the event's own.
  step(1, "abort", { listener }),
);
const programs = fc.record({
  errors: fc.constantFrom("report", "rethrow", "stop"),
  duplicates: fc.constantFrom(undefined, "ignore", "keep"),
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

function traceOf({ errors, duplicates, maxDepth, crowd, bodies, main }, Class, dispatch) {
  const trace = [];
  const handles = [];
  let dispatches = 0;
  const event = new Class({
    errors,
    duplicates,
    maxDepth,
    onError: (error) => trace.push(`reported ${show(error)}`),
    onFirstListener: () => trace.push("first"),
    onLastListener: () => trace.push("last"),
  });
  function newController() {
    const created = new AbortController();
    setMaxListeners(0, created.signal);
    created.signal.addEventListener("abort", () => created.signal.reason.forEach(attempt));
    return created;
  }
  let controller = newController();
  let aborts = 0;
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
    if (type === "dispose") handles[handle % handles.length]?.dispose.call(undefined);
    if (type === "abort" && aborts++ < 10) {
      const aborting = controller;
      controller = newController();
      aborting.abort(bodies[listener]);
    }
    if (type === "unsubscribe") event.unsubscribe(listeners[listener], thisArg);
    if (type === "dispatch" && dispatches < 200) trace.push(dispatch(event, dispatches++));
    // Kept duplicates could otherwise multiply with each dispatch.
    if (type === "subscribe" && event.listenerCount < crowd + 24) {
      const subscription = event.subscribe(
        listeners[listener],
        options?.signal ? { ...options, signal: controller.signal } : options,
      );
      if (!handles.includes(subscription)) handles.push(subscription);
      trace.push(`handle ${handles.indexOf(subscription)}`);
    }
    trace.push(event.listenerCount);
  }
  for (let index = 0; index < crowd; index++) handles.push(event.subscribe(() => trace.push(`bystander ${index}`)));
  function attempt(step) {
    try {
      perform(step);
    } catch (error) {
      trace.push(`caught ${show(error)}`);
    }
  }
  main.forEach(attempt);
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
