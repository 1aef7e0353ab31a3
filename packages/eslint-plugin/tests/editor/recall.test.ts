import ts from "typescript";
import { expect, it } from "vitest";
import { projectOf } from "../../src/model/project.js";
import { recalled } from "../../src/model/reliance/recall.js";
import { programReach } from "../../src/program/reach.js";

const CODE = "const limit = 1;\nbus.on('end', () => { close(); });\n";

it.each([
  ["a comment", `// note\n${CODE}`, 1],
  ["a value", CODE.replace("1", "2"), 1],
  ["a call", CODE.replace("close()", "bus.removeAllListeners()"), 2],
  ["a source", CODE.replace("bus.on", "other.on"), 2],
  ["an import", `import "./listeners";\n${CODE}`, 2],
  ["an event", CODE.replace("end", "start"), 2],
  ["a throw", CODE.replace("close();", "throw close();"), 2],
])("reads an emitter's listeners again only if that can matter, after an edit to %s", (_title, edited, searches) => {
  const options = { noLib: true, types: [] };
  let count = 0;
  for (const text of [CODE, edited]) {
    const getSourceFile = (name, format) => ts.createSourceFile(name, text, format, true);
    const program = ts.createProgram(["/a.ts"], options, { ...ts.createCompilerHost(options), getSourceFile });
    recalled(programReach(projectOf(program)), "bus", () => (count++, {}));
  }
  expect(count).toBe(searches);
});
