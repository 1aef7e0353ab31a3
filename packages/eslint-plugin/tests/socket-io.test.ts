import { expect, it } from "vitest";
import { PRESETS } from "../src/presets.js";
import { migrated } from "./support/migration.js";
import { lintSamples, placesOf } from "./support/samples.js";
import { typeErrors } from "./support/type-errors.js";

const files = {
  "server.ts": `import { Server, type Namespace, type Socket } from "socket.io";
    export function greet(hall: Server, wing: Namespace, guest: Socket, either: Socket | Server) {
      guest.emit("welcome", guest.id);
      guest.broadcast.emit("arrived");
      hall.to("lobby").emit("arrived");
      hall.emit("arrived");
      wing.emit("arrived");
      either.emit("arrived");
    }
    export class Hall extends Server {
      announce() { this.emit("closing"); }
    }`,
  "client.ts": `import { io, type Socket } from "socket.io-client";
    export function wave(socket: Socket) { socket.emit("wave").emit("wave"); }
    io().emit("hello");
    export class Chat {
      constructor(socket: Socket) { socket.on("message", () => this.show()); }
      show() {}
      dispose() {}
    }`,
};

it("takes socket.io's emit for a network send, and its on for a subscription", () => {
  expect(typeErrors(files)).toEqual([]);
  const messages = lintSamples(files, { rules: PRESETS.strict });
  expect(placesOf(messages["server.ts"])).toEqual([]);
  expect(placesOf(messages["client.ts"])).toEqual(["5 require-dispose"]);
});

it("leaves socket.io's emit to socket.io in a migration", () => {
  expect(migrated(files).changed).toEqual({});
});
