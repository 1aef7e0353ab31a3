import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { formatted } from "../../src/cli/formatting/prettier.js";
import { check, eventSafety, REPOSITORY } from "../support/command.js";
import { TSCONFIG } from "../support/snippets.js";
import { temporaryProject } from "../support/temporary-project.js";

const CONFIG = { ".prettierrc": '{ "printWidth": 40, "singleQuote": true }' };
const TIDY = "const a = 1;\nconst b = 2;\nconst c = 3;\nconst d = 4;\n";
const OLD = "room.on('joined', greet);\n";
const NEW = "room.joined.subscribe(greet, { once: true });\n";
const WRAPPED = "room.joined.subscribe(greet, {\n  once: true,\n});\n";

function installPrettier(root) {
  fs.mkdirSync(path.join(root, "node_modules"));
  fs.symlinkSync(path.join(REPOSITORY, "node_modules/prettier"), path.join(root, "node_modules/prettier"), "junction");
}

function format(files, around) {
  const { root } = temporaryProject(files, { installed: false });
  installPrettier(root);
  return formatted(path.join(root, "a.ts"), around(OLD), around(NEW));
}

describe("formatting with the project's Prettier", () => {
  it.each([
    ["a tidy file", (line) => TIDY + line],
    ["a file with an untidy line", (line) => `const  untidy = "x"\n${TIDY}${line}`],
    ["a file with CRLF", (line) => (TIDY + line).replaceAll("\n", "\r\n")],
  ])("changes only the new code of %s", async (_title, around) => {
    expect(await format(CONFIG, around)).toBe(around(WRAPPED));
  });

  it.each([
    ["the project does not use it", {}, (line) => `${TIDY}${line.trim()} // ${"long ".repeat(20)}end\n`],
    ["it ignores the file", { ...CONFIG, ".prettierignore": "a.ts" }, (line) => TIDY + line],
    ["the file is in another style", CONFIG, (line) => TIDY.replaceAll(";", "") + line],
    ["a directive applies to the line", CONFIG, (line) => `${TIDY}// @ts-expect-error\n${line}`],
    ["its config is broken", { ".prettierrc": "{ printWidth: [" }, (line) => TIDY + line],
  ])("leaves the code alone where %s", async (_title, files, around) => {
    expect(await format(files, around)).toBe(around(NEW));
  });
});

it("formats what both commands write, and reports the lines as they then are", () => {
  const code = `const listeners = new Set<() => void>();
export function add(f: () => void) {
  listeners.add(f);
}
export function notify() {
  for (const f of listeners) f();
}
export class Job {
  onDone?: () => void;
  run() {
    this.onDone?.();
  }
}
`;
  const { root, read } = temporaryProject({ ...CONFIG, "tsconfig.json": TSCONFIG, "src/a.ts": code });
  installPrettier(path.join(root, "src"));
  const { findings } = check(root, "--fix");
  expect(read("src/a.ts")).toContain("new Dispatcher({\n  name: 'a.listeners',\n");
  const line = read("src/a.ts").split("\n").indexOf("    this.onDone?.();") + 1;
  expect(findings).toContain(`src/a.ts:${line} no-raw-delegate`);
  eventSafety(root, "migrate", "--write");
  expect(read("src/a.ts")).toContain("private readonly onDoneDispatcher =\n    new Dispatcher({\n");
});
