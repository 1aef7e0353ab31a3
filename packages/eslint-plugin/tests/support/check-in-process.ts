import { vi } from "vitest";
import { run } from "../../src/cli/check/command.js";
import { UserError } from "../../src/cli/exit.js";
import { findingsOf } from "./command.js";
import { temporaryProject } from "./temporary-project.js";

/** With next to no libraries, a program loads in a few milliseconds. */
export function smallProject(files, compilerOptions = {}) {
  const options = { lib: ["ES5"], target: "ES2022", module: "Preserve", types: [], strict: true, ...compilerOptions };
  const tsconfig = JSON.stringify({ compilerOptions: options });
  return temporaryProject({ ".git/HEAD": "", "tsconfig.json": tsconfig, ...files });
}

/** Runs `check` without the cost of a new process. */
export async function checkInProcess(cwd, ...args) {
  const output = { stdout: "", stderr: "" };
  const spies = Object.keys(output).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => Boolean((output[name] += text))),
  );
  const before = process.cwd();
  process.chdir(cwd);
  vi.stubEnv("FORCE_COLOR", "0");
  try {
    const status = await run(args);
    const results = output.stdout.startsWith("[") ? JSON.parse(output.stdout) : [];
    return { status, ...output, results, findings: findingsOf(results, cwd) };
  } catch (error) {
    if (error instanceof UserError) return { status: 2, stdout: output.stdout, stderr: error.message };
    throw error;
  } finally {
    process.chdir(before);
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}

export const checkAsJson = (cwd, ...args) => checkInProcess(cwd, "--format", "json", ...args);
