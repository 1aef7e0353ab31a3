import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { LOG, migrated } from "../support/migration.js";
import { traceOf } from "../support/run-program.js";
import { typeErrors } from "../support/type-errors.js";

// A scenario file holds programs: `=== title`, then each of its files after `--- name`. All the programs of one file
// are migrated as one project, to pay for the compiler's start only once. The result stands in NAME.expected.txt.

function readScenarios(name) {
  const text = fs.readFileSync(path.join(import.meta.dirname, "scenarios", `${name}.txt`), "utf8");
  return text
    .split(/^=== /m)
    .slice(1)
    .map((section) => {
      const [heading, ...parts] = section.split(/^--- /m);
      const folder = heading.trim().replace(/\W+/g, "-");
      const files = parts.map((part) => [
        `${folder}/${part.split("\n", 1)[0]}`,
        `${part.slice(part.indexOf("\n") + 1).trimEnd()}\n`,
      ]);
      return { title: heading.trim(), folder, files: Object.fromEntries(files) };
    });
}

function describeResult(scenarios, { changed, outcomes }) {
  return scenarios
    .map(({ title, folder }) => {
      const own = (file) => file.startsWith(`${folder}/`);
      const events = outcomes
        .filter(({ file }) => own(file))
        .map(({ owner, name, outcome, refusal, file, line }) => {
          const why = refusal ? ` at ${path.basename(file)}:${line}: ${refusal.reason}` : "";
          return `${owner}.${JSON.stringify(name)}: ${outcome}${why}\n`;
        });
      const files = Object.keys(changed).filter(own).sort();
      return `=== ${title}\n${events.join("")}${files.map((file) => `--- ${path.basename(file)}\n${changed[file]}`).join("")}`;
    })
    .join("\n");
}

describe.each(["emitters", "delegates", "refusals"])("migrating %s", (name) => {
  const scenarios = readScenarios(name);
  const before = Object.assign({}, ...scenarios.map(({ files }) => files));
  let result;
  beforeAll(() => void (result = migrated(before)), 120_000);

  it("writes what was reviewed", async () => {
    await expect(describeResult(scenarios, result)).toMatchFileSnapshot(`scenarios/${name}.expected.txt`);
  });

  it.each(scenarios)("$title: makes the same calls", ({ files }) => {
    const entry = Object.keys(files).find((file) => /\/main\.\w+$/.test(file));
    const trace = traceOf(before, entry);
    expect(trace).not.toEqual([]);
    expect(traceOf(result.files, entry)).toEqual(trace);
  });

  it("compiles, and a second run changes nothing", { timeout: 120_000 }, () => {
    const flat = Object.entries(result.files).filter(([file]) => !file.endsWith(".vue"));
    expect(typeErrors({ ...LOG, ...Object.fromEntries(flat) }, { allowJs: true })).toEqual([]);
    expect(migrated(result.files).changed).toEqual({});
  });
});
