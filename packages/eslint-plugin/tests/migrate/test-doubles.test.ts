import path from "node:path";
import { beforeAll, expect, it } from "vitest";
import { REPOSITORY, runNode } from "../support/command.js";
import { migrated } from "../support/migration.js";
import { describeResult, readScenarios } from "../support/scenarios.js";
import { temporaryProject } from "../support/temporary-project.js";

// Each scenario is a project with a Vitest suite, which is run before and after. A test whose title starts with
// "fails" is meant to: it shows that the rewritten assertion can still tell.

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
  const { root } = temporaryProject(Object.fromEntries([...under("before", before), ...under("after", result.files)]));
  const args = ["run", "--globals", "--reporter=json", "--pool=threads", "--maxWorkers=1", "--no-cache"];
  const { testResults } = JSON.parse(runNode(root, [path.join(VITEST, "vitest.mjs"), ...args]).stdout);
  expect(testResults.map(({ message }) => message).filter(Boolean)).toEqual([]);
  const tests = testResults.flatMap(({ name, assertionResults }) =>
    assertionResults.map((test) => ({ ...test, file: path.relative(root, name) })),
  );
  const declared = Object.values(before)
    .join("")
    .match(/\bit\(/g);
  expect(tests).toHaveLength(2 * declared.length);
  const isAsMeant = ({ title, status, failureMessages }) =>
    title.startsWith("fails") ? failureMessages[0]?.startsWith("AssertionError") : status === "passed";
  expect(tests.filter((test) => !isAsMeant(test))).toEqual([]);
});

it("changes nothing in a second run", { timeout: 120_000 }, () => {
  expect(migrated(result.files, OPTIONS).changed).toEqual({});
});
