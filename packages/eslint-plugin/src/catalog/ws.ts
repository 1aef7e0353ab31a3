import type { Facts } from "./facts.js";

const SERVER = { packages: ["@types/ws"], types: ["Server", "WebSocketServer"] };

export const facts: Facts = {
  // After `handleUpgrade`, on a server made with `noServer`.
  invitedDispatches: [{ ...SERVER, events: ["connection"] }],
};
