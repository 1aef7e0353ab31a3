import { callEach } from "event-safety";
import { expect, test, vi } from "vitest";
import { settle, throwing, thrownBy } from "./support/helpers.js";

const invoke = (listener) => listener();

test("calls back as forEach does", () => {
  const [table, call] = [new Map([["key", "value"]]), vi.fn()];
  callEach(table, call);
  expect(call).toHaveBeenCalledExactlyOnceWith("value", "key", table);
});

test("by default calls everyone, then throws", () => {
  const last = vi.fn();
  expect(thrownBy(() => callEach([throwing(undefined), last], invoke))).toStrictEqual({ error: undefined });
  expect(thrownBy(() => callEach([throwing(1), throwing(2), last], invoke)).error.errors).toEqual([1, 2]);
  expect(thrownBy(() => callEach([throwing(1), last], invoke, { errors: "stop" }))).toEqual({ error: 1 });
  expect(last).toHaveBeenCalledTimes(2);
});

test("reports throws and rejections", async () => {
  const [onError, listeners] = [vi.fn(), [throwing("now"), () => Promise.reject("later")]];
  callEach(listeners, invoke, { errors: "report", onError, name: "tick" });
  await settle();
  expect(onError.mock.calls).toEqual([
    ["now", { name: "tick", listener: listeners[0] }],
    ["later", { name: "tick", listener: listeners[1] }],
  ]);
});

test("endless recursion ends, and leaves nothing behind", () => {
  let calls = 0;
  const emit = () => ++calls < 1e6 && callEach([throwing("boom"), emit, emit], invoke);
  expect(emit).toThrow(AggregateError);
  expect(calls).toBeLessThan(1e6);
  const last = vi.fn();
  expect(() => callEach([() => callEach([throwing("boom"), last], invoke)], invoke)).toThrow("boom");
  expect(last).toHaveBeenCalledOnce();
});
