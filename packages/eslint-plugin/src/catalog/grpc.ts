import type { Facts } from "./facts.js";

export const facts: Facts = {
  // How a handler ends a streaming call with a status.
  invitedDispatches: [
    {
      packages: ["@grpc/grpc-js"],
      types: ["ServerReadableStream", "ServerWritableStream", "ServerDuplexStream"],
      events: ["error"],
    },
  ],
};
