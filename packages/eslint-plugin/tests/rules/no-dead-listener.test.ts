import { expect, it } from "vitest";
import { noDeadListener } from "../../src/rules/no-dead-listener.js";
import { check } from "../support/command.js";
import { markedCases } from "../support/marked-cases.js";
import { testPrograms } from "../support/marked-programs.js";
import { testRule } from "../support/rule-tester.js";
import { TSCONFIG } from "../support/snippets.js";
import { temporaryProject } from "../support/temporary-project.js";

const NODE = `import { EventEmitter } from "node:events";`;
const PRINTER = `${NODE} export class Printer extends EventEmitter { print() { this.emit("finished"); } }`;
const heard = (rest) => `${PRINTER} const printer = new Printer(); printer.on("jammed", () => {}); ${rest}`;

testRule(
  "no-dead-listener",
  noDeadListener,
  markedCases("dead", {
    "the real name": `${PRINTER} new Printer().on("finished", () => {});`,
    "the nearest name, in the file's quotes": {
      code: `${PRINTER} new Printer().on("finish", () => {}); // report`.replaceAll('"', "'"),
      suggestion: { messageId: "rename", edits: [["'finish'", "'finished'"]] },
    },
  }),
);

testPrograms("no-dead-listener", {
  "a class in another file": {
    "printer.ts": `${PRINTER} export class Scanner extends EventEmitter { scan() { this.emit("scanned"); } }`,
    "main.ts": `import { Printer } from "./printer";
      const printer = new Printer();
      printer.on("finished", () => {}).on("error", () => {}).on("newListener", () => {});
      printer.once("finish", () => {}); // report: Did you mean "finished"?
      printer.on("scanned", () => {}); // report: It emits "finished".`,
    "main.test.ts": `import { Printer } from "./printer"; new Printer().on("torn", () => {}); // strict`,
  },
  "a bus, with constants": {
    "bus.ts": `import mitt from "mitt"; export const bus = mitt<{ saved: 1; loaded: 1 }>();
      export enum Name { Saved = "saved", Loaded = "loaded" }`,
    "editor.ts": `import { bus, Name } from "./bus"; bus.emit(Name.Saved, 1);`,
    "main.ts": `import { bus, Name } from "./bus";
      bus.on("saved", () => {}); bus.on("*", () => {});
      bus.on(Name.Loaded, () => {}); // report`,
  },
  "a hub and an EventTarget": `import { EventHub } from "event-safety";
    const hub = new EventHub<{ saved: []; loaded: [] }>();
    hub.dispatch("saved");
    hub.subscribe("loaded", () => {}); // report
    class Door extends EventTarget { open() { this.dispatchEvent(new Event("opened")); } }
    new Door().addEventListener("open", () => {}); // report: Did you mean "opened"?
    window.addEventListener("anything", () => {});`,
  "wrappers on both sides": `${NODE}
    class Store {
      private readonly events = new EventEmitter();
      on(name: string, listener: () => void) { this.events.on(name, listener); }
      private tell(name: string) { this.events.emit(name); }
      save() { this.tell("stored"); }
    }
    const store = new Store();
    store.on("stored", () => {});
    store.on("store", () => {}); // report`,
  "a class that passes on to an emitter of its own": `${NODE}
    class Radio {
      private readonly events = new EventEmitter();
      on(name: string, listener: () => void) { this.events.on(name, listener); }
      off(name: string, listener: () => void) { this.events.off(name, listener); }
      emit(name: string) { this.events.emit(name); }
      tune() { this.events.emit("tuned"); }
    }
    const radio = new Radio();
    radio.on("tuned", () => {});
    radio.on("tune", () => {}); // report`,
  "what a subclass dispatches": heard(`class Old extends Printer { jam() { this.emit("jammed"); } }`),
  "what a helper dispatches": heard(`function jam(any: EventEmitter) { any.emit("jammed"); } jam(printer);`),
  "a name that cannot be told": heard(`printer.emit(String(Math.random()));`),
  "a source that a library gets": heard(`declare function drive(any: EventEmitter): void; drive(printer);`),
  "a detached emit": heard(`setTimeout(printer.emit.bind(printer, "jammed"));`),
  "a source with no dispatch in sight": `${NODE} const bus = new EventEmitter(); bus.on("saved", () => {});`,
  "a source from callers out of sight": `${NODE}
    export function watch(bus: EventEmitter) { bus.on("loaded", () => {}); bus.emit("saved"); }`,
  "a dispatch on any": `${PRINTER} new Printer().on("smudged", () => {}); declare const thing: any; thing.emit("smudged");`,
  "Node's objects": `import type { ChildProcess } from "node:child_process"; import type { WriteStream } from "node:fs";
    import type { Socket } from "node:net"; import type { Readable } from "node:stream";
    export function watch(child: ChildProcess, file: WriteStream, socket: Socket, any: Readable) {
      child.on("end", () => {}); // report: Did you mean "exit"?
      file.on("end", () => {}); // report
      socket.on("disconnect", () => {}); // report
      socket.on("finish", () => {}).on("secureConnect", () => {}).on("greeted", () => {});
      socket.emit("greeted");
      any.on("entry", () => {});
      process.on("log", () => {}).on("SIGTERM", () => {});
      process.stdin.on("keypress", () => {});
      process.on("uncaughtExeption", () => {}); // report: Did you mean "uncaughtException"?
    }`,
  "other libraries' objects": {
    "modem.d.ts": `${NODE} export class Modem extends EventEmitter {
      on(name: "connected", listener: () => void): this;
      on(name: string, listener: () => void): this;
    }`,
    "main.ts": `import type { Modem } from "./modem"; import type { WebSocket } from "ws"; import type { Socket } from "socket.io";
    export function watch(modem: Modem, socket: WebSocket, peer: Socket) {
      socket.on("data", () => {}); // report
      modem.on("conected", () => {}); // report: Did you mean "connected"?
      modem.on("drained", () => {}); // strict
      peer.on("anything", () => {});
    }`,
  },
});

it("counts a dispatch in a component's template", () => {
  const { root } = temporaryProject({
    "tsconfig.json": TSCONFIG,
    "bus.ts": `${NODE} export const bus = new EventEmitter(); bus.emit("loaded");`,
    "Save.vue": `<script setup lang="ts">import { bus } from "./bus";</script><template><a @click="bus.emit('saved')" /></template>`,
    "main.ts": `import { bus } from "./bus"; bus.on("saved", () => {});\nbus.on("deleted", () => {});`,
  });
  expect(check(root, "--preset", "bugs").findings).toEqual(["main.ts:2 no-dead-listener"]);
});
