import type { Facts } from "./facts.js";

const SERVER = { packages: ["@types/ws"], types: ["Server", "WebSocketServer"] };

export const facts: Facts = {
  failing: [
    { noun: "WebSocket", modules: ["ws"], makers: ["WebSocket", "default"], failsWhen: "it cannot connect" },
    {
      noun: "WebSocket",
      modules: ["ws"],
      makers: SERVER.types,
      failsWhen: "the peer sends an invalid frame",
      handedOut: { event: "connection", position: 0, acceptedBy: "handleUpgrade" },
    },
  ],
  fullyTypedPackages: SERVER.packages,
  // After `handleUpgrade`, on a server made with `noServer`.
  invitedDispatches: [{ ...SERVER, events: ["connection"] }],
};
