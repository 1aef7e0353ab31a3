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

export const BASES = Object.entries({
  "node:events": EventEmitter,
  events: EventsPackage,
  eventemitter3: EventEmitter3,
  "a stream": PassThrough,
  "node:events with its own emit": overridingEmit(EventEmitter),
  "eventemitter3 with its own emit": overridingEmit(EventEmitter3),
});
