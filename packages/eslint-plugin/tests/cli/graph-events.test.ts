import { describe, expect, it } from "vitest";
import { reportOf } from "../../src/cli/graph/report.js";
import { projectOf } from "../../src/model/project.js";
import { createProgram, typeErrors } from "../support/type-errors.js";

const NODE = `import { EventEmitter, once } from "node:events";\n`;
const RUNTIME = `import { Dispatcher, Scope, fromEvent, type Subscribable } from "event-safety";\n`;
const RXJS = `import { Subject, map, of, takeUntil, type Observable } from "rxjs";\n`;

/** Each event as `Owner.name: dispatchers -> subscribers [marks]`, with a site named by its function. */
function mapOf(code, compilerOptions = {}) {
  const files = typeof code === "string" ? { "main.ts": code } : code;
  expect(typeErrors(files, compilerOptions)).toEqual([]);
  const program = createProgram(files, compilerOptions);
  const { events } = reportOf(projectOf(program), new Set(program.getRootFileNames()), []);
  const list = (sites) => sites.map((site) => (site.in ?? "top") + (site.definite ? "" : "?")).join(" ") || "none";
  return events.map(({ owner, name, dispatchers, subscribers, marks }) => {
    const flags = marks.map((mark) => ` [${mark}]`).join("");
    return `${owner.replace(/.*\//, "")}.${name}: ${list(dispatchers)} -> ${list(subscribers)}${flags}`;
  });
}

const marksOf = (code) => mapOf(code).filter((line) => line.endsWith("]"));

