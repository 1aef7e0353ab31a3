import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ts from "typescript";
import { afterAll, expect, it } from "vitest";
import { isDeveloperScript, isTestFile } from "../src/program/test-files.js";

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "test-files-"));
const root = path.join(scratch, "test");
fs.mkdirSync(path.join(root, "e2e"), { recursive: true });
fs.writeFileSync(path.join(root, "package.json"), "{}");
fs.writeFileSync(path.join(root, "e2e/package.json"), "{}");
for (const folder of ["tests/fixtures", "examples/chat"]) {
  fs.mkdirSync(path.join(root, folder), { recursive: true });
  fs.writeFileSync(path.join(root, folder, "package.json"), "{}");
}
afterAll(() => fs.rmSync(scratch, { recursive: true }));

it.each([
  ["src/door.ts", "", false],
  ["src/latest.ts", "", false],
  ["src/pattern.ts", `test("a"); pattern.test("a", () => {});`, false],
  ["src/door.spec.tsx", "", true],
  ["src/door.e2e-spec.ts", "", true],
  ["src/__mocks__/door.ts", "", true],
  ["tests/support/door.ts", "", true],
  ["tests/fixtures/door.ts", "", true],
  ["e2e/pages/door.ts", "", true],
  ["src/fakes.ts", `import { vi } from "vitest";`, true],
  ["src/checks.ts", `describe.skip("door", () => {});`, true],
])("%s, in a project whose own folder is called test: %s", (name, text, expected) => {
  const file = ts.createSourceFile(path.join(root, name), text, ts.ScriptTarget.Latest, true);
  expect(isTestFile({}, file)).toBe(expected);
});

it.each([
  ["src/door.ts", false],
  ["scripts/release.ts", true],
  ["examples/chat/server.ts", true],
])("%s is a developer's script: %s", (name, expected) => {
  const file = ts.createSourceFile(path.join(root, name), "", ts.ScriptTarget.Latest, true);
  expect(isDeveloperScript({}, file)).toBe(expected);
});
