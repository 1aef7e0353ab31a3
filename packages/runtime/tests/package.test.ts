import * as esm from "event-safety";
import { SafeEventEmitter } from "event-safety/node";
import { trackSubscriptions } from "event-safety/testing";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { bundle } from "./support/bundle.js";
import { throwing } from "./support/helpers.js";

const require = createRequire(import.meta.url);
const cjs = require("event-safety");

const run = (flags, script) =>
  execFileSync(process.execPath, [...flags, "-e", script], { cwd: import.meta.dirname, encoding: "utf8" }).trim();

test("exports the same names from both builds", () => {
  const names = `Dispatcher EventHub Scope callEach collect dispatchDeferred dispatchParallel dispatchSerial dispatchTo dispatchUntil
    fromEvent iterate nextEvent safeEmitter setErrorHandler snapshot subscribeWeak toObservable toStoreSubscribe`;
  for (const build of [esm, cjs]) expect(Object.keys(build).sort()).toEqual(names.split(/\s+/));
});

test("runs from CommonJS, where require cannot load an ES module and eval is forbidden", () => {
  const script = `
    const { Dispatcher } = require("event-safety");
    const { SafeEventEmitter } = require("event-safety/node");
    const tracker = require("event-safety/testing").trackSubscriptions();
    const dispatcher = new Dispatcher();
    dispatcher.subscribe((value) => console.log(value, tracker.alive().length));
    new SafeEventEmitter().on("a", (value) => dispatcher.dispatch(value)).emit("a", "heard");`;
  expect(run(["--no-experimental-require-module", "--disallow-code-generation-from-strings"], script)).toBe("heard 1");
});

test("importing only Dispatcher adds at most 3 kB, minified and gzipped", async () => {
  expect(gzipSync(await bundle('export { Dispatcher } from "event-safety";')).length).toBeLessThanOrEqual(3000);
});

test("source maps lead to the sources, and the tracker still skips our frames", () => {
  const script = `
    const { Dispatcher } = require("event-safety");
    const tracker = require("event-safety/testing").trackSubscriptions();
    new Dispatcher().event.subscribe(() => {});
    console.log(tracker.alive()[0].location);
    try { new Dispatcher(null); } catch ({ stack }) { console.log(stack); }`;
  expect(run(["--enable-source-maps"], script)).toMatch(/^\[eval\]:4:[^]*core.checks\.ts:\d+/);
});

test("only event-safety/node imports Node's modules", async () => {
  expect(await bundle('export * from "event-safety"; export * from "event-safety/testing";')).not.toContain(
    'node:events"',
  );
  await expect(bundle('export * from "event-safety/node";', { logLevel: "silent" })).rejects.toThrow("node:events");
});

describe("two copies in one process", () => {
  test("share the process-wide handler and leak tracking", () => {
    expect(cjs.Dispatcher).not.toBe(esm.Dispatcher);
    const [handler, trackers] = [vi.fn(), [trackSubscriptions(), require("event-safety/testing").trackSubscriptions()]];
    esm.setErrorHandler(handler);
    const dispatcher = new cjs.Dispatcher();
    dispatcher.subscribe(throwing("boom"));
    dispatcher.dispatch();
    expect(cjs.setErrorHandler(undefined)).toBe(handler);
    expect(handler).toHaveBeenCalledOnce();
    expect(trackers.map((tracker) => tracker.alive().length)).toEqual([1, 1]);
    for (const tracker of trackers) tracker.dispose();
  });

  test("work on each other's objects", () => {
    const [parent, dispatcher] = [new esm.Scope(), new esm.Dispatcher()];
    parent.add(new cjs.Scope()).add(dispatcher.subscribe(() => "result"));
    expect(cjs.collect(dispatcher)).toEqual(["result"]);
    parent.suspend();
    expect(cjs.collect(dispatcher)).toEqual([]);
    parent.dispose();
    expect(dispatcher.hasListeners).toBe(false);
    expect(cjs.safeEmitter(SafeEventEmitter)).toBe(SafeEventEmitter);
  });
});

describe("a copy of the first release in the same process", () => {
  const first = require("./fixtures/first-release.cjs");

  test("shares the process-wide handler", () => {
    const handler = vi.fn();
    for (const [setting, dispatching] of [
      [first, esm],
      [esm, first],
    ]) {
      setting.setErrorHandler(handler);
      const dispatcher = new dispatching.Dispatcher();
      dispatcher.subscribe(throwing("boom"));
      dispatcher.dispatch();
      expect(dispatching.setErrorHandler(undefined)).toBe(handler);
    }
    expect(handler).toHaveBeenCalledTimes(2);
  });

  test("has events that a Scope can listen to, suspend and end", () => {
    const [scope, dispatcher, once, always] = [new esm.Scope(), new first.Dispatcher(), vi.fn(), vi.fn()];
    scope.listen(dispatcher.event, once, { once: true });
    scope.listen(dispatcher.event, always);
    ["suspend", "resume", "resume", "dispose"].forEach((step, index) => {
      scope[step]();
      dispatcher.dispatch(index);
    });
    expect([once.mock.calls, always.mock.calls, dispatcher.hasListeners]).toEqual([[[1]], [[1], [2]], false]);
  });

  test("refuses our Dispatcher where it would misread it, as we do its", () => {
    expect(() => first.collect(new esm.Dispatcher())).toThrow(TypeError);
    expect(() => esm.collect(new first.Dispatcher())).toThrow("from this release");
  });
});
