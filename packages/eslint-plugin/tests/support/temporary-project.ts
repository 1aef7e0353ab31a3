import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { FIXTURES } from "./type-errors.js";

const INSTALLED = path.join(import.meta.dirname, "../../node_modules");

/**
 * Writes `{ [relative path]: content }` to a folder that is removed when the test ends. It gets a package.json and a
 * tsconfig.json unless `files` has its own (or `null` for none), and this package's libraries unless `installed` is false.
 */
export function temporaryProject(files, { installed = true } = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "event-safety-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const { compilerOptions } = JSON.parse(fs.readFileSync(path.join(FIXTURES, "tsconfig.json"), "utf8"));
  const defaults = { "package.json": '{ "private": true }', "tsconfig.json": JSON.stringify({ compilerOptions }) };
  for (const [name, content] of Object.entries({ ...defaults, ...files })) {
    if (content === null) continue;
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
  if (installed) fs.symlinkSync(INSTALLED, path.join(root, "node_modules"), "junction");
  return { root, read: (name) => fs.readFileSync(path.join(root, name), "utf8") };
}
