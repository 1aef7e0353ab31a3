import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { check } from "../support/command.js";
import { GUARDED, RAW_EMITTER, SUBCLASS, TSCONFIG, UNGUARDED } from "../support/snippets.js";
import { temporaryProject } from "../support/temporary-project.js";

const project = (files) => temporaryProject({ "tsconfig.json": TSCONFIG, ...files });

const SAFE_EMITTER = RAW_EMITTER.replace(
  '{ EventEmitter } from "node:events"',
  '{ SafeEventEmitter } from "event-safety/node"',
).replace("extends EventEmitter", "extends SafeEventEmitter");

/** Each writes a file as some people have it. What a fix makes of it must be the clean result, written the same way. */
const FORMS = {
  "clean.ts": (text) => text,
  "crlf.ts": (text) => text.replaceAll("\n", "\r\n"),
  "bom.ts": (text) => `\uFEFF${text}`,
  "tabs.ts": (text) => text.replaceAll("  ", "\t"),
  "no-semicolons.ts": (text) => text.replaceAll(";", "").replaceAll('"', "'"),
  "no-final-newline.ts": (text) => text.trimEnd(),
  "with space/naïve 名前.ts": (text) => text.replace(/Door|Job/, "Tür𠮷").replace("{\n", "{ // 😀 \u00a0\n"),
  "view.tsx": (text) => text,
  "module.mts": (text) => text,
  "common.cts": (text) => text,
};

it("finds the same in every form of a file, and a fix leaves every other byte as it was", () => {
  const inEveryForm = (door, job) =>
    Object.fromEntries(
      Object.entries(FORMS).flatMap(([name, form]) => [
        [`door/${name}`, form(door)],
        [`job/${name}`, form(job)],
      ]),
    );
  const files = inEveryForm(RAW_EMITTER, UNGUARDED);
  const { root, read } = project(files);
  const expected = (name) => (name.startsWith("door") ? `${name}:5 no-raw-emitter` : `${name}:4 no-unguarded-invoke`);
  const { findings } = check(root);
  expect(findings.filter((finding) => !finding.endsWith("no-raw-delegate"))).toEqual(
    Object.keys(files).sort().map(expected),
  );

  expect(check(root, "--fix")).toMatchObject({ status: 0, stderr: "event-safety: Fixed 20 files.\n" });
  expect(Object.fromEntries(Object.keys(files).map((name) => [name, read(name)]))).toEqual(
    inEveryForm(SAFE_EMITTER, GUARDED),
  );
  expect(check(root, "--fix")).toMatchObject({ status: 0, stderr: "" });
});

it("no longer reports a subclass once its base is safe, also in a project that was checked earlier", () => {
  const { root, read } = project({
    "a/tsconfig.json": TSCONFIG,
    "a/back-door.ts": SUBCLASS.replace("./door", "../z/door"),
    "z/tsconfig.json": TSCONFIG,
    "z/back-door.ts": SUBCLASS,
    "z/door.ts": RAW_EMITTER,
  });
  expect(check(root, "--fix")).toMatchObject({ status: 0, findings: [] });
  expect([read("z/door.ts"), read("z/back-door.ts")]).toEqual([SAFE_EMITTER, SUBCLASS]);
});

it("writes `require` in CommonJS, and keeps a shebang and the file's mode", () => {
  const script = `#!/usr/bin/env node
const { EventEmitter } = require("node:events");

class Door extends EventEmitter {
  open() {
    this.emit("opened");
  }
}
module.exports = { Door };
`;
  const { root, read } = project({ "tsconfig.json": null, "door.js": script });
  fs.chmodSync(path.join(root, "door.js"), 0o751);
  expect(check(root, "--fix").findings).toEqual([]);
  expect(read("door.js")).toBe(
    script.replaceAll("EventEmitter", "SafeEventEmitter").replace("node:events", "event-safety/node"),
  );
  expect(fs.statSync(path.join(root, "door.js")).mode & 0o777).toBe(0o751);
});

it("leaves out a fix that would not compile", () => {
  const { root, read } = temporaryProject(
    {
      "tsconfig.json": TSCONFIG,
      "door.ts": RAW_EMITTER,
      "job.ts": UNGUARDED,
      // Another package of the same name, which has none of the runtime's exports.
      "node_modules/event-safety/package.json": '{ "name": "event-safety" }',
      "node_modules/event-safety/index.d.ts": "export {};",
      "node_modules/event-safety/node.d.ts": "export {};",
    },
    { installed: false },
  );
  const { findings, stderr } = check(root, "--fix");
  expect(stderr).toContain("Left out a fix in door.ts that would not compile.");
  expect(findings).toContain("door.ts:5 no-raw-emitter");
  expect([read("door.ts"), read("job.ts")]).toEqual([RAW_EMITTER, GUARDED]);
});
