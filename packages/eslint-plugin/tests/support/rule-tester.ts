import path from "node:path";
import { RuleTester } from "@typescript-eslint/rule-tester";
import { afterAll, describe, expect, it } from "vitest";
import { FIXTURES, typeErrors } from "./type-errors.js";

RuleTester.afterAll = afterAll;
RuleTester.describe = describe;
RuleTester.it = it;
RuleTester.itOnly = it.only;

/**
 * Runs cases through real ESLint and the real checker, and checks that every case and everything a fix or a
 * suggestion writes compiles. For other compiler options, pass a fixtures tsconfig and the options it changes.
 */
export function testRule(name, rule, cases, { tsconfig = "tsconfig.json", compilerOptions = {} } = {}) {
  const parserOptions = { project: tsconfig, tsconfigRootDir: FIXTURES, disallowAutomaticSingleRunInference: true };
  new RuleTester({ languageOptions: { parserOptions } }).run(name, rule, cases);

  it(`${name}: cases and their fixes compile`, () => {
    const files = {};
    [...cases.valid, ...cases.invalid].forEach((entry, index) => {
      const test = typeof entry === "string" ? { code: entry } : entry;
      const suggested = (test.errors ?? []).flatMap((error) => error.suggestions ?? []).map(({ output }) => output);
      const label = (test.name ?? index).toString().replace(/\W+/g, "-");
      [test.code, test.output ?? [], suggested].flat().forEach((text, step) => {
        files[`${label}.${index}.${step}${path.extname(test.filename ?? "file.ts")}`] = text;
      });
    });
    expect(typeErrors(files, compilerOptions)).toEqual([]);
  });
}
