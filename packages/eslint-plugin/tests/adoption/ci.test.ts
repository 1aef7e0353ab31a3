import { expect, it } from "vitest";
import { blocksUnder } from "../support/docs.js";
import { LEAK, RAW_EMITTER, TSCONFIG } from "../support/snippets.js";
import { CONFIG, INSTALL_ESLINT, newUser } from "./user.js";

it("a codebase with a thousand findings is fixed, suppressed, and then gated", () => {
  const part = (index) => LEAK.replace("Reporter", `Reporter${index}`);
  const text = RAW_EMITTER + [1, 2, 3, 4].map(part).join("");
  const files = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`src/file${index}.ts`, text]));
  const user = newUser({ ...files, "eslint.config.mjs": CONFIG });
  user.run(`${INSTALL_ESLINT.trim()} @types/node@20`);
  user.follow("From tarballs with npm");
  expect(user.findings("npx eslint")).toHaveLength(1000);

  const [fix, suppress] = blocksUnder("editors-and-ci.md", "A codebase with a thousand findings")[0].code.split("\n");
  expect(user.findings(fix)).toHaveLength(800);
  user.run(suppress);
  user.run("npx eslint --max-warnings 0", { env: { CI: "true" } });

  user.write("src/new.ts", LEAK);
  expect(user.findings("npx eslint", { CI: "true" })).toEqual(["src/new.ts:3 require-dispose"]);

  user.run("rm src/new.ts && echo > src/file0.ts && npx eslint --prune-suppressions");
  expect(Object.keys(JSON.parse(user.read("eslint-suppressions.json")))).toHaveLength(199);
});

it("a task runner's jobs each report on their own package", () => {
  const [{ code: scripts }, { code: runAll }] = blocksUnder(
    "editors-and-ci.md",
    "A repository too big for one process",
  );
  const manifest = (fields) => JSON.stringify({ ...JSON.parse(scripts), ...fields });
  const user = newUser({
    "tsconfig.json": null,
    "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
    "packages/doors/package.json": manifest({ name: "doors", main: "dist/index.js" }),
    "packages/doors/tsconfig.json": TSCONFIG,
    "packages/doors/src/index.ts": RAW_EMITTER + LEAK,
    "packages/house/package.json": manifest({ name: "house", dependencies: { doors: "workspace:*" } }),
    "packages/house/tsconfig.json": TSCONFIG,
    "packages/house/src/knock.ts":
      'import type { Door } from "doors";\nexport const knock = (door: Door) => door.emit("opened");',
  });
  user.run('pnpm add --workspace-root --save-dev "$EVENT_SAFETY/eslint-plugin-event-safety-0.1.0.tgz" @types/node@20');
  const errors = user.run(runAll, { status: 1 }).matchAll(/^packages\/(\w+) .* error .* event-safety\/(.*)/gm);
  expect([...errors].map(([, job, rule]) => `${job} ${rule}`)).toEqual([
    "doors require-dispose",
    "house no-foreign-dispatch",
  ]);
});
