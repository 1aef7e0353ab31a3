import fs from "node:fs";
import path from "node:path";
import { inject } from "vitest";
import { findingsOf } from "../support/command.js";
import { blocksUnder } from "../support/docs.js";
import { LEAK, RAW_EMITTER, SUBCLASS, TSCONFIG } from "../support/snippets.js";
import { temporaryProject } from "../support/temporary-project.js";
import { shell } from "./shell.js";

export const SOURCES = { "src/back-door.ts": SUBCLASS, "src/door.ts": RAW_EMITTER, "src/leak.ts": LEAK };
export const FINDINGS = [
  "src/back-door.ts:5 no-raw-emitter",
  "src/door.ts:5 no-raw-emitter",
  "src/leak.ts:3 require-dispose",
];
export const [{ code: INSTALL_ESLINT }, { code: CONFIG }] = blocksUnder("getting-started.md", "Set up ESLint");

/** A project outside the checkout, with nothing installed, and a terminal in it. */
export function newUser(files = SOURCES) {
  const tsconfig = JSON.stringify({ ...JSON.parse(TSCONFIG), include: ["src"] });
  const { root, read } = temporaryProject({ "tsconfig.json": tsconfig, ...files }, { installed: false });
  const run = (lines, { status, env } = {}) =>
    shell(root, lines, { status, env: { EVENT_SAFETY: inject("clone"), ...env }, tools: [inject("tools")] });
  return {
    root,
    read,
    run,
    write: (name, text) => fs.writeFileSync(path.join(root, name), text),
    /** Runs the first block under a heading of the manual. The tarballs are packed once for all tests. */
    follow: (heading, page = "getting-started.md") =>
      run(blocksUnder(page, heading)[0].code.replace(/.* tarballs\n/, "")),
    /** What `check` or `eslint` finds, in a run that has errors. */
    findings: (command, env) => findingsOf(JSON.parse(run(`${command} --format json`, { status: 1, env })), root),
  };
}
