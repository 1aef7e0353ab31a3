import { safeEmitter } from "event-safety";
import { SafeEventEmitter } from "event-safety/node";
import EventEmitter3 from "eventemitter3";
import { errorMonitor, EventEmitter, EventEmitterAsyncResource, once } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { inherits } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { reactive } from "vue";
import { BASES } from "./support/bases.js";
import { recorder, settle, throwing, thrownBy } from "./support/helpers.js";

describe.for(BASES)("%s", ([, Base]) => {
  const Safe = safeEmitter(Base);

  test("stops at a listener's error only for the events of stopOn, its base's included", () => {
    const emitter = new (safeEmitter(safeEmitter(Base, { stopOn: ["a"] }), { stopOn: ["b"] }))();
    const heard = [];
    for (const name of ["a", "b", "c"]) {
      emitter.on(name, throwing(new Error(name))).on(name, () => heard.push(name));
      expect(() => emitter.emit(name)).toThrow(name);
    }
    expect(heard).toEqual(["c"]);
    expect(() => safeEmitter(Base, { stopOn: "a" })).toThrow("The option stopOn must be an array of names.");
  });

  test("makes instances of the base, with nothing added", () => {
    expect(new Safe()).toBeInstanceOf(Base);
    expect(Reflect.ownKeys(new Safe())).toEqual(Reflect.ownKeys(new Base()));
  });

  test("is made once, and wrapping it again changes only the options", () => {
    expect(safeEmitter(Base)).toBe(Safe);
    expect(safeEmitter(Safe)).toBe(Safe);
    const onError = vi.fn();
    const emitter = new (safeEmitter(safeEmitter(Safe, { onError }), { errors: "report" }))();
    emitter.once("a", throwing("boom")).emit("a");
    expect(onError).toHaveBeenCalledExactlyOnceWith("boom", { name: "a", listener: expect.any(Function) });
    expect(thrownBy(() => new Safe().on("a", throwing("boom")).emit("a"))).toEqual({ error: "boom" });
  });

  test("keeps the names and lengths of the base's methods", () => {
    const signatures = ({ prototype }) =>
      ["emit", "on", "once", "off", "removeListener", "removeAllListeners"].map(
        (key) => prototype[key].name + prototype[key].length,
      );
    expect(signatures(Safe)).toEqual(signatures(Base));
  });

  test("works under a spy and a subclass's overrides", () => {
    const { log, note } = recorder();
    class Room extends Safe {
      emit(name, ...args) {
        return super.emit(name.toLowerCase(), ...args);
      }
      on(name, listener) {
        return super.on(name.toLowerCase(), listener);
      }
    }
    const room = new Room().on("A", throwing("boom")).on("A", note("after"));
    const spy = vi.spyOn(room, "emit");
    expect(thrownBy(() => room.emit("A", 1))).toEqual({ error: "boom" });
    expect(spy).toHaveBeenCalledExactlyOnceWith("A", 1);
    expect(log).toEqual(["after"]);
  });

  test("notices a removal that the base makes through super", () => {
    class Library extends Base {
      drop(listener) {
        super.removeListener("a", listener);
      }
      close() {
        super.removeAllListeners("a");
      }
    }
    const { log, note } = recorder();
    const [dropped, emitter] = [note("dropped"), new (safeEmitter(Library))()];
    for (const listener of [
      () => emitter.drop(dropped),
      dropped,
      note("kept"),
      () => emitter.close(),
      note("closed"),
    ]) {
      emitter.on("a", listener);
    }
    emitter.emit("a");
    expect(log).toEqual(["kept"]);
  });
});

