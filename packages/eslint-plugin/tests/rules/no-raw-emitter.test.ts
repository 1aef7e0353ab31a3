import { describe, expect, it } from "vitest";
import { noRawEmitter } from "../../src/rules/no-raw-emitter.js";
import { check, eventSafety } from "../support/command.js";
import { fixed } from "../support/migration.js";
import { testRule } from "../support/rule-tester.js";
import { traceOf } from "../support/run-program.js";
import { temporaryProject } from "../support/temporary-project.js";

const NODE = 'import { EventEmitter } from "node:events";\n';
const DISPATCHER = 'import { Dispatcher } from "event-safety";\n';
const SAFE = 'import { SafeEventEmitter } from "event-safety/node";\n';
const WRAPPER = 'import { safeEmitter } from "event-safety";\n';
const errors = (...ids) => ids.map((messageId) => ({ messageId }));
const emits = (name, base, modifier = "export ") =>
  `${modifier}class ${name} extends ${base} {\n  run() { this.emit("${name}"); }\n}\n`;

const homeMade = (loop) => `export class Hub {
  table: Record<string, (() => unknown)[]> = {};
  on(name: string, listener: () => unknown) { (this.table[name] ??= []).push(listener); }
  emit(name: string) { ${loop} }
}
`;

testRule("no-raw-emitter", noRawEmitter, {
  valid: [
    "class Compiler { emit(name: string) { return name; } on(day: number) { return day; } }\nnew Compiler().emit('a');",
    "new EventTarget().dispatchEvent(new Event('a'));",
    'import { Readable } from "node:stream";\nclass Source extends Readable { _read() { this.emit("progress"); } }',
    'import type { Socket } from "node:net";\nexport const poke = (socket: Socket) => socket.emit("close");',
    'process.emit("SIGINT");',
    `${NODE}import type { Readable } from "node:stream";
    export function end(call: EventEmitter) { const stream = call as Readable; stream.emit("status"); }`,
    `${NODE + WRAPPER}import type Typed from "typed-emitter";
    export class A extends (safeEmitter(EventEmitter) as new () => Typed<{ a: () => void }>) { run() { super.emit("a"); } }`,
    SAFE + emits("Safe", "SafeEventEmitter") + emits("Child", "Safe"),
    `${NODE + WRAPPER}const Base = safeEmitter(EventEmitter) as new () => EventEmitter;\n${emits("Cast", "Base")}`,
    `${NODE + SAFE}export class A { private e: EventEmitter = new SafeEventEmitter(); run() { this.e.emit("a"); } }`,
    `${NODE + WRAPPER}const create = () => new (safeEmitter(EventEmitter))();\nconst bus = create();\nbus.emit("a");`,
    `${NODE}export function poke<T extends EventEmitter>(a: T, b?: EventEmitter) { a.emit("a"); (b as any).emit("b"); }`,
    'import { WebSocketServer } from "ws";\nconst server = new WebSocketServer({ noServer: true });\nserver.emit("close");',
    `${NODE + SAFE}const poke = (emitter: EventEmitter) => emitter.emit("a");\npoke(new SafeEventEmitter());`,
    `${SAFE}export const poke = (emitter: SafeEventEmitter) => emitter.emit("a");`,
    `export class Guarded {
      private table: Record<string, (() => void)[]> = {};
      on(name: string, listener: () => void) { (this.table[name] ??= []).push(listener); }
      off(name: string) { delete this.table[name]; }
      emit(name: string) { for (const listener of this.table[name]) try { listener(); } catch (error) { console.error(error); } }
      run() { this.emit("a"); }
    }`,
  ],
  invalid: [
    {
      name: "every use is in the file",
      code: `#!/usr/bin/env node
// A header.

${NODE}
class Counter extends EventEmitter {
  add() {
    this.emit("changed", 1);
  }
}
const counter = new Counter();
counter.once("changed", (count) => console.log(count));
`,
      output: `#!/usr/bin/env node
// A header.

${DISPATCHER}
class Counter {
  private readonly changedDispatcher = new Dispatcher<[count: number]>({ name: "Counter.changed", errors: "rethrow" });
  readonly changed = this.changedDispatcher.event;

  add() {
    this.changedDispatcher.dispatch(1);
  }
}
const counter = new Counter();
counter.changed.subscribe((count) => console.log(count), { once: true });
`,
      errors: [{ messageId: "useDispatcher", line: 8, column: 10, endColumn: 14 }],
    },
    {
      name: "a private field of an exported class, under the report policy",
      options: [{ errors: "report" }],
      code: `${NODE}export class Bell {
  readonly #emitter = new EventEmitter();
  onRing(listener: () => void) { this.#emitter.on("ring", listener); }
  ring() { this.#emitter.emit("ring"); }
}`,
      output: `${DISPATCHER}export class Bell {
  readonly #ring = new Dispatcher({ name: "Bell.ring", duplicates: "keep" });
  onRing(listener: () => void) { this.#ring.subscribe(listener); }
  ring() { this.#ring.dispatch(); }
}`,
      errors: errors("useDispatcher"),
    },
    {
      name: "an exported class and its subclass",
      code: NODE + emits("Base", "EventEmitter") + emits("Child", "Base"),
      output: SAFE + emits("Base", "SafeEventEmitter") + emits("Child", "Base"),
      errors: [
        {
          messageId: "useDropInBecause",
          data: { reason: "`Base` is exported, so code elsewhere may use it", line: 2 },
        },
        {
          messageId: "useDropInBecause",
          data: { reason: "`Child` is exported, so code elsewhere may use it", line: 5 },
        },
      ],
    },
    {
      name: "an unexported class whose instance is exported",
      code: `${NODE + emits("Hidden", "EventEmitter", "")}export const open = async () => ({ all: [new Hidden()] });`,
      output: `${SAFE + emits("Hidden", "SafeEventEmitter", "")}export const open = async () => ({ all: [new Hidden()] });`,
      errors: errors("useDropInBecause"),
    },
    {
      name: "a typed-emitter cast of the events package",
      code: `import EventEmitter from "events";\nimport type Typed from "typed-emitter";\n${emits("A", "(EventEmitter as new () => Typed<{ A: () => void }>)")}`,
      output: `${WRAPPER}import EventEmitter from "events";\nimport type Typed from "typed-emitter";\n${emits("A", "(safeEmitter(EventEmitter) as new () => Typed<{ A: () => void }>)")}`,
      errors: errors("useDropInBecause"),
    },
    {
      name: "an exported eventemitter3, and one in an object",
      code: 'import Emitter from "eventemitter3";\nexport const bus = new Emitter<"a">();\nconst app = { bus: new Emitter() };\nbus.emit("a");\napp.bus?.emit("b");',
      output: `${WRAPPER}import Emitter from "eventemitter3";\nexport const bus = new (safeEmitter(Emitter))<"a">();\nconst app = { bus: new (safeEmitter(Emitter))() };\nbus.emit("a");\napp.bus?.emit("b");`,
      errors: errors("useDropInBecause", "useDropIn"),
    },
    {
      name: "thirty classes in one pass",
      code: NODE + Array.from({ length: 30 }, (_, index) => emits(`C${index}`, "EventEmitter")).join(""),
      output: SAFE + Array.from({ length: 30 }, (_, index) => emits(`C${index}`, "SafeEventEmitter")).join(""),
      errors: errors(...Array(30).fill("useDropInBecause")),
    },
    {
      name: "a disabled report is not fixed along with the others",
      code: `${NODE + emits("A", "EventEmitter")}/* eslint-disable */\n${emits("B", "EventEmitter")}`,
      output: `${NODE + SAFE + emits("A", "SafeEventEmitter")}/* eslint-disable */\n${emits("B", "EventEmitter")}`,
      errors: errors("useDropInBecause"),
    },
    {
      name: "a name that is taken",
      code: `${NODE}const Dispatcher = 1, tick = 2;\nconst clock = new EventEmitter();\nclock.emit("tick", Dispatcher + tick);`,
      output: `import { Dispatcher as DispatcherFromEventSafety } from "event-safety";\nconst Dispatcher = 1, tick = 2;\nconst tickEvent = new DispatcherFromEventSafety<[value: number]>({ name: "clock.tick", errors: "rethrow" });\ntickEvent.dispatch(Dispatcher + tick);`,
      errors: errors("useDispatcher"),
    },
    {
      name: "a change of behaviour is only suggested",
      code: `${NODE}const job = new EventEmitter();\njob.emit("error");`,
      output: `${SAFE}const job = new SafeEventEmitter();\njob.emit("error");`,
      errors: [
        {
          messageId: "useDropInBecause",
          suggestions: [
            {
              messageId: "convert",
              output: `${DISPATCHER}const error = new Dispatcher({ name: "job.error", errors: "rethrow" });\nerror.dispatch();`,
            },
          ],
        },
      ],
    },
    {
      name: "a listener that compiles only against any",
      code: `${NODE}const job = new EventEmitter();\njob.on("done", (result) => result.length);\njob.emit("done", 1);`,
      output: `${SAFE}const job = new SafeEventEmitter();\njob.on("done", (result) => result.length);\njob.emit("done", 1);`,
      errors: [
        {
          messageId: "useDropInBecause",
          data: {
            reason:
              "rewriting `job.emit(\"done\", 1)` adds a type error: Property 'length' does not exist on type 'number'",
            line: 4,
          },
        },
      ],
    },
    {
      name: "only dynamic names",
      code: `${NODE}const relay = new EventEmitter();\nexport const send = (name: string) => { relay.emit(name); };`,
      output: `${SAFE}const relay = new SafeEventEmitter();\nexport const send = (name: string) => { relay.emit(name); };`,
      errors: [
        { messageId: "useDropInBecause", data: { reason: "`name` is an event name known only at run time", line: 3 } },
      ],
    },
    {
      name: "mitt has no drop-in",
      code: 'import mitt from "mitt";\nexport const bus = mitt<{ a: number }>();\nbus.emit("a", 1);',
      errors: errors("refused"),
    },
    {
      name: "someone else's emitter",
      code: `${NODE}export function poke<T extends EventEmitter>(a: T, b?: EventEmitter) { a.emit("a"); (b as any).emit("b"); }`,
      options: [{ strict: true }],
      errors: errors("atItsSource"),
    },
    {
      name: "another package's emitter is not wrapped",
      code: 'import { WebSocketServer } from "ws";\nconst server = new WebSocketServer({ noServer: true });\nserver.emit("close");',
      options: [{ strict: true }],
      errors: errors("atItsSource"),
    },
    {
      name: "a parameter that is given the project's own emitter",
      code: `${NODE}const poke = (emitter: EventEmitter) => emitter.emit("a");\npoke(new EventEmitter());`,
      output: `${NODE + SAFE}const poke = (emitter: EventEmitter) => emitter.emit("a");\npoke(new SafeEventEmitter());`,
      errors: errors("useDropIn"),
    },
    {
      name: "a home-made emitter that its file never emits on",
      code: homeMade("this.table[name]?.forEach((listener) => listener.call(this));"),
      output: `import { callEach } from "event-safety";\n\n${homeMade("callEach(this.table[name] ?? [], (listener) => listener.call(this));")}`,
      errors: [{ messageId: "useCallEach", line: 4 }],
    },
    {
      name: "a home-made emitter under the report policy",
      options: [{ errors: "report" }],
      code: homeMade("for (const listener of this.table[name]) listener();"),
      output: `import { callEach } from "event-safety";\n\n${homeMade('callEach(this.table[name], (listener) => listener(), { errors: "report" });')}`,
      errors: errors("useCallEach"),
    },
    {
      name: "a loop that a listener can end stays as it is",
      code: `${homeMade("for (const listener of this.table[name]) if (listener() === false) break;")}new Hub().emit("a");`,
      errors: errors("refused"),
    },
  ],
});

