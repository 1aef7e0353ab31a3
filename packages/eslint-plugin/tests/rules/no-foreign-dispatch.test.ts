import { noForeignDispatch } from "../../src/rules/no-foreign-dispatch.js";
import { markedCases } from "../support/marked-cases.js";
import { testPrograms } from "../support/marked-programs.js";
import { testRule } from "../support/rule-tester.js";

const IMPORTS = `
  import { EventEmitter } from "node:events";
  import { BehaviorSubject, Observable, Subject } from "rxjs";
  import { bus, createCounter, createRoom, Registry, Room, topics } from "./ownership/shared";
`;

const withImports = (table) =>
  Object.fromEntries(
    Object.entries(table).map(([name, entry]) => {
      return [name, typeof entry === "string" ? IMPORTS + entry : { ...entry, code: IMPORTS + entry.code }];
    }),
  );

const foreign = {
  "a parameter": {
    code: `export function f(room: Room) { room.emit("x"); // report\n }`,
    data: { source: "room", owner: "the code that passed it in", evidence: " See line 14 of shared.ts." },
  },
  "aliases, casts and optional chains": `export function f(room?: Room) {
      const alias = room;
      alias?.emit("x"); // report
      (room as any).emit("x"); // report
      room!["emit"]("x"); // report
      room!.on("x", () => {}).emit("x"); // report
    }`,
  "generics and unions": `export function f<T extends EventEmitter>(a: T, b: Room | EventEmitter) {
      a.emit("x"); // report
      b.emit("x"); // report
    }`,
  "destructuring and defaults": `export function f({ room }: { room: Room }, other = new Room()) {
      room.emit("x"); // report
      other.emit("x"); // report
    }`,
  "call and bind": `export function f(room: Room) {
      EventEmitter.prototype.emit.call(room, "x"); // report
      return room.emit.bind(room); // report
    }`,
  "injected fields": `export class A {
      private b: Room;
      private c?: Room;
      constructor(private a: Room, options: { room: Room }) { this.b = options.room; }
      attach(room: Room) { this.c = room; }
      private get d() { return this.a; }
      run() {
        this.a.emit("x"); // report
        this.b.emit("x"); // report
        this.c?.emit("x"); // report
        setTimeout(() => this.d.emit("x")); // report
        const { a } = this;
        a.emit("x"); // report
      }
    }`,
  "an import": `bus.emit("x"); // report
    topics.saved.next("x"); // report`,
  "a namespace import": `import * as shared from "./ownership/shared"; shared.bus.emit("x"); // report`,
  "another class's field": {
    code: `const room = new Room(); room.joined.next("x"); // report`,
    data: { source: "room.joined", owner: "`Room`", evidence: " See line 15 of shared.ts." },
  },
  "a field of a class in the same file": `class Store { readonly changed = new Subject<void>(); static bus = new EventEmitter(); save() { this.changed.next(); Store.bus.emit("x"); } }
    export class View {
      private store = new Store();
      run() {
        this.store.changed.next(); // report
        const { changed } = this.store;
        changed.complete(); // report clear
        Store.bus.emit("x"); // report
      }
    }`,
  "a member of what another module made": `createCounter().changed.next(1); // report`,
  "elements of a caller's collection": `export function f(rooms: Room[], byName: Map<string, Room>, table: Record<string, Room>) {
      for (const room of rooms) room.emit("x"); // report
      rooms.forEach((room) => room.emit("x")); // report
      rooms[0].emit("x"); // report
      byName.get("a")?.emit("x"); // report
      for (const [, room] of byName) room.emit("x"); // report
      Object.values(table).forEach((room) => room.removeAllListeners()); // report clear
    }`,
  "a lookup on a caller's object": `export function f(registry: Registry) { registry.getRoom("a")?.emit("x"); // report\n }`,
  "a helper that is lent a caller's emitter": `function tell(target: EventEmitter) { target.emit("x"); // report
    }
    export function f(room: Room) { tell(new Room()); tell(room); }`,
  "what a listener is given": `bus.on("room", (room: Room) => room.emit("x")); // report`,
  "Angular's injection and outputs": `import { EventEmitter as Output, inject } from "@angular/core";
    class Child { picked = new Output<number>(); pick() { this.picked.emit(1); } }
    export class Parent {
      private room = inject(Room);
      run(child: Child) {
        this.room.emit("x"); // report
        child.picked.emit(1); // report
      }
    }`,
  "React's props": `import { Component } from "react";
    export class A extends Component<{ room: Room }> { run() { this.props.room.emit("x"); // report\n } }`,
  "another emitter of the same base": `export class A extends EventEmitter { run(other: EventEmitter) { other.emit("x"); // report\n } }`,
  "a Subject's error and end": `export function f(subject: BehaviorSubject<number>) {
      subject.error(new Error()); // report
      subject.unsubscribe(); // report clear
    }`,
  "off with no listener": `import Three from "eventemitter3"; import type { Emitter } from "mitt";
    export function f(three: Three, small: Emitter<{ x: 1 }>, mine: () => void) {
      three.off("x"); // report clear
      small.off("x"); // report clear
      small.emit("x", 1); // report
      three.off("x", mine);
    }`,
  "a home-made emitter": `class Base { on(name: string, listener: () => void) {} off(name: string) {} emit(name: string) {} }
    export class A extends Base { run(other: Base) { this.emit("x"); other.emit("x"); // report\n } }`,
  "VS Code and Lumino": `import type * as vscode from "vscode"; import type { Signal } from "@lumino/signaling";
    export function f(a: vscode.EventEmitter<number>, b: Signal<object, number>) {
      a.fire(1); // report
      b.emit(1); // report
    }`,
  "a copy of VS Code's emitter": `class Emitter<T> { get event() { return (listener: (value: T) => void) => {}; } fire(value: T) {} }
    class List { readonly trimmed = new Emitter<number>(); trim() { this.trimmed.fire(1); } }
    export function f(list: List) { list.trimmed.fire(1); // report
    }`,
  "a hub, and the runtime's functions": `import { collect, dispatchSerial as inTurn, Dispatcher, EventHub } from "event-safety";
    export function f(hub: EventHub<{ saved: [] }>, given: Dispatcher) {
      hub.dispatch("saved"); // report
      hub.dispatcher("saved").dispatch(); // report
      collect(given); // report
      void inTurn(given); // report
      collect(new Dispatcher());
    }`,
  "a private field, through any": `class Store { private changed = new Subject<void>(); }
    const store = new Store();
    (store as any).changed.next(); // report
    store["changed"].next(); // report`,
  "what another class looks up": `new Registry().getRoom("a")?.emit("x"); // report`,
  "a collection of callers' emitters": `export class A {
      private peers = new Set<Room>();
      add(peer: Room) { this.peers.add(peer); }
      run() { for (const peer of this.peers) peer.emit("x"); // report
      }
    }`,
  "a Dispatcher": `import { Dispatcher } from "event-safety";
    class Door { readonly opened = new Dispatcher(); open() { this.opened.dispatch(); } }
    export function f(door: Door) {
      door.opened.dispatch(); // report
      door.opened.clear(); // report clear
      (door.opened.event as Dispatcher).dispatch(); // report
    }`,
  "a callback field": `class Button { pressed?: () => void; onHover: () => void = () => {}; press() { this.pressed?.(); this.onHover(); } }
    export function f(room: Room, button: Button) {
      room.onClosed?.(); // report callback
      room.onClosed!.call(room); // report callback
      if (button.pressed) button.pressed(); // report callback
      button.onHover(); // report callback
    }`,
};

