import path from "node:path";
import { expect, inject, it } from "vitest";
import { findingsOf } from "../support/command.js";
import { shell } from "./shell.js";
import { CONFIG, FINDINGS, INSTALL_ESLINT, newUser, SOURCES } from "./user.js";

it("npm start sets a fresh clone up, and checks the example or a path from where the user stands", () => {
  const user = newUser({ ...SOURCES, ".gitignore": "clone" });
  user.run('git clone -q "$EVENT_SAFETY" clone');
  const clone = path.join(user.root, "clone");
  expect(shell(clone, "npm start")).toMatch(/display\.ts\n.*event-safety\//);
  const report = shell(path.join(clone, "docs"), "npm start --silent -- ../../src --format json", { status: 1 });
  expect(findingsOf(JSON.parse(report), user.root)).toEqual(FINDINGS);
  expect(shell(clone, "git status --short")).toBe("");
});

it.each([
  ["From tarballs with npm", "npm install"],
  ["From tarballs with pnpm", "pnpm add"],
  ["From git with pnpm", "pnpm add"],
])("%s: the command, the plugin and the runtime work", (heading, install) => {
  const user = newUser({ ...SOURCES, "eslint.config.mjs": CONFIG });
  user.follow(heading);
  expect(user.findings("npx event-safety check")).toEqual(FINDINGS);
  user.run(`${INSTALL_ESLINT.replace("npm install", install).trim()} @types/node@20`);
  expect(user.findings("npx eslint")).toEqual(FINDINGS);

  expect(user.findings("npx event-safety check --fix")).toEqual(FINDINGS.slice(2));
  user.run("npx tsc --module commonjs --rootDir src --outDir out");
  const knock =
    'const door = new (require("./out/door.js").Door)(); door.on("opened", () => console.log("opened")).open()';
  expect(user.run(`node -e '${knock}'`)).toBe("opened\n");
  expect(
    user.run(`node --input-type module -e 'import { Scope } from "event-safety"; console.log(typeof Scope)'`),
  ).toBe("function\n");
});

it("From git with npm: the command works", () => {
  const user = newUser();
  user.follow("From git with npm");
  expect(user.findings("npx event-safety check")).toEqual(FINDINGS);
});

it("both tarballs hold the licence and a README, and pass publint and attw", () => {
  const user = newUser({});
  user.run("npm install publint@0.3 @arethetypeswrong/cli@0.18");
  for (const name of ["event-safety", "eslint-plugin-event-safety"]) {
    const tarball = path.join(inject("clone"), `${name}-0.1.0.tgz`);
    expect(user.run(`tar -tf "${tarball}"`).split("\n")).toEqual(
      expect.arrayContaining(["package/LICENSE", "package/README.md"]),
    );
    user.run(`npx publint --strict "${tarball}"`);
    expect(user.run(`npx attw --no-definitely-typed "${tarball}"`)).toContain("No problems found");
  }
});
