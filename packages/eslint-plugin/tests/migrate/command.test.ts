import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { COMMAND, eventSafety, PLUGIN, runNode } from "../support/command.js";
import { temporaryProject } from "../support/temporary-project.js";

const compilerOptions = {
  target: "ES2022",
  lib: ["ES2022"],
  module: "Preserve",
  types: ["node"],
  strict: true,
  skipLibCheck: true,
};
const TSCONFIG = { "tsconfig.json": JSON.stringify({ compilerOptions }) };

const emitter = (name, ...events) => `import { EventEmitter } from "node:events";

export class ${name} extends EventEmitter {
  run() {
${events.map((event) => `    this.emit("${event}", 1);\n`).join("")}  }
}
`;
const listener = (name, from, event) =>
  `import { ${name} } from "${from}";\n\nnew ${name}().on("${event}", (count) => count + 1);\n`;
const APP = {
  ...TSCONFIG,
  "src/job.ts": emitter("Job", "done", "error"),
  "src/main.ts": listener("Job", "./job", "done"),
};

function events(root, ...args) {
  const { stdout, stderr, status } = eventSafety(root, "migrate", "--format", "json", ...args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout).events;
}
const outcomes = (list) => list.map(({ owner, name, outcome }) => `${owner}.${name} ${outcome}`).sort();

