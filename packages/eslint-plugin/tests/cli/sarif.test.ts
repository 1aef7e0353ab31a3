import path from "node:path";
import { expect, it } from "vitest";
import { repositoryRoot } from "../../src/cli/check/formats/repository.js";
import { sarif } from "../../src/cli/check/formats/sarif.js";
import { resultOf } from "../../src/cli/check/results.js";

it("links a result to the lines that explain it, where the repository has them, and keeps users' text as text", () => {
  const at = (name, text) => ({
    file: path.join(repositoryRoot(), name),
    line: 7,
    column: 1,
    endLine: 7,
    endColumn: 4,
    text,
  });
  const related = [at("node_modules/bus/index.d.ts", "Declared"), at("src/bus.ts", "`buses[0]` is created here")];
  const report = {
    ruleId: "event-safety/require-dispose",
    severity: 2,
    line: 1,
    column: 1,
    message: 'The "[a](1)" listener stays.',
  };
  const result = resultOf(path.join(repositoryRoot(), "a.ts"), [{ ...report, details: { lineText: "", related } }]);
  const [{ message, relatedLocations }] = JSON.parse(sarif([result])).runs[0].results;
  expect(message.text).toBe('The "[a\\](1)" listener stays.\n[`buses\\[0\\]` is created here](1)');
  expect(relatedLocations).toEqual([
    {
      id: 1,
      message: { text: "`buses[0]` is created here" },
      physicalLocation: {
        artifactLocation: { uri: "src/bus.ts", uriBaseId: "%SRCROOT%" },
        region: { startLine: 7, startColumn: 1, endLine: 7, endColumn: 4 },
      },
    },
  ]);
});
