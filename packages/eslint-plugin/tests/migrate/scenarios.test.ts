import { beforeAll, describe, expect, it } from "vitest";
import { LOG, migrated } from "../support/migration.js";
import { traceOf } from "../support/run-program.js";
import { describeResult, readScenarios } from "../support/scenarios.js";
import { typeErrors } from "../support/type-errors.js";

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
