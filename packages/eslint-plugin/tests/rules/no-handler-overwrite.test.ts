import { noHandlerOverwrite } from "../../src/rules/no-handler-overwrite.js";
import { markedCases } from "../support/marked-cases.js";
import { testPrograms } from "../support/marked-programs.js";
import { testRule } from "../support/rule-tester.js";

const listener = (before, after) => ({ messageId: "addListener", edits: [[before, after]] });

const overwrites = {
  "the window": {
    code: `const measure = () => {}; window.onresize = measure; // report`,
    data: { slot: "window.onresize", sharing: "is global", victim: "anyone else's" },
    suggestion: listener("onresize = measure", 'addEventListener("resize", measure)'),
  },
  "a parameter, in the file's quotes": {
    code: `export function f(signal: AbortSignal) { signal.onabort = (event) => console.log('x', event.type); // report\n }`,
    suggestion: listener(
      "onabort = (event) => console.log('x', event.type)",
      "addEventListener('abort', (event) => console.log('x', event.type))",
    ),
  },
  "globals of every spelling": `const cancel = () => false;
    document.onkeydown = cancel; // report
    document.body.onclick = cancel; // report
    globalThis.onpopstate = cancel; // report
    onhashchange = cancel; // report
    (window as any).onscroll = cancel; // report
    window["onblur"] = cancel; // report
    const view = window;
    view.onmessage = cancel; // report`,
  "no suggestion where a listener would differ": `export function f(port: MessagePort, next: (() => void) | null) {
      window.onerror = (message, source) => {}; // report
      window.onbeforeunload = () => "Stay?"; // report
      port.onmessage = () => {}; // report
      window.onblur = next; // report
      window.onfocus = /* why */ () => {}; // report
    }`,
  "borrowed objects": `import { Room, socket } from "./ownership/shared";
    const cancel = () => false;
    export class A {
      constructor(private worker: Worker, private options: { room: Room }) {}
      run<T extends HTMLElement>(element: T, all: HTMLElement[], either: Worker | WebSocket) {
        this.worker.onmessage = cancel; // report
        this.options.room.onClosed = cancel; // report
        socket.onclose = cancel; // report
        element.onclick = cancel; // report
        either.onmessage = cancel; // report
        for (const each of all) each.onclick = cancel; // report
      }
    }`,
  "a callback field of any name": `class Button { pressed?: () => void; changeListener?: () => void }
    export function f(button: Button) {
      button.pressed = () => {}; // report
      button.changeListener = () => {}; // report
    }`,
  "a read inside the new handler keeps nothing": `window.onerror = () => { console.log(window.onerror); }; // report`,
  "another slot or object was kept": `export function f(a: Worker, b: Worker) {
      const kept = [a.onerror, b.onmessage];
      a.onmessage = () => false; // report
    }`,
  "another function kept it": `export function f() { const previous = window.onerror; }
    export function g() { window.onerror = () => {}; // report
    }`,
};

const harmless = {
  "objects that the code made": `import { createRoom } from "./ownership/shared";
    function wire(socket: WebSocket) { socket.onopen = () => {}; }
    export class A {
      private socket?: WebSocket;
      open() {
        const socket = (this.socket = new WebSocket("x"));
        socket.onclose = this.socket.onmessage = () => {};
        wire(socket);
        document.createElement("a").onclick = () => {};
        indexedDB.open("x").onsuccess = () => {};
        new MessageChannel().port1.onmessage = () => {};
        createRoom().onClosed = () => {};
      }
    }`,
  "objects that a function takes charge of": `export class A {
      adoptChannel(channel: RTCDataChannel) { channel.onmessage = () => {}; }
      handleSocket(socket: WebSocket) { socket.onmessage = () => {}; }
      open() { new RTCPeerConnection().ondatachannel = (event) => { event.channel.onopen = () => {}; }; }
    }`,
  "its own slots": `export class A extends HTMLElement {
      onPick?: () => void;
      run(peer: A) { this.onclick = () => {}; const self = this; self.onblur = () => {}; peer.onPick = () => {}; }
    }`,
  chaining: `const previous = window.onerror; window.onerror = (...args) => previous?.(...args);`,
  "chaining through destructuring or a helper": `declare function both<T>(a: T, b: () => void): T;
    export function f(worker: Worker) {
      const { onmessage: previous } = worker;
      worker.onmessage = (event) => previous?.call(worker, event);
      worker.onerror = both(worker.onerror, () => {});
    }`,
  "saving and restoring in a class": `export class A {
      private saved: OnErrorEventHandler = null;
      start() { this.saved = globalThis.onerror; window.onerror = () => {}; }
      stop() { window.onerror = this.saved; }
    }`,
  "saving and restoring in a module": `let saved: OnErrorEventHandler;
    export function stop() { window.onerror = saved; }
    export function start() { saved = window.onerror; window.onerror = () => {}; }`,
  "restoring in a clean-up function": `export function f() { const saved = window.onblur; window.onblur = () => {}; return () => { window.onblur = saved; }; }`,
  "filling an empty slot": `if (!window.onblur) window.onblur = () => {}; window.onfocus ??= () => {};`,
  clearing: `export function f(socket: WebSocket) { socket.onopen = socket.onclose = null; }`,
  "a setter that forwards": `export class A { constructor(private inner: Worker) {} set onmessage(handler: () => void) { this.inner.onmessage = handler; } }`,
  "look-alikes": `export function f(user: { online: boolean; onKey(): void; once: number; oneOf: () => void }) { user.oneOf = () => {}; user.online = true; user.once = 1; user.onKey = () => {}; let onDone; onDone = () => {}; }`,
  "a strategy": `class Sorter { compare?: () => number } export function f(sorter: Sorter) { sorter.compare = () => 0; }`,
};

