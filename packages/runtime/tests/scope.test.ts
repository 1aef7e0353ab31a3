import { Dispatcher, EventHub, Scope, snapshot } from "event-safety";
import EventEmitter3 from "eventemitter3";
import { EventEmitter, getEventListeners, once } from "node:events";
import { describe, expect, test, vi } from "vitest";
import { recorder, throwing, thrownBy } from "./support/helpers.js";

test("aborts its signal, then disposes every kind of member once, last first", () => {
  const { log, note } = recorder();
  const scope = new Scope();
  const members = [note(1), { dispose: note(2) }, { unsubscribe: note(3) }, { [Symbol.dispose]: note(4) }];
  for (const member of members) expect(scope.add(member)).toBe(member);
  scope.child().add(note(5));
  scope.add(() => scope.dispose());
  scope.signal.addEventListener("abort", note("aborted"));
  scope[Symbol.dispose]();
  scope.dispose();
  expect(log).toEqual(["aborted", 5, 4, 3, 2, 1]);
});

test("disposes all of it even if some throw, and loses no error", () => {
  const [one, several, first] = [new Scope(), new Scope(), vi.fn()];
  one.add(throwing(undefined));
  for (const member of [first, throwing("a"), throwing("b")]) several.add(member);
  expect(thrownBy(() => one.dispose())).toStrictEqual({ error: undefined });
  expect(thrownBy(() => several.dispose()).error.errors).toEqual(["b", "a"]);
  expect(first).toHaveBeenCalledOnce();
});

test("once disposed, ends what it is given and opens nothing", () => {
  const [scope, member, opened] = [new Scope(), vi.fn(), vi.fn()];
  scope.dispose();
  scope.add(member);
  scope.listen(new Dispatcher({ onFirstListener: opened }).event, () => {});
  scope.listen({ on: opened, off() {} }, "a", () => {});
  expect([member.mock.calls.length, opened.mock.calls.length]).toEqual([1, 0]);
  expect([scope.disposed, scope.signal.aborted, scope.child().disposed]).toEqual([true, true, true]);
});

test("can be a base class whose dispose is overridden", () => {
  const { log, note } = recorder();
  class Widget extends Scope {
    members = "a field of its own";
    dispose() {
      log.push("widget");
      super.dispose();
    }
  }
  const parent = new Scope();
  parent.add(new Widget()).add(note("member"));
  parent.dispose();
  expect(log).toEqual(["widget", "member"]);
});

const emitterSource = (emitter) => ({
  args: [emitter, "a"],
  fire: () => emitter.emit("a", 1),
  count: () => emitter.listenerCount("a"),
});

describe.for(
  Object.entries({
    "an EventTarget": (target = new EventTarget()) => ({
      args: [target, "a"],
      fire: () => target.dispatchEvent(new Event("a")),
      count: () => getEventListeners(target, "a").length,
    }),
    "Node's emitter": () => emitterSource(new EventEmitter()),
    eventemitter3: () => emitterSource(new EventEmitter3()),
    "a hub": (hub = new EventHub()) => ({
      args: [hub.events, "a"],
      fire: () => hub.dispatch("a"),
      count: () => hub.listenerCount("a"),
    }),
    "a Subscribable": (dispatcher = new Dispatcher()) => ({
      args: [dispatcher.event],
      fire: () => dispatcher.dispatch(),
      count: () => dispatcher.listenerCount,
    }),
  }),
)("listening to %s", ([, create]) => {
  test("ends with the scope, the handle, the signal or the first event", () => {
    const { args, fire, count } = create();
    const { log, note } = recorder();
    const [scope, controller] = [new Scope(), new AbortController()];
    scope.listen(...args, note("scope"));
    scope.listen(...args, note("once"), { once: true });
    scope.listen(...args, note("signal"), { signal: controller.signal });
    scope.listen(...args, note("handle")).dispose();
    fire();
    controller.abort();
    fire();
    expect(count()).toBe(1);
    scope.dispose();
    expect([log, count()]).toEqual([["scope", "once", "signal", "scope"], 0]);
  });

  test("two scopes with one function each have their own subscription", () => {
    const { args, fire, count } = create();
    const [listener, scopes] = [vi.fn(), [new Scope(), new Scope(), new Scope()]];
    for (const scope of scopes) scope.listen(...args, listener);
    scopes[0].dispose();
    scopes[1].suspend();
    fire();
    expect([listener.mock.calls.length, count()]).toEqual([1, 2]);
  });

  test("misses events while suspended, and keeps its place and its `once`", () => {
    const { args, fire } = create();
    const { log, note } = recorder();
    const [scope, other] = [new Scope(), new Scope()];
    scope.listen(...args, note("once"), { once: true });
    other.listen(...args, note("other"));
    scope.suspend();
    scope.suspend();
    scope.listen(...args, note("late"));
    fire();
    scope.resume();
    fire();
    expect(log).toEqual(["other", "once", "other", "late"]);
  });
});

test("a listener gets its emitter as `this`, and its error goes to whoever emits", () => {
  const [emitter, listener] = [new EventEmitter(), vi.fn(throwing("boom"))];
  new Scope().listen(emitter, "a", listener);
  expect(thrownBy(() => emitter.emit("a", 1, 2))).toEqual({ error: "boom" });
  expect([listener.mock.contexts[0] === emitter, listener.mock.calls]).toEqual([true, [[1, 2]]]);
});

test("a child hears events only while neither it nor its parent is suspended", () => {
  const [dispatcher, parent, listener] = [new Dispatcher(), new Scope(), vi.fn()];
  const child = parent.child();
  child.add(dispatcher.subscribe(listener));
  const steps = [
    () => parent.suspend(),
    () => child.resume(),
    () => child.suspend(),
    () => parent.resume(),
    () => child.resume(),
  ];
  const suspended = steps.map((step, index) => {
    step();
    dispatcher.dispatch(index);
    return child.suspended;
  });
  expect([suspended, listener.mock.calls]).toEqual([[true, true, true, true, false], [[4]]]);
});

test("a scope subscribes a function once, and the event still knows it as that function", () => {
  const [onError, scope, listener] = [vi.fn(), new Scope(), throwing("boom")];
  const dispatcher = new Dispatcher({ onError });
  expect(scope.listen(dispatcher.event, listener)).toBe(scope.listen(dispatcher, listener));
  dispatcher.dispatch();
  expect([onError.mock.calls[0][1].listener, snapshot(dispatcher)[0].listener]).toEqual([listener, listener]);
  dispatcher.unsubscribe(listener);
  expect(dispatcher.hasListeners).toBe(false);
});

test("a listener's result goes to its emitter", async () => {
  const emitter = new EventEmitter({ captureRejections: true });
  new Scope().listen(emitter, "a", () => Promise.reject("late"));
  emitter.emit("a");
  expect(await once(emitter, "error")).toEqual(["late"]);
});
