import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { lint } from "../src/cli/check/lint.js";
import { PRESETS } from "../src/presets.js";
import { rules } from "../src/rules/index.js";
import { REPOSITORY } from "./support/command.js";
import { examplesOf, readPage } from "./support/docs.js";
import { createProgram, FIXTURES } from "./support/type-errors.js";

const NAMES = Object.keys(rules);
const DOCS = path.join(REPOSITORY, "docs");

it("has one page for each rule", () => {
  expect(fs.readdirSync(path.join(DOCS, "rules")).sort()).toEqual(NAMES.map((name) => `${name}.md`));
});

it("gives each rule's level in each preset", () => {
  const rows = [...readPage("getting-started.md").matchAll(/^\| \[([\w-]+)\].*\|(.*)\|(.*)\|$/gm)];
  const column = (index) =>
    Object.fromEntries(rows.map((row) => [`event-safety/${row[1]}`, row[index].trim() || undefined]));
  expect([column(2), column(3)]).toEqual([PRESETS.recommended, PRESETS.bugs]);
});

it("links only to files that exist", () => {
  const pages = fs.readdirSync(DOCS, { recursive: true }).filter((name) => name.endsWith(".md"));
  const broken = [...pages, "../README.md"].flatMap((page) =>
    [
      ...readPage(page)
        .replace(/```[^]*?```/g, "")
        .matchAll(/\]\((?!\w+:|#)([^)#]+)/g),
    ]
      .filter(([, target]) => !fs.existsSync(path.join(DOCS, path.dirname(page), target)))
      .map(([, target]) => `${page} -> ${target}`),
  );
  expect(broken).toEqual([]);
});

describe("the examples on a rule's page", () => {
  let program;
  beforeAll(() => {
    const examples = NAMES.flatMap((name) => [examplesOf(name, "Incorrect"), examplesOf(name, "Correct")]);
    program = createProgram(Object.assign({}, ...examples));
  });

  const verdicts = (rule, heading) =>
    Object.entries(examplesOf(rule, heading)).map(([name, code]) => {
      const file = program.getSourceFile(path.join(FIXTURES, name));
      const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
      const isReported = lint(code, { program, file }, "recommended").some(
        ({ ruleId }) => ruleId === `event-safety/${rule}`,
      );
      return { name, errors: errors.map(({ messageText }) => messageText), isReported };
    });

  it.each(NAMES)("%s: they compile, and only the incorrect ones are reported", (rule) => {
    for (const heading of ["Incorrect", "Correct"]) {
      const found = verdicts(rule, heading);
      expect(found).not.toEqual([]);
      expect(found).toEqual(found.map(({ name }) => ({ name, errors: [], isReported: heading === "Incorrect" })));
    }
  });
});
