import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { PRESETS } from "../src/presets.js";
import { expectedReports, lintSamples, placesOf, suggestedTexts } from "./support/samples.js";
import { FIXTURES, typeErrors } from "./support/type-errors.js";

const MIGRATION_RULES = / no-raw-(emitter|delegate)$/;
const LIFETIME_RULES = Object.fromEntries(
  ["require-dispose", "no-ineffective-unsubscribe", "no-duplicate-subscription"].map((rule) => [
    `event-safety/${rule}`,
    "error",
  ]),
);

const STRICT_RULES = { ...LIFETIME_RULES, "event-safety/require-dispose": ["error", { strict: true }] };

function readFolder(folder) {
  const read = (name) => [`${folder}/${name}`, fs.readFileSync(path.join(FIXTURES, folder, name), "utf8")];
  return fs.readdirSync(path.join(FIXTURES, folder)).map(read);
}

/** A variations file holds many programs, each under a line `=== name.ts`. */
function splitPrograms([name, text]) {
  const [, ...parts] = text.split(/^=== (.*)\n/m);
  return parts.flatMap((part, index) => (index % 2 ? [] : [[`${name.replace(".txt", "")}.${part}`, parts[index + 1]]]));
}

describe("the shapes of reported bugs and false alarms, under every rule", () => {
  const files = Object.fromEntries(readFolder("cases"));
  let messages;
  beforeAll(() => {
    messages = lintSamples(files, { rules: PRESETS.recommended });
  });

  it.each(Object.keys(files))("%s", (name) => {
    const expected = expectedReports(files[name]);
    const counts = (place) => expected.includes(place) || !MIGRATION_RULES.test(place);
    expect(expected).toHaveLength(name.endsWith(".bad.ts") ? 1 : 0);
    expect(placesOf(messages[name]).filter(counts)).toEqual(expected);
  });
});

describe("variations, under the rules about subscriptions", () => {
  const files = Object.fromEntries(readFolder("variations").flatMap(splitPrograms));
  const options = { experimentalDecorators: true, allowJs: true };
  let messages;
  beforeAll(() => {
    messages = lintSamples(files, { rules: LIFETIME_RULES }, options);
  });

  it.each(Object.keys(files))("%s", (name) => {
    expect(placesOf(messages[name])).toEqual(expectedReports(files[name]));
  });

  it("compile, and so does all that is suggested for them, under strict too", () => {
    const suggested = suggestedTexts(files, lintSamples(files, { rules: STRICT_RULES }, options));
    expect(Object.keys(suggested).length).toBeGreaterThan(50);
    expect(typeErrors({ ...files, ...suggested }, options)).toEqual([]);
  });

  it("crash no rule when a part is cut out, as in a buffer that is being typed", () => {
    const cut = fc.tuple(fc.constantFrom(...Object.keys(files)), fc.nat(1000), fc.integer({ min: 1, max: 30 }));
    const broken = fc
      .sample(cut, { seed: 4, numRuns: Number(process.env.CUTS ?? 300) })
      .map(([name, place, length], index) => {
        const start = Math.floor((files[name].length * place) / 1000);
        return [
          name.replace(/\.\w+$/, `.cut-${index}$&`),
          files[name].slice(0, start) + files[name].slice(start + length),
        ];
      });
    const results = Object.values(lintSamples(Object.fromEntries(broken), { rules: STRICT_RULES }, options));
    expect(results.filter((found) => found.some(({ ruleId }) => ruleId)).length).toBeGreaterThan(10);
  });

  it("lose a report to each suggestion", () => {
    const suggested = suggestedTexts(files, messages);
    const after = lintSamples(suggested, { rules: LIFETIME_RULES }, options);
    const unrepaired = Object.keys(suggested).filter(
      (name) => after[name].length >= messages[name.replace(/\.suggestion-\d+/, "")].length,
    );
    expect(unrepaired).toEqual([]);
  });
});
