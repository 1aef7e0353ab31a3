import fs from "node:fs";
import path from "node:path";
import { REPOSITORY } from "./command.js";
import { examplesOf } from "./docs.js";
import { FIXTURES } from "./type-errors.js";

/** Code that reaches every rule, as `{ [file name]: code }`: the reported cases and the manual's examples. */
export function varietyOfSources() {
  const folder = path.join(FIXTURES, "cases");
  const cases = fs.readdirSync(folder).filter((name) => /\.tsx?$/.test(name));
  const rules = fs.readdirSync(path.join(REPOSITORY, "docs/rules")).map((page) => path.basename(page, ".md"));
  return Object.assign(
    Object.fromEntries(cases.map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")])),
    ...rules.flatMap((rule) => [examplesOf(rule, "Incorrect"), examplesOf(rule, "Correct")]),
  );
}
