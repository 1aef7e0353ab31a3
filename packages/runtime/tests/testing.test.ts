import { Dispatcher, EventHub, nextEvent, Scope, subscribeWeak } from "event-safety";
import { clearForTest, dispatchForTest, trackSubscriptions } from "event-safety/testing";
import { expect, onTestFinished, test } from "vitest";

function track() {
  const tracker = trackSubscriptions();
  onTestFinished(() => tracker.dispose());
  return tracker;
}

test("lists what is still alive, each with the place that made it", () => {
  const tracker = track();
  const [dispatcher, scope, listener] = [new Dispatcher({ name: "changed" }), new Scope(), () => {}];
  (function mount() {
    dispatcher.event.subscribe(listener);
    dispatcher.subscribe(() => {}).dispose();
    scope.listen(new EventTarget(), "resize", listener);
    scope.add(new EventHub().events.subscribe("login", listener));
    subscribeWeak(dispatcher, scope, listener);
    void nextEvent(dispatcher);
  })();
  const alive = tracker.alive();
  expect(alive.map(({ name }) => name)).toEqual(["changed", "resize", "login", "changed", "changed"]);
  expect(alive[0].listener).toBe(listener);
  for (const { location } of alive) expect(location).toMatch(/^mount .*testing\.test\.ts:\d+/);

  scope.dispose();
  expect(() => tracker.assertNoLeaks()).toThrow(/^3 subscriptions are still alive:\n {2}changed, at mount /);
  dispatcher.clear();
  expect(() => tracker.assertNoLeaks()).not.toThrow();
});

test("each tracker sees what was made between its start and its end", () => {
  const subscribe = (name) => new Dispatcher({ name }).subscribe(() => {});
  subscribe("before");
  const first = track();
  subscribe("a");
  const second = track();
  subscribe("b");
  first[Symbol.dispose]();
  subscribe("c");
  second.dispose();
  subscribe("after");
  expect(
    [first, second].map((tracker) =>
      tracker
        .alive()
        .map(({ name }) => name)
        .join(),
    ),
  ).toEqual(["a,b", "b,c"]);
});

test("dispatchForTest dispatches through a view as the owner would", () => {
  const [dispatcher, hub, heard] = [new Dispatcher({ errors: "rethrow" }), new EventHub(), []];
  expect(dispatchForTest(dispatcher.event, 0)).toBe(false);
  dispatcher.subscribe((...args) => heard.push(args));
  hub.subscribe("login", (...args) => heard.push(args));
  expect(dispatchForTest(dispatcher.event, 1, 2)).toBe(true);
  dispatchForTest(dispatcher);
  dispatchForTest(hub.events.event("login"), "ada");
  dispatchForTest(hub.events, "login", "bob");
  dispatchForTest(hub, "login");
  expect(heard).toEqual([[1, 2], [], ["ada"], ["bob"], []]);

  dispatcher.subscribe(() => JSON.parse("{"));
  expect(() => dispatchForTest(dispatcher.event)).toThrow(SyntaxError);
  for (const fake of [undefined, { subscribe() {} }]) expect(() => dispatchForTest(fake)).toThrow(/needs the `event`/);
});

test("clearForTest ends the subscriptions of an event, of one of a hub's, or of all of them", () => {
  const [dispatcher, hub] = [new Dispatcher(), new EventHub()];
  const handles = [dispatcher.event, hub.event("a"), hub.event("b")].map((event) => event.subscribe(() => {}));
  const ended = [[dispatcher.event], [hub.events, "a"], [hub.events]].map((args) => {
    clearForTest(...args);
    return handles.filter(({ disposed }) => disposed).length;
  });
  expect(ended).toEqual([1, 2, 3]);
});
