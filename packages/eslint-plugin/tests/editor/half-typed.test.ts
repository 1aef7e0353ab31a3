import path from "node:path";
import { expect, it } from "vitest";
import { lint } from "../../src/cli/check/lint.js";
import { rules } from "../../src/rules/index.js";
import { varietyOfSources } from "../support/sources.js";
import { createProgram, FIXTURES } from "../support/type-errors.js";
import { halfTyped } from "./mutations.js";

it("no rule crashes on half-typed code", () => {
  const buffers = Object.entries(varietyOfSources()).flatMap(([name, source], seed) =>
    halfTyped(source, 20, seed).map((text, index) => [`${index}.${name}`, text]),
  );
  const program = createProgram(Object.fromEntries(buffers));
  const reporting = new Set();
  const crashes = buffers.flatMap(([name, text], index) => {
    const file = program.getSourceFile(path.join(FIXTURES, name));
    try {
      for (const { ruleId } of lint(text, { program, file }, index % 2 ? "strict" : "recommended"))
        reporting.add(ruleId);
      return [];
    } catch (error) {
      return `${error.stack}\n${text}`;
    }
  });
  expect(crashes).toEqual([]);
  // All the rules still had something to say, and some buffers did not parse.
  expect(reporting.size).toBe(Object.keys(rules).length + 1);
});
