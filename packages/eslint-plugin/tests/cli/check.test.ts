import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { check, eventSafety } from "../support/command.js";
import { LEAK, RAW_EMITTER, TSCONFIG, UNGUARDED } from "../support/snippets.js";
import { temporaryProject } from "../support/temporary-project.js";

const project = (files, options) => temporaryProject({ "tsconfig.json": TSCONFIG, ...files }, options);

describe("the gate", () => {
  it("passes on warnings, unless there are too many or the preset makes them errors", () => {
    const { root } = project({ "door.ts": RAW_EMITTER });
    const within = eventSafety(root, "check", "--max-warnings", "1");
    expect(within).toMatchObject({ status: 0, stderr: "" });
    expect(within.stdout).toMatch(/door\.ts\n\s+5:\d+\s+warning .* event-safety\/no-raw-emitter/);
    expect(check(root, "--max-warnings", "0")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Too many warnings: 1,"),
    });
    expect(check(root, "--preset", "strict")).toMatchObject({ status: 1, findings: ["door.ts:5 no-raw-emitter"] });
    expect(eventSafety(root, "check", "--preset", "bugs")).toMatchObject({
      status: 0,
      stdout: "No findings in 1 file.\n",
    });
  });

  it.each([
    [[], "Name a command."],
    [["lint"], 'Unknown command "lint".'],
    [["check", "missing"], "missing does not exist."],
    [["check", "a", "b"], "Expected one path but got 2."],
    [["check", "--fast"], "Unknown option '--fast'."],
    [["check", "--preset", "all"], '--preset must be one of recommended, strict, bugs, not "all".'],
    [["check", "--max-warnings", "few"], '--max-warnings must be a whole number, not "few".'],
    [["check"], "Found no TypeScript or JavaScript source in"],
  ])("cannot run with %j, and says why", (args, message) => {
    const { status, stdout, stderr } = eventSafety(project({}).root, ...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it("honours ignore files and patterns", () => {
    const names = ["kept.ts", "gen/a.ts", "old/b.ts", "old/new.ts", "lib/c.spec.ts", ".cache/d.ts"];
    const { root } = project({
      ...Object.fromEntries(names.map((name) => [name, LEAK])),
      ".gitignore": "gen/\r\n",
      ".eslintignore": "",
      "old/.eslintignore": "*.ts\n!new.ts\n",
    });
    expect(check(root, "--ignore-pattern", "*.spec.ts")).toMatchObject({
      status: 1,
      stderr: expect.not.stringContaining("Warning"),
      findings: ["kept.ts:3 require-dispose", "old/new.ts:3 require-dispose"],
    });
  });

  it("honours disable comments, whatever else they name, and only real comments", () => {
    const above = (comment) => LEAK.replace("    process", `    ${comment}\n    process`);
    const { root } = project({
      "line.ts": above("// eslint-disable-next-line react/unknown, event-safety/require-dispose -- on purpose"),
      "file.ts": `/* eslint-disable */\n${LEAK}`,
      "configured.ts": `/* eslint event-safety/require-dispose: off, no-undef: error, a/b: 2 */ /* eslint-env node */\n${LEAK}`,
      "other-rule.ts": above("// eslint-disable-next-line no-console, event-safety/no-such-rule"),
      "quoted.ts": above('void ["/* eslint-disable */", `${1}/* eslint-disable */`, /[/* eslint-disable */]/];'),
      "url.ts": above('void "http://host"; // eslint-disable-next-line'),
    });
    expect(check(root).findings).toEqual(["other-rule.ts:4 require-dispose", "quoted.ts:4 require-dispose"]);
  });

  it("names each bad file and tsconfig, and still reports on the rest", () => {
    const { root } = project({
      "broken/tsconfig.json": '{\n  "compilerOptions": { "strict": true\n',
      "broken/leak.ts": LEAK,
      "deep.ts": `export const deep = ${"[".repeat(20_000)}${"]".repeat(20_000)};`,
      "leak.ts": LEAK,
      "syntax.ts": "export {};\nconst = ;",
      "utf16.ts": Buffer.from(UNGUARDED, "utf16le"),
    });
    const bytes = () => fs.readFileSync(path.join(root, "utf16.ts"));
    const before = bytes();
    const { status, findings, stderr } = check(root, "--fix");
    expect(findings).toEqual([
      "broken/leak.ts:3 require-dispose",
      "deep.ts:1 Not checked: this file nests too deeply for the compiler.",
      "leak.ts:3 require-dispose",
      "syntax.ts:2 Parsing error: Variable declaration expected.",
      "utf16.ts:1 Not checked: this file is not UTF-8 (it looks like UTF-16); save it as UTF-8.",
    ]);
    expect(stderr).toMatch(
      /^event-safety: broken\/tsconfig\.json:3 is not a valid tsconfig: '}' expected\. Correct its JSON\.\n$/,
    );
    expect(status).toBe(2);
    expect(bytes()).toEqual(before);
  });
});

describe("formats", () => {
  const inRepository = () => {
    const { root } = project({ ".git/HEAD": "", "app/a b,é%.ts": LEAK, "app/door.ts": RAW_EMITTER, "app/x.ts": "(" });
    return path.join(root, "app");
  };

  it("writes GitHub annotations, with escaped paths from the repository's root", () => {
    const lines = eventSafety(inRepository(), "check", "--format", "github").stdout.trimEnd().split("\n");
    expect(lines).toEqual([
      expect.stringMatching(
        /^::error file=app\/a b%2Cé%25\.ts,line=3,endLine=3,col=\d+,endColumn=\d+,title=event-safety\/require-dispose::\S/,
      ),
      expect.stringMatching(/^::warning file=app\/door\.ts,line=5,/),
      "::error file=app/x.ts,line=1,endLine=1,col=2,endColumn=2,title=event-safety::Parsing error: Expression expected.",
    ]);
  });

  it("writes SARIF in which every result names a described rule", () => {
    const { version, runs } = JSON.parse(eventSafety(inRepository(), "check", "--format", "sarif").stdout);
    const [{ tool, results }] = runs;
    const summary = results.map(({ ruleId, level, locations: [{ physicalLocation: place }] }) => {
      return `${place.artifactLocation.uri}:${place.region.startLine} ${level} ${ruleId}`;
    });
    expect(version).toBe("2.1.0");
    expect(summary).toEqual([
      "app/a%20b%2C%C3%A9%25.ts:3 error event-safety/require-dispose",
      "app/door.ts:5 warning event-safety/no-raw-emitter",
      "app/x.ts:1 error event-safety/not-checked",
    ]);
    expect(tool.driver.rules.map(({ id }) => id)).toEqual(expect.arrayContaining(results.map(({ ruleId }) => ruleId)));
  });
});

describe("projects", () => {
  it("checks JavaScript with no tsconfig and nothing installed, and says what it cannot see", () => {
    const files = {
      "tsconfig.json": null,
      "package.json": '{ "dependencies": { "rxjs": "7" } }',
      "dist/bundle.js": LEAK,
      "leak.mjs": LEAK,
      "jsdoc.js": `export class Meter {
        /** @param {import("node:events").EventEmitter} source */
        constructor(source) { source.on("tick", () => this.dispose()); source.emit("tick"); }
        dispose() {}
      }`,
    };
    const { findings, stderr } = check(project(files, { installed: false }).root);
    expect(findings).toEqual(expect.arrayContaining(["jsdoc.js:3 no-foreign-dispatch", "leak.mjs:3 require-dispose"]));
    expect(findings.join()).not.toContain("dist");
    expect(stderr).toContain("The dependencies in package.json are not installed");
  });

  it("reads a tsconfig written for TypeScript 7", () => {
    const compilerOptions = { target: "ES2026", lib: ["es2026", "es2026.json"], types: ["node"], notYetKnown: true };
    const { root } = project(
      {
        "node_modules/typescript/package.json": '{ "name": "typescript", "version": "7.1.2" }',
        "tsconfig.json": JSON.stringify({ compilerOptions }),
        "leak.ts": LEAK,
      },
      { installed: false },
    );
    expect(check(root)).toMatchObject({ status: 1, stderr: "", findings: ["leak.ts:3 require-dispose"] });
  });

  it("finds a monorepo's tsconfigs, and the same in one job for each package", () => {
    const { root } = project({
      "tsconfig.json": null,
      "package.json": '{ "private": true, "workspaces": ["packages/*"] }',
      "tsconfig.base.json": `// Shared\n${TSCONFIG.replace(/}$/, ", /* trailing comma */ }")}`,
      "packages/doors/package.json": '{ "name": "@house/doors", "main": "dist/index.js" }',
      "packages/doors/tsconfig.json": '{ "extends": "../../tsconfig.base.json", "include": ["src"] }',
      "packages/doors/src/index.ts": RAW_EMITTER,
      "packages/my app/package.json": '{ "name": "app" }',
      "packages/my app/tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      "packages/my app/tsconfig.app.json": '{ "extends": "../../tsconfig.base.json", "include": ["src"] }',
      "packages/my app/src/knock.ts":
        'import type { Door } from "@house/doors";\nexport const knock = (door: Door) => door.emit("opened");',
    });
    const { findings } = check(root);
    expect(findings).toContain("packages/doors/src/index.ts:5 no-raw-emitter");
    expect(findings).toContain("packages/my app/src/knock.ts:2 no-foreign-dispatch");
    expect(["packages/doors", "packages/my app"].flatMap((job) => check(root, job).findings)).toEqual(findings);
  });
});
