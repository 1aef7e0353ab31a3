import { Dispatcher, safeEmitter, Scope, subscribeWeak } from "event-safety";
import { EventEmitter } from "node:events";
import { Subject } from "rxjs";
import { describe, expect, test } from "vitest";
import { BASES } from "./support/bases.js";
import { collectGarbage } from "./support/helpers.js";

/** How many of the objects that `create` returns are still alive after a collection. */
async function survivorsOf(create) {
  const references = create().map((target) => new WeakRef(target));
  await collectGarbage();
  return references.filter((reference) => reference.deref()).length;
}

const noop = () => {};
// Made here, because closures of one function share what any of them captures.
const newListener = () => () => {};

describe.for([0, 50])("among %i other listeners", (others) => {
  function crowded() {
    const dispatcher = new Dispatcher();
    for (let index = 0; index < others; index++) dispatcher.subscribe(newListener());
    return dispatcher;
  }

  test.for([
    ["live", 2, noop],
    ["disposed", 0, (dispatcher, handles) => handles.forEach((handle) => handle.dispose())],
    ["used up", 0, (dispatcher) => dispatcher.dispatch()],
    ["cleared", 0, (dispatcher) => dispatcher.clear()],
  ])("%s subscriptions hold %i of their listener and thisArg", async ([, expected, end]) => {
    const dispatcher = crowded();
    const { signal } = new AbortController();
    const handles = [];
    const survivors = await survivorsOf(() => {
      const [listener, thisArg] = [newListener(), {}];
      handles.push(
        dispatcher.subscribe(listener, { once: true }),
        dispatcher.subscribe(listener, { thisArg, signal, once: true }),
      );
      end(dispatcher, handles);
      return [listener, thisArg];
    });
    expect([survivors, handles.length, signal.aborted, dispatcher.name]).toEqual([expected, 2, false, undefined]);
  });

  test("a handle that ended during a dispatch holds neither its neighbours nor the dispatcher", async () => {
    let handle;
    const survivors = await survivorsOf(() => {
      const dispatcher = crowded();
      handle = dispatcher.subscribe(noop, { once: true });
      const neighbour = dispatcher.subscribe(newListener());
      dispatcher.dispatch();
      return [dispatcher, neighbour];
    });
    expect([survivors, handle.disposed]).toEqual([0, true]);
  });
});

describe("a weak subscription", () => {
  class Counter {
    count = 0;
    constructor(event) {
      this.subscription = subscribeWeak(event, this, () => this.count++);
    }
  }

  test("keeps an inline arrow working while its owner lives", async () => {
    const dispatcher = new Dispatcher();
    const counter = new Counter(dispatcher.event);
    await collectGarbage();
    dispatcher.dispatch();
    expect(counter.count).toBe(1);
  });

  test("does not keep its owner alive, and ends without a dispatch", async () => {
    let closed = false;
    const dispatcher = new Dispatcher({ onLastListener: () => (closed = true) });
    expect(await survivorsOf(() => [new Counter(dispatcher.event)])).toBe(0);
    expect([dispatcher.listenerCount, closed]).toEqual([0, true]);
  });

  test("does not keep alive an owner that its source refers to", async () => {
    const survivors = await survivorsOf(() => {
      const dispatcher = new Dispatcher();
      const counter = new Counter(dispatcher.event);
      dispatcher.subscribe(noop, { thisArg: counter });
      return [counter, dispatcher];
    });
    expect(survivors).toBe(0);
  });

  test("lets go of its listener when disposed, and not before the last source has", async () => {
    const [owner, handles] = [{}, []];
    let reference;
    const survivors = await survivorsOf(() => {
      const listener = newListener();
      reference = new WeakRef(listener);
      handles.push(subscribeWeak(new Dispatcher(), owner, listener), subscribeWeak(new Dispatcher(), owner, listener));
      handles[0].dispose();
      return [listener];
    });
    handles[1].dispose();
    await collectGarbage();
    expect([survivors, reference.deref(), owner]).toEqual([1, undefined, {}]);
  });
});

describe("a Scope", () => {
  test("lets go of members that end by themselves", async () => {
    const [scope, dispatcher, emitter] = [new Scope(), new Dispatcher(), new EventEmitter()];
    const survivors = await survivorsOf(() => {
      const members = [
        scope.add(dispatcher.subscribe(noop, { once: true })),
        scope.listen(emitter, "a", noop, { once: true }),
        scope.listen(dispatcher.event, newListener()),
        scope.child(),
      ];
      dispatcher.dispatch();
      emitter.emit("a");
      dispatcher.clear();
      members[3].dispose();
      return members;
    });
    expect([survivors, scope.disposed]).toEqual([0, false]);
  });

  test("does not pile up finished rxjs subscriptions", async () => {
    const scope = new Scope();
    const finished = () => {
      const subject = new Subject();
      const subscription = scope.add(subject.subscribe());
      subject.complete();
      return subscription;
    };
    expect(await survivorsOf(() => Array.from({ length: 1000 }, finished))).toBeLessThanOrEqual(32);
    expect(scope.disposed).toBe(false);
  });
});

test.for(BASES)("nothing holds a drop-in for %s after its emits", async ([, Base]) => {
  const survivors = await survivorsOf(() => {
    const emitter = new (safeEmitter(Base))();
    const listener = () => emitter.emit("b");
    emitter.on("a", listener).once("a", noop).on("b", noop).emit("a");
    return [emitter, listener];
  });
  expect(survivors).toBe(0);
});
