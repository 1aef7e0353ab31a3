import type { Facts } from "./facts.js";
import type { Library } from "./library.js";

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

/** The ways to end every connection of a receiver at once. */
export const DISCONNECTS_RECEIVER = /^(clearData|disconnectAll|disconnectReceiver|disconnectBetween)$/;

export const facts: Facts = { libraries: [LUMINO], runOnRequest: ["addCommand"] };
