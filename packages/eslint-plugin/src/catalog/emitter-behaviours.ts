// What a migration must know about each emitter library, beyond what its methods are called.
import { EVENTEMITTER3 } from "./eventemitter3.js";
import { HOME_MADE_EMITTER } from "./home-made.js";
import { MITT } from "./mitt.js";
import { NANOEVENTS } from "./nanoevents.js";
import { NODE_EVENTS } from "./node.js";
import type { Library } from "./library.js";

export interface EmitterBehaviour {
  readonly library: Library;
  /** `safeEmitter` can wrap it. */
  readonly hasDropIn: boolean;
  /** `emit` returns whether anyone listened, as `dispatch` does. */
  readonly emitTellsIfHeard: boolean;
  /** `off(event)` removes all of the event's listeners. */
  readonly offCanClear: boolean;
  /** Emitting this event throws when nobody listens. */
  readonly errorEvent?: string;
  /** Events whose listeners learn about other events, with the other event's name as their first argument. */
  readonly metaEvents: readonly string[];
  /** Adding a listener that is already there adds nothing, as on a Dispatcher. */
  readonly dropsDuplicates?: boolean;
  /** `once` hides its listener in a wrapper, so `off` does not find it. */
  readonly hidesOnceListeners?: boolean;
  /** An event map gives one payload type for each event, not a list of arguments. */
  readonly hasSinglePayload: boolean;
  /** `off` takes out only the newest copy of a listener that was added twice. */
  readonly removesNewest?: boolean;
  /** `removeAllListeners(undefined)` removes nothing. */
  readonly countsArguments?: boolean;
  /** The member in which it keeps its listeners, where other code can reach them. */
  readonly table?: string;
}

const PLAIN = { hasDropIn: false, emitTellsIfHeard: false, offCanClear: true, metaEvents: [], hasSinglePayload: false };

export const LIBRARY_BEHAVIOURS: readonly EmitterBehaviour[] = [
  { ...PLAIN, library: EVENTEMITTER3, hasDropIn: true, emitTellsIfHeard: true },
  {
    ...PLAIN,
    library: NODE_EVENTS,
    hasDropIn: true,
    emitTellsIfHeard: true,
    offCanClear: false,
    removesNewest: true,
    countsArguments: true,
    errorEvent: "error",
    metaEvents: ["newListener", "removeListener"],
  },
  { ...PLAIN, library: MITT, metaEvents: ["*"], hasSinglePayload: true },
  { ...PLAIN, library: NANOEVENTS, table: "events" },
];

export const HOME_MADE_BEHAVIOUR: EmitterBehaviour = { ...PLAIN, library: HOME_MADE_EMITTER, hidesOnceListeners: true };

export const DROP_IN = {
  wrapper: "safeEmitter",
  loop: "callEach",
  nodeClass: "SafeEventEmitter",
  nodeEntry: "event-safety/node",
  /** Bare `events` may be the npm package, in a browser bundle. */
  nodeModule: "node:events",
};

/** Members through which code can reach the listeners without naming an event. */
export const EMITTER_INTERNALS = new Set(["_events", "_eventsCount", "all"]);
/** Members that only configure an emitter's leak warning. */
export const LISTENER_LIMIT = { setter: "setMaxListeners", getter: "getMaxListeners" };
/** The functions of `node:events` that wait for an emitter's event, and the runtime's that do the same. */
export const WAITING_FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ["once", "nextEvent"],
  ["on", "iterate"],
]);
export const TESTING_ENTRY = "event-safety/testing";
/** Functions of other packages that take an emitter and then the one event they touch. */
export const SINGLE_EVENT_HELPERS = new Set([
  "once",
  "on",
  "fromEvent",
  "pEvent",
  "getEventListeners",
  "listenerCount",
]);
/** Calls that only print or compare what they are given. */
export const INSPECTING_CALL = /^(log|trace|debug|info|warn|error|inspect|expect|assert|to[A-Z]\w*|\w*[eE]qual|ok)$/;
/** What the chains of an assertion library start from. */
export const ASSERTIONS = new Set(["expect", "assert", "expectTypeOf"]);
/** Emitter libraries that the codemod can name, but not migrate. */
export const UNSUPPORTED_EMITTERS = new Set([
  "emittery",
  "eventemitter2",
  "tiny-emitter",
  "component-emitter",
  "@socket.io/component-emitter",
  "fbemitter",
  "event-emitter",
  "wolfy87-eventemitter",
]);
/** Marks a stream of another package, whose events its own machinery emits. */
export const STREAM_MEMBER = "pipe";
export const NODE_TYPES = "@types/node";
