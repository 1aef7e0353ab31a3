import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { lint } from "../src/cli/check/lint.js";
import { expectedReports, placesOf } from "./support/samples.js";
import { createProgram, FIXTURES } from "./support/type-errors.js";

// A case is a file, or a folder where the verdict lies in another file. `bad` has its fault on the marked line, `good`
// may get the advice to migrate, and `quiet` gets nothing.
const FOLDER = path.join(FIXTURES, "applications");
const ADVICE = / no-raw-(emitter|delegate)$/;

const names = fs
  .readdirSync(FOLDER, { recursive: true })
  .filter((name) => fs.statSync(path.join(FOLDER, name)).isFile());
const files = Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(FOLDER, name), "utf8")]));

/** A listener that piles up also leaks, so either rule may be the one to say so. */
const asLeak = (place) => place.replace("no-duplicate-subscription", "require-dispose");

describe("the shapes of faults and false alarms in applications, under recommended", () => {
  let messagesOf;
  beforeAll(() => {
    const texts = Object.fromEntries(names.map((name) => [path.join(FOLDER, name), files[name]]));
    const program = createProgram(texts, { allowJs: true, experimentalDecorators: true });
    messagesOf = (name) =>
      lint(files[name], { program, file: program.getSourceFile(path.join(FOLDER, name)) }, "recommended");
  });

  it.each(names)("%s", (name) => {
    const places = placesOf(messagesOf(name)).filter((place) => name.includes(".quiet") || !ADVICE.test(place));
    expect(places.map(asLeak)).toEqual(expectedReports(files[name]).map(asLeak));
  });

  it.each([
    [
      "prop-swap-keeps-old-source.bad.ts",
      'When `this.props.poll` is replaced, the previous one keeps this "vote" listener',
    ],
    ["class-made-once-or-often.bad/tint.ts", 'One more is added each time the "click" listener (main.ts:3) runs.'],
    ["store-behind-accessor.bad/badge.ts", "`inbox` is kept in `opened` (store.ts:5)"],
  ])("%s says what shows the fault", (name, words) => {
    expect(messagesOf(name).map(({ message }) => message)).toContainEqual(expect.stringContaining(words));
  });
});
