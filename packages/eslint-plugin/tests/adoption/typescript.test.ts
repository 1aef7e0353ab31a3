import { expect, it } from "vitest";
import { check } from "../support/command.js";
import { blocksUnder } from "../support/docs.js";
import { varietyOfSources } from "../support/sources.js";
import { COMPILER_OPTIONS } from "../support/snippets.js";
import { CONFIG, FINDINGS, newUser, SOURCES } from "./user.js";

it.each([
  ["npm", "npm install"],
  ["pnpm", "pnpm add"],
])("with %s, the command works beside TypeScript 7, and ESLint side by side with it", (manager, install) => {
  const tsconfig = { compilerOptions: { ...COMPILER_OPTIONS, target: "ES2026", lib: ["ES2026"] }, include: ["src"] };
  const user = newUser({ ...SOURCES, "eslint.config.mjs": CONFIG });
  const ordinary = user.read("tsconfig.json");
  user.write("tsconfig.json", JSON.stringify(tsconfig));
  user.run(`${install} --save-dev typescript@7 @types/node@20`);
  user.follow(`From tarballs with ${manager}`);
  expect(user.findings("npx event-safety check")).toEqual(FINDINGS);

  user.write("tsconfig.json", ordinary);
  user.run(blocksUnder("getting-started.md", "TypeScript 7")[0].code.replaceAll("npm install", install));
  expect(user.run("npx tsc --version")).toMatch("Version 7.");
  expect(user.findings("npx eslint")).toEqual(FINDINGS);
});

it.each(["5.0", "5.4", "5.9"])("on TypeScript %s, the findings are those of the newest", (version) => {
  const sources = Object.entries(varietyOfSources()).map(([name, text]) => [`src/${name}`, text]);
  const compilerOptions = {
    ...COMPILER_OPTIONS,
    ...{
      target: "ES2022",
      lib: ["ES2022", "DOM"],
      module: "ESNext",
      moduleResolution: "Bundler",
      moduleDetection: "force",
    },
  };
  // `using` came with TypeScript 5.2.
  const files = Object.fromEntries(sources.filter(([, text]) => !/^\s*(await )?using /m.test(text)));
  const user = newUser({
    ...files,
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    "eslint.config.mjs": CONFIG,
  });
  const libraries = "@types/node@20.11 @types/react@18.2 @types/vscode@1.80 rxjs@7 @angular/core@16 eventemitter3 mitt";
  user.run(`pnpm add --save-dev eslint typescript-eslint typescript@6.0 ${libraries}`);
  user.follow("From tarballs with pnpm");
  const expected = check(user.root, "src").findings;
  expect(expected.length).toBeGreaterThan(30);

  // The parser moves to the older compiler while the plugin is held on the newer one.
  user.write("pnpm-workspace.yaml", 'overrides:\n  "eslint-plugin-event-safety>typescript": "6.0"\n');
  user.run(`pnpm add --save-dev typescript@${version}`);
  const pluginsCompiler = `node -p 'require(require.resolve("typescript", { paths: [require.resolve("eslint-plugin-event-safety")] })).version'`;
  expect(user.run(pluginsCompiler)).toMatch(/^6\.0/);
  expect(user.findings("npx eslint src")).toEqual(expected);

  user.write("pnpm-workspace.yaml", `overrides:\n  typescript: "${version}"\n`);
  user.run("pnpm install");
  expect(user.run(pluginsCompiler)).toMatch(`${version}.`);
  expect(user.findings("npx event-safety check src")).toEqual(expected);
  user.run("npx event-safety migrate src && npx event-safety graph src");
});