describe("event-safety migrate", () => {
  it("changes nothing by default, and prints a patch that gives what --write gives", () => {
    const files = { ...APP, "src/main.ts": `\uFEFF${APP["src/main.ts"].replaceAll("\n", "\r\n")}` };
    const [patched, written] = [temporaryProject(files), temporaryProject(files)];
    const { stdout, status } = eventSafety(patched.root, "migrate");
    expect(status).toBe(0);
    expect(patched.read("src/job.ts")).toBe(files["src/job.ts"]);
    expect(stdout).toContain("2 events: 1 migrated, 0 kept as public API, 1 refused. 1 emitter made safe.");
    expect(stdout).toContain("Made safe, with the same API (1 emitter):\n  Job (src/job.ts:3)\n");
    expect(stdout).toMatch(/ 1 +src\/job.ts:6: .* \['error' event\]\n +Job: error/);

    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: patched.root, input: stdout });
    fs.chmodSync(path.join(written.root, "src/main.ts"), 0o755);
    expect(events(written.root, "--write")).toEqual([
      { owner: "Job", name: "done", file: "src/job.ts", line: 5, outcome: "dispatcher", reason: null },
      {
        owner: "Job",
        name: "error",
        file: "src/job.ts",
        line: 6,
        outcome: "refused",
        reason: expect.stringContaining("'error' event"),
      },
    ]);
    expect(written.read("src/main.ts")).toBe(
      '\uFEFFimport { Job } from "./job";\r\n\r\nnew Job().done.subscribe((count) => count + 1);\r\n',
    );
    expect(fs.statSync(path.join(written.root, "src/main.ts")).mode & 0o777).toBe(0o755);
    for (const name of ["src/job.ts", "src/main.ts"]) expect(patched.read(name)).toBe(written.read(name));
  });

  it("keeps what a published package exposes on the drop-in, until --include-public", () => {
    const { root, read } = temporaryProject({
      ...TSCONFIG,
      "package.json": JSON.stringify({
        name: "lib",
        exports: { ".": "./dist/index.js", "./extra/*": "./dist/extra/*.js" },
      }),
      "src/index.ts": 'import { Reached } from "./reached";\nexport const open = () => ({ all: [new Reached()] });\n',
      "src/reached.ts": emitter("Reached", "a"),
      "src/extra/tool.ts": emitter("Tool", "b"),
      "src/inner.ts": emitter("Inner", "c"),
    });
    expect(outcomes(events(root, "--write"))).toEqual(["Inner.c dispatcher", "Reached.a drop-in", "Tool.b drop-in"]);
    expect(read("src/reached.ts")).toContain("extends SafeEventEmitter");
    expect(outcomes(events(root, "--include-public"))).toEqual(["Reached.a dispatcher", "Tool.b dispatcher"]);
  });

  it("narrows with --only, and writes the policy of --errors", () => {
    const { root, read } = temporaryProject({
      ...TSCONFIG,
      "a.ts": emitter("A", "x.y", "z"),
      "b.ts": emitter("B", "x"),
    });
    expect(outcomes(events(root, "--write", "--only", "A.x.y", "--errors", "report"))).toEqual(["A.x.y dispatcher"]);
    expect(read("a.ts")).toContain('new Dispatcher<[value: number]>({ name: "A.x.y" })');
    expect(read("a.ts")).toContain('extends safeEmitter(EventEmitter, { errors: "report" })');
    expect(read("b.ts")).toBe(emitter("B", "x"));
    const { status, stderr } = eventSafety(root, "migrate", "--only", "A.typo");
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: "event-safety: --only A.typo matches no event to migrate. There are: A.z.\n",
    });
  });

  it("edits the subscribers in other workspace packages and referenced projects, built or not", () => {
    const composite = (references) =>
      JSON.stringify({
        compilerOptions: { ...compilerOptions, composite: true, outDir: "dist", rootDir: "src" },
        include: ["src"],
        references,
      });
    const { root, read } = temporaryProject({
      "package.json": JSON.stringify({ private: true, workspaces: ["packages/*"] }),
      "tsconfig.json": null,
      "packages/core/package.json": JSON.stringify({ name: "@acme/core", private: true, main: "dist/index.js" }),
      "packages/core/tsconfig.json": composite([]),
      "packages/core/src/index.ts": emitter("Job", "done"),
      "packages/app/package.json": JSON.stringify({ name: "app", private: true }),
      "packages/app/tsconfig.json": composite([{ path: "../core" }]),
      "packages/app/src/main.ts": listener("Job", "@acme/core", "done"),
      "packages/app/src/own.ts": emitter("Own", "kept"),
      "packages/app/test/main.test.ts": listener("Job", "../../core/dist/index.js", "done"),
    });
    expect(outcomes(events(path.join(root, "packages/core"), "--write"))).toEqual(["Job.done dispatcher"]);
    expect(read("packages/app/src/main.ts")).toContain(".done.subscribe(");
    expect(read("packages/app/test/main.test.ts")).toContain(".done.subscribe(");
    expect(read("packages/app/src/own.ts")).toBe(emitter("Own", "kept"));
  });

  it("goes past old errors, keeps each file's encoding, and leaves alone what a broken file uses", () => {
    const latin = `// café\n${listener("Job", "./job", "latin")}`;
    const wide = `\uFEFF// 日本\n${listener("Job", "./job", "wide")}`;
    const escaped = Buffer.from(`// café\n${listener("Job", "./job", "\\u65e5")}`, "latin1");
    const { root, read } = temporaryProject({
      ...TSCONFIG,
      "job.ts": `${emitter("Job", "fine", "latin", "wide", "日")}export const old: string = 1;\n`,
      "latin.ts": Buffer.from(latin, "latin1"),
      "wide.ts": Buffer.from(wide, "utf16le"),
      "escaped.ts": escaped,
      "task.ts": emitter("Task", "halfTyped"),
      "broken.ts": `${listener("Task", "./task", "halfTyped")}if (`,
    });
    const { stdout, stderr } = eventSafety(root, "migrate", "--write", "--format", "json");
    expect(JSON.parse(stdout).events.map(({ name, file, reason }) => [name, file, reason?.split(":")[0]])).toEqual([
      ["日", "escaped.ts", "file cannot be edited"],
      ["fine", "job.ts", undefined],
      ["latin", "job.ts", undefined],
      ["wide", "job.ts", undefined],
      ["halfTyped", "broken.ts", "used in an unread file"],
    ]);
    expect(stderr).toContain("broken.ts has a syntax error");
    expect(read("job.ts")).toContain("fineDispatcher.dispatch(1)");
    const bytesOf = (name) => fs.readFileSync(path.join(root, name));
    const rewritten = (text) => text.replace(/\.on\("(\w+)", /, ".$1.subscribe(");
    expect(bytesOf("latin.ts")).toEqual(Buffer.from(rewritten(latin), "latin1"));
    expect(bytesOf("wide.ts")).toEqual(Buffer.from(rewritten(wide), "utf16le"));
    expect(bytesOf("escaped.ts")).toEqual(escaped);
  });

  it("migrates a script with octal numbers in its own quotes, and leaves a bundle alone", () => {
    const bell = `class Bell extends EventEmitter { ring() { this.emit('rang'); } }`;
    const head = `const { EventEmitter } = require('events');`;
    const bundle = `${head}${`(function(){${bell};return new Bell()})();`.repeat(20)}`;
    const { root, read } = temporaryProject({
      "tool.cjs": `${head}\n${bell}\nnew Bell().on('rang', () => console.log(0755, "it's", "isn't", "can't", "won't"));\n`,
      "vendor.cjs": bundle,
    });
    const { stderr } = eventSafety(root, "migrate", "--write");
    expect(stderr).not.toContain("syntax error");
    expect(read("tool.cjs")).toContain("require('event-safety')");
    expect(read("tool.cjs")).toContain(".rang.subscribe(() => console.log(0755");
    expect(read("vendor.cjs")).toBe(bundle);
  });

  it("previews without the runtime, and says how to install it instead of writing", () => {
    const { root, read } = temporaryProject(APP, { installed: false });
    const preview = eventSafety(root, "migrate");
    expect(preview.status).toBe(0);
    expect(preview.stdout).toBe(eventSafety(temporaryProject(APP).root, "migrate").stdout);
    const { status, stderr } = eventSafety(root, "migrate", "--write");
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /is not installed for src\/job.ts[^]*npm install .*event-safety-[\d.]+tgz\nNo file was changed/,
    );
    expect(read("src/job.ts")).toBe(APP["src/job.ts"]);
  });

  it("shows progress on a terminal", () => {
    const { root } = temporaryProject({ ...APP, "terminal.cjs": "process.stderr.isTTY = true;" });
    const { stderr } = runNode(root, ["--require", "./terminal.cjs", COMMAND, "migrate"]);
    expect(stderr).toContain("\rType-checking the result: 1 of 2 files");
    expect(stderr.endsWith("\r\u001B[K")).toBe(true);
  });

  it.each([
    [["--errors", "ignore"], '--errors must be one of rethrow, report, not "ignore".'],
    [["no/such/folder"], "no/such/folder does not exist."],
  ])("names the fault in %j", (args, message) => {
    expect(eventSafety(PLUGIN, "migrate", ...args)).toMatchObject({ status: 2, stderr: `event-safety: ${message}\n` });
  });

  it("stops at a broken tsconfig", () => {
    const { status, stderr } = eventSafety(temporaryProject({ ...APP, "tsconfig.json": "{ oops" }).root, "migrate");
    expect(status).toBe(2);
    expect(stderr).toContain("tsconfig.json:1 is not a valid tsconfig");
  });
});
