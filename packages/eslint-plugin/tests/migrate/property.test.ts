import fc from "fast-check";
import { expect, it } from "vitest";
import { fixed, LOG, migrated } from "../support/migration.js";
import { traceOf } from "../support/run-program.js";
import { typeErrors } from "../support/type-errors.js";
import { filesOfHazards, sampleHazards } from "./generated-hazards.js";
import { filesOf, programs } from "./generated-programs.js";

const seed = Number(process.env.PROPERTY_SEED ?? 20261218);
const numRuns = Number(process.env.PROPERTY_RUNS ?? 80);

it("makes the same calls before and after migration", { timeout: 600_000 }, () => {
  const samples = fc.sample(programs, { seed, numRuns }).map((program, index) => filesOf(program, `p${index}`));
  const before = Object.assign({}, ...samples);
  expect(typeErrors({ ...LOG, ...before })).toEqual([]);

  const { files: after, outcomes } = migrated(before);
  samples.forEach((files, index) => {
    const entry = `p${index}/main.ts`;
    const listing = Object.keys(files).map((name) => `--- ${name}\n${before[name]}--- after\n${after[name]}`);
    expect(traceOf(before, entry).at(-1)).toBe('"end"');
    expect(traceOf(after, entry), listing.join("")).toEqual(traceOf(before, entry));
  });

  // A codemod that refused everything would pass the above.
  const share = (wanted) => outcomes.filter(({ outcome }) => outcome === wanted).length / outcomes.length;
  expect(share("dispatcher")).toBeGreaterThan(0.5);
  expect(share("refused")).toBeGreaterThan(0.05);
  expect(outcomes.filter(({ refusal }) => refusal?.title === "adds a type error")).toEqual([]);
  expect(typeErrors({ ...LOG, ...after })).toEqual([]);
});

it.each([
  ["migrate --write", migrated],
  ["check --fix", fixed],
])("keeps what code relies on, under %s", { timeout: 600_000 }, (_command, rewrite) => {
  const shapes = sampleHazards(seed, Math.ceil(numRuns / 27));
  const samples = shapes.map((shape, index) => filesOfHazards(shape, `h${index}`));
  const before = Object.assign({}, ...samples);
  const { files: after } = rewrite(before);
  samples.forEach((files, index) => {
    const [entry] = Object.keys(files);
    const listing = Object.keys(files).map((name) => `--- ${name}\n${after[name]}`);
    const trace = traceOf(before, entry);
    expect(trace).not.toEqual([]);
    expect.soft(traceOf(after, entry), JSON.stringify(shapes[index]) + listing.join("")).toEqual(trace);
  });

  // Refusing everything would pass the above.
  const isConverted = (files) => Object.keys(files).some((name) => after[name].includes("new Dispatcher"));
  expect(samples.filter(isConverted).length / samples.length).toBeGreaterThan(0.25);
  expect(typeErrors({ ...LOG, ...after }, { allowJs: true })).toEqual([]);
});
