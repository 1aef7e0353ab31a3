import { expect, it } from "vitest";
import { isPublished } from "../../src/program/packages.js";
import { temporaryProject } from "../support/temporary-project.js";

const start = (command) => ({ scripts: { start: command } });

it.each([
  [true, "an export map", { exports: "./dist/index.js", ...start("node dist/index.js") }],
  [true, "types", { main: "dist/index.js", types: "dist/index.d.ts", ...start("node server.js") }],
  [true, "a main file and nothing else", { main: "lib/queue.js" }],
  [true, "an index.js and no main", {}, { "index.js": "" }],
  [true, "a start script that builds", { main: "dist/index.js", ...start("rollup -c --watch") }],
  [true, "a start script that runs an example", { main: "dist/index.js", ...start("node examples/chat.js") }],
  [true, "a list of files", { main: "dist/index.js", files: ["dist"], ...start("electron playground") }],
  [false, "private", { private: true, exports: "./dist/index.js" }],
  [false, "no entry point", {}],
  [false, "the main file that `npm init` names", { main: "index.js" }],
  [false, "only a command", { bin: "cli.js", files: ["cli.js"] }],
  [false, "a main file that starts it", { main: "./app.js", types: "api.d.ts", ...start("node app.js") }],
  [false, "a start script that runs a program", { main: "dist/index.js", ...start("npm run build && electron dist/") }],
  [false, "an editor as its host", { main: "dist/extension.js", engines: { vscode: "^1.90.0" } }],
])("is %s for a package with %s", (expected, _title, manifest, files = {}) => {
  const { root } = temporaryProject({ "package.json": JSON.stringify({ name: "p", ...manifest }), ...files });
  expect(isPublished(root)).toBe(expected);
});
