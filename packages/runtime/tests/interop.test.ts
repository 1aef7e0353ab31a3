import { collect, Dispatcher, EventHub, fromEvent, Scope, toObservable } from "event-safety";
import { EventEmitter } from "node:events";
import { firstValueFrom, from, Subscription, take, toArray } from "rxjs";
import { expect, test, vi } from "vitest";
import { reactive, watchEffect } from "vue";
import WebSocket from "ws";
import { recorder, throwing } from "./support/helpers.js";

// React's useSyncExternalStore is tested in the browser.

test("fromEvent listens to its source only while it has listeners, and isolates them", () => {
  const [emitter, onError, listener] = [new EventEmitter(), vi.fn(), vi.fn()];
  const event = fromEvent(emitter, "a", { onError });
  expect(emitter.listenerCount("a")).toBe(0);
  const subscriptions = [event.subscribe(throwing("boom")), event.subscribe(listener)];
  emitter.emit("a", 1, 2);
  expect([emitter.listenerCount("a"), listener.mock.calls, onError.mock.calls.length]).toEqual([1, [[1, 2]], 1]);
  for (const subscription of subscriptions) subscription.dispose();
  expect(emitter.listenerCount("a")).toBe(0);
});

test("rxjs takes an event, unsubscribes from it, and completes when it is cleared", async () => {
  const dispatcher = new Dispatcher();
  const values = from(toObservable(dispatcher.event));
  const [two, all] = [values.pipe(take(2), toArray()), values.pipe(toArray())].map((each) => firstValueFrom(each));
  for (const value of [1, 2, 3]) dispatcher.dispatch(value, "ignored");
  expect(dispatcher.listenerCount).toBe(1);
  dispatcher.clear();
  expect([await two, await all]).toEqual([
    [1, 2],
    [1, 2, 3],
  ]);
});

test("an rxjs Subscription can own ours", () => {
  const [parent, subscription] = [new Subscription(), new Dispatcher().subscribe(() => {})];
  parent.add(subscription);
  parent.unsubscribe();
  expect(subscription.disposed).toBe(true);
});

test("an observer may be a function", () => {
  const [dispatcher, observer] = [new Dispatcher(), vi.fn()];
  toObservable(dispatcher).subscribe(observer);
  dispatcher.dispatch(1, 2);
  expect(observer).toHaveBeenCalledExactlyOnceWith(1);
});

test("a WebSocket of ws gives its browser events as events, and the others as an emitter", () => {
  // Without an address it opens no socket.
  const [socket, scope, heard] = [new WebSocket(null, undefined, {}), new Scope(), []];
  scope.listen(socket, "message", (event) => heard.push(event.data));
  scope.listen(socket, "ping", (data) => heard.push(data));
  scope.listen(fromEvent(socket, "pong"), (data) => heard.push(data));
  for (const name of ["message", "ping", "pong"]) socket.emit(name, name);
  scope.dispose();
  expect([heard, socket.eventNames()]).toEqual([["message", "ping", "pong"], []]);
});

test("a MessagePort, which has `on` too, stays an EventTarget", () => {
  const [{ port1 }, listener] = [new MessageChannel(), vi.fn()];
  const added = vi.spyOn(port1, "addEventListener");
  new Scope().listen(port1, "custom", listener);
  port1.close();
  expect(added).toHaveBeenCalledOnce();
});

class Store extends Scope {
  count = 0;
  dispatcher = new Dispatcher();
  changed = this.dispatcher.event;
  hub = new EventHub();
}

const proxies = new WeakMap();
function deepProxy(target) {
  if (typeof target !== "object" || !target || /Map|Set/.test(target.constructor.name)) return target;
  if (!proxies.has(target)) {
    const proxy = new Proxy(target, { get: (...args) => deepProxy(Reflect.get(...args)) });
    proxies.set(target, proxy).set(proxy, proxy);
  }
  return proxies.get(target);
}

test.for([
  ["Vue's reactive", reactive],
  ["a deep Proxy", deepProxy],
])("everything works inside %s", ([, wrap]) => {
  const raw = new Store();
  const store = wrap(raw);
  const { log, note } = recorder();
  const [a, b, c] = [..."abc"].map(note);
  store.listen(store.changed, a);
  raw.changed.subscribe(b, { once: true });
  store.add(store.changed.subscribe(c));
  store.add(store.hub.events.subscribe("x", note("x")));
  raw.changed.subscribe(c);
  store.dispatcher.dispatch();
  store.changed.unsubscribe(a);
  collect(store.dispatcher);
  store.hub.dispatch("x");
  store.dispose();
  expect([log.join(""), raw.changed.listenerCount, raw.hub.listenerCount("x")]).toEqual(["abccx", 0, 0]);
});

test("Vue tracks a Scope subclass's fields, but not the workings of its events", () => {
  const store = reactive(new Store());
  const seen = [];
  watchEffect(() => seen.push([store.count, store.dispatcher.dispatch()]), { flush: "sync" });
  store.listen(store.changed, () => {});
  store.count++;
  expect(seen).toEqual([
    [0, false],
    [1, true],
  ]);
});
