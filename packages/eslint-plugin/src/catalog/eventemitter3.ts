import type { Facts } from "./facts.js";
import type { Library } from "./library.js";
import { NODE_EVENTS, OFF, ON } from "./node.js";

export const EVENTEMITTER3: Library = {
  name: "eventemitter3",
  family: "emitter",
  matchesContext: "if given",
  packages: ["eventemitter3"],
  types: ["EventEmitter"],
  methods: {
    ...NODE_EVENTS.methods,
    on: { ...ON, context: 2 },
    addListener: { ...ON, context: 2 },
    once: { ...ON, context: 2, once: true },
    off: { ...OFF, context: 2 },
    removeListener: { ...OFF, context: 2 },
  },
};

export const facts: Facts = { libraries: [EVENTEMITTER3] };
