import { RUNTIME_PACKAGE } from "./event-safety.js";
import type { Facts, FailingKind } from "./facts.js";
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

export const ERROR_EVENT = "error";

/** Methods that read a stream to its end, and reject with its error. */
export const STREAM_CONSUMERS = ["iterator", "compose", "toArray", "forEach", "reduce", "map", "filter", "flatMap"];

const RESET = "the peer resets it";

const FAILING: readonly FailingKind[] = [
  { noun: "emitter", modules: ["events"], makers: ["EventEmitter", "default"] },
  // `exec` and `execFile` listen themselves.
  {
    noun: "child process",
    isJob: true,
    modules: ["child_process"],
    makers: ["spawn"],
    failsWhen: "its command cannot be started",
    safeWith: { stoppedBy: "kill", option: "shell", argument: "process.execPath" },
  },
  {
    noun: "child process",
    isJob: true,
    modules: ["child_process"],
    makers: ["fork"],
    failsWhen: "a message cannot be sent to it",
    safeWith: { unused: "send" },
  },
  { noun: "worker", modules: ["worker_threads"], makers: ["Worker"], failsWhen: "its code throws" },
  {
    noun: "socket",
    modules: ["net", "tls"],
    makers: ["connect", "createConnection", "Socket"],
    failsWhen: "it cannot connect, or is reset",
  },
  { noun: "socket", modules: ["dgram"], makers: ["createSocket"], failsWhen: "it cannot bind or send" },
  {
    noun: "request",
    isJob: true,
    modules: ["http", "https"],
    makers: ["request", "get"],
    failsWhen: "the server cannot be reached",
  },
  { noun: "session", modules: ["http2"], makers: ["connect"], failsWhen: "the server cannot be reached" },
  {
    noun: "stream",
    isJob: true,
    modules: ["fs", "fs-extra", "graceful-fs"],
    makers: ["createReadStream"],
    failsWhen: "its file cannot be read",
    safeWith: { check: ["access", "accessSync"] },
  },
  {
    noun: "stream",
    isJob: true,
    modules: ["fs", "fs-extra", "graceful-fs"],
    makers: ["createWriteStream"],
    failsWhen: "its file cannot be written",
  },
  {
    noun: "stream",
    isJob: true,
    modules: ["zlib"],
    makers: ["createGunzip", "createUnzip", "createInflate", "createInflateRaw", "createBrotliDecompress"],
    failsWhen: "its input is corrupt",
  },
  {
    noun: "connection",
    modules: ["net"],
    makers: ["createServer", "Server"],
    failsWhen: RESET,
    handedOut: { event: "connection", position: 0, takesListener: true },
  },
  {
    noun: "connection",
    modules: ["tls"],
    makers: ["createServer", "Server"],
    failsWhen: RESET,
    handedOut: { event: "secureConnection", position: 0, takesListener: true },
  },
  // An HTTP server listens on its sockets until it gives one up.
  ...["upgrade", "connect"].map((event) => {
    const handedOut = { event, position: 1 };
    return { noun: "socket", modules: ["http", "https"], makers: ["createServer"], failsWhen: RESET, handedOut };
  }),
];

export const facts: Facts = {
  failing: FAILING,
  fullyTypedPackages: PACKAGES,
  openTypes: [
    /^(Stream|Readable|Writable|Duplex|Transform|PassThrough|(Readable|Writable|ReadWrite)Stream)$/,
    "Process",
  ],
  undeclaredEvents: ["keypress", "timeout", "prefinish", "secure", "free", "agentRemove", "internalMessage", "aborted"],
  libraries: [NODE_EVENTS],
  registrations: [{ name: "addAbortListener", packages: PACKAGES, source: 0, event: "abort", listener: 1, once: true }],
  resources: [{ noun: "file watcher", makers: ["watch"], packages: PACKAGES, startsWith: "listener", method: "close" }],
  // To hand a server a connection or a request that another one took.
  invitedDispatches: [
    { packages: PACKAGES, types: ["Server"], events: ["connection", "secureConnection", "request", "upgrade"] },
  ],
  runOnRequest: ["createServer"],
  // The handlers of routes that a framework finds by their files.
  requestFunctions: [/^(GET|POST|PUT|PATCH|DELETE)$/],
  creators: [/^(spawn|fork|exec)/],
  parts: ["require"],
  shortLivedTypes: [/^(Stream|Readable|Writable|(Readable|Writable)Stream)$/, "ChildProcess", "Http2Session"],
  terminalEvents: ["close", "end", "finish", "exit", "response"],
  oneTimeEvents: ["ready", "listening", "spawn", "socket", "beforeExit", "uncaughtException", /^SIG[A-Z0-9]+$/],
  rareEvents: ["error", "exit", "beforeExit", "uncaughtException", "unhandledRejection", /^SIG[A-Z0-9]+$/],
};