describe("Node's emitter", () => {
  test("removes the last of a duplicated listener, from the emit under way too", () => {
    const { log, note } = recorder();
    const [emitter, twice] = [new SafeEventEmitter(), note("twice")];
    emitter
      .on("a", () => emitter.off("a", twice))
      .on("a", twice)
      .on("a", note("between"))
      .on("a", twice)
      .emit("a");
    expect(log).toEqual(["twice", "between"]);
  });

  test("makes a listener wait that a 'removeListener' listener puts back", () => {
    const { log, note } = recorder();
    const [emitter, sticky] = [new SafeEventEmitter(), note("sticky")];
    emitter.on("removeListener", (name, listener) => emitter.on(name, listener));
    emitter
      .on("a", () => emitter.off("a", sticky))
      .on("a", sticky)
      .on("a", note("last"))
      .emit("a");
    expect(log).toEqual(["last"]);
  });

  test("throws an unheard 'error' under any policy, and tells errorMonitor once each time", () => {
    const emitter = new (safeEmitter(EventEmitter, { errors: "report" }))();
    const [monitor, error] = [vi.fn(), new Error("unheard")];
    emitter.on(errorMonitor, monitor);
    expect(thrownBy(() => emitter.emit("error", error)).error).toBe(error);
    emitter.on("error", () => {}).emit("error", error);
    expect(monitor).toHaveBeenCalledTimes(2);
  });

  test("throws an 'error' whose last listener a monitor removes", () => {
    const [emitter, error] = [new SafeEventEmitter(), new Error("unheard")];
    const monitor = vi.fn(() => emitter.removeAllListeners("error"));
    emitter.on("error", () => {}).on(errorMonitor, monitor);
    expect(thrownBy(() => emitter.emit("error", error)).error).toBe(error);
    expect(monitor).toHaveBeenCalledOnce();
  });

  test("sends what a `then` throws to 'error' if it captures rejections", () => {
    const [emitter, heard] = [new SafeEventEmitter({ captureRejections: true }), vi.fn()];
    emitter
      .on("error", heard)
      .on("a", () => ({ then: throwing("then") }))
      .emit("a");
    expect(heard).toHaveBeenCalledExactlyOnceWith("then");
  });

  test("captures rejections as the base does", async () => {
    const emitter = new SafeEventEmitter({ captureRejections: true });
    emitter.on("a", () => Promise.reject("late")).emit("a");
    expect(await once(emitter, "error")).toEqual(["late"]);
    const method = (emitter[Symbol.for("nodejs.rejection")] = vi.fn());
    emitter.emit("a", 1, 2);
    await settle();
    expect(method).toHaveBeenCalledExactlyOnceWith("late", "a", 1, 2);
  });

  test("carries a stream's data", async () => {
    expect(await text(Readable.from(["a", "b"]).pipe(new (safeEmitter(PassThrough))()))).toBe("ab");
  });

  test("guards a built-in class that has its own emit", () => {
    const after = vi.fn();
    const emitter = new (safeEmitter(EventEmitterAsyncResource))({ name: "resource" });
    expect(thrownBy(() => emitter.on("a", throwing("boom")).on("a", after).emit("a"))).toEqual({ error: "boom" });
    expect(after).toHaveBeenCalledOnce();
  });
});

test.for([EventEmitter, EventEmitter3])("can be extended as ES5 code does", (Base) => {
  const [Safe, after] = [safeEmitter(Base), vi.fn()];
  function Room() {
    Safe.call(this);
  }
  inherits(Room, Safe);
  expect(thrownBy(() => new Room().on("a", throwing("boom")).on("a", after).emit("a"))).toEqual({ error: "boom" });
  expect(after).toHaveBeenCalledOnce();
});

test("eventemitter3: one method is called once for each context that asked for it", () => {
  const emitter = new (safeEmitter(EventEmitter3))();
  const [method, first, second, removed] = [vi.fn(), { id: 1 }, { id: 2 }, { id: 3 }];
  emitter.once("a", method, first).once("a", () => emitter.off("a", method, removed));
  emitter.once("a", method, second).once("a", method, removed).emit("a");
  expect(method.mock.contexts).toEqual([first, second]);
  expect(emitter.listenerCount("a")).toBe(0);
});

