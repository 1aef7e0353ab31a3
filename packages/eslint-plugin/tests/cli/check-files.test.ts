import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { isCompiledNamesake, isMinified } from "../../src/cli/projects/generated.js";
import { canEncode, encode, readEncodedSource } from "../../src/cli/source-text.js";
import { checkAsJson, checkInProcess, smallProject } from "../support/check-in-process.js";
import { GUARDED, UNGUARDED } from "../support/snippets.js";

const MINIFIED = "var a=function(b){return b+1};".repeat(200);

describe("encodings", () => {
  const ENCODERS = {
    "big-endian.ts": (text) => Buffer.from(`\uFEFF// 😀\n${text}`, "utf16le").swap16(),
    "latin1.ts": (text) => Buffer.from(`// café\n${text.replace("finish() {", "finish() { /* \xe8\xff */")}`, "latin1"),
    "little-endian.ts": (text) => Buffer.from(`\uFEFF// é\n${text}`, "utf16le"),
    "stray-byte.ts": (text) =>
      Buffer.concat([Buffer.from("\uFEFF// 名 💀 "), Buffer.of(0x92), Buffer.from(`\n${text}`)]),
  };

  it("finds the same in each, and a fix keeps every other byte", async () => {
    const { root } = smallProject(
      Object.fromEntries(Object.entries(ENCODERS).map(([name, of]) => [name, of(UNGUARDED)])),
    );
    const { findings } = await checkAsJson(root, "--preset", "bugs");
    expect(findings).toEqual(Object.keys(ENCODERS).map((name) => `${name}:5 no-unguarded-invoke`));
    expect(await checkAsJson(root, "--preset", "bugs", "--fix")).toMatchObject({ status: 0, findings: [] });
    for (const [name, of] of Object.entries(ENCODERS))
      expect(fs.readFileSync(path.join(root, name))).toEqual(of(GUARDED));
  });

  it("gives back the bytes of any file", () => {
    const file = path.join(smallProject({}).root, "any.ts");
    const piece = fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.string({ unit: "binary", maxLength: 2 }));
    const property = fc.property(fc.array(piece), (pieces) => {
      const bytes = Buffer.concat(["//", ...pieces].map((part) => Buffer.from(part)));
      fs.writeFileSync(file, bytes);
      const source = readEncodedSource(file);
      expect(encode(source, source.text)).toEqual(bytes);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it("writes no new character into an unknown code page", () => {
    const source = readEncodedSource(path.join(smallProject({ "a.ts": Buffer.from("// é", "latin1") }).root, "a.ts"));
    expect([canEncode(source, `${source.text} e`), canEncode(source, `${source.text} é`)]).toEqual([true, false]);
  });
});

it("checks sloppy CommonJS that Node accepts, and names what it does not", async () => {
  const job = UNGUARDED.replace("export ", "")
    .replace("onDone?: () => void;", "/** @type {(() => void) | null} */ onDone = null;")
    .replace("!()", "()");
  const sloppy = `${job}module.exports = { Job, mode: 0755, bold: "\\033[1m", month: 08 };\n`;
  const { root } = smallProject({
    "tool.cjs": sloppy,
    "module.mjs": "export const mode = 0755;",
    "broken.js": "const = 0755;",
  });
  const { findings } = await checkAsJson(root, "--preset", "bugs");
  expect(findings.map((finding) => finding.replace(/error: .*/, "error"))).toEqual([
    "broken.js:1 Parsing error",
    "module.mjs:1 Parsing error",
    "tool.cjs:4 no-unguarded-invoke",
  ]);
});

it("tells compiled output from a script that shares a name", () => {
  const source = `import { tick } from "./tick"; interface Options { speed: number }
    export class Clock extends Object { hands = 2; async run(options: Options) { await tick({ ...options }, this?.hands); } }`;
  const compiled = (compilerOptions) => ts.transpileModule(source, { compilerOptions }).outputText;
  const scripts = {
    modern: compiled({ target: "ESNext", module: "ESNext" }),
    old: compiled({ target: "ES2015", module: "CommonJS" }),
    mapped: "stale();\n//# sourceMappingURL=mapped.js.map",
    written: "export class WallClock { draw() { window.paint(); } }",
    extended: `${compiled({ target: "ESNext" })} window.addEventListener(focus, draw, paint, brush);`,
  };
  const { root } = smallProject(
    Object.fromEntries(
      Object.entries(scripts).flatMap(([name, text]) => [
        [`${name}.ts`, source],
        [`${name}.js`, text],
      ]),
    ),
  );
  expect(Object.keys(scripts).filter((name) => isCompiledNamesake(path.join(root, `${name}.js`)))).toEqual([
    "modern",
    "old",
    "mapped",
  ]);
});

it("tells minified code from a long line of data", () => {
  expect([MINIFIED, `export const icon = "${"QUJD".repeat(2000)}";`].map(isMinified)).toEqual([true, false]);
});

it("says how many files it checked, and how many it left out and why", async () => {
  const clean = "export const one = 1;\n";
  const names = [
    "a.ts",
    "gen/b.ts",
    "gen/deep/c.vue",
    "gen/node_modules/d.js",
    ".storybook/e.ts",
    "vendor/f.js",
    "g.spec.ts",
  ];
  const { root } = smallProject({
    ...Object.fromEntries(names.map((name) => [name, clean])),
    ".gitignore": "gen\nlogs",
    "logs/today.txt": "",
    "a.js": clean,
    "large.ts": `// ${"x".repeat(2 * 1024 * 1024)}\n${clean}`,
    "public/large.js": `// ${"x".repeat(2 * 1024 * 1024)}`,
    "public/small.js": MINIFIED,
  });
  expect(await checkInProcess(root, "--ignore-pattern", "*.spec.ts")).toMatchObject({
    status: 0,
    stdout: `No findings in 2 files.
Left out 8 files:
  2 ignored by .gitignore or .eslintignore: gen/
  1 matched by --ignore-pattern: g.spec.ts
  1 in a folder whose name starts with a dot: .storybook/
  1 in a folder of build output or vendored code: vendor/f.js
  1 compiled from TypeScript: a.js
  2 minified, or JavaScript over 2 MiB: public/large.js, public/small.js
`,
  });
});

it("names the unresolved imports that hide event sources, and no others", async () => {
  const { root } = smallProject({
    "shims.d.ts": 'declare module "shimmed";',
    "socket.ts": 'import { connect } from "no-socket";\nexport const socket = connect();',
    "a.ts": `import { Bus } from "no-bus"; import type { Feed } from "@/feed"; import pad from "no-pad";
      import shimmed from "shimmed"; import { socket } from "./socket";
      export class Door extends Bus {
        constructor(private feed: Feed | null, other: any) {
          super(); this.emit("made"); this.feed?.items.subscribe(pad); other.on("a", pad);
          shimmed().on("a", pad); socket.on("a", pad);
        }
      }`,
  });
  const { stdout } = await checkInProcess(root, "--rule", "require-dispose=off");
  expect(stdout).toContain("These imports do not resolve to types");
  expect(stdout.match(/(?<=^ {2}").*(?=", in a\.ts)/gm)).toEqual(["no-bus", "@/feed", "shimmed", "no-socket"]);
});

it("gives the remedy for a broken tsconfig, unless its files are left out", async () => {
  const configs = {
    generated: { extends: "./.nuxt/tsconfig.json" },
    installed: { extends: "@tsconfig/absent/tsconfig.json" },
    moved: { extends: "../base.json" },
    option: { compilerOptions: { strikt: true } },
  };
  const files = Object.entries(configs).flatMap(([name, config]) => [
    [
      `broken/${name}/tsconfig.json`,
      JSON.stringify({ ...config, compilerOptions: { ...config.compilerOptions, lib: ["ES5"], types: [] } }),
    ],
    [`broken/${name}/a.ts`, "export {};"],
  ]);
  const { root } = smallProject({ ...Object.fromEntries(files), "a.ts": "export {};" });
  const { status, stderr } = await checkInProcess(root);
  expect(status).toBe(2);
  expect(stderr.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/generated\/tsconfig\.json.* Run `npx nuxi prepare`/),
    expect.stringMatching(
      /installed\/tsconfig\.json.* Install the project's dependencies, among them `@tsconfig\/absent`/,
    ),
    expect.stringMatching(/moved\/tsconfig\.json.* correct the `extends`/),
    expect.stringMatching(/option\/tsconfig\.json.* Correct or remove that setting/),
  ]);
  expect(await checkInProcess(root, "--ignore-pattern", "broken")).toMatchObject({ status: 0, stderr: "" });
});
