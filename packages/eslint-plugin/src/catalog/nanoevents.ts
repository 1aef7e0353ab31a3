import type { Facts } from "./facts.js";
import type { Library } from "./library.js";

export const NANOEVENTS: Library = {
  name: "nanoevents",
  family: "emitter",
  packages: ["nanoevents"],
  types: ["Emitter"],
  methods: {
    on: { action: "subscribe", event: 0, listener: 1, returns: "handle" },
    emit: { action: "dispatch", event: 0, payload: 1 },
  },
};

export const facts: Facts = { libraries: [NANOEVENTS], creators: ["createNanoEvents"] };
