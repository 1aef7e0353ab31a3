import { spawnSync } from "node:child_process";
import path from "node:path";

export const PLUGIN = path.join(import.meta.dirname, "../..");
export const REPOSITORY = path.join(PLUGIN, "../..");
export const COMMAND = path.join(PLUGIN, "bin/event-safety.js");

export function runNode(cwd, args, env = {}) {
  const options = { cwd, encoding: "utf8", maxBuffer: Infinity, env: { ...process.env, FORCE_COLOR: "0", ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, stdout, stderr };
}

/** Runs the built command. */
export function eventSafety(cwd, ...args) {
  return runNode(cwd, [COMMAND, ...args]);
}

/** Runs `check`, and lists what it found. */
export function check(cwd, ...args) {
  const outcome = eventSafety(cwd, "check", "--format", "json", ...args);
  const results = JSON.parse(outcome.stdout || "[]");
  return { ...outcome, results, findings: findingsOf(results, cwd) };
}

/** ESLint's results as `file:line rule`, or `file:line message` for a file that could not be linted. */
export function findingsOf(results, root) {
  return results.flatMap(({ filePath, messages }) => {
    const file = path.relative(root, filePath).replaceAll(path.sep, "/");
    return messages.map(
      ({ line, ruleId, message }) => `${file}:${line} ${ruleId?.replace("event-safety/", "") ?? message}`,
    );
  });
}
