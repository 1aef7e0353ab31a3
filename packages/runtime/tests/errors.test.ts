// The error policies and the depth limit, for every way to dispatch.
import {
  collect,
  Dispatcher,
  dispatchDeferred,
  dispatchParallel,
  dispatchSerial,
  dispatchTo,
  dispatchUntil,
  safeEmitter,
  setErrorHandler,
  snapshot,
} from "event-safety";
import { afterEach, describe, expect, test, vi } from "vitest";
import { BASES } from "./support/bases.js";
import { recorder, settle, throwing } from "./support/helpers.js";

const onDispatcher = (fire) => (options) => {
  const dispatcher = new Dispatcher({ name: "tick", ...options });
  return { on: (listener) => dispatcher.subscribe(listener), fire: () => fire(dispatcher) };
};
const onDropIn = (Base) => (options) => {
  const emitter = new (safeEmitter(Base, options))();
  return { on: (listener) => emitter.on("tick", listener), fire: () => emitter.emit("tick") };
};

const SYNCHRONOUS = [
  ["dispatch", onDispatcher((dispatcher) => dispatcher.dispatch())],
  ["collect", onDispatcher(collect)],
  ["dispatchUntil", onDispatcher((dispatcher) => dispatchUntil(dispatcher, () => false))],
  ["dispatchTo", onDispatcher((dispatcher) => dispatchTo(dispatcher, snapshot(dispatcher)))],
  ...BASES.map(([name, Base]) => [`the drop-in for ${name}`, onDropIn(Base)]),
];
const AWAITED = [dispatchSerial, dispatchParallel].map((fire) => [fire.name, onDispatcher(fire)]);
const ALL = [...SYNCHRONOUS, ...AWAITED, ["dispatchDeferred", onDispatcher(dispatchDeferred)]];

async function failureOf(event) {
  try {
    await event.fire();
  } catch (error) {
    return { error };
  }
}

