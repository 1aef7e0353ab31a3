import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { REPOSITORY } from "../support/command.js";

export const [PNPM] = /pnpm@[\d.]+/.exec(fs.readFileSync(path.join(REPOSITORY, "package.json"), "utf8"));

/** What npm and vitest tell their scripts about this checkout. A user's terminal has none of it. */
const INHERITED =
  /^(npm_(package|lifecycle|command|execpath|config_((local_)?prefix|loglevel))|INIT_CWD|NODE_PATH|NODE_ENV|VITEST|CI$)/;

/** Runs lines as a user would in a terminal. Throws, with all they printed, unless they end with the expected status. */
export function shell(cwd, lines, { status = 0, env = {}, tools = [] } = {}) {
  const own = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  const folders = process.env.PATH.split(path.delimiter).filter((folder) => !folder.endsWith("node_modules/.bin"));
  const PATH = [...tools, ...folders].join(path.delimiter);
  const options = { cwd, encoding: "utf8", maxBuffer: Infinity, env: { ...own, PATH, FORCE_COLOR: "0", ...env } };
  const outcome = spawnSync("bash", ["-e", "-c", lines], options);
  if (outcome.status === status) return outcome.stdout;
  throw new Error(`${lines}\nended with status ${outcome.status}:\n${outcome.stdout}${outcome.stderr}`);
}
