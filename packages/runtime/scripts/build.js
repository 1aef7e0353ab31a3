// Compiles src/ twice: to ES modules in dist/esm, and to CommonJS in dist/cjs.
//
// Then shortens the core's internal property names. A user's minifier cannot, and the 2 kB budget needs it. The names
// are fixed in short-names.json because copies of the package in one process read each other's objects: to change one
// is to change the layout (see src/core/shared.ts). A Dispatcher's own have names that no subclass is likely to use.
// The other letters are those that compress best. The same budget is why src/core repeats an expression where a local
// would read better, and makes errors without `new`.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { transform } from "esbuild";

const require = createRequire(import.meta.url);
const root = path.dirname(import.meta.dirname);
const dist = path.join(root, "dist");

function compile(...flags) {
  const command = [require.resolve("typescript/bin/tsc"), ...flags];
  const { status } = spawnSync(process.execPath, command, { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

rmSync(dist, { recursive: true, force: true });
compile();
compile("--module", "commonjs", "--moduleResolution", "bundler", "--outDir", "dist/cjs", "--noCheck");
writeFileSync(path.join(dist, "cjs/package.json"), '{ "type": "commonjs", "sideEffects": false }\n');

const mangleCache = require("./short-names.json");
const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join("|")})$`);
for (const name of readdirSync(dist, { recursive: true }).filter((name) => name.endsWith(".js"))) {
  const file = path.join(dist, name);
  const { code } = await transform(readFileSync(file, "utf8"), { mangleProps, mangleCache, mangleQuoted: true });
  writeFileSync(file, code);
}