describe.for([EventEmitter, EventEmitter3])("a base's own emit", (Root) => {
  function emitterWith(emit) {
    class Library extends Root {
      emit(name, ...args) {
        return emit.call(this, (...sent) => super.emit(...sent), name, ...args);
      }
    }
    return new (safeEmitter(Library))();
  }

  test("may change the arguments, send other events and decide the result", () => {
    const emitter = emitterWith((send, name, value) => [send("*", name), send(name, value * 2)]);
    const [all, one] = [vi.fn(), vi.fn()];
    expect(emitter.on("*", all).on("a", one).emit("a", 2)).toEqual([true, true]);
    expect([all.mock.calls, one.mock.calls]).toEqual([[["a"]], [[4]]]);
  });

  test("may hold the event back, or throw", () => {
    const listener = vi.fn();
    const emitter = emitterWith(throwing("refused")).on("a", listener);
    expect(thrownBy(() => emitter.emit("a"))).toEqual({ error: "refused" });
    expect(listener).not.toHaveBeenCalled();
    expect(emitter.rawListeners?.("a") ?? emitter.listeners("a")).toEqual([listener]);
  });

  test("may count, add and remove listeners before it sends", () => {
    const { log, note } = recorder();
    const [removed, kept, added] = [note("removed"), note("kept"), note("added")];
    const emitter = emitterWith(function (send, name) {
      log.push(this.listenerCount(name));
      this.off(name, removed).on(name, added);
      return send(name);
    });
    emitter.on("a", removed).on("a", kept).emit("a");
    expect(log).toEqual([2, "kept", "added"]);
    expect(emitter.listeners("a")).toEqual([kept, added]);
  });
});

describe("a base that calls its listeners itself", () => {
  class Deferring extends EventEmitter {
    emit(name) {
      return Promise.resolve(this.rawListeners(name)).then((listeners) => listeners.map((listener) => listener()));
    }
  }
  class Awaiting extends EventEmitter {
    async emit(name) {
      const results = [];
      for (const listener of this.rawListeners(name)) results.push(await listener());
      return results;
    }
  }
  class Collecting extends EventEmitter {
    emit(name) {
      return this.rawListeners(name).map((listener) => listener());
    }
  }
  class OneShot extends EventEmitter {
    emit(name) {
      const listeners = this.rawListeners(name);
      this.removeAllListeners(name);
      return listeners.toReversed().map((listener) => listener());
    }
  }

  test.for([Deferring, Awaiting, Collecting, OneShot])("%o keeps its order and its results", async (Base) => {
    async function traceOf(Emitter) {
      const log = [];
      const emitter = new Emitter().on("a", () => settle().then(() => log.push("slow")));
      emitter.once("a", () => log.push("once")).on("a", () => log.push("last"));
      const emit = async () => Promise.all(await emitter.emit("a"));
      return [await emit(), await emit(), log];
    }
    expect(await traceOf(safeEmitter(Base))).toEqual(await traceOf(Base));
  });

  test("an emit that returns a promise rejects, and does not throw", async () => {
    const after = vi.fn();
    const emitted = new (safeEmitter(Awaiting))().on("a", throwing("boom")).on("a", after).emit("a");
    await expect(emitted).rejects.toBe("boom");
    expect(after).toHaveBeenCalledOnce();
  });
});

describe.for([EventEmitter, EventEmitter3])("%o", (Base) => {
  const copying = (keysOf) => (prototype) => Object.fromEntries(keysOf(prototype).map((key) => [key, prototype[key]]));
  const MIXINS = Object.entries({
    "Object.assign": (prototype) => Object.assign({}, prototype),
    getOwnPropertyNames: copying(Object.getOwnPropertyNames),
    "for-in": copying((prototype) => {
      const keys = [];
      for (const key in prototype) keys.push(key);
      return keys;
    }),
  });

  test.for(MIXINS)("can be mixed in by %s, with its options", async ([, mix]) => {
    const onError = vi.fn();
    for (const Inner of [Base, safeEmitter(Base)]) {
      const emitter = Object.assign(mix(safeEmitter(Inner, { errors: "report", onError }).prototype), new Base());
      emitter
        .on("a", throwing("now"))
        .once("a", () => Promise.reject("later"))
        .emit("a");
      await settle();
    }
    expect(onError.mock.calls.map(([error]) => error)).toEqual(["now", "later", "now", "later"]);
  });

  test.for(["emit", "remove"])("sees a removal when a Proxy is used to %s", (use) => {
    const { log, note } = recorder();
    const raw = new (safeEmitter(Base))();
    const [emitting, removing] = use === "emit" ? [reactive(raw), raw] : [raw, reactive(raw)];
    const removed = note("removed");
    raw
      .on("a", () => removing.off("a", removed))
      .on("a", removed)
      .on("a", note("kept"))
      .once("a", note("once"));
    emitting.emit("a");
    emitting.emit("a");
    expect(log).toEqual(["kept", "once", "kept"]);
  });
});