const own = {
  "this, super and closures": `export class A extends Room {
      run() {
        this.emit("x"); super.emit("x"); this.inner.emit("x"); this.joined.next("x"); this.onClosed?.();
        const self = this;
        setTimeout(function () { self.emit("x"); self.joined.next("x"); self.onClosed?.(); self.removeAllListeners(); });
        EventEmitter.prototype.emit.call(this, "x");
      }
    }`,
  "other instances of the class": `export class Node extends EventEmitter {
      readonly moved = new Subject<void>();
      onMove?: () => void;
      constructor(private parent: Node) { super(); }
      static tell(node: Node) { node.emit("x"); node.moved.next(); node.onMove?.(); }
      bubble() { this.parent.emit("x"); }
    }
    export class Leaf extends Node { poke(node: Node) { node.emit("x"); node.moved.next(); } }`,
  "what the code created": `import mitt from "mitt";
    export const events = new EventEmitter();
    export function f() { const a = new Room(), b = createRoom(), c = mitt(); a.emit("x"); b.removeAllListeners(); c.emit("x"); events.emit("x"); }
    export class A {
      #made = new Subject<void>();
      private late?: Room;
      private rooms = new Map<string, Room>();
      async open() { this.late = await Promise.resolve().then(createRoom); }
      close() { this.#made.complete(); this.late?.removeAllListeners(); this.late = undefined; this.rooms.get("a")?.emit("x"); }
    }`,
  "a module's own table": `const table = { saved: new Subject<void>() }; table.saved.next();
    function make() { const changed = new Subject<void>(); return { changed }; }
    make().changed.next();`,
  "helpers that act for the owner": `function tell(target: EventEmitter, depth = 1) { target.emit("x"); if (depth) tell(target, 0); }
    function tracked<T>(value: T) { return value; }
    export class A extends EventEmitter {
      private changed = tracked(new Subject<void>());
      run() { tell(this); this.push(this.changed); }
      private push(subject: Subject<void>) { subject.next(); }
    }`,
  "helpers that a class schedules, binds or hands itself to": `function close(target: EventEmitter) { target.emit("close"); }
    function finish(a: A) { a.changed.next(); a.onDone?.(); }
    export class A extends EventEmitter {
      readonly changed = new Subject<void>();
      onDone?: () => void;
      run() { process.nextTick(close, this); this.once("end", close.bind(undefined, this)); finish(this); }
    }`,
  "a loop of the same file": `const subjects = [new Subject<void>()];
    const each = (visit: (subject: Subject<void>) => void) => subjects.forEach(visit);
    each((subject) => subject.next());`,
  "a function that is given its this": `export function tell(this: Room) { this.emit("x"); }`,
  "an observable's subscriber": `new Observable<number>((subscriber) => { subscriber.next(1); subscriber.complete(); });`,
  "subscribing, and ending one's own subscription": `export function f(room: Room, mine: () => void) {
      room.on("x", mine).off("x", mine);
      room.joined.subscribe(mine).unsubscribe();
    }`,
  "look-alikes": `export function f(compiler: { emit(): void }, items: Iterator<number>, set: Set<number>) { compiler.emit(); items.next(); set.clear(); console.error(); }`,
  "an EventTarget": `export function f(target: EventTarget) { target.dispatchEvent(new Event("x")); }`,
  "the streams of a process that it started": `import { spawn } from "node:child_process"; spawn("ls").stdout.removeAllListeners();`,
  "a box": `class Box<T> { constructor(public value: T) {} } new Box(new EventEmitter()).value.emit("x");`,
  "a React ref": `import { useRef } from "react"; export function useBus() { useRef(new EventEmitter()).current.emit("x"); }`,
  "methods, strategies, options and records": `class A { onKey() {} onPick = () => console.log(); compare?: () => number; }
    class Entry { constructor(public callback?: () => void) {} }
    export function f(a: A, options: { onDone?: () => void }, entry: Entry) { a.onKey(); a.onPick(); a.compare?.(); options.onDone?.(); entry.callback?.(); }`,
};

