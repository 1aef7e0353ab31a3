import { beforeAll, describe, expect, it } from "vitest";
import { lintSamples, suggestedTexts } from "./samples.js";
import { typeErrors } from "./type-errors.js";

const MARK = /\/\/ (report|strict)(?:: (.*))?$/;
const COMPILER_OPTIONS = { allowJs: true, experimentalDecorators: true };

/**
 * Tests a rule on small programs, `{ [title]: text or { [file]: text } }`, all in one compilation. A line that ends in
 * `// report` must be reported, and one that ends in `// strict` only with that option. Text after a colon must be in
 * the message.
 */
export function testPrograms(rule, programs) {
  const folders = Object.entries(programs).map(([title, program], index) => {
    const own = Object.entries(typeof program === "string" ? { "main.ts": program } : program);
    return [title, own.map(([name, text]) => [`program-${index}/${name}`, text])];
  });
  const files = Object.fromEntries(folders.flatMap(([, own]) => own));
  describe(`${rule} on whole programs`, () => {
    const found = {};
    beforeAll(() => {
      const lint = (strict) => ({ rules: { [`event-safety/${rule}`]: ["error", { strict }] } });
      found.report = lintSamples(files, lint(false), COMPILER_OPTIONS);
      found.strict = lintSamples(files, lint(true), COMPILER_OPTIONS);
    });

    it.each(folders)("%s", (_, own) => {
      for (const [name, text] of own) {
        const marks = text.split("\n").flatMap((line, index) => {
          const [, level, words = ""] = MARK.exec(line) ?? [];
          return level ? [{ level, line: index + 1, message: expect.stringContaining(words) }] : [];
        });
        for (const [preset, messages] of Object.entries(found)) {
          const expected = marks.filter(({ level }) => preset === "strict" || level === "report");
          expect(
            messages[name].map(({ line, message }) => ({ line, message })),
            `${name}, ${preset}`,
          ).toEqual(expected.map(({ line, message }) => ({ line, message })));
        }
      }
    });

    it("compile, and so does what is suggested for them", () => {
      const errors = typeErrors({ ...files, ...suggestedTexts(files, found.strict) }, COMPILER_OPTIONS);
      expect(errors, errors.join("\n")).toEqual([]);
    });
  });
}
