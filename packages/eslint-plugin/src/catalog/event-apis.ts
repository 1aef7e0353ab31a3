// The one place that says what each event library's API means.
import { STANDARD_LIBRARY } from "../program/packages.js";

/** `send` passes a message to another process, and runs no listener in this one. */
export type Action = "subscribe" | "unsubscribe" | "dispatch" | "send" | "clear" | "count" | "inspect";

/** What a method does, and at which argument each of its inputs is. */
export interface Method {
  readonly action: Action;
  readonly event?: number;
  readonly listener?: number;
  /** The listener's `this`, which is part of its identity. */
  readonly context?: number;
  readonly options?: number;
  /** The first of the arguments that listeners receive. */
  readonly payload?: number;
  readonly once?: boolean;
  readonly prepend?: boolean;
  /** `source` allows chained calls; a `handle` ends the subscription. */
  readonly returns?: "source" | "handle";
}

/** `custom` is a library that the user describes in the shared settings. */
export type Family = "dispatcher" | "emitter" | "dom" | "rxjs" | "vscode" | "lumino" | "custom";

export interface Library {
  readonly name: string;
  readonly family: Family;
  /** A type belongs to the library if it is, or extends, one of `types` from one of `packages` (from any, if absent). */
  readonly packages?: readonly string[];
  readonly types?: readonly string[];
  /** Or if it has one method of each group; the first group's must take a function. */
  readonly shape?: readonly (readonly string[])[];
  readonly methods: Readonly<Record<string, Method>>;
  /** Subscribing a listener that is already there adds nothing. */
  readonly dropsDuplicates?: boolean;
  /** When a removal must name the context that the listener was added with. */
  readonly matchesContext?: "always" | "if given";
}

export const RUNTIME_PACKAGE = "event-safety";

const RUNTIME: Library = {
  name: "event-safety",
  family: "dispatcher",
  dropsDuplicates: true,
  matchesContext: "always",
  packages: [RUNTIME_PACKAGE],
  types: ["Dispatcher", "Subscribable"],
  methods: {
    subscribe: { action: "subscribe", listener: 0, options: 1, returns: "handle" },
    unsubscribe: { action: "unsubscribe", listener: 0, context: 1 },
    dispatch: { action: "dispatch", payload: 0 },
    clear: { action: "clear" },
  },
};

const RUNTIME_HUB: Library = {
  name: "event-safety hub",
  family: "dispatcher",
  dropsDuplicates: true,
  matchesContext: "always",
  packages: [RUNTIME_PACKAGE],
  types: ["EventHub", "SubscribableHub"],
  methods: {
    subscribe: { action: "subscribe", event: 0, listener: 1, options: 2, returns: "handle" },
    unsubscribe: { action: "unsubscribe", event: 0, listener: 1, context: 2 },
    dispatch: { action: "dispatch", event: 0, payload: 1 },
    clear: { action: "clear", event: 0 },
  },
};

const ON: Method = { action: "subscribe", event: 0, listener: 1, returns: "source" };
const OFF: Method = { action: "unsubscribe", event: 0, listener: 1, returns: "source" };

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

export const SOCKET_IO: Library = {
  name: "socket.io",
  family: "emitter",
  packages: ["socket.io", "socket.io-client", "@types/socket.io", "@types/socket.io-client", "ngx-socket-io"],
  types: ["Socket", "Server", "Namespace", "BroadcastOperator", "RemoteSocket", "WrappedSocket"],
  methods: { ...NODE_METHODS, emit: { action: "send", event: 0, payload: 1 } },
};

export const EVENTEMITTER3: Library = {
  name: "eventemitter3",
  family: "emitter",
  matchesContext: "if given",
  packages: ["eventemitter3"],
  types: ["EventEmitter"],
  methods: {
    ...NODE_METHODS,
    on: { ...ON, context: 2 },
    addListener: { ...ON, context: 2 },
    once: { ...ON, context: 2, once: true },
    off: { ...OFF, context: 2 },
    removeListener: { ...OFF, context: 2 },
  },
};

export const MITT: Library = {
  name: "mitt",
  family: "emitter",
  packages: ["mitt"],
  types: ["Emitter"],
  methods: {
    on: { action: "subscribe", event: 0, listener: 1 },
    off: { action: "unsubscribe", event: 0, listener: 1 },
    emit: { action: "dispatch", event: 0, payload: 1 },
  },
};

export const DOM: Library = {
  name: "DOM",
  family: "dom",
  dropsDuplicates: true,
  packages: [STANDARD_LIBRARY, "@types/node", "@types/web"],
  types: ["EventTarget"],
  methods: {
    addEventListener: { action: "subscribe", event: 0, listener: 1, options: 2 },
    removeEventListener: { action: "unsubscribe", event: 0, listener: 1, options: 2 },
    dispatchEvent: { action: "dispatch", payload: 0 },
  },
};

const RXJS: Library = {
  name: "rxjs",
  family: "rxjs",
  packages: ["rxjs"],
  types: ["Observable"],
  methods: {
    subscribe: { action: "subscribe", listener: 0, returns: "handle" },
    next: { action: "dispatch", payload: 0 },
    error: { action: "dispatch", payload: 0 },
    complete: { action: "clear" },
    unsubscribe: { action: "clear" },
  },
};

const ANGULAR: Library = {
  name: "angular",
  family: "rxjs",
  packages: ["@angular/core"],
  types: ["EventEmitter", "OutputEmitterRef"],
  methods: {
    emit: { action: "dispatch", payload: 0 },
  },
};

const VSCODE: Library = {
  name: "vscode",
  family: "vscode",
  packages: ["@types/vscode"],
  types: ["EventEmitter"],
  methods: {
    fire: { action: "dispatch", payload: 0 },
  },
};

/** The copies of VS Code's emitter that Monaco, Theia, xterm.js and the language server libraries carry. */
const VSCODE_LIKE: Library = {
  name: "VS Code-like emitter",
  family: "vscode",
  shape: [["event"], ["fire"]],
  methods: VSCODE.methods,
};

const LUMINO: Library = {
  name: "lumino",
  family: "lumino",
  dropsDuplicates: true,
  matchesContext: "always",
  packages: ["@lumino/signaling"],
  types: ["ISignal", "Signal"],
  methods: {
    connect: { action: "subscribe", listener: 0, context: 1 },
    disconnect: { action: "unsubscribe", listener: 0, context: 1 },
    emit: { action: "dispatch", payload: 0 },
  },
};

export const HOME_MADE_EMITTER: Library = {
  name: "home-made emitter",
  family: "emitter",
  shape: [["on", "addListener"], ["emit"], ["off", "removeListener", "removeAllListeners"]],
  methods: EVENTEMITTER3.methods,
};

/** In order of precedence. */
export const BUILT_IN_LIBRARIES: readonly Library[] = [
  RUNTIME,
  RUNTIME_HUB,
  SOCKET_IO,
  EVENTEMITTER3,
  NODE_EVENTS,
  MITT,
  DOM,
  RXJS,
  ANGULAR,
  VSCODE,
  VSCODE_LIKE,
  LUMINO,
  HOME_MADE_EMITTER,
];