const UNSURE = `export class A {
    private room: Room;
    constructor(room?: Room) { this.room = room ?? new Room(); }
    run() {
      this.room.emit("x"); // report
      bus.on("room", (room: Room) => room.removeAllListeners()); // report clear
    }
  }`;

const options = {
  "what may be its own": UNSURE.replaceAll(/\/\/ report.*/g, ""),
  "what may be its own, under strict": { code: UNSURE, options: [{ strict: true }] },
  "a bus allowed by its class, with its subclasses and members": {
    code: `class Hall extends Room {}
      export function f(hall: Hall) { hall.emit("x"); hall.joined.next("x"); bus.emit("x"); // report
      }`,
    options: [{ allow: ["Room"] }],
  },
  "a bus allowed by an alias": {
    code: `import type { Emitter } from "mitt"; type AppBus = Emitter<{ x: 1 }>;
      export function f(app: AppBus, other: Emitter<{ y: 1 }>) { app.emit("x", 1);
        other.emit("y", 1); // report
      }`,
    options: [{ allow: ["AppBus"] }],
  },
  "a bus allowed by its package": {
    code: `import Three from "eventemitter3";
      export function f(three: Three) { three.emit("x");
        bus.emit("x"); // report
      }`,
    options: [{ allow: [{ name: "EventEmitter", package: "eventemitter3" }] }],
  },
};

const script = {
  "typed by JSDoc": `const { EventEmitter } = require("node:events");
    class A {
      /** @param {EventEmitter} given */
      constructor(given) { this.given = given; this.made = new EventEmitter(); }
      run() {
        this.made.emit("x");
        this.given.emit("x"); // report
      }
    }
    module.exports = { A };`,
  "a module's own export": `const { EventEmitter } = require("node:events");
    exports.bus = new EventEmitter();
    exports.bus.emit("x");
    module.exports.bus.emit("x");`,
  "a required module's emitter": `const { bus } = require("./shared"); bus.emit("x"); // report`,
  "an untyped parameter": `export function f(thing) { thing.emit("x"); }`,
};

