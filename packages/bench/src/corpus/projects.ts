import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import {
  CORPUS,
  SHARED_COMPILER_OPTIONS,
  SHARED_NEEDS,
  TEST_FILES,
  type Codebase,
  type CorpusPackage,
} from "./packages.js";
import { BENCH_DIRECTORY, installedPackage } from "./processes.js";

const CORPUS_DIRECTORY = path.resolve(process.env.EVENT_SAFETY_CORPUS ?? path.join(BENCH_DIRECTORY, ".corpus"));

export interface CopyOptions {
  /** Puts the package's test files in the program. */
  readonly includeTests?: boolean;
  /** Leaves the copy on disk, to be read afterwards. */
  readonly keep?: boolean;
}

/** The folder of a package as a project of its own, set up on first use. Only for reading. */
export function pristineProject(codebase: Codebase): string {
  if ("folder" in codebase) return codebase.folder;
  install();
  const directory = path.join(CORPUS_DIRECTORY, "projects", folderNameOf(codebase));
  if (!fs.existsSync(path.join(directory, "tsconfig.json"))) copySource(codebase, directory);
  configure(codebase, directory, false);
  return directory;
}

/** Calls `use`, which must finish its work before it returns, with the folder of a throw-away copy of a project. */
export function withCopy<Result>(
  codebase: Codebase,
  { includeTests = false, keep = false }: CopyOptions,
  use: (directory: string) => Result,
): Result {
  if (!("folder" in codebase)) install();
  const copies = "folder" in codebase ? os.tmpdir() : path.join(CORPUS_DIRECTORY, "copies");
  fs.mkdirSync(copies, { recursive: true });
  const directory = fs.mkdtempSync(path.join(copies, `${folderNameOf(codebase)}-`));
  try {
    if ("folder" in codebase) return use(copyFolder(codebase.folder, directory));
    copySource(codebase, directory);
    configure(codebase, directory, includeTests);
    return use(directory);
  } finally {
    if (keep) console.log(`Kept ${directory}`);
    else fs.rmSync(directory, { recursive: true, force: true });
  }
}

function folderNameOf({ name }: Codebase): string {
  return path.basename(name);
}

/** Copies the folder's repository, whose files it may extend. The copy links to the installed packages, and finds the runtime one level up. */
function copyFolder(folder: string, parent: string): string {
  const copy = path.join(parent, "project");
  const root = repositoryOf(folder) ?? folder;
  const filter = (from: string, to: string): boolean => {
    if (path.basename(from) === "node_modules") fs.symlinkSync(from, to, "junction");
    return !["node_modules", ".git"].includes(path.basename(from));
  };
  // A link to a source file would let a rewrite through to the original.
  fs.cpSync(root, copy, { recursive: true, dereference: true, filter });
  installRuntime(parent);
  return path.join(copy, path.relative(root, folder));
}

function repositoryOf(folder: string): string | undefined {
  if (fs.existsSync(path.join(folder, ".git"))) return folder;
  return path.dirname(folder) === folder ? undefined : repositoryOf(path.dirname(folder));
}

function installRuntime(directory: string): void {
  const runtime = installedPackage("event-safety");
  for (const entry of ["package.json", "dist"]) {
    fs.cpSync(path.join(runtime, entry), path.join(directory, "node_modules/event-safety", entry), { recursive: true });
  }
}

function install(): void {
  const dependencies: Record<string, string> = { ...SHARED_NEEDS };
  for (const { name, version, needs } of CORPUS) Object.assign(dependencies, needs, { [name]: version });
  const manifest = JSON.stringify({ private: true, dependencies }, null, 2);
  // Written last, so an install that was cut short is done again.
  const receipt = path.join(CORPUS_DIRECTORY, "installed.json");
  if (fs.existsSync(receipt) && fs.readFileSync(receipt, "utf8") === manifest) return;
  console.error(`Installing the corpus in ${CORPUS_DIRECTORY}`);
  fs.mkdirSync(CORPUS_DIRECTORY, { recursive: true });
  fs.rmSync(path.join(CORPUS_DIRECTORY, "projects"), { recursive: true, force: true });
  fs.writeFileSync(path.join(CORPUS_DIRECTORY, "package.json"), manifest);
  execSync("npm install --prefix . --ignore-scripts --legacy-peer-deps --no-audit --no-fund --loglevel error", {
    cwd: CORPUS_DIRECTORY,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  fs.writeFileSync(receipt, manifest);
}

function copySource({ name, extraFolders = [] }: CorpusPackage, directory: string): void {
  const installed = path.join(CORPUS_DIRECTORY, "node_modules", name);
  // It has its own node_modules when it needs another version of something than its neighbours do.
  for (const entry of ["package.json", "src", "node_modules", ...extraFolders]) {
    const from = path.join(installed, entry);
    if (fs.existsSync(from)) fs.cpSync(from, path.join(directory, entry), { recursive: true });
  }
}

function configure(corpusPackage: CorpusPackage, directory: string, includeTests: boolean): void {
  installRuntime(directory);
  const tsconfig = {
    compilerOptions: { ...SHARED_COMPILER_OPTIONS, ...corpusPackage.compilerOptions },
    include: ["src", ...(corpusPackage.extraFolders ?? [])],
    exclude: includeTests ? [] : TEST_FILES,
  };
  fs.writeFileSync(path.join(directory, "tsconfig.json"), JSON.stringify(tsconfig, null, 2));
}
