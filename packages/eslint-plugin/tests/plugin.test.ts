import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import { describe, expect, it } from "vitest";
import { plugin } from "../src/plugin.js";
import { findingsOf, PLUGIN, REPOSITORY, runNode } from "./support/command.js";
import { GUARDED, LEAK, RAW_EMITTER, TSCONFIG, UNGUARDED } from "./support/snippets.js";
import { temporaryProject } from "./support/temporary-project.js";

const ESLINT = path.join(PLUGIN, "node_modules/eslint/bin/eslint.js");

function project(files, languageOptions) {
  const config = `const parser = require("@typescript-eslint/parser");
    const { configs } = require(${JSON.stringify(PLUGIN)});
    module.exports = [{ ignores: ["*.cjs"] }, { ...configs.recommended, files: ["*.ts"], languageOptions: ${languageOptions} }];`;
  return temporaryProject({ "tsconfig.json": TSCONFIG, "eslint.config.cjs": config, ...files });
}

function eslint(root, args, env) {
  const { stdout, stderr } = runNode(root, [ESLINT, "--format", "json", ...args], env);
  return stdout ? findingsOf(JSON.parse(stdout), root) : stderr;
}

describe("under ESLint", () => {
  it("says how to turn type information on", () => {
    expect(eslint(project({ "leak.ts": LEAK }, "{ parser }").root, [])).toMatch(
      /event-safety\/[\w-]+ needs type information\..*projectService: true/,
    );
  });

  // Workers do not see `--fix`, so typescript-eslint takes their run for a single one.
  it("keeps the project's types in the later passes of a fix in CI", () => {
    const files = { "both.ts": UNGUARDED + LEAK, "door.ts": RAW_EMITTER };
    const { root, read } = project(files, '{ parser, parserOptions: { project: "tsconfig.json" } }');
    const findings = eslint(root, ["--fix", "--concurrency", "2"], { CI: "true" });
    expect(findings.filter((finding) => !finding.endsWith("no-raw-delegate"))).toEqual(["both.ts:9 require-dispose"]);
    expect(read("both.ts")).toBe(GUARDED + LEAK);
    expect(read("door.ts")).toContain("extends SafeEventEmitter");
  });

  it("fixes a file that has a byte order mark and a shebang, and keeps both first", () => {
    const opening = "\uFEFF#!/usr/bin/env node\n";
    const files = { "door.ts": opening + RAW_EMITTER };
    const { root, read } = project(files, "{ parser, parserOptions: { projectService: true } }");
    expect(eslint(root, ["--fix"])).toEqual([]);
    expect(read("door.ts").split("\n", 2)).toEqual([
      opening.trimEnd(),
      'import { SafeEventEmitter } from "event-safety/node";',
    ]);
  });
});

it.each(Object.entries(plugin.rules))("%s describes itself and refuses unknown options", async (name, { meta }) => {
  expect(meta.docs.description).toMatch(/^(Disallow|Require|Enforce) .*[^.]$/);
  const rules = { [`event-safety/${name}`]: ["error", { unknown: true }] };
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: { ...plugin.configs.recommended, rules } });
  await expect(eslint.calculateConfigForFile("file.js")).rejects.toThrow(/should NOT have/);
});

it("lists the plugin's dependencies at the root too, which npm installs from git", () => {
  const dependenciesIn = (folder) =>
    JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8")).dependencies;
  expect(dependenciesIn(REPOSITORY)).toEqual(dependenciesIn(PLUGIN));
});
