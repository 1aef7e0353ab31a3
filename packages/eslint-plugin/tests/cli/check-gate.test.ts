import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { checkAsJson, checkInProcess, smallProject } from "../support/check-in-process.js";
import { PLUGIN, runNode } from "../support/command.js";
import { GUARDED, UNGUARDED } from "../support/snippets.js";

const RULE = "event-safety/no-unguarded-invoke";
const TWICE = UNGUARDED + UNGUARDED.replace("Job", "Task");
const levelsOf = ({ results }) =>
  results.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId, severity }) => `${path.basename(filePath)} ${ruleId.split("/")[1]} ${severity}`),
  );

describe("--rule and --config", () => {
  const configured = (entries, files = {}) =>
    smallProject({
      "a.ts": UNGUARDED,
      "old/b.ts": UNGUARDED,
      "eslint.config.cjs": `const plugin = require(${JSON.stringify(PLUGIN)}); module.exports = [{ ignores: ["*.cjs"] }, ${entries}];`,
      ...files,
    }).root;
  const withConfig = (root, ...args) => checkAsJson(root, "--config", "eslint.config.cjs", ...args);

  it("sets levels over the preset, and reads no config unasked", async () => {
    const root = configured('{ ignores: ["a.ts"] }');
    const rules = ["--rule", "no-unguarded-invoke=warn", "--rule", "event-safety/no-raw-delegate=0"];
    const outcome = await checkAsJson(root, "a.ts", ...rules);
    expect([outcome.status, levelsOf(outcome)]).toEqual([0, ["a.ts no-unguarded-invoke 1"]]);
  });

  it("takes levels by file, and ignores, and passes over all that is not ours", async () => {
    const root = configured(
      `plugin.configs.bugs, { ignores: ["skipped.ts"] }, { ignores: ["a.ts"], rules: { "other/rule": 2, eqeqeq: 2 } },
       { files: ["old/**"], plugins: { events: plugin }, rules: { "events/no-unguarded-invoke": "warn" } }`,
      { "skipped.ts": UNGUARDED },
    );
    const outcome = await withConfig(root);
    expect(levelsOf(outcome)).toEqual(["a.ts no-unguarded-invoke 2", "b.ts no-unguarded-invoke 1"]);
    expect(outcome.stderr).toContain("2 ignored by --config");
    const fromBelow = await checkAsJson(path.join(root, "old"), "--config", "../eslint.config.cjs");
    expect(levelsOf(fromBelow)).toEqual(["b.ts no-unguarded-invoke 1"]);
  });

  it("puts the preset under a config that only turns rules off", async () => {
    const root = configured('{ rules: { "event-safety/no-raw-delegate": "off" } }, { ignores: ["old/"] }');
    expect(levelsOf(await withConfig(root))).toEqual(["a.ts no-unguarded-invoke 2"]);
  });

  it("takes options and settings, and --rule changes only the level", async () => {
    const methods = { hear: { action: "subscribe", listener: 0 }, shout: { action: "dispatch" } };
    const settings = JSON.stringify({ "event-safety": { libraries: [{ types: ["Horn"], methods }] } });
    const code = `declare class Horn { hear(listener: () => void): void; shout(): void }
      export class Fan { constructor(horn: Horn) { horn.hear(() => this.cheer()); } cheer() {} }`;
    const entry = (options) =>
      `{ settings: ${settings}, rules: { "event-safety/require-dispose": ["error", ${options}] } }`;
    const found = async (options) =>
      levelsOf(await withConfig(configured(entry(options), { "fan.ts": code }), "--rule", "require-dispose=warn"));
    expect([await found("{ strict: true }"), await found("{}")]).toEqual([["fan.ts require-dispose 1"], []]);
  });

  it.each([
    ["", ["--rule", "require-dispose"], "--rule takes NAME=LEVEL"],
    ["", ["--rule", "no-such=off"], "The name in --rule must be one of"],
    ["", ["--rule", "require-dispose=loud"], 'must be one of off, warn, error, 0, 1, 2, not "loud"'],
    ["", ["--suggestions"], "needs --fix"],
    ["", ["--config", "absent.js"], "there is no file absent.js"],
    ["", ["--suppressions-location", "absent.json"], "Create it with --suppress-all"],
    ["missing", [], "Cannot load eslint.config.cjs: missing is not defined"],
    ["null", [], "is not a flat config"],
    ['{ extends: ["x"] }', [], "only `defineConfig` understands"],
    ['{ rules: { "event-safety/no-such": 2 } }', [], 'Could not find "no-such"'],
    ['{ rules: { "event-safety/require-dispose": [2, { loose: 1 }] } }', [], "loose"],
    ['{ settings: { "event-safety": { teardownNames: 1 } } }', [], "teardownNames must be an array"],
    ['{ ignores: ["**"] }', [], "--config leaves no file to check"],
  ])("cannot run with %j and %j", async (entries, args, message) => {
    expect(await withConfig(configured(entries), ...args)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

describe("suppressions", () => {
  const FILE = "eslint-suppressions.json";
  const bugs = (root, ...args) => checkAsJson(root, "--preset", "bugs", ...args);

  it("fail only on new errors, and are pruned without harm to others' entries", async () => {
    const foreign = { "a.ts": { eqeqeq: { count: 3 } }, "gone.js": { eqeqeq: { count: 1 } } };
    const { root, read } = smallProject({
      "a.ts": TWICE,
      "lib/b.ts": UNGUARDED,
      "lib/c.ts": UNGUARDED,
      [FILE]: JSON.stringify(foreign),
    });
    const write = (name, text) => fs.writeFileSync(path.join(root, name), text);
    const recorded = await bugs(root, "--suppress-all");
    expect(recorded).toMatchObject({ status: 0, findings: [] });
    expect(recorded.results[0].suppressedMessages).toHaveLength(2);
    expect((await checkInProcess(root, "--preset", "bugs", "--fix")).stdout).toBe(
      "No new findings in 3 files.\nSuppressed 4 known errors.\n",
    );
    expect(read("a.ts")).toBe(TWICE);

    write("a.ts", UNGUARDED);
    fs.rmSync(path.join(root, "lib/c.ts"));
    expect(await bugs(root)).toMatchObject({ status: 0, stderr: expect.stringContaining("allows 2 errors more") });
    write("lib/b.ts", TWICE);
    expect(await bugs(root)).toMatchObject({
      status: 1,
      findings: ["lib/b.ts:4 no-unguarded-invoke", "lib/b.ts:10 no-unguarded-invoke"],
    });

    expect(await bugs(root, "a.ts", "--prune-suppressions")).toMatchObject({ status: 0, stderr: "" });
    expect(JSON.parse(read(FILE))).toEqual({
      ...foreign,
      "a.ts": { ...foreign["a.ts"], [RULE]: { count: 1 } },
      "lib/b.ts": { [RULE]: { count: 1 } },
    });

    await bugs(root, "--fix", "--prune-suppressions");
    expect([read("a.ts"), JSON.parse(read(FILE))]).toEqual([GUARDED, foreign]);
  });

  it("are the very bytes that ESLint writes", async () => {
    const config = `module.exports = [{ ignores: ["*.cjs"] }, { ...require(${JSON.stringify(PLUGIN)}).configs.bugs, files: ["**/*.ts"],
      languageOptions: { parser: require("@typescript-eslint/parser"), parserOptions: { project: "tsconfig.json" } } }];`;
    const { root, read } = smallProject({
      "é/b.ts": TWICE,
      "Z.ts": UNGUARDED,
      "a.ts": UNGUARDED,
      "eslint.config.cjs": config,
    });
    await checkAsJson(root, "--config", "eslint.config.cjs", "--suppress-all", "--suppressions-location", "ours.json");
    runNode(root, [path.join(PLUGIN, "node_modules/eslint/bin/eslint.js"), "--suppress-all"]);
    expect(read("ours.json")).toBe(read(FILE));
  });

  it.each(["{", "[]", '{ "a.ts": { "rule": 1 } }'])("are not overwritten when the file is %s", async (text) => {
    const { root, read } = smallProject({ "a.ts": UNGUARDED, [FILE]: text });
    expect(await bugs(root, "--suppress-all")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("is not a valid suppressions file"),
    });
    expect(read(FILE)).toBe(text);
  });
});

describe("reports", () => {
  const files = {
    "a.ts":
      'import { EventEmitter } from "events";\nexport class Door extends EventEmitter {\n  open() {\n    this.emit("opening");\n    this.emit("opened");\n  }\n}\n',
    "b.ts": "(",
    "z.ts": TWICE,
  };

  it("lead with defects, and fold the warnings of one emitter", async () => {
    const { root } = smallProject(files, { types: ["node"] });
    const { stdout } = await checkInProcess(root, "--rule", "no-raw-delegate=off", "--rule", "no-foreign-dispatch=off");
    expect(stdout.split("\n").filter(Boolean)).toEqual([
      "Defects",
      "z.ts",
      expect.stringMatching(/^ {2}4:\d+ {2}error {2}.* {2}event-safety\/no-unguarded-invoke$/),
      expect.stringMatching(/^ {2}10:\d+ {2}error/),
      "Files that could not be checked",
      "b.ts",
      "  1:2  error  Parsing error: Expression expected",
      "Raw emitters and callbacks",
      "a.ts",
      expect.stringMatching(/^ {2}4:10 {2}warning {2}.*`Door`.*\(2 places\).*no-raw-emitter$/),
      "✖ 5 problems (3 errors, 2 warnings)",
      expect.stringMatching(/^ {2}\d can be fixed with --fix\.$/),
      "Checked 2 files, and could not check 1.",
    ]);
  });

  it("in SARIF have help, end positions, and fingerprints that survive a move", async () => {
    const { root } = smallProject({ "b.ts": "(", "z.ts": TWICE });
    const sarif = async () =>
      JSON.parse((await checkInProcess(root, "--preset", "bugs", "--format", "sarif")).stdout).runs[0];
    const { tool, results } = await sarif();
    for (const { shortDescription, fullDescription, help } of tool.driver.rules) {
      expect(fullDescription.text).not.toContain(shortDescription.text);
      expect(help.text.length).toBeGreaterThan(fullDescription.text.length);
    }
    for (const { locations } of results) {
      expect(Object.keys(locations[0].physicalLocation.region)).toEqual([
        "startLine",
        "startColumn",
        "endLine",
        "endColumn",
      ]);
    }
    const fingerprintsOf = (run) =>
      run.results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);
    expect(new Set(fingerprintsOf({ results })).size).toBe(3);
    fs.writeFileSync(path.join(root, "z.ts"), `// moved\n\n${TWICE.replaceAll("  ", "\t")}`);
    expect(fingerprintsOf(await sarif())).toEqual(fingerprintsOf({ results }));
  });
});
