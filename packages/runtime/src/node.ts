import { EventEmitter } from "node:events";
import { safeEmitter } from "./drop-in/safe-emitter.js";

type DefaultEventMap = EventEmitter extends EventEmitter<infer Events> ? Events : never;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in Node's own types
type EventMap<Events> = Record<keyof Events, any[]> | DefaultEventMap;

/** Node's `EventEmitter`, with an `emit` that never calls a removed listener, loses no error and ends runaways. */
export class SafeEventEmitter<Events extends EventMap<Events> = DefaultEventMap> extends safeEmitter(
  EventEmitter,
)<Events> {}