afterEach(() => {
  setErrorHandler(undefined);
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe.for(ALL)("%s", ([, create]) => {
  test("report: every listener runs, and each throw or rejection reaches onError", async () => {
    const onError = vi.fn();
    const event = create({ errors: "report", onError });
    const listeners = [throwing(undefined), () => Promise.reject("late"), vi.fn(() => null)];
    listeners.forEach(event.on);
    expect(await failureOf(event)).toBeUndefined();
    await settle();
    expect(onError.mock.calls).toEqual([
      [undefined, { name: "tick", listener: listeners[0] }],
      ["late", { name: "tick", listener: listeners[1] }],
    ]);
    expect(listeners[2]).toHaveBeenCalledOnce();
  });

  test("rethrow: every listener runs, then one error is thrown as it is, and several together", async () => {
    const event = create({ errors: "rethrow" });
    const after = vi.fn();
    [throwing(undefined), after].forEach(event.on);
    expect(await failureOf(event)).toStrictEqual({ error: undefined });
    event.on(throwing("second"));
    const { error } = await failureOf(event);
    expect(error).toBeInstanceOf(AggregateError);
    expect(error.errors).toEqual([undefined, "second"]);
    expect(after).toHaveBeenCalledTimes(2);
  });

  test.for([
    ["stop", { errors: "stop" }],
    ["an onError that throws", { errors: "report", onError: throwing("first") }],
  ])("%s ends the dispatch at once, and the event stays usable", async ([, options]) => {
    const event = create({ ...options, maxDepth: 1 });
    const after = vi.fn();
    [vi.fn().mockImplementationOnce(throwing("first")), after].forEach(event.on);
    expect(await failureOf(event)).toEqual({ error: "first" });
    expect(after).not.toHaveBeenCalled();
    await event.fire();
    expect(after).toHaveBeenCalledOnce();
  });

  test("two listeners that each dispatch again raise one error, each time", async () => {
    const onError = vi.fn();
    const event = create({ errors: "report", onError, maxDepth: 20 });
    [() => event.fire(), () => event.fire()].forEach(event.on);
    for (const count of [1, 2]) {
      await event.fire();
      await settle();
      expect(onError).toHaveBeenCalledTimes(count);
    }
    expect(onError.mock.calls[0][0]).toEqual(new RangeError("tick is past maxDepth"));
  });

  test("exactly maxDepth dispatches may be nested, 100 by default", async () => {
    const onError = vi.fn();
    const event = create({ errors: "report", onError });
    const listener = vi.fn(() => event.fire());
    event.on(listener);
    await event.fire();
    await settle();
    expect(listener).toHaveBeenCalledTimes(100);
    expect(onError).toHaveBeenCalledOnce();
  });
});

describe.for([...SYNCHRONOUS, ...AWAITED])("%s", ([, create]) => {
  test.for(["rethrow", "stop"])("%s: a runaway is one thrown error", async (errors) => {
    const event = create({ errors });
    [() => event.fire(), () => event.fire()].forEach(event.on);
    expect(await failureOf(event)).toEqual({ error: new RangeError("tick is past maxDepth") });
  });

  test("a runaway through several events is one error", async () => {
    const onError = vi.fn();
    const events = [1, 2, 3].map(() => create({ errors: "report", onError }));
    for (const event of events) for (const next of events) event.on(() => next.fire());
    await events[0].fire();
    expect(onError).toHaveBeenCalledOnce();
  });
});

describe.for(SYNCHRONOUS)("%s", ([, create]) => {
  test("a runaway that overflows the stack before maxDepth ends too", () => {
    const errors = [];
    const event = create({ errors: "report", maxDepth: Infinity, onError: (error) => errors.push(error) });
    let running = true;
    const after = vi.fn();
    [() => running && event.fire(), () => running && event.fire()].forEach(event.on);
    event.fire();
    expect(errors[0]).toBeInstanceOf(RangeError);
    running = false;
    event.on(after);
    event.fire();
    expect(after).toHaveBeenCalledOnce();
  });

  test("a long chain of different events is no runaway", () => {
    const events = Array.from({ length: 150 }, () => create({ errors: "stop" }));
    const last = vi.fn();
    events.forEach((event, index) => event.on(events[index + 1]?.fire ?? last));
    events[0].fire();
    expect(last).toHaveBeenCalledOnce();
  });

  test("while a runaway unwinds, other listeners and events still work", () => {
    const { log, note } = recorder();
    const logger = create({});
    const event = create({ errors: "report", maxDepth: 2, onError: () => logger.fire() });
    logger.on(note("logged"));
    [() => event.fire(), note("bystander")].forEach(event.on);
    event.fire();
    expect(log).toEqual(["logged", "bystander", "bystander"]);
  });

  test("rethrow: a rejection goes to onError if there is one, and is otherwise left to the host", async () => {
    const [onError, then] = [vi.fn(), vi.fn()];
    const [watched, unwatched] = [create({ errors: "rethrow", onError }), create({ errors: "rethrow" })];
    watched.on(() => Promise.reject("late"));
    unwatched.on(() => ({ then }));
    watched.fire();
    unwatched.fire();
    await settle();
    expect(onError).toHaveBeenCalledOnce();
    expect(then).not.toHaveBeenCalled();
  });
});

test("a report goes to the process-wide handler, else to reportError, else to the console", () => {
  const dispatcher = new Dispatcher();
  dispatcher.subscribe(throwing("boom"));
  const [logged, reportError, handler] = [vi.spyOn(console, "error").mockReturnValue(), vi.fn(), vi.fn()];
  dispatcher.dispatch();
  vi.stubGlobal("reportError", reportError);
  dispatcher.dispatch();
  setErrorHandler(handler);
  dispatcher.dispatch();
  for (const sink of [logged, reportError, handler]) expect(sink.mock.calls.map(([error]) => error)).toEqual(["boom"]);
  expect(setErrorHandler(undefined)).toBe(handler);
});
