import fs from "node:fs";
import ts from "typescript";
import { forEachDescendant } from "../../program/syntax.js";
import { MAX_SOURCE_BYTES, sizeOf, type Unreadable } from "../source-text.js";

/** What the compiler adds to its output: temporaries, the names of imported modules, and the module system's words. */
const EMITTED_NAME =
  /^_|_\d+$|^(?:exports|module|require|define|default|Object|defineProperty|prototype|value|enumerable|configurable|writable|get|set|call|apply|concat|arguments|length|jsxs?|createElement|React|children)$/;
const MIN_SHARED = 0.8;
/** Some minifiers wrap their output at 500 columns. */
const LONG_LINE = /^.{400,}/gm;

/** Whether a JavaScript file is the output of the TypeScript file beside it, and does not merely share its name. */
export function isCompiledNamesake(file: string): boolean {
  const names = [file.replace(/jsx?$/, "ts"), file.replace(/jsx?$/, "tsx")];
  const source = names.find((name) => name !== file && fs.existsSync(name));
  if (source === undefined) return false;
  const [written, output] = [ts.sys.readFile(source) ?? "", ts.sys.readFile(file) ?? ""];
  if (/^\/\/# sourceMappingURL=/m.test(output)) return true;
  const compilerOptions = { target: ts.ScriptTarget.ESNext, jsx: ts.JsxEmit.Preserve, experimentalDecorators: true };
  const expected = namesIn(ts.transpileModule(written, { fileName: source, compilerOptions }).outputText);
  const found = namesIn(output);
  // The output may be a little out of date, and differs with the options.
  return (
    shareOf(expected, (name) => output.includes(name)) >= MIN_SHARED &&
    shareOf(found, (name) => written.includes(name)) >= MIN_SHARED
  );
}

/** What `read` gives for a file, unless that is a bundle: JavaScript that a tool has put together, and nobody edits. */
export function unlessBundle<Source extends { readonly text: string } | Unreadable>(
  file: string,
  read: (file: string) => Source,
): Source | "bundle" {
  const isJavaScript = /\.[cm]?js$/.test(file);
  if (isJavaScript && sizeOf(file) > MAX_SOURCE_BYTES) return "bundle";
  const source = read(file);
  return isJavaScript && "text" in source && isMinified(source.text) ? "bundle" : source;
}

/** Whether most of a text is long lines of code, as against long lines of data in an ordinary file. */
export function isMinified(text: string): boolean {
  const long = text.match(LONG_LINE)?.join("") ?? "";
  return (
    long.length > text.length / 2 && (long.match(/\b(?:function|return|var)\b|=>/g)?.length ?? 0) > long.length / 500
  );
}

function namesIn(script: string): string[] {
  const names = new Set<string>();
  forEachDescendant(ts.createSourceFile("output.jsx", script, ts.ScriptTarget.Latest), (node) => {
    const isHelper = ts.isVariableDeclaration(node) && ts.isIdentifier(node.name) && node.name.text.startsWith("__");
    if (isHelper) return "skip";
    if (ts.isIdentifier(node) && !EMITTED_NAME.test(node.text)) names.add(node.text);
    return undefined;
  });
  return [...names];
}

function shareOf(names: readonly string[], test: (name: string) => boolean): number {
  return names.length === 0 ? 1 : names.filter(test).length / names.length;
}
