import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { presetConfig } from "../../src/cli/check/configuration.js";
import { checkFiles } from "../../src/cli/check/run.js";
import { selectionOf } from "../../src/cli/check/selection.js";
import { migrate } from "../../src/cli/migrate/migrate.js";
import { Progress } from "../../src/cli/progress.js";
import { loadWorkspace } from "../../src/cli/workspace/workspace.js";
import { PLUGIN } from "./command.js";

const COMPILER_OPTIONS = {
  target: "ES2022",
  lib: ["ES2022"],
  module: "Preserve",
  types: ["node"],
  strict: true,
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
};

export const LOG = { "log.d.ts": "declare function log(...values: unknown[]): void;\n" };

/** Does some work on `{ [path]: text }` as one private package. */
function inPackage(files, compilerOptions, work) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "event-safety-")));
  try {
    const tsconfig = JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions } });
    const all = { "package.json": '{ "private": true }', "tsconfig.json": tsconfig, ...LOG, ...files };
    for (const [name, text] of Object.entries(all)) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), text);
    }
    fs.symlinkSync(path.join(PLUGIN, "node_modules"), path.join(root, "node_modules"), "junction");
    return work(root, (file) => path.relative(root, file).replaceAll(path.sep, "/"));
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

/** The files as `migrate --write` would leave them. */
export function migrated(files, { compilerOptions = {}, ...options } = {}) {
  return inPackage(files, compilerOptions, (root, relative) => {
    const result = migrate(root, { errors: "rethrow", only: [], includesPublic: false, ...options }, new Progress());
    const changed = Object.fromEntries([...result.texts].map(([file, text]) => [relative(file.fileName), text]));
    const outcomes = result.outcomes.map((outcome) => ({ ...outcome, file: relative(outcome.file) }));
    return { changed, outcomes, warnings: result.warnings, files: { ...files, ...changed } };
  });
}

/** The files as `check --fix` would leave them. */
export function fixed(files, { compilerOptions = {} } = {}) {
  return inPackage(files, compilerOptions, (root, relative) => {
    const workspace = loadWorkspace(root);
    const { changes, problems } = checkFiles(workspace, selectionOf(workspace.selected, presetConfig("recommended")), {
      fix: true,
    });
    if (problems.length > 0) throw new Error(problems.join("\n"));
    const changed = Object.fromEntries(changes.map((change) => [relative(change.path), change.after]));
    return { changed, files: { ...files, ...changed } };
  });
}