testRule(
  "no-foreign-dispatch",
  noForeignDispatch,
  markedCases("dispatch", withImports({ ...foreign, ...own, ...options })),
);
testRule(
  "no-foreign-dispatch: JavaScript",
  noForeignDispatch,
  markedCases("dispatch", script, { filename: "ownership/script.js" }),
  { tsconfig: "ownership/tsconfig.script.json", compilerOptions: { allowJs: true } },
);

const BUS = `import { EventEmitter } from "node:events"; export const bus = new EventEmitter();`;

testPrograms("no-foreign-dispatch", {
  "a bus that its module only exports": {
    "bus.ts": BUS,
    "cart.ts": `import { bus } from "./bus";
      bus.emit("emptied"); // strict
      bus.on("priced", () => {});
      bus.removeAllListeners("priced"); // strict`,
  },
  "a bus whose module dispatches one of its events": {
    "bus.ts": `${BUS} export const save = () => bus.emit("saved");`,
    "cart.ts": `import { bus } from "./bus";
      bus.emit("emptied"); // strict
      bus.emit("saved"); // report: See line 1 of bus.ts`,
  },
  "clearing what another module hears on a bus": {
    "bus.ts": BUS,
    "badge.ts": `import { bus } from "./bus"; bus.on("priced", () => {});`,
    "cart.ts": `import { bus } from "./bus";
      bus.removeAllListeners("emptied"); // strict
      bus.removeAllListeners("priced"); // report: See line 1 of badge.ts
      bus.removeAllListeners(); // report`,
  },
  "a bus with a class, and one behind an accessor": {
    "bus.ts": `import { EventEmitter } from "node:events";
      export class Bus extends EventEmitter {
        private static readonly one = new Bus();
        static shared() { return Bus.one; }
        publish(name: string) { this.emit(name); }
      }
      const ticks = new EventEmitter();
      ticks.emit("tick");
      export const clock = () => ticks;`,
    "main.ts": `import { Bus, clock } from "./bus";
      Bus.shared().emit("saved"); // strict
      clock().emit("tick"); // report`,
  },
  "process as a bus": `process.emit("beforeExit", 0); // strict
    process.stdin.removeAllListeners("data"); // strict`,
  "a service's subjects": `import { Subject } from "rxjs";
    class Notices {
      readonly open = new Subject<void>();
      readonly viewed = new Subject<void>();
      readonly viewed$ = this.viewed.asObservable();
    }
    const notices = new Notices();
    notices.open.next(); // strict
    notices.viewed.next(); // report`,
  "an emitter that the program lends in order to be told": {
    "copy.ts": `import type { EventEmitter } from "node:events";
      export function copy(progress: EventEmitter) {
        progress.emit("done"); // strict
      }`,
    "main.ts": `import { EventEmitter } from "node:events"; import { copy } from "./copy"; copy(new EventEmitter());`,
  },
  "what a framework injects or hands to a handler": `import type { EventEmitter } from "node:events";
    declare function Gateway(): ClassDecorator;
    @Gateway() export class Logs {
      constructor(private bus: EventEmitter) {}
      tail(client: EventEmitter) {
        client.emit("line"); // strict
        this.bus.emit("tailed"); // strict
      }
    }`,
  "a stream's own events, and others": `import { createServer } from "node:net";
    createServer((socket) => {
      socket.emit("error", new Error()); // report
      socket.emit("greeted"); // strict
    });`,
  "what libraries tell their users to dispatch": `import type { Server } from "node:http";
    import type { Socket } from "node:net";
    import type { WebSocket, WebSocketServer } from "ws";
    export function accept(http: Server, sockets: WebSocketServer, raw: Socket, guest: WebSocket) {
      http.emit("connection", raw); // strict
      sockets.emit("connection", guest); // strict
      sockets.emit("close"); // report
    }`,
  "a test that drives its subject": {
    "door.ts": `import { EventEmitter } from "node:events";
      import { Dispatcher } from "event-safety";
      export class Door extends EventEmitter {
        readonly shut = new Dispatcher().event;
        open() { this.emit("opened"); }
      }
      export const door = new Door();`,
    "door.test.ts": `import { dispatchForTest } from "event-safety/testing"; import { door } from "./door";
      dispatchForTest(door.shut);
      door.emit("opened"); // strict`,
    "hall.ts": `import { clearForTest, dispatchForTest as fake } from "event-safety/testing"; import { door } from "./door";
      fake(door.shut); // report: for tests only
      clearForTest(door.shut); // report: for tests only
      door.emit("opened"); // report`,
  },
});
