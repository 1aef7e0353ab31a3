import { Dispatcher, EventHub } from "event-safety";
import { EventEmitter, getEventListeners } from "node:events";
import { describe, expect, test, vi } from "vitest";
import { recorder, throwing, thrownBy } from "./support/helpers.js";

test("says whether anyone listens", () => {
  const dispatcher = new Dispatcher();
  expect([dispatcher.dispatch(), dispatcher.hasListeners, dispatcher.listenerCount]).toEqual([false, false, 0]);
  dispatcher.subscribe(() => {});
  expect([dispatcher.dispatch(), dispatcher.event.hasListeners, dispatcher.event.listenerCount]).toEqual([
    true,
    true,
    1,
  ]);
});

test.for([[[]], [[undefined]], [[1, 2, 3, 4, 5, 6, 7]]])("passes exactly the arguments %j", ([args]) => {
  const dispatcher = new Dispatcher();
  const listener = vi.fn();
  dispatcher.subscribe(listener);
  dispatcher.dispatch(...args);
  expect(listener.mock.calls).toStrictEqual([args]);
  expect(listener.mock.contexts).toStrictEqual([undefined]);
});

test("calls by priority, then in the order of subscribing", () => {
  const dispatcher = new Dispatcher();
  const { log, note } = recorder();
  const priorities = { a: 0, b: -Infinity, c: 1.5, d: undefined, e: 1.5, f: Infinity };
  for (const [name, priority] of Object.entries(priorities)) dispatcher.subscribe(note(name), { priority });
  dispatcher.dispatch();
  expect(log.join("")).toBe("fceadb");
});

test("skips a listener removed during a dispatch, and makes one added wait", () => {
  const dispatcher = new Dispatcher();
  const { log, note } = recorder();
  const readded = note("readded");
  dispatcher.subscribe(
    () => {
      dispatcher.unsubscribe(readded);
      dispatcher.subscribe(readded);
    },
    { once: true },
  );
  dispatcher.subscribe(readded);
  dispatcher.subscribe(note("last"));
  dispatcher.dispatch();
  dispatcher.dispatch();
  expect(log).toEqual(["last", "last", "readded"]);
});

test.for([0, 100])("subscribes a listener once for each thisArg, among %i others", (others) => {
  const dispatcher = new Dispatcher();
  for (let index = 0; index < others; index++) dispatcher.subscribe(() => {});
  const listener = vi.fn();
  const contexts = [undefined, null, {}, {}, "text", 0];
  const subscriptions = contexts.map((thisArg) => dispatcher.subscribe(listener, { thisArg }));
  contexts.forEach((thisArg, index) => expect(dispatcher.subscribe(listener, { thisArg })).toBe(subscriptions[index]));
  dispatcher.unsubscribe(listener, contexts[2]);
  dispatcher.unsubscribe(() => {});
  dispatcher.dispatch();
  expect(listener.mock.contexts).toEqual(contexts.toSpliced(2, 1));
  expect(dispatcher.listenerCount).toBe(others + 5);
});

test("an old handle does not end a new subscription of its listener", () => {
  const dispatcher = new Dispatcher();
  const listener = () => {};
  const old = dispatcher.subscribe(listener);
  old[Symbol.dispose]();
  const fresh = dispatcher.subscribe(listener);
  old.dispose();
  expect([old.disposed, fresh.disposed, dispatcher.listenerCount]).toEqual([true, false, 1]);
});

test("the view is stable, and leads to nothing that dispatches or clears", () => {
  const dispatcher = new Dispatcher();
  expect(dispatcher.event).toBe(dispatcher.event);
  expect(["dispatch" in dispatcher.event, "clear" in dispatcher.event]).toEqual([false, false]);
  expect(Object.values(dispatcher.event)).toEqual([]);
});

test("an object that holds events or subscriptions can be serialized", () => {
  const changed = new Dispatcher();
  const hub = new EventHub();
  const held = { changed, event: changed.event, subscription: changed.subscribe(() => {}), hub, events: hub.events };
  expect(JSON.stringify({ value: 1, ...held })).toBe('{"value":1}');
});

