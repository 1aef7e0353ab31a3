import * as api from "event-safety";
import { EventEmitter } from "node:events";
import { expect, test } from "vitest";

const { Dispatcher, Scope } = api;
const noop = () => {};
const event = new Dispatcher();
const foreign = new Dispatcher();
foreign.subscribe(noop);

test.for([
  ["listener must be a function", () => event.subscribe(undefined)],
  ["listener must be a function", () => event.event.subscribe({ handleEvent: noop }, {})],
  ["listener must be a function", () => event.unsubscribe("name")],
  ["options must be an object", () => event.subscribe(noop, true)],
  ["options must be an object", () => new Dispatcher(null)],
  [
    "The option onse is unknown. Use once or signal or priority or thisArg.",
    () => event.subscribe(noop, { onse: true }),
  ],
  ["The option constructor is unknown.", () => event.subscribe(noop, { constructor: 1 })],
  ["The option duplicates must be ignore or keep.", () => new Dispatcher({ duplicates: "drop" })],
  ["The observer must be", () => api.toObservable(event).subscribe(1)],
  ["The listeners must be an array", () => api.callEach(undefined, noop)],
  ["once must be a boolean", () => event.subscribe(noop, { once: 1 })],
  ["priority must be a number", () => event.subscribe(noop, { priority: NaN })],
  ["signal must be an AbortSignal", () => event.subscribe(noop, { signal: new AbortController() })],
  ["name must be a string", () => new Dispatcher({ name: 1 })],
  ["errors must be report or rethrow or stop", () => new Dispatcher({ errors: "ignore" })],
  ["onError must be a function", () => new Dispatcher({ onError: null })],
  ["maxDepth must be a number >= 1", () => new Dispatcher({ maxDepth: 0 })],
  ["onLastListener must be a function", () => new api.EventHub({ onLastListener: "close" })],
  ["The event's name must be", () => new api.EventHub().subscribe(undefined, noop)],
  ["handler must be a function", () => api.setErrorHandler(console)],
  ["dispatcher must be a Dispatcher", () => api.collect(event.event)],
  ["dispatcher must be a Dispatcher", () => api.dispatchSerial(event.event)],
  ["dispatcher must be a Dispatcher", () => api.dispatchDeferred(undefined)],
  ["test must be a function", () => api.dispatchUntil(event, false)],
  ["items must be an array of items from this dispatcher's snapshot", () => api.dispatchTo(event, [noop])],
  [
    "items must be an array of items from this dispatcher's snapshot",
    () => api.dispatchTo(event, api.snapshot(foreign)),
  ],
  ["source must be a Dispatcher or its event", () => api.nextEvent(new EventEmitter())],
  ["limit must be a number >= 1", () => api.iterate(event, { limit: 0 })],
  ["overflow must be", () => api.iterate(event, { overflow: "drop" })],
  ["owner must be an object", () => api.subscribeWeak(event, "owner", noop)],
  ["thisArg must be left out", () => api.subscribeWeak(event, {}, noop, { thisArg: {} })],
  ["source must be an EventTarget or an emitter", () => api.fromEvent(null, "a")],
  ["The event's name must be", () => new Scope().listen(new EventEmitter(), undefined, noop)],
  ["listener must be a function", () => new Scope().listen(new EventEmitter(), "a")],
  ["listener must be a function", () => new Scope().listen(event.event, undefined)],
  ["The member of a Scope must be", () => new Scope().add(undefined)],
  ["The member of a Scope must be", () => new Scope().add(42)],
  ["The member of a Scope must be", () => new Scope().add(event.event)],
  ["A Scope cannot own itself", (scope = new Scope()) => scope.add(scope)],
  ["The base of safeEmitter must be a function", () => api.safeEmitter(new EventEmitter())],
  ["safeEmitter does not support EventTarget", () => api.safeEmitter(EventTarget)],
  [
    "safeEmitter does not support HomeMade",
    () =>
      api.safeEmitter(
        class HomeMade {
          emit() {}
        },
      ),
  ],
  ["The option name is unknown.", () => api.safeEmitter(EventEmitter, { name: "a" })],
])("%s", ([message, misuse]) => {
  expect(misuse).toThrow(TypeError);
  expect(misuse).toThrow(message);
  expect(event.hasListeners).toBe(false);
});

test.for([
  ...["dispatch", "subscribe", "unsubscribe", "clear"].map((name) => [name, new Dispatcher()]),
  ...["subscribe", "unsubscribe"].map((name) => [name, new Dispatcher().event]),
  ...["dispatch", "unsubscribe", "clear"].map((name) => [name, new api.EventHub()]),
  ...["dispose", "add", "listen", "suspend", "resume"].map((name) => [name, new Scope()]),
])("%s says so when it is passed as a callback", ([name, object]) => {
  for (const receiver of [undefined, new EventEmitter()]) {
    expect(() => object[name].call(receiver, noop)).toThrow(`${name}() was called without its object.`);
  }
});
