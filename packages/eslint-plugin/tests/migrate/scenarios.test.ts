import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { REPOSITORY, runNode } from "../support/command.js";
import { LOG, migrated } from "../support/migration.js";
import { traceOf } from "../support/run-program.js";
import { describeResult, readScenarios } from "../support/scenarios.js";
import { temporaryProject } from "../support/temporary-project.js";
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

// Each scenario is a project with a Vitest suite, which is run before and after. A test whose title starts with
// "fails" is meant to: it shows that the rewritten assertion can still tell.
describe("migrating a project with its spies and mocks", () => {
  const VITEST = path.join(REPOSITORY, "node_modules/vitest");
  const OPTIONS = { compilerOptions: { paths: { vitest: [path.join(VITEST, "dist/index.d.ts")] } } };

  const scenarios = readScenarios("test-doubles");
  const before = Object.assign({}, ...scenarios.map(({ files }) => files));
  let result;
  beforeAll(() => void (result = migrated(before, OPTIONS)), 120_000);

  it("writes what was reviewed", async () => {
    await expect(describeResult(scenarios, result)).toMatchFileSnapshot("scenarios/test-doubles.expected.txt");
  });

  it("leaves each test passing or failing as it was", { timeout: 120_000 }, () => {
    const under = (folder, files) => Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]);
    // A test file that is not rewritten has nothing to be compared with, and only needs to pass afterwards.
    const compared = under("before", before).filter(
      ([name]) => !name.includes(".test.") || name.slice("before/".length) in result.changed,
    );
    const files = Object.fromEntries([...compared, ...under("after", result.files)]);
    const { root } = temporaryProject(files);
    const args = ["run", "--globals", "--reporter=json", "--pool=threads", "--maxWorkers=1", "--no-cache"];
    const { testResults } = JSON.parse(runNode(root, [path.join(VITEST, "vitest.mjs"), ...args]).stdout);
    expect(testResults.map(({ message }) => message).filter(Boolean)).toEqual([]);
    const tests = testResults.flatMap(({ name, assertionResults }) =>
      assertionResults.map((test) => ({ ...test, file: path.relative(root, name) })),
    );
    const declared = Object.values(files)
      .join("")
      .match(/\bit\(/g);
    expect(tests).toHaveLength(declared.length);
    const isAsMeant = ({ title, status, failureMessages }) =>
      title.startsWith("fails") ? failureMessages[0]?.startsWith("AssertionError") : status === "passed";
    expect(tests.filter((test) => !isAsMeant(test))).toEqual([]);
  });

  it("changes nothing in a second run", { timeout: 120_000 }, () => {
    expect(migrated(result.files, OPTIONS).changed).toEqual({});
  });
});
