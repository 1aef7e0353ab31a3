// Our own runtime.
import type { Facts } from "./facts.js";
import type { Library } from "./library.js";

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

export const SCOPE = { packages: [RUNTIME_PACKAGE], types: ["Scope"] };

export const facts: Facts = {
  libraries: [RUNTIME, RUNTIME_HUB],
  registrations: [{ name: "iterate", packages: [RUNTIME_PACKAGE], source: 0, options: 1 }],
};
