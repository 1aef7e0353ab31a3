import { collect, EventHub } from "event-safety";
import { expect, test, vi } from "vitest";
import { recorder, throwing } from "./support/helpers.js";

test.for(["login", "__proto__", "constructor", Symbol("login"), 0])(
  "keeps the event %o apart from the others",
  (name) => {
    const hub = new EventHub();
    const [listener, other] = [vi.fn(() => "result"), vi.fn()];
    expect([hub.dispatch(name), hub.events.hasListeners(name), hub.events.listenerCount(name)]).toEqual([
      false,
      false,
      0,
    ]);
    hub.events.subscribe(name, listener);
    hub.events.event("other").subscribe(other);
    expect([hub.dispatch(name, 1), collect(hub.dispatcher(name), 2)]).toEqual([true, ["result"]]);
    hub.clear(name);
    expect([listener.mock.calls, hub.listenerCount(name), hub.listenerCount("other")]).toEqual([[[1], [2]], 0, 1]);
    expect(other).not.toHaveBeenCalled();
  },
);

test("its view only subscribes", () => {
  const hub = new EventHub();
  expect(Object.keys(hub.events).sort()).toEqual([
    "event",
    "hasListeners",
    "listenerCount",
    "subscribe",
    "unsubscribe",
  ]);
  expect(hub.events.event("a")).toBe(hub.dispatcher("a").event);
});

test("hooks and errors name the event", () => {
  const { log } = recorder();
  const hub = new EventHub({
    name: "Session",
    onError: (error, { name }) => log.push(`${error} in ${name}`),
    onFirstListener: (name) => log.push(`open ${name}`),
    onLastListener: (name) => log.push(`close ${name}`),
  });
  const listener = throwing("boom");
  for (const name of ["a", "b", "c"]) hub.subscribe(name, listener);
  hub.dispatch("a");
  hub.events.unsubscribe("b", listener);
  hub.clear();
  expect(log).toEqual(["open a", "open b", "open c", "boom in Session.a", "close b", "close a", "close c"]);
});
