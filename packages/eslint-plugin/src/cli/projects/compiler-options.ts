import path from "node:path";
import ts from "typescript";
import { compilerPath, foldersUpFrom } from "../paths.js";
import { hasPackages, installed, typescriptMajorOf } from "./installed.js";
import { isDeclarationFile } from "./source-files.js";
import type { Tsconfig } from "./tsconfigs.js";

const IS_TYPESCRIPT_6 = Number.parseInt(ts.version, 10) >= 6;

const INFERRED_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  strict: true,
  esModuleInterop: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
};

/** What the compiler needs for a tsconfig's own files. */
export function configuredCommandLine({ path: configPath, parsed }: Tsconfig): ts.ParsedCommandLine {
  return withEnvironment(path.dirname(configPath), parsed);
}

/** What the compiler needs for files that no tsconfig includes. They borrow the nearest one's options and globals. */
export function inferredCommandLine(
  directory: string,
  files: readonly string[],
  nearest: Tsconfig | undefined,
): ts.ParsedCommandLine {
  const base = nearest?.parsed.fileNames.length ? nearest.parsed : undefined;
  // The compiler looks for `types` beside the tsconfig, and without one in the current folder, which may be anywhere.
  const typeRoots = foldersUpFrom(directory).map((folder) => compilerPath(folder, "node_modules/@types"));
  const options = base?.options ?? { ...INFERRED_OPTIONS, typeRoots };
  return withEnvironment(directory, {
    options: { ...options, allowJs: true, noEmit: true, composite: false, rootDir: undefined },
    fileNames: [...files, ...(base?.fileNames.filter(isDeclarationFile) ?? [])],
    projectReferences: base?.projectReferences,
    errors: [],
  });
}

function withEnvironment(directory: string, parsed: ts.ParsedCommandLine): ts.ParsedCommandLine {
  const fileNames = lacksNodeTypes(directory, parsed.options)
    ? [...parsed.fileNames, ownNodeTypes()]
    : parsed.fileNames;
  return { ...parsed, fileNames, options: withOlderDefaults(directory, parsed.options) };
}

/** TypeScript 6 stopped loading every @types package and turned `strict` on. A project written for 5 means neither. */
function withOlderDefaults(directory: string, options: ts.CompilerOptions): ts.CompilerOptions {
  if (!IS_TYPESCRIPT_6) return options;
  const isOlder = (typescriptMajorOf(directory) ?? 6) < 6;
  return { types: ["*"], ...(isOlder && { strict: false }), ...options };
}

/** Plain JavaScript, or a checkout with nothing installed, uses Node's emitters without having their types. */
function lacksNodeTypes(directory: string, { types, allowJs }: ts.CompilerOptions): boolean {
  if (installed(directory, "@types/node")) return false;
  if (types) return types.includes("node");
  return allowJs === true || !hasPackages(directory);
}

/** Installed under another name, so that it never joins the @types of a project that depends on this package. */
function ownNodeTypes(): string {
  return compilerPath(require.resolve("event-safety-node-types/package.json"), "../index.d.ts");
}