const UNSURE = `const cancel = () => false;
  self.onmessage = cancel; // report
  document.querySelector("a")!.onclick = cancel; // report
  export function f(request: IDBRequest, peer: RTCPeerConnection, given?: Worker) {
    request.onsuccess = cancel; // report
    (given ?? new Worker("x")).onmessage = cancel; // report
    peer.addEventListener("datachannel", ({ channel }) => (channel.onopen = cancel)); // report
  }`;

const unsure = {
  "objects that may have one user": UNSURE.replaceAll("// report", ""),
  "objects that may have one user, under strict": { code: UNSURE, options: [{ strict: true }] },
};

// Under `strict`, which does not ask for a second writer.
const slots = markedCases("overwrite", overwrites, { options: [{ strict: true }] });
const quiet = markedCases("overwrite", { ...harmless, ...unsure });

testRule("no-handler-overwrite", noHandlerOverwrite, {
  valid: quiet.valid,
  invalid: [...slots.invalid, ...quiet.invalid],
});

const STORE = `export class Store { onChange?: () => void; save() { this.onChange?.(); } } export const store = new Store();`;
const WATCH = `import { store } from "./store"; store.onChange = () => console.log();`;

testPrograms("no-handler-overwrite", {
  "a slot with one writer": {
    "store.ts": STORE,
    "main.ts": `${WATCH} // strict
      export function start() { window.onerror = () => console.log(); } // strict
      export function stop() { store.onChange = undefined; }`,
    "main.test.ts": `import "./main"; ${WATCH} // strict`,
  },
  "two writers that are loaded together": {
    "store.ts": STORE,
    "badge.ts": `${WATCH} // report: the one that line 1 of title.ts sets
      window.onresize = () => console.log(); // report`,
    "title.ts": `${WATCH} // report
      self.onresize = () => console.log(); // report
      document.body.onresize = () => console.log(); // strict`,
    "main.ts": `import "./badge"; import "./title";`,
  },
  "one writer on each of two pages": {
    "store.ts": STORE,
    "editor.ts": `${WATCH} // strict`,
    "viewer.ts": `${WATCH} // strict`,
  },
  "writers of one socket, and of two": {
    "wire.ts": `export function log(socket: WebSocket) { socket.onclose = () => console.log(); } // report
      export function retry(socket: WebSocket) { socket.onclose = () => console.log(); } // report
      export function count(socket: WebSocket) { socket.onclose = () => console.log(); } // strict`,
    "main.ts": `import { count, log, retry } from "./wire";
      const socket = new WebSocket("a");
      log(socket); retry(socket); count(new WebSocket("b"));`,
  },
  "one line that writes for several": `class Chart { draw() {} mount() { window.onscroll = () => this.draw(); } } // report
    class Page { draw() {} mount() { window.onfocus = () => this.draw(); } } // strict
    function onBlur(handler: () => void) { window.onblur = handler; } // report
    for (const _ of [1, 2]) new Chart().mount();
    new Page().mount();
    onBlur(() => console.log(1)); onBlur(() => console.log(2));`,
  "a signal from callers out of sight": `export function cancelWith(signal: AbortSignal) {
      signal.onabort = () => console.log(); // report
    }`,
  "a props object being built": `import type { ButtonHTMLAttributes } from "react";
    export function clickable(props: ButtonHTMLAttributes<HTMLElement>) {
      props.onClick = () => console.log(); // strict
    }`,
});
