import path from "node:path";
import { setImmediate } from "node:timers/promises";
import v8 from "node:v8";
import vm from "node:vm";
import parser from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import { expect, it, onTestFinished } from "vitest";
import { plugin } from "../../src/plugin.js";
import { findingsOf } from "../support/command.js";
import { LEAK, RAW_EMITTER, SUBCLASS, TSCONFIG, UNGUARDED } from "../support/snippets.js";
import { temporaryProject } from "../support/temporary-project.js";

/** One ESLint that lints unsaved buffers, as in an editor, and a weak reference to each checker it has used. */
function session(files, parserOptions) {
  const { root } = temporaryProject({ "tsconfig.json": TSCONFIG, ...files });
  onTestFinished(parser.clearCaches);
  const checkers = [];
  const watch = ({ sourceCode }) => {
    checkers.push(new WeakRef(sourceCode.parserServices.program.getTypeChecker()));
    return {};
  };
  const overrideConfig = [
    plugin.configs.recommended,
    {
      files: ["*.ts"],
      plugins: { test: { rules: { watch: { create: watch } } } },
      rules: { "test/watch": "error" },
      languageOptions: {
        parser,
        parserOptions: { ...parserOptions, tsconfigRootDir: root, disallowAutomaticSingleRunInference: true },
      },
    },
  ];
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig });
  const lint = async (name, text) => findingsOf(await eslint.lintText(text, { filePath: path.join(root, name) }), root);
  return { lint, checkers };
}

it.each([{ projectService: true }, { project: true }])("serves nothing stale with %j", async (parserOptions) => {
  const { lint } = session({ "door.ts": RAW_EMITTER, "back-door.ts": SUBCLASS }, parserOptions);
  const safe = RAW_EMITTER.replaceAll("EventEmitter", "SafeEventEmitter").replace("node:events", "event-safety/node");
  expect(await lint("back-door.ts", SUBCLASS)).toEqual(["back-door.ts:5 no-raw-emitter"]);
  expect(await lint("door.ts", safe)).toEqual([]);
  expect(await lint("back-door.ts", SUBCLASS)).toEqual([]);
  expect(await lint("door.ts", safe.slice(0, -12))).toEqual([expect.stringContaining("Parsing error")]);
  expect(await lint("door.ts", `\n${RAW_EMITTER}`)).toEqual(["door.ts:6 no-raw-emitter"]);
  expect(await lint("back-door.ts", SUBCLASS)).toEqual(["back-door.ts:5 no-raw-emitter"]);
});

it("lets go of every program that an edit has replaced", async () => {
  v8.setFlagsFromString("--expose-gc");
  const collectGarbage = vm.runInNewContext("gc");
  const text = RAW_EMITTER + UNGUARDED + LEAK;
  const names = Array.from({ length: 12 }, (_, index) => `file${index}.ts`);
  const { lint, checkers } = session(Object.fromEntries(names.map((name) => [name, text])), { projectService: true });
  // Each file is edited once and then stays as it is, so a cache on its tree would hold that moment's program.
  for (const name of names) expect(await lint(name, `${text}// edited`)).toContain(`${name}:5 no-raw-emitter`);
  await setImmediate();
  collectGarbage();
  expect(checkers).toHaveLength(names.length);
  expect(checkers.filter((checker) => checker.deref()).length).toBeLessThanOrEqual(3);
});
