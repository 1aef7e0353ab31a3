import path from "node:path";
import ts from "typescript";
import { parseSource } from "../../src/program/components.js";

export const FIXTURES = path.join(import.meta.dirname, "../fixtures");

const parsedFiles = new Map();

/** A real program of in-memory files, `{ [path relative to the fixtures]: text }`. Library files are parsed once. */
export function createProgram(files, compilerOptions = {}) {
  const { config } = ts.readConfigFile(path.join(FIXTURES, "tsconfig.json"), ts.sys.readFile);
  Object.assign(config.compilerOptions, compilerOptions);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, FIXTURES);
  const texts = new Map(Object.entries(files).map(([name, text]) => [path.resolve(FIXTURES, name), text]));
  const disk = ts.createCompilerHost(options, true);
  const host = {
    ...disk,
    getCurrentDirectory: () => FIXTURES,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    directoryExists: (name) =>
      ts.sys.directoryExists(name) || [...texts.keys()].some((file) => file.startsWith(`${name}/`)),
    readFile: (name) => texts.get(name) ?? disk.readFile(name),
    getSourceFile(name, version) {
      if (texts.has(name)) return parseSource(name, texts.get(name), version);
      if (!parsedFiles.has(name)) parsedFiles.set(name, disk.getSourceFile(name, version));
      return parsedFiles.get(name);
    },
  };
  return ts.createProgram([...texts.keys()], { ...options, allowNonTsExtensions: true }, host);
}

/** The compiler's errors in the given files, as `file:line message`. */
export function typeErrors(files, compilerOptions = {}) {
  const program = createProgram(files, compilerOptions);
  return program.getRootFileNames().flatMap((name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
      const line = file.getLineAndCharacterOfPosition(error.start).line + 1;
      return `${path.relative(FIXTURES, name)}:${line} ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`;
    });
  });
}
