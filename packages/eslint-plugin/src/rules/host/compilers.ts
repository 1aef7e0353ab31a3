import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import type { TSESLint } from "@typescript-eslint/utils";
import ts from "typescript";

// Syntax kinds and type flags are numbered differently in each version of TypeScript, so a tree can be read only with
// the version that built it. A package manager is free to give the user's parser another one than it gives us.

type Compiler = typeof ts;
type Rules = Record<string, TSESLint.AnyRuleModule>;

const COMPILER_FILE = /[\\/](?:typescript|tsserverlibrary)\.js$/;

/** By the class of a compiler's source files. Nothing stands for the rules that are already loaded. */
const rulesByFileClass = new WeakMap<object, Rules | undefined>([[fileClassOf(ts), undefined]]);

/** The rules as loaded on the compiler that built a file; nothing if that is the version they already run on. */
export function rulesForOtherCompiler(file: ts.SourceFile): Rules | undefined {
  if (!rulesByFileClass.has(file.constructor)) {
    const compiler = compilerOf(file);
    rulesByFileClass.set(file.constructor, compiler.version === ts.version ? undefined : loadRules(compiler));
  }
  return rulesByFileClass.get(file.constructor);
}

function fileClassOf(compiler: Compiler): object {
  return compiler.createSourceFile("empty.ts", "", compiler.ScriptTarget.Latest).constructor;
}

function compilerOf(file: ts.SourceFile): Compiler {
  const compiler = Object.entries(require.cache)
    .filter(([name]) => COMPILER_FILE.test(name))
    .map(([, loaded]) => loaded?.exports as Partial<Compiler> | undefined)
    .find(
      (loaded): loaded is Compiler =>
        !!loaded?.createSourceFile && fileClassOf(loaded as Compiler) === file.constructor,
    );
  if (compiler && Number.parseInt(compiler.version, 10) >= 5) return compiler;
  throw new Error(
    "event-safety needs typescript-eslint to run on TypeScript 5.0 to 6.0, but this file was parsed by " +
      `${compiler ? `TypeScript ${compiler.version}` : "another compiler"}. Install one of those versions as "typescript".`,
  );
}

/** Evaluates this package's modules a second time, with "typescript" standing for the given compiler. */
function loadRules(compiler: Compiler): Rules {
  const modules = new Map<string, object>();
  const load = (filename: string): object => {
    const loaded = modules.get(filename);
    if (loaded) return loaded;
    const exports = {};
    modules.set(filename, exports);
    const ordinary = createRequire(filename);
    const redirected = (specifier: string): unknown => {
      if (specifier === "typescript") return compiler;
      return specifier.startsWith(".") ? load(ordinary.resolve(specifier)) : ordinary(specifier);
    };
    const scope = { exports, require: Object.assign(redirected, ordinary), __dirname: path.dirname(filename) };
    const evaluate = vm.compileFunction(fs.readFileSync(filename, "utf8"), Object.keys(scope), { filename });
    Reflect.apply(evaluate, exports, Object.values(scope));
    return exports;
  };
  return (load(require.resolve("../index.js")) as { rules: Rules }).rules;
}