describe("no-raw-emitter across files", () => {
  const rawEmits = (root) => check(root).findings.filter((finding) => finding.endsWith("no-raw-emitter"));

  it("fixes a base class once, a subclass whose base never emits, a bus, and CommonJS", () => {
    const commonJs =
      "'use strict'\nconst { EventEmitter } = require('events')\nexports.Pump = class extends EventEmitter {\n\trun() { this.emit('a') }\n}\n";
    const { root, read } = temporaryProject({
      "base.ts": NODE + emits("Base", "EventEmitter"),
      "child.ts": `import { Base } from "./base";\n${emits("Child", "Base")}`,
      "quiet.ts": `${NODE}export abstract class Quiet extends EventEmitter {}\n`,
      "loud.ts": `import { Quiet } from "./quiet";\n${emits("Loud", "Quiet")}`,
      "pump.cjs": commonJs,
      "bus.ts": `${NODE}export const bus = new EventEmitter();\nexport const idle = new EventEmitter();\n`,
      "poke.ts": 'import { bus } from "./bus";\nbus.emit("a");\n',
    });
    expect(rawEmits(root)).toHaveLength(6);
    eventSafety(root, "check", "--fix");
    expect(rawEmits(root)).toEqual([]);
    expect(read("child.ts")).toBe(`import { Base } from "./base";\n${emits("Child", "Base")}`);
    expect(read("bus.ts")).toContain("bus = new SafeEventEmitter();\nexport const idle = new EventEmitter();");
    expect(read("loud.ts")).toContain("extends safeEmitter(Quiet)");
    expect(read("pump.cjs")).toBe(
      commonJs
        .replace("const {", "const { safeEmitter } = require('event-safety')\nconst {")
        .replace("extends EventEmitter", "extends safeEmitter(EventEmitter)"),
    );
  });

  it("lets the other listeners of a home-made emitter run, after a fix in its own file", () => {
    const files = {
      "hub.ts": homeMade("for (const listener of this.table[name]) listener();"),
      "main.ts": `import { Hub } from "./hub";
export const hub = new Hub();
hub.on("a", () => JSON.parse("{"));
hub.on("a", () => log("second"));
hub.emit("a");
`,
    };
    const after = fixed(files).files;
    expect(after["main.ts"]).toBe(files["main.ts"]);
    expect(traceOf(after, "main.ts")).toEqual(['"second"', ...traceOf(files, "main.ts")]);
  });

  it("says to install the runtime, and offers no fix without it", () => {
    const { root } = temporaryProject({ "a.ts": NODE + emits("A", "EventEmitter") }, { installed: false });
    const [message, ...others] = check(root).results.flatMap(({ messages }) => messages);
    expect(others).toEqual([]);
    expect(message.message).toContain("Install `event-safety`");
    expect(message.fix).toBeUndefined();
  });
});
