import { Dispatcher, EventHub } from "event-safety";
import { SafeEventEmitter } from "event-safety/node";
import { dispatchForTest, withEmit } from "event-safety/testing";
import { describe, expect, it, vi } from "vitest";

class Room extends SafeEventEmitter {
  #joined = new Dispatcher({ name: "Room.user.joined" });
  joined = this.#joined.event;
  #hub = new EventHub({ name: "Room" });
  events = this.#hub.events;

  run() {
    return [this.#joined.dispatch("ada"), this.#hub.dispatch("low", 1), this.emit("left")];
  }
}

function heardRoom() {
  const [room, heard] = [new Room(), vi.fn()];
  room.joined.subscribe(heard);
  room.events.subscribe("low", heard);
  room.on("left", heard);
  return { room, heard };
}

describe("withEmit", () => {
  it("shows a spy every event once, also when it is applied twice", () => {
    const { room, heard } = heardRoom();
    const spy = vi.spyOn(withEmit(withEmit(room)), "emit");
    expect(room.run()).toEqual([true, true, true]);
    expect(dispatchForTest(room.events, "high")).toBe(false);
    expect(spy.mock.calls).toEqual([["user.joined", "ada"], ["low", 1], ["left"], ["high"]]);
    expect(heard.mock.calls).toEqual([["ada"], [1], []]);
  });

  it("lets a stub keep events from their listeners until it is restored", () => {
    const { room, heard } = heardRoom();
    const stub = vi.spyOn(withEmit(room), "emit").mockReturnValue(false);
    expect(room.run()).toEqual([false, false, false]);
    expect(heard).not.toHaveBeenCalled();
    stub.mockRestore();
    room.run();
    expect(heard).toHaveBeenCalledTimes(3);
  });

  it("gives each of two Dispatchers of one name its own dispatches", () => {
    const owner = withEmit({ a: new Dispatcher({ name: "A.x" }), b: new Dispatcher({ name: "B.x" }) });
    owner.a.subscribe(() => {});
    expect([owner.a.dispatch(), owner.b.dispatch(), owner.emit("unknown")]).toEqual([true, false, false]);
  });

  it("adds no key and runs no getter", () => {
    const room = Object.defineProperty(new Room(), "costly", { get: () => expect.unreachable() });
    const keys = Object.keys(room);
    expect(Object.keys(withEmit(room))).toEqual(keys);
  });

  it("gives a spy something to watch on an object without events", () => {
    expect(vi.spyOn(withEmit({}), "emit")).not.toHaveBeenCalled();
  });

  it("leaves an emitter without Dispatchers alone, and rejects what is no object", () => {
    const emit = vi.fn();
    expect(withEmit({ emit }).emit).toBe(emit);
    expect(() => withEmit(undefined)).toThrow("withEmit needs the object that has the events.");
  });
});
