import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { fixed, migrated } from "../support/migration.js";
import { settledTraceOf } from "../support/run-program.js";
import { FIXTURES } from "../support/type-errors.js";

// Each folder of fixtures/programs/ is a program whose `main` prints a trace. All are rewritten as one project, to pay
// for the compiler's start only once. PROGRAM=name rewrites one of them by itself.

const ROOT = path.join(FIXTURES, "programs");

function programsIn(group) {
  const isWanted = (name) => process.env.PROGRAM?.split(",").includes(name) ?? true;
  return fs
    .readdirSync(path.join(ROOT, group))
    .filter(isWanted)
    .map((name) => {
      const folder = `${group}/${name}/`;
      const paths = fs.readdirSync(path.join(ROOT, folder)).map((file) => folder + file);
      const files = Object.fromEntries(paths.map((file) => [file, fs.readFileSync(path.join(ROOT, file), "utf8")]));
      return { name, folder, files, entry: paths.find((file) => /\/main\.\w+$/.test(file)) };
    });
}

const migrating = programsIn("migrates");
const programs = [...programsIn("keeps-behaviour"), ...migrating];
const before = Object.assign({}, ...programs.map(({ files }) => files));

describe.each([
  ["migrate --write", migrated],
  ["check --fix", fixed],
])("after %s", (_command, rewrite) => {
  let result;
  beforeAll(() => void (result = rewrite(before)));

  it.each(programs)("$name prints the same trace", async ({ files, entry }) => {
    const trace = await settledTraceOf(before, entry);
    const listing = Object.keys(files).map((file) => `--- ${file}\n${result.files[file]}`);
    expect(trace).not.toEqual([]);
    expect(await settledTraceOf(result.files, entry), listing.join("")).toEqual(trace);
  });

  it.each(rewrite === migrated ? migrating : [])("$name has only Dispatchers", ({ folder }) => {
    const outcomes = result.outcomes.filter(({ file }) => file.startsWith(folder));
    expect(outcomes).not.toEqual([]);
    expect(outcomes.filter(({ outcome }) => outcome !== "dispatcher")).toEqual([]);
  });
});
