// The fixtures hold what must compile and, under @ts-expect-error, what must not.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import newest from "typescript";
import oldest from "typescript-5.0";
import { afterAll, beforeAll, expect, test } from "vitest";

const root = path.dirname(import.meta.dirname);
const project = realpathSync(mkdtempSync(path.join(tmpdir(), "event-safety-types-")));

function link(name, installedAs = name) {
  const target = path.join(project, "node_modules", name);
  mkdirSync(path.dirname(target), { recursive: true });
  symlinkSync(realpathSync(path.join(root, "node_modules", installedAs)), target, "junction");
}

beforeAll(() => {
  for (const type of ["module", "commonjs"]) {
    cpSync(path.join(root, "tests/fixtures/types"), path.join(project, type), { recursive: true });
    writeFileSync(path.join(project, type, "package.json"), JSON.stringify({ type }));
  }
  // A copy, so that the package sees only the types that the project has.
  for (const name of ["package.json", "dist"]) {
    cpSync(path.join(root, name), path.join(project, "node_modules/event-safety", name), { recursive: true });
  }
  for (const name of ["eventemitter3", "typed-emitter", "rxjs", "@types/react", "@types/ws"]) link(name);
  link("20/node", "@types/node");
  link("22/node", "types-node-22");
  link("24/node", "types-node-24");
});
afterAll(() => rmSync(project, { recursive: true }));

function errorsOf(ts, file, compilerOptions) {
  const json = { strict: true, exactOptionalPropertyTypes: true, target: "es2022", types: [], ...compilerOptions };
  const { options, errors } = ts.convertCompilerOptionsFromJson(json, project);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => project };
  const program = ts.createProgram([path.join(project, file)], options, host);
  // The fixture and our declarations; other libraries' are not ours to check.
  const ours = program.getSourceFiles().filter(({ fileName }) => path.normalize(fileName).startsWith(project));
  expect(ours.some(({ fileName }) => fileName.includes("/event-safety/dist/"))).toBe(true);
  const diagnostics = ours.flatMap((source) => [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ]);
  return ts.formatDiagnostics([...errors, ...program.getOptionsDiagnostics(), ...diagnostics], host);
}

const NODE16 = { module: "node16", moduleResolution: "node16" };
const BUNDLER = { module: "esnext", moduleResolution: "bundler" };
const NODE10 = { module: "commonjs", moduleResolution: "node10" };

test.for([
  [oldest.version, "module", NODE16],
  [oldest.version, "commonjs", NODE16],
  [oldest.version, "commonjs", NODE10],
  [oldest.version, "module", BUNDLER],
  [newest.version, "module", NODE16],
  [newest.version, "commonjs", NODE16],
  [newest.version, "commonjs", { ...NODE10, ignoreDeprecations: "6.0" }],
  [newest.version, "module", BUNDLER],
])("TypeScript %s, with only the ES2020 library, in a %s package: %j", ([version, type, options]) => {
  const ts = version === oldest.version ? oldest : newest;
  expect(errorsOf(ts, `${type}/bare.ts`, { ...options, lib: ["es2020"] })).toBe("");
});

test("with the DOM, `using`, rxjs and React", () => {
  expect(errorsOf(newest, "module/browser.ts", { ...BUNDLER, lib: ["esnext", "dom"] })).toBe("");
});

test.for([20, 22, 24])("with @types/node %i", (version) => {
  const options = { ...BUNDLER, lib: ["es2022"], types: ["node"], typeRoots: [`node_modules/${version}`] };
  expect(errorsOf(newest, "module/server.ts", options)).toBe("");
});
