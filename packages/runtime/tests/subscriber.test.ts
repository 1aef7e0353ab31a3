import { Dispatcher, iterate, nextEvent, subscribeWeak } from "event-safety";
import { getEventListeners } from "node:events";
import { describe, expect, test, vi } from "vitest";

describe("nextEvent", () => {
  test("resolves to the arguments, and leaves nothing behind", async () => {
    const dispatcher = new Dispatcher();
    const { signal } = new AbortController();
    const next = nextEvent(dispatcher.event, { signal });
    dispatcher.dispatch(1, 2);
    expect(await next).toEqual([1, 2]);
    expect([dispatcher.hasListeners, getEventListeners(signal, "abort")]).toEqual([false, []]);
  });

  test("rejects with the signal's reason, before or after the call, also after a clear", async () => {
    const dispatcher = new Dispatcher();
    const controller = new AbortController();
    const wait = () => nextEvent(dispatcher.event, { signal: controller.signal });
    const cleared = wait();
    dispatcher.clear();
    const waiting = wait();
    controller.abort("enough");
    const results = await Promise.allSettled([cleared, waiting, wait()]);
    expect(results.map(({ reason }) => reason)).toEqual(["enough", "enough", "enough"]);
    expect([dispatcher.hasListeners, getEventListeners(controller.signal, "abort")]).toEqual([false, []]);
  });
});

describe("iterate", () => {
  async function drain(events) {
    const seen = [];
    try {
      for await (const [value] of events) seen.push(value);
    } catch (error) {
      seen.push(error.name);
    }
    return seen;
  }

  test.for([
    [undefined, [1, 2, "RangeError"]],
    ["drop-oldest", [3, 4]],
    ["drop-newest", [1, 2]],
  ])("past its limit, with overflow %s", async ([overflow, expected]) => {
    const dispatcher = new Dispatcher();
    const events = iterate(dispatcher.event, { limit: 2, overflow });
    for (const value of [1, 2, 3, 4]) dispatcher.dispatch(value);
    dispatcher.clear();
    expect(await drain(events)).toEqual(expected);
  });

  test("wakes a waiting loop, and unsubscribes when the loop is left", async () => {
    const dispatcher = new Dispatcher();
    setImmediate(() => dispatcher.dispatch("a", "b"));
    const seen = [];
    for await (const args of iterate(dispatcher.event)) {
      seen.push(args);
      break;
    }
    expect([seen, dispatcher.hasListeners]).toEqual([[["a", "b"]], false]);
  });

  test("a waiting loop ends on abort or clear", async () => {
    const dispatcher = new Dispatcher();
    const controller = new AbortController();
    const [aborted, cleared] = [{ signal: controller.signal }, {}].map((options) =>
      drain(iterate(dispatcher, options)),
    );
    controller.abort();
    dispatcher.dispatch(1);
    expect(await aborted).toEqual([]);
    dispatcher.clear();
    expect(await cleared).toEqual([1]);
  });
});

test("subscribeWeak subscribes a listener once for each owner, and keeps its options", () => {
  const dispatcher = new Dispatcher();
  const [listener, first, second] = [vi.fn(), { id: 1 }, { id: 2 }];
  const subscription = subscribeWeak(dispatcher.event, first, listener);
  expect(subscribeWeak(dispatcher, first, listener)).toBe(subscription);
  subscribeWeak(dispatcher.event, second, listener, { once: true, priority: 1 });
  dispatcher.dispatch();
  dispatcher.dispatch();
  expect(listener.mock.contexts).toEqual([second, first, first]);
});
