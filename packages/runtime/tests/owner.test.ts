import {
  collect,
  Dispatcher,
  dispatchDeferred,
  dispatchParallel,
  dispatchSerial,
  dispatchTo,
  dispatchUntil,
  snapshot,
} from "event-safety";
import { expect, test, vi } from "vitest";
import { recorder, settle, throwing, thrownBy } from "./support/helpers.js";

function dispatcherWith(listeners, options = { onError() {} }) {
  const dispatcher = new Dispatcher(options);
  for (const listener of listeners) dispatcher.subscribe(listener);
  return dispatcher;
}

test("a snapshot can be filtered and reversed, and skips what has ended since", () => {
  const { log, note } = recorder();
  const [a, b, c, d] = [..."abcd"].map(note);
  const dispatcher = dispatcherWith([a, b, c]);
  dispatcher.subscribe(d, { once: true, priority: -1, thisArg: "context" });
  const items = snapshot(dispatcher);
  expect(items[3]).toEqual({ listener: d, priority: -1, thisArg: "context" });
  dispatcher.unsubscribe(b);
  const chosen = items.filter(({ listener }) => listener !== c).reverse();
  dispatchTo(dispatcher, chosen);
  dispatchTo(dispatcher, chosen);
  expect(log.join("")).toBe("daa");
  expect(dispatchTo(dispatcher, [items[1]])).toBe(false);
});

test("collect returns each result, and nothing for a listener that throws", () => {
  expect(collect(dispatcherWith([(n) => n + 1, throwing("boom"), () => undefined]), 1)).toEqual([2, undefined]);
  expect(collect(new Dispatcher())).toEqual([]);
});

test("dispatchUntil stops at the first result that passes, and leaves later `once` listeners subscribed", () => {
  const dispatcher = dispatcherWith([() => true, () => false]);
  const later = vi.fn();
  dispatcher.subscribe(later, { once: true });
  expect(dispatchUntil(dispatcher, (allowed) => allowed === false)).toBe(false);
  expect(later).not.toHaveBeenCalled();
  expect(dispatchUntil(dispatcher, (result) => result === "never")).toBeUndefined();
  expect(later).toHaveBeenCalledOnce();
});

test("a test that throws loses no listener's error", () => {
  const dispatcher = dispatcherWith([throwing("listener"), () => 1], { errors: "rethrow" });
  expect(thrownBy(() => dispatchUntil(dispatcher, throwing("test"))).error.errors).toEqual(["listener", "test"]);
});

test.for([
  [dispatchSerial, ["slow starts", "slow ends", "fast"]],
  [dispatchParallel, ["slow starts", "fast", "slow ends"]],
])("%o waits for its listeners, and keeps their results in order", async ([dispatch, expected]) => {
  const log = [];
  const slow = async (value) => {
    log.push("slow starts");
    await settle();
    log.push("slow ends");
    return [value];
  };
  const dispatcher = dispatcherWith([slow, () => Promise.reject("skipped"), () => void log.push("fast")]);
  expect(await dispatch(dispatcher, 1)).toEqual([[1], undefined]);
  expect(log).toEqual(expected);
});

test("a serial dispatch skips a listener removed while it waits, and one added", async () => {
  const { log, note } = recorder();
  const removed = note("removed");
  const dispatcher = dispatcherWith([settle, removed, note("kept")]);
  const done = dispatchSerial(dispatcher);
  dispatcher.unsubscribe(removed);
  dispatcher.subscribe(note("added"));
  await done;
  expect(log).toEqual(["kept"]);
});

test.for([dispatchSerial, dispatchParallel, dispatchDeferred])(
  "many of %o at once are no runaway",
  async (dispatch) => {
    const [listener, once] = [vi.fn(settle), vi.fn()];
    const dispatcher = dispatcherWith([listener], { errors: "stop" });
    dispatcher.subscribe(once, { once: true });
    await Promise.all(Array.from({ length: 300 }, () => dispatch(dispatcher)));
    expect([listener.mock.calls.length, once.mock.calls.length]).toEqual([300, 1]);
  },
);

test("a parallel dispatch that has stopped reports later rejections", async () => {
  const onError = vi.fn();
  const listeners = [() => settle().then(throwing("second")), () => Promise.reject("first")];
  await expect(dispatchParallel(dispatcherWith(listeners, { errors: "stop", onError }))).rejects.toBe("first");
  await settle();
  expect(onError.mock.calls.map(([error]) => error)).toEqual(["second"]);
});

test("deferred dispatches run later, in order, across events", async () => {
  const log = [];
  const other = dispatcherWith([(value) => log.push(value)]);
  const dispatcher = dispatcherWith([
    (value) => log.push(value),
    (value) => value === 1 && dispatchDeferred(dispatcher, 4),
  ]);
  const all = [dispatchDeferred(dispatcher, 1), dispatchDeferred(other, 2), dispatchDeferred(dispatcher, 3)];
  expect(log).toEqual([]);
  expect(await Promise.all([...all, dispatchDeferred(new Dispatcher())])).toEqual([true, true, true, false]);
  expect(log).toEqual([1, 2, 3, 4]);
});
