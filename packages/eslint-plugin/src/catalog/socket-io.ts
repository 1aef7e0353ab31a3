import type { Facts } from "./facts.js";
import type { Library } from "./library.js";
import { NODE_EVENTS } from "./node.js";

export const SOCKET_IO: Library = {
  name: "socket.io",
  family: "emitter",
  packages: ["socket.io", "socket.io-client", "@types/socket.io", "@types/socket.io-client", "ngx-socket-io"],
  types: ["Socket", "Server", "Namespace", "BroadcastOperator", "RemoteSocket", "WrappedSocket"],
  methods: { ...NODE_EVENTS.methods, emit: { action: "send", event: 0, payload: 1 } },
};

export const facts: Facts = {
  libraries: [SOCKET_IO],
  resources: [
    {
      noun: "connection",
      makers: ["io"],
      packages: ["socket.io-client"],
      startsWith: "listener",
      method: "disconnect",
      otherEnds: ["close"],
    },
  ],
};
