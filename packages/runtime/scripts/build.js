// Compiles src/ twice: to ES modules in dist/esm, and to CommonJS in dist/cjs.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import { URL } from "node:url";

const root = new URL("..", import.meta.url);
const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const compile = (...flags) => execFileSync(process.execPath, [compiler, ...flags], { cwd: root, stdio: "inherit" });

rmSync(new URL("dist", root), { recursive: true, force: true });
compile();
compile("--module", "commonjs", "--moduleResolution", "bundler", "--outDir", "dist/cjs", "--noCheck");
writeFileSync(new URL("dist/cjs/package.json", root), '{ "type": "commonjs", "sideEffects": false }\n');
