import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";

const requireLibrary = createRequire(import.meta.url);

/** Runs `{ [path]: text }` from an entry, against the real libraries, and returns what it passed to `log`. */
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
    new Function("require", "module", "exports", "log", outputText)(require, module, module.exports, log);
    return module.exports;
  };
  try {
    load(entry);
  } catch (error) {
    log("uncaught", String(error));
  }
  return trace;
}
