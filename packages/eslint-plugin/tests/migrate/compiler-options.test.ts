import { expect, it } from "vitest";
import { LOG, migrated } from "../support/migration.js";
import { traceOf } from "../support/run-program.js";

const JOB = `import { EventEmitter } from "node:events";

export class Job extends EventEmitter {
  run(): void {
    this.emit("done", 1);
    this.emit("error", new Error("failed"));
  }
}
export const bus: EventEmitter = new EventEmitter();
bus.emit("loaded");
`;
const MAIN = `import { Job } from "./job";

const job = new Job();
job.on("done", log);
job.on("error", () => log("error"));
job.run();
`;
const FILES = { ...LOG, "job.ts": JOB, "main.ts": MAIN };
const outcomesOf = ({ outcomes, warnings }) => [
  ...outcomes.map(({ name, outcome }) => `${name} ${outcome}`),
  ...warnings,
];
const EXPECTED = ["done dispatcher", "error refused", "loaded dispatcher"];

it("spells out types under isolatedDeclarations", () => {
  const result = migrated(FILES, {
    errors: "report",
    compilerOptions: { isolatedDeclarations: true, declaration: true, allowJs: false },
  });
  expect(outcomesOf(result)).toEqual(EXPECTED);
  expect(result.changed["job.ts"]).toContain("readonly done: Subscribable<[value: number]> = ");
  expect(result.changed["job.ts"]).toContain("const SafeEventEmitterBase: typeof EventEmitter = safeEmitter(");
});

it("writes a base that code compiled to ES5 can call", () => {
  const compilerOptions = { target: "ES5", ignoreDeprecations: "6.0" };
  const result = migrated(FILES, { compilerOptions });
  expect(outcomesOf(result)).toEqual(EXPECTED);
  expect(traceOf(result.files, "main.ts", compilerOptions)).toEqual(["1", '"error"']);
});

it("writes `import = require` where verbatimModuleSyntax asks for it", () => {
  const source =
    'import events = require("node:events");\n\nconst bus = new events.EventEmitter();\nbus.emit("ready");\n';
  const { changed } = migrated(
    { "bus.cts": source },
    { compilerOptions: { module: "NodeNext", verbatimModuleSyntax: true } },
  );
  expect(changed["bus.cts"]).toBe(
    'import eventSafety = require("event-safety");\n\n' +
      'const ready = new eventSafety.Dispatcher({ name: "bus.ready", errors: "rethrow" });\nready.dispatch();\n',
  );
});