test("dispose works as a callback, and under a spy", () => {
  const dispatcher = new Dispatcher();
  const [detached, heard, spied] = [1, 2, 3].map(() => dispatcher.subscribe(() => {}));
  const { dispose } = detached;
  dispose();
  new EventEmitter().on("close", heard.dispose).emit("close", "an argument");
  const spy = vi.spyOn(spied, "dispose");
  spied[Symbol.dispose]();
  expect([spy.mock.calls.length, dispatcher.listenerCount]).toEqual([1, 0]);
  expect(detached.dispose).toBe(dispose);
});

test("a subclass may have fields with common private names", () => {
  class Named extends Dispatcher {
    _options = "own";
    _depth = "own";
    _head = "own";
    _view = "own";
  }
  const [dispatcher, listener] = [new Named(), vi.fn()];
  dispatcher.event.subscribe(listener);
  expect([dispatcher.dispatch(), listener.mock.calls.length]).toEqual([true, 1]);
});

describe("signal", () => {
  test("keeps its listener from a dispatch by an earlier abort listener", () => {
    const [dispatcher, controller, listener] = [new Dispatcher(), new AbortController(), vi.fn()];
    controller.signal.addEventListener("abort", () => dispatcher.dispatch());
    dispatcher.subscribe(listener, { signal: controller.signal });
    controller.abort();
    expect(listener).not.toHaveBeenCalled();
  });

  test("ends the subscription, and an aborted one subscribes nothing", () => {
    const dispatcher = new Dispatcher();
    const controller = new AbortController();
    dispatcher.subscribe(() => {}, { signal: controller.signal });
    controller.abort();
    const late = dispatcher.subscribe(() => {}, { signal: controller.signal });
    late.dispose();
    expect([late.disposed, dispatcher.hasListeners]).toEqual([true, false]);
  });

  test.for(
    Object.entries({
      dispose: (dispatcher, subscription) => subscription.dispose(),
      once: (dispatcher) => dispatcher.dispatch(),
      clear: (dispatcher) => dispatcher.clear(),
    }),
  )("loses its abort listener after %s", ([, end]) => {
    const dispatcher = new Dispatcher();
    const { signal } = new AbortController();
    const subscription = dispatcher.subscribe(() => {}, { signal, once: true });
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    end(dispatcher, subscription);
    expect(getEventListeners(signal, "abort")).toHaveLength(0);
  });
});

describe("onFirstListener and onLastListener", () => {
  test("the first listener hears what opening the source sends", () => {
    const dispatcher = new Dispatcher({ onFirstListener: () => dispatcher.dispatch("initial") });
    const listener = vi.fn();
    dispatcher.subscribe(listener);
    expect(listener).toHaveBeenCalledExactlyOnceWith("initial");
  });

  test("a source that fails to open leaves nothing subscribed, and is not closed", () => {
    const onLastListener = vi.fn();
    const { signal } = new AbortController();
    const dispatcher = new Dispatcher({ onFirstListener: throwing(new Error("no device")), onLastListener });
    expect(() => dispatcher.subscribe(() => {}, { signal })).toThrow("no device");
    expect([dispatcher.hasListeners, getEventListeners(signal, "abort")]).toEqual([false, []]);
    expect(onLastListener).not.toHaveBeenCalled();
  });

  test("a failure to close is reported, and the last `once` listener still runs", () => {
    const [onError, listener] = [vi.fn(), vi.fn()];
    const dispatcher = new Dispatcher({ name: "e", onError, onLastListener: throwing("stuck") });
    dispatcher.subscribe(listener, { once: true });
    dispatcher.dispatch();
    expect(onError).toHaveBeenCalledExactlyOnceWith("stuck", { name: "e", listener: undefined });
    expect(listener).toHaveBeenCalledOnce();
  });

  test("a handler that throws while closing loses no earlier error", () => {
    const options = { errors: "rethrow", onLastListener: throwing("stuck"), onError: throwing("handler") };
    const dispatcher = new Dispatcher(options);
    for (const listener of [throwing("listener"), () => {}]) dispatcher.subscribe(listener, { once: true });
    expect(thrownBy(() => dispatcher.dispatch()).error.errors).toEqual(["listener", "handler"]);
  });

  test("clear ends even if closing subscribes again", () => {
    const dispatcher = new Dispatcher({ onLastListener: () => void dispatcher.subscribe(() => {}) });
    dispatcher.subscribe(() => {});
    dispatcher.clear();
    expect(dispatcher.listenerCount).toBe(1);
  });
});
