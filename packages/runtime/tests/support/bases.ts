import EventEmitter3 from "eventemitter3";
import EventsPackage from "events/events.js";
import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";

const overridingEmit = (Base) =>
  class extends Base {
    #emits = 0;
    emit(...args) {
      this.#emits++;
      return super.emit(...args);
    }
    get emits() {
      return this.#emits;
    }
  };

/** Calls its listeners itself. */
class Looping extends EventEmitter {
  emit(name, ...args) {
    const listeners = this.rawListeners(name);
    for (const listener of listeners) listener.apply(this, args);
    return listeners.length > 0;
  }
}

function Mixed() {
  EventEmitter.call(this);
}
Object.assign(Mixed.prototype, EventEmitter.prototype);

export const BASES = Object.entries({
  "node:events": EventEmitter,
  events: EventsPackage,
  eventemitter3: EventEmitter3,
  "a stream": PassThrough,
  "node:events with its own emit": overridingEmit(EventEmitter),
  "node:events with its own loop": Looping,
  "a class with node:events mixed in": Mixed,
  "eventemitter3 with its own emit": overridingEmit(EventEmitter3),
});
