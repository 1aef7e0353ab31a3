import fs from "node:fs";
import path from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { writeFiles } from "../../src/cli/write-files.js";
import { PLUGIN, runNode } from "../support/command.js";
import { temporaryProject } from "../support/temporary-project.js";

const OLD = { "a.ts": "old", "b.ts": "old" };
const NEW = { "a.ts": "new", "b.ts": "new" };

function folder(files = OLD) {
  const { root, read } = temporaryProject(
    { "package.json": null, "tsconfig.json": null, ...files },
    { installed: false },
  );
  const changes = Object.keys(files).map((name) => ({
    path: path.join(root, name),
    before: { bom: "", text: "old" },
    after: "new",
  }));
  const names = () => fs.readdirSync(root, { recursive: true }).filter((name) => name.includes(".ts"));
  return { root, changes, contents: () => Object.fromEntries(names().map((name) => [name, read(name)])) };
}

function failOnCall(method, count) {
  const real = fs[method];
  const spy = vi.spyOn(fs, method).mockImplementation((...args) => {
    if (spy.mock.calls.length === count) throw new Error("the disk failed");
    return real(...args);
  });
  onTestFinished(() => spy.mockRestore());
}

it("writes through a link, and keeps the mode", () => {
  const { root, changes, contents } = folder();
  const link = path.join(root, "link");
  fs.symlinkSync(changes[0].path, link);
  fs.chmodSync(changes[0].path, 0o750);
  writeFiles([{ ...changes[0], path: link }, changes[1]]);
  expect(contents()).toEqual(NEW);
  expect([fs.lstatSync(link).isSymbolicLink(), fs.statSync(link).mode & 0o777]).toEqual([true, 0o750]);
});

it.each([
  [{ "a.ts": "old", "b.ts": "edited" }, "b.ts: it has changed since it was read. No file was changed."],
  [{ "a.ts": "old", "node_modules/b.ts": "old" }, "b.ts: it is part of an installed package. No file was changed."],
])("writes nothing to %j", (files, message) => {
  const { changes, contents } = folder(files);
  expect(() => writeFiles(changes)).toThrow(message);
  expect(contents()).toEqual(files);
});

it.each([
  ["writeFileSync", 3],
  ["renameSync", 2],
])("leaves everything as it was when %s fails half-way", (method, count) => {
  const { changes, contents } = folder();
  failOnCall(method, count);
  expect(() => writeFiles(changes)).toThrow("b.ts: the disk failed");
  expect(contents()).toEqual(OLD);
});

it("finishes when Ctrl-C comes between two files", () => {
  const { root, changes, contents } = folder();
  const script = `const { renameSync } = fs;
    fs.renameSync = (...args) => { renameSync(...args); process.kill(process.pid, "SIGINT"); };
    require(${JSON.stringify(path.join(PLUGIN, "dist/cli/write-files.js"))}).writeFiles(${JSON.stringify(changes)});`;
  runNode(root, ["-e", script]);
  expect(contents()).toEqual(NEW);
});
