import { describe, expect, it } from "vitest";
import { summaryOf } from "../../src/cli/migrate/summary.js";
import { migrate } from "../../src/cli/migrate/migrate.js";
import { Progress } from "../../src/cli/progress.js";
import { temporaryProject } from "../support/temporary-project.js";

const run = (root, options) =>
  migrate(root, { errors: "rethrow", only: [], includesPublic: false, ...options }, new Progress());
const textOf = ({ texts }, name) => [...texts].find(([{ fileName }]) => fileName.endsWith(`/${name}`))?.[1];

const PUBLISHED = {
  "package.json": '{ "name": "doors", "version": "1.0.0", "types": "index.ts" }',
  "index.ts": `import { EventEmitter } from "node:events";
export class Door extends EventEmitter {
  open() { this.emit("opened"); }
}
export const slam = (door: Door) => door.emit("slammed");
`,
  "latch.ts": `import { EventEmitter } from "node:events";
class Latch extends EventEmitter {
  move(name: "up" | "down") { this.emit(name); this.emit("moved"); }
}
new Latch().on("up", console.log).on("down", console.log);
`,
  "server.ts": `import { WebSocketServer } from "ws";
export class Server extends WebSocketServer {
  watch() { this.on("close", console.log); }
}
`,
  "old.cjs": `const { EventEmitter } = require("events");
function Pump() {}
require("util").inherits(Pump, EventEmitter);
function Valve() {}
Object.assign(Valve.prototype, EventEmitter.prototype);
`,
};

describe("migrating a published package", () => {
  it("gives real obstacles, names what it cannot reach, and wraps no base that is never emitted on", () => {
    const result = run(temporaryProject(PUBLISHED).root);
    const door = result.outcomes.filter(({ owner }) => owner !== "Latch");
    expect(door.map(({ name, outcome, refusal }) => [name, outcome, refusal.title])).toEqual([
      ["opened", "drop-in", "public API"],
      ["slammed", "refused", "foreign emit"],
    ]);
    expect(textOf(result, "server.ts")).toBeUndefined();
    const summary = summaryOf(result, false);
    expect(summary).toContain(
      'old.cjs:3: `require("util").inherits(Pump, EventEmitter)` makes an emitter without a class',
    );
    expect(summary).toContain("old.cjs:5: `Object.assign(Valve.prototype, EventEmitter.prototype)` makes an emitter");
  });

  it("takes along the events that go only together with the one that is asked for", () => {
    const { outcomes } = run(temporaryProject(PUBLISHED).root, { only: ["Latch.up"] });
    expect(outcomes.map(({ name, outcome }) => `${name} ${outcome}`).sort()).toEqual([
      "down dispatcher",
      "up dispatcher",
    ]);
  });
});

it("uses the wrapper where Node's types give EventEmitter no event map", () => {
  const files = {
    "tsconfig.json":
      '{ "compilerOptions": { "strict": true, "target": "ES2022", "module": "Preserve", "types": ["node"] } }',
    "node_modules/@types/node/package.json": '{ "name": "@types/node", "version": "18.0.0" }',
    "node_modules/@types/node/index.d.ts": `declare module "node:events" {
  export class EventEmitter { on(name: string, listener: () => void): this; emit(name: string): boolean; }
}`,
    "job.ts": `import { EventEmitter } from "node:events";
export class Job extends EventEmitter { run(name: string) { this.emit(name); } }
`,
  };
  const result = run(temporaryProject(files, { installed: false }).root);
  expect(textOf(result, "job.ts")).toContain("extends safeEmitter(EventEmitter)");
});
