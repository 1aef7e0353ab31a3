// `npm start`: sets the checkout up, then checks the path that was given, or else the example application.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const inCheckout = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));

// Set-up talks on standard error, which keeps a `--format json` report fit for a pipe.
console.error("Installing and building...");
const setup = spawnSync("npm run --silent setup", { cwd: inCheckout(""), shell: true, stdio: ["ignore", 2, 2] });
if (setup.status !== 0) process.exit(2);

const args = process.argv.slice(2);
const { OPTIONS } = await import("../packages/eslint-plugin/dist/cli/check/options.js");
const isExample = parseArgs({ args, options: OPTIONS, strict: false }).positionals.length === 0;

// npm runs a script in the checkout's root. A relative path means where the user stands.
const cwd = isExample ? inCheckout("packages/example") : process.env.INIT_CWD;
const command = inCheckout("packages/eslint-plugin/bin/event-safety.js");
const { status } = spawnSync(process.execPath, [command, "check", ...args], { cwd, stdio: "inherit" });

if (isExample && status === 1) {
  console.error("The example's faults are there on purpose. To check a project of your own: npm start -- PATH");
} else {
  process.exitCode = status ?? 2;
}
