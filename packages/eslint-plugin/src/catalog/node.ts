import { RUNTIME_PACKAGE } from "./event-safety.js";
import type { Facts } from "./facts.js";
import type { Library, Method } from "./library.js";

const PACKAGES = ["@types/node"];

export const ON: Method = { action: "subscribe", event: 0, listener: 1, returns: "source" };
export const OFF: Method = { action: "unsubscribe", event: 0, listener: 1, returns: "source" };

const NODE_METHODS: Library["methods"] = {
  on: ON,
  addListener: ON,
  once: { ...ON, once: true },
  prependListener: { ...ON, prepend: true },
  prependOnceListener: { ...ON, prepend: true, once: true },
  off: OFF,
  removeListener: OFF,
  removeAllListeners: { action: "clear", event: 0, returns: "source" },
  emit: { action: "dispatch", event: 0, payload: 1 },
  listenerCount: { action: "count", event: 0, listener: 1 },
  listeners: { action: "inspect", event: 0 },
  rawListeners: { action: "inspect", event: 0 },
  eventNames: { action: "inspect" },
};

export const NODE_EVENTS: Library = {
  name: "node:events",
  family: "emitter",
  packages: ["@types/node", "@types/events", "events", "typed-emitter", "tiny-typed-emitter", RUNTIME_PACKAGE],
  types: ["EventEmitter", "TypedEventEmitter", "TypedEmitter", "SafeEventEmitter"],
  methods: NODE_METHODS,
};

export const facts: Facts = {
  libraries: [NODE_EVENTS],
  registrations: [{ name: "addAbortListener", packages: PACKAGES, source: 0, event: "abort", listener: 1, once: true }],
  resources: [{ noun: "file watcher", makers: ["watch"], packages: PACKAGES, startsWith: "listener", method: "close" }],
  // To hand a server a connection or a request that another one took.
  invitedDispatches: [
    { packages: PACKAGES, types: ["Server"], events: ["connection", "secureConnection", "request", "upgrade"] },
  ],
  runOnRequest: ["createServer"],
  creators: [/^(spawn|fork|exec)/],
  parts: ["require"],
  shortLivedTypes: [/^(Stream|Readable|Writable|(Readable|Writable)Stream)$/, "ChildProcess", "Http2Session"],
  terminalEvents: ["close", "end", "finish", "exit", "response"],
  oneTimeEvents: ["ready", "listening", "spawn", "socket", "beforeExit", "uncaughtException", /^SIG[A-Z0-9]+$/],
  rareEvents: ["error", "exit", "beforeExit", "uncaughtException", "unhandledRejection", /^SIG[A-Z0-9]+$/],
};
