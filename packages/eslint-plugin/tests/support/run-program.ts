import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";

const requireLibrary = createRequire(import.meta.url);

/** Stands in for `setTimeout`, so that no test waits. */
const soon = (callback) => setImmediate(callback);

/** Runs `{ [path]: text }` from an entry, against the real libraries, and returns what it logged. */
export function traceOf(files, entry, compilerOptions = {}) {
  const trace = [];
  const log = (...values) => void trace.push(values.map((value) => JSON.stringify(value) ?? String(value)).join(" "));
  const modules = new Map();
  const load = (name) => {
    if (modules.has(name)) return modules.get(name).exports;
    const module = { exports: {} };
    modules.set(name, module);
    const options = { module: "CommonJS", target: "ES2022", esModuleInterop: true, ...compilerOptions };
    const { outputText } = ts.transpileModule(files[name], { compilerOptions: options, fileName: name });
    const require = (specifier) => {
      if (!specifier.startsWith(".")) return requireLibrary(specifier);
      const stem = path.posix.join(path.posix.dirname(name), specifier).replace(/\.c?js$/, "");
      return load([".ts", ".js", ".cjs"].map((ending) => stem + ending).find((candidate) => candidate in files));
    };
    const scope = { require, module, exports: module.exports, log, console: { log }, setTimeout: soon };
    new Function(...Object.keys(scope), outputText)(...Object.values(scope));
    return module.exports;
  };
  try {
    load(entry);
  } catch (error) {
    log("uncaught", String(error));
  }
  return trace;
}

/** The trace of a program that goes on in promises and timers. */
export async function settledTraceOf(files, entry) {
  const trace = traceOf(files, entry);
  for (let turn = 0; turn < 10; turn++) await new Promise(soon);
  return trace;
}
