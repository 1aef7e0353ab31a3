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
  ["onse must be a known option", () => event.subscribe(noop, { onse: true })],
  ["once must be a boolean", () => event.subscribe(noop, { once: 1 })],
  ["priority must be a number", () => event.subscribe(noop, { priority: NaN })],
  ["signal must be an AbortSignal", () => event.subscribe(noop, { signal: new AbortController() })],
  ["name must be a string", () => new Dispatcher({ name: 1 })],
  ["errors must be report, rethrow or stop", () => new Dispatcher({ errors: "ignore" })],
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
  ["A Scope's member must be", () => new Scope().add(undefined)],
  ["A Scope's member must be", () => new Scope().add(42)],
  ["A Scope's member must be", () => new Scope().add(event.event)],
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
  ["name must be a known option", () => api.safeEmitter(EventEmitter, { name: "a" })],
])("%s", ([message, misuse]) => {
  expect(misuse).toThrow(TypeError);
  expect(misuse).toThrow(message);
  expect(event.hasListeners).toBe(false);
});
