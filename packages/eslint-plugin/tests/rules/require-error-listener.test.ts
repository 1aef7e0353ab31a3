import { testPrograms } from "../support/marked-programs.js";

const SPAWN = `import { exec, spawn, type ChildProcess } from "node:child_process";`;
// A job counts in a program that goes on, as one that answers messages does.
const SERVING = `process.on("message", () => {`;
const FS = `import * as fs from "node:fs";`;
const FEED = `import { EventEmitter } from "node:events";
  export class Feed extends EventEmitter { fail() { this.emit("error", new Error()); } }`;

testPrograms("require-error-listener", {
  "a child process": `${SPAWN} ${SERVING}
    spawn("a").on("close", () => {}); // report: This child process emits "error" when its command cannot be started
    spawn("a").stdout.on("error", () => {}); // report
    const { stdout } = spawn("a"); // report
    spawn("a").on("close", () => {}).once("error", () => {});
    exec("a"); });`,
  "every way to import": {
    "main.js": `const cp = require("child_process");
      const { fork: start } = require("node:child_process"); ${SERVING}
      cp.spawn("a"); // report
      start("a").send(1); // report
      require("net").connect(1); // report
      function spawn() {} spawn();
      });`,
  },
  "a listener in another method, function or file": {
    "watch.ts": `${SPAWN} export function watch(child: ChildProcess) { child.on("error", () => {}); }
      export function count(child: ChildProcess) { child.on("exit", () => {}); }`,
    "main.ts": `${SPAWN} import { count, watch } from "./watch"; ${SERVING}
      watch(spawn("a"));
      count(spawn("a")); // report
      function start() { return spawn("a"); }
      watch(start());
      function begin() { return spawn("a"); } // report
      begin().kill();
      class Job {
        private child?: ChildProcess;
        start() { this.child = spawn("a"); this.wire(); }
        private wire() { this.child?.addListener("error", () => {}); }
      }
      new Job().start(); });`,
  },
  collections: `${SPAWN} ${SERVING}
    const heard = new Set<ChildProcess>(), unheard: ChildProcess[] = [];
    heard.add(spawn("a"));
    unheard.push(spawn("a")); // report
    for (const child of heard) child.on("error", () => {});
    unheard.forEach((child) => child.kill()); });`,
  "code that cannot be read, and names that cannot be told": `${SPAWN} import { once } from "node:events"; import { connect } from "node:net";
    declare function adopt(thing: unknown): void;
    declare const name: string; ${SERVING}
    adopt(spawn("a"));
    adopt({ child: spawn("a") });
    void once(spawn("a"), "exit");
    spawn("a").on(name, () => {}); });
    export const shared = connect(1);
    export function start() { return spawn("a"); }`,
  streams: `${FS} import { pipeline } from "node:stream/promises"; import { createGunzip } from "node:zlib"; ${SERVING}
    fs.createReadStream("a") // report: its file cannot be read
      .pipe(createGunzip()) // report: its input is corrupt
      .pipe(fs.createWriteStream("b"))
      .on("error", () => {});
    void pipeline(fs.createReadStream("a"), createGunzip(), fs.createWriteStream("b"));
    void fs.createReadStream("a").toArray(); });
    export async function read() { for await (const chunk of fs.createReadStream("a")) console.log(chunk); }`,
  "a request": `import https from "node:https"; ${SERVING}
    https.get("a", (response) => response.on("error", () => {})); // report
    const request = https.request("a");
    request.on("error", () => {});
    request.end(); });`,
  "the connections that a server hands out": `import http from "node:http"; import net from "node:net";
    net.createServer((socket) => { socket.end(); }).on("error", () => {}); // report: This connection
    const server = net.createServer((socket) => socket.write("a"));
    server.on("connection", (socket) => socket.on("error", () => {}));
    http.createServer().on("connection", (socket) => { socket.end(); });
    http.createServer().on("upgrade", (request, socket) => { socket.end(); }); // report`,
  ws: `import WebSocket, { WebSocketServer } from "ws";
    new WebSocket("a").on("open", () => {}); // report
    new WebSocket("a").onerror = () => {};
    new globalThis.WebSocket("a");
    function greet(guest: WebSocket) { guest.send("a"); } // report: invalid frame
    new WebSocketServer({ port: 1 }).on("connection", greet);
    new WebSocketServer({ port: 1 }).on("connection", (guest) => guest.on("error", () => {}));`,
  "a pool that another file listens to, and one that none does": {
    "db.ts": `import pg, { Pool } from "pg";
      export const heard = new Pool();
      export const unheard = new pg.Pool(); // report: an idle connection is lost`,
    "main.ts": `import { heard, unheard } from "./db";
      heard.on("error", () => {});
      export const count = () => unheard.query("select 1");`,
  },
  "the program's own emitters": {
    "feed.ts": `${FEED}
      export class Careful extends Feed { constructor() { super(); this.on("error", () => {}); } }
      export class Asking extends EventEmitter { fail() { if (this.listenerCount("error")) this.emit("error"); } }
      export class Fast extends Feed {}`,
    "main.ts": `import { EventEmitter } from "node:events"; import Three from "eventemitter3";
      import { Asking, Careful, Fast, Feed } from "./feed";
      new Feed().fail(); // report: This \`Feed\` emits "error" on line 2 of feed.ts
      new Fast().fail(); // report
      new Feed().on("error", () => {});
      new Careful().fail(); new Asking().fail();
      const bus = new EventEmitter(); // report: on line 8
      bus.emit("error", new Error());
      new EventEmitter().emit("done");
      class Lenient extends Three { fail() { this.emit("error"); } }
      new Lenient().fail();`,
  },
  "a connection that is heard as it is accepted": `import { WebSocketServer } from "ws";
    const server = new WebSocketServer({ noServer: true }).on("connection", (guest) => { guest.send("a"); });
    server.handleUpgrade(null!, null!, null!, (guest) => { guest.on("error", () => {}); server.emit("connection", guest); });`,
  "failures that the code has made unlikely": `${FS} import { fork, spawn } from "node:child_process"; ${SERVING}
    fork("a"); // strict
    spawn("a", { shell: true }); // strict
    spawn(process.execPath); }); // strict
    let helper: ReturnType<typeof spawn> | undefined;
    export function restart() { helper?.kill(); helper = spawn("a"); } // strict
    export function run() { const child = spawn("a"); setTimeout(() => child.kill()); } // report
    export function read(checked: string, other: string) {
      fs.accessSync(checked);
      fs.createReadStream(checked); // strict
      fs.createReadStream(other); // report
    }`,
  "an emitter that a method promises": `${FEED}
    class Slow extends Feed { async connect(): Promise<Slow> { return new Promise(() => {}); } }
    export async function open() { (await new Slow().connect()).on("error", () => {}); }`,
  "a command that does one job": `import { spawn } from "node:child_process";
    declare function command(name: string, action: () => void): void;
    command("edit", () => { spawn("a"); }); // strict
    spawn("a"); // strict
    process.on("message", () => spawn("b")); // report`,
  "a script": { "scripts/build.ts": `${SPAWN} ${SERVING} spawn("a"); }); // strict` },
  "a test": { "main.test.ts": `${SPAWN} ${SERVING} spawn("a"); }); // strict` },
});
