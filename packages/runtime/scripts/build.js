// Compiles src/ twice: to ES modules in dist/esm, and to CommonJS in dist/cjs.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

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
