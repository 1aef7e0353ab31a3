import type { Facts } from "./facts.js";
import type { Library } from "./library.js";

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

/** The Map of all listeners. Its `clear` and `delete` remove them. */
export const MITT_LISTENERS = "all";

export const facts: Facts = { libraries: [MITT], creators: ["mitt"] };
