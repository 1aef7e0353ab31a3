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
import { format } from "node:util";
import { afterEach, describe, expect, test, vi } from "vitest";
import { BASES } from "./support/bases.js";
import { recorder, settle, throwing, thrownBy } from "./support/helpers.js";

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

const TOO_DEEP = new RangeError("tick is past maxDepth. Break the cycle, or raise maxDepth.");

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
    expect(onError.mock.calls[0][0]).toEqual(TOO_DEEP);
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
    expect(await failureOf(event)).toEqual({ error: TOO_DEEP });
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

  test("no overflow that the program catches, wherever it strikes, leaves anything behind", () => {
    const [event, other] = [create({ errors: "rethrow", maxDepth: 2 }), create({ errors: "stop" })];
    let [heard, nesting] = [0, 0];
    event.on(() => heard++ < nesting && event.fire());
    event.on(() => {});
    other.on(() => heard++ < nesting && other.fire());
    const heardBy = (target, levels) => {
      [heard, nesting] = [0, levels - 1];
      target.fire();
      return heard;
    };
    // On the way back from the stack's end, each level has a little more room, so the overflow strikes further in.
    let attempts;
    function descend() {
      try {
        descend();
      } catch {
        // The stack's end.
      }
      if (attempts-- > 0) heardBy(event, 3);
    }
    for (let padding = 0; padding < 8; padding++) {
      attempts = 150;
      thrownBy(() => Reflect.apply(descend, undefined, Array(padding)));
      expect([heardBy(event, 2), heardBy(other, 3)]).toEqual([2, 3]);
      expect(thrownBy(() => heardBy(event, 3))).toEqual({ error: TOO_DEEP });
    }
  });

  test.for(
    [
      [true, Object.assign(new Error("too much recursion"), { name: "InternalError" })],
      [true, new RangeError("Maximum call stack size exceeded.")],
      [false, new Error("could not parse the call stack")],
      [false, new RangeError("The call stack has no such frame")],
      [false, new Proxy({}, { get: throwing("hostile") })],
    ].map(([isOverflow, error], index) => ({ isOverflow, index, fail: throwing(error) })),
  )("tells an overflow from other errors: $index", ({ isOverflow, fail }) => {
    const event = create({ errors: "report", onError() {} });
    let calls = 0;
    event.on(() => (calls++ ? fail() : [event.fire(), event.fire()]));
    event.fire();
    expect(calls).toBe(isOverflow ? 2 : 3);
  });

  test("a result whose `then` throws is reported, and not read unless reports are wanted", () => {
    const onError = vi.fn();
    const listener = () => Object.defineProperty({}, "then", { get: throwing("getter") });
    for (const event of [create({ errors: "rethrow" }), create({ errors: "stop", onError })]) {
      event.on(listener);
      event.fire();
    }
    expect(onError).toHaveBeenCalledExactlyOnceWith("getter", { name: "tick", listener });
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

test("a logged error comes with its event's name", () => {
  const dispatcher = new Dispatcher({ name: "100%d" });
  dispatcher.subscribe(throwing("boom"));
  const [logged, reportError] = [vi.spyOn(console, "error").mockReturnValue(), vi.fn()];
  dispatcher.dispatch();
  vi.stubGlobal("reportError", reportError);
  dispatcher.dispatch();
  expect(logged.mock.calls.map((args) => format(...args))).toEqual([
    "Error in the event 100%d: boom",
    "Error in the event 100%d:",
  ]);
  expect(reportError).toHaveBeenCalledExactlyOnceWith("boom");
});