describe("owners, dispatchers and subscribers", () => {
  it("follows a Dispatcher through its view, an interface, a parameter and a Scope, across files", () => {
    const files = {
      "door.ts": `${RUNTIME}
        export interface Opener { readonly opened: Subscribable }
        export class Door implements Opener {
          private readonly openedDispatcher = new Dispatcher();
          readonly opened = this.openedDispatcher.event;
          readonly #unused = new Dispatcher<[number]>();
          open() { this.openedDispatcher.dispatch(); }
        }`,
      "users.ts": `${RUNTIME} import { Door, type Opener } from "./door";
        function direct(door: Door) { door.opened.subscribe(() => {}); }
        function abstract({ opened }: Opener) { opened.subscribe(() => {}); }
        function lent(source: Subscribable) { new Scope().listen(source, () => {}); }
        lent(new Door().opened);`,
    };
    expect(mapOf(files)).toEqual([
      "Door.opened: Door.open -> direct abstract lent",
      "Door.unused: none -> none [unheard]",
    ]);
  });

  it("maps a hub's events, and the runtime's functions", () => {
    const code = `import { collect, EventHub, nextEvent } from "event-safety";
      class Shop {
        readonly #hub = new EventHub<{ sold: []; closed: [] }>();
        readonly events = this.#hub.events;
        sell() { this.#hub.dispatch("sold"); }
        close() { collect(this.#hub.dispatcher("closed")); }
      }
      function view(shop: Shop) { shop.events.subscribe("sold", () => {}); void nextEvent(shop.events.event("closed")); }`;
    expect(mapOf(code)).toEqual(["Shop.#hub.closed: Shop.close -> view", "Shop.#hub.sold: Shop.sell -> view"]);
  });

  it("names a module's Dispatcher after the object that offers it", () => {
    const code = `${RUNTIME} const savedDispatcher = new Dispatcher();
      export const bus = { saved: savedDispatcher.event };
      bus.saved.subscribe(() => {});`;
    expect(mapOf(code)).toEqual(["bus.saved: none -> top [never-fired]"]);
  });

  it("joins an emitter class with its subclasses, and an enum member with its value", () => {
    const code = `${NODE} enum Name { Ended = "ended" }
      class Track extends EventEmitter { stop() { this.emit(Name.Ended); } }
      class Video extends Track { resize() { this.emit("resized"); } }
      class Other extends EventEmitter { stop() { this.emit("ended"); } }
      function watch(video: Video) { video.on("ended", () => {}).on("resized", () => {}); }`;
    expect(mapOf(code)).toEqual([
      "Other.ended: Other.stop -> none [unheard]",
      "Track.ended: Track.stop -> watch",
      "Video.resized: Video.resize -> watch",
    ]);
  });

  it("keeps plain emitters apart, and follows one that is imported and injected", () => {
    const files = {
      "bus.ts": `import mitt from "mitt"; export const bus = mitt(), other = mitt(); other.on("saved", () => {});`,
      "main.ts": `import type { Emitter } from "mitt"; import { bus as shared } from "./bus";
        class Saver { constructor(private events: Emitter<any>) {} save() { this.events.emit("saved", 1); } }
        new Saver(shared);
        function show() { shared.on("saved", () => {}); }`,
    };
    expect(mapOf(files)).toEqual(["bus.saved: Saver.save -> show", "other.saved: none -> top [never-fired]"]);
  });

  it("lists a wrapper's callers in its place", () => {
    const code = `${NODE}
      class Player extends EventEmitter {
        override emit(name: string, ...args: unknown[]) { return super.emit(name, ...args); }
        trigger(name: string) { this.emit(name); }
        play() { this.trigger("played"); }
      }
      function listen(target: EventEmitter, name: string, listener: () => void) { target.on(name, listener); }
      function view(player: Player) { listen(player, "played", () => {}); }`;
    expect(mapOf(code)).toEqual(["Player.played: Player.play -> view"]);
  });

  it("finds the subscribers behind a wrapper that puts its own listener around theirs", () => {
    const code = `${NODE} class Bus {
        private emitter = new EventEmitter();
        save() { this.emitter.emit("saved", 1); }
        onSaved(listener: (id: number) => void) { this.listen("saved", listener); }
        private listen(name: string, listener: (id: number) => void) {
          const guarded = (id: number) => { try { listener(id); } catch (error) { console.log(error); } };
          this.emitter.on(name, guarded);
        }
      }
      function badge(bus: Bus) { bus.onSaved(() => {}); }
      function title(bus: Bus) { bus.onSaved(() => {}); }`;
    expect(mapOf(code)).toEqual(["Bus.emitter.saved: Bus.save -> badge title"]);
  });

  it("keeps apart libraries' types of one name", () => {
    const code = `import type { Socket } from "node:net"; import type { Socket as Datagrams } from "node:dgram";
      function f(a: Socket, b: Datagrams) { a.on("close", () => {}); b.on("close", () => {}); }`;
    expect(mapOf(code)).toEqual(["dgram.Socket.close: none -> f", "net.Socket.close: none -> f"]);
  });

  it("maps a home-made emitter by its users, not by its inside", () => {
    const code = `class Emitter {
        private table: Record<string, (() => void)[]> = {};
        on(name: string, listener: () => void) { (this.table[name] ??= []).push(listener); }
        off(name: string) { delete this.table[name]; }
        emit(name: string) { this.table[name]?.forEach((listener) => listener()); }
      }
      const a = new Emitter(), b = new Emitter();
      a.emit("x"); b.on("x", () => {});`;
    expect(mapOf(code)).toEqual(["a.x: top -> none [unheard]", "b.x: none -> top [never-fired]"]);
  });

  it("maps Subjects through their views, and leaves other Observables out", () => {
    const code = `${RXJS}
      class Store { private state = new Subject<number>(); readonly state$ = this.state.asObservable(); set() { this.state.next(1); } }
      function view(store: Store) { store.state$.pipe(map(String)).subscribe(); of(1).subscribe(); }`;
    expect(mapOf(code)).toEqual(["Store.state$: Store.set -> view"]);
  });

  it("maps VS Code events and Lumino signals", () => {
    const code = `import * as vscode from "vscode"; import { Signal, type ISignal } from "@lumino/signaling";
      class Model {
        private changed = new vscode.EventEmitter<void>();
        readonly onDidChange = this.changed.event;
        private _moved = new Signal<this, void>(this);
        get moved(): ISignal<this, void> { return this._moved; }
        go() { this.changed.fire(); this._moved.emit(); }
      }
      function view(model: Model) { model.onDidChange(() => {}); model.moved.connect(() => {}); }`;
    expect(mapOf(code)).toEqual(["Model._moved: Model.go -> view", "Model.onDidChange: Model.go -> view"]);
  });

  it("maps DOM events, from listeners, slots and adapters", () => {
    const code = `${RUNTIME}
      class Clock extends EventTarget { tick() { this.dispatchEvent(new CustomEvent("tick")); } }
      function a(clock: Clock) { clock.addEventListener("tick", () => {}); }
      function b(socket: WebSocket) { socket.onopen = () => {}; }
      function c() { fromEvent(window, "resize").subscribe(() => {}); }`;
    expect(mapOf(code)).toEqual([
      "Clock.tick: Clock.tick -> a",
      "WebSocket.open: none -> b",
      "Window.resize: none -> c",
    ]);
  });

  it("maps callback fields and listener lists", () => {
    const code = `class Job {
        onDone?: () => void;
        onLost?: () => void;
        onIdle?: () => void;
        private listeners = new Set<() => void>();
        watch(listener: () => void) { this.listeners.add(listener); }
        run() { this.onDone?.(); this.onLost?.(); for (const listener of this.listeners) listener(); }
      }
      function view(job: Job) { job.onDone = job.onIdle = () => console.log(); job.watch(() => {}); }`;
    expect(mapOf(code)).toEqual([
      "Job.listeners: Job.run -> view",
      "Job.onDone: Job.run -> view",
      "Job.onIdle: none -> view [never-fired]",
      "Job.onLost: Job.run -> none [unheard]",
    ]);
  });

  it("maps CommonJS", () => {
    const files = {
      "room.js": `const EventEmitter = require("node:events");
        class Room extends EventEmitter { join() { this.emit("joined"); } }
        module.exports = { Room };`,
      "main.js": `const { Room } = require("./room"); new Room().on("joined", () => {});`,
    };
    expect(mapOf(files, { allowJs: true })).toEqual(["Room.joined: Room.join -> top"]);
  });

  it("shows which sites have more than one possible event", () => {
    const code = `${NODE} const bus = new EventEmitter();
      function some() { for (const name of ["a", "b"] as const) bus.on(name, () => {}); }
      function any() { bus.emit(String(Math.random())); }`;
    expect(mapOf(code)).toEqual(["bus.*: any -> none", "bus.a: none -> some?", "bus.b: none -> some?"]);
  });
});

