import { expect, it } from "vitest";
import { CONFIG, FINDINGS, INSTALL_ESLINT, newUser, SOURCES } from "./user.js";

const COMMONJS_CONFIG = CONFIG.replace(/import (.*) from (".*")/g, "const $1 = require($2)")
  .replace("export default", "module.exports =")
  .replace("projectService: true", 'project: "tsconfig.json"');

it.each(["9.22", "9", "10"])("ESLint %s takes every kind of config", (version) => {
  const manifest = '{ "private": true, "type": "module" }';
  const configs = { "eslint.config.js": CONFIG, "eslint.config.cjs": COMMONJS_CONFIG, "eslint.config.ts": CONFIG };
  const user = newUser({ ...SOURCES, ...configs, "package.json": manifest });
  user.run(`${INSTALL_ESLINT.replace(" eslint ", ` eslint@${version} `).trim()} jiti @types/node@20`);
  user.follow("From tarballs with npm");
  for (const config of Object.keys(configs))
    expect(user.findings(`npx eslint --config ${config} src`)).toEqual(FINDINGS);
  expect(user.findings("npx event-safety check src")).toEqual(FINDINGS);
  if (version === "9.22") return;
  expect(user.findings("npx eslint --concurrency 2 src")).toEqual(FINDINGS);
  user.run("npx tsc --ignoreConfig --noEmit --strict --skipLibCheck --module nodenext eslint.config.ts");
});

it.each([22, 24])("Node %i runs the command, the plugin and the runtime", (version) => {
  const user = newUser({ ...SOURCES, "eslint.config.mjs": CONFIG });
  user.run(`${INSTALL_ESLINT.trim()} @types/node@${version} node@${version}`);
  user.follow("From tarballs with npm");
  expect(user.run("npx node --version")).toMatch(`v${version}.`);
  expect(user.findings("npx eslint")).toEqual(FINDINGS);
  expect(user.findings("npx event-safety check --fix")).toEqual(FINDINGS.slice(2));
  expect(user.run(`npx node -p 'new (require("event-safety").Dispatcher)().dispatch() + ""'`)).toBe("false\n");
});