describe("marks are withheld where code out of sight may fire or hear an event", () => {
  const ROOM = `${NODE} class Room extends EventEmitter { go() { this.emit("out"); this.on("in", () => {}); } }\n`;
  const [NEVER_FIRED, UNHEARD] = ["Room.in: none -> Room.go [never-fired]", "Room.out: Room.go -> none [unheard]"];

  it.each([
    [
      "nothing",
      "console.log(new Room()); new Set<Room>().add(new Room()); declare function keep<T>(value: T): void; keep(new Room());",
      [NEVER_FIRED, UNHEARD],
    ],
    ["a dynamic name in a subclass", "class Sub extends Room { f() { this.emit(String(1)); } }", [UNHEARD]],
    ["a library function", `void once(new Room(), "out");`, []],
    ["a detached method", "const room = new Room(); setTimeout(room.emit.bind(room));", [UNHEARD]],
    ["a call on any", `declare const thing: any; thing.emit("in");`, [UNHEARD]],
    [
      "an emitter that may be it",
      `export function f(all: EventEmitter[]) { all[0].on("out", () => {}); }`,
      [NEVER_FIRED],
    ],
    ["a disguise", "export const fake = new Room() as unknown as Worker;", []],
  ])("%s", (_name, code, marks) => {
    expect(marksOf(ROOM + code)).toEqual(marks);
  });

  it.each([
    [
      "a stream",
      `import { Readable } from "node:stream"; class Lines extends Readable {} new Lines().on("data", () => {});`,
    ],
    ["an emitter's own events", `${NODE} new EventEmitter().on("newListener", () => {});`],
    ["a wildcard", `import mitt from "mitt"; const bus = mitt(); bus.on("*", () => {}); bus.emit("a");`],
    [
      "a class that arrives as a value",
      `${NODE} export function f(Made: typeof EventEmitter) { new Made().emit("a"); }`,
    ],
    ["a notifier", `${RXJS} const stop = new Subject<void>(); of(1).pipe(takeUntil(stop)).subscribe(); stop.next();`],
    [
      "a Subject as an observer",
      `${RXJS} const all = new Subject<number>(); of(1).subscribe(all); all.subscribe(() => {});`,
    ],
    [
      "an Angular output",
      `import { Component, EventEmitter } from "@angular/core"; declare function output(a: undefined, b: unknown): void;
      class A { @output picked = new EventEmitter<void>(); pick() { this.picked.emit(); } }`,
    ],
    [
      "a callback set in bulk",
      `class A { onDone?: () => void; run() { this.onDone?.(); } } Object.assign(new A(), { onDone() {} });`,
    ],
  ])("%s", (_name, code) => {
    expect(mapOf(code)).not.toEqual([]);
    expect(marksOf(code)).toEqual([]);
  });
});

describe("cycles", () => {
  const cyclic = (code) => mapOf(code).flatMap((line) => (line.includes("[cycle]") ? line.split(":")[0] : []));

  it("finds one through methods, bound listeners and different libraries", () => {
    const code = `${RUNTIME}${NODE}
      class Model extends EventEmitter { set() { [1].forEach(() => this.emit("changed")); } }
      class View {
        readonly #edited = new Dispatcher();
        readonly #painted = new Dispatcher();
        constructor(model: Model) {
          model.on("changed", this.render.bind(this));
          this.#edited.subscribe(() => model.set());
        }
        render() { this.#painted.dispatch(); this.edit(); }
        edit() { this.#edited.dispatch(); }
      }`;
    expect(cyclic(code)).toEqual(["Model.changed", "View.edited"]);
  });

  it("finds an event that fires itself", () => {
    expect(cyclic(`${NODE} const bus = new EventEmitter(); bus.on("a", () => bus.emit("a"));`)).toEqual(["bus.a"]);
  });

  it("counts no timer, no once, and no relay between instances", () => {
    const code = `${NODE} const bus = new EventEmitter();
      bus.on("a", () => setTimeout(() => bus.emit("a")));
      bus.once("b", () => bus.emit("b"));
      class Node extends EventEmitter { add(child: Node) { child.on("c", () => this.emit("c")); } }`;
    expect(cyclic(code)).toEqual([]);
  });
});
