import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { isComponentPath } from "../../program/components.js";
import { messageOf } from "../exit.js";
import { compilerPath, displayPath, foldersUpFrom, relativePath } from "../paths.js";

const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const DECLARATION_FILE = /\.d\.(?:[cm]?ts|[^./]+\.ts)$/;

export interface FileSelection {
  /** Names of files in .gitignore syntax whose patterns are left out. */
  readonly ignoreFiles: readonly string[];
  /** Whether single-file components count as source. */
  readonly components: boolean;
}

/** Source that is not the project's own to check. */
export interface Skipped {
  /** A file, or with a final slash a folder. */
  readonly path: string;
  readonly reason: "ignored" | "hidden" | "generated" | "compiled" | "bundle";
}

/** What a search passed over. */
export interface Omissions {
  /** Folders that cannot be read, as sentences. */
  readonly problems: string[];
  readonly skipped: Skipped[];
}

interface IgnoreList {
  readonly directory: string;
  readonly patterns: Ignore;
}

export function isDeclarationFile(file: string): boolean {
  return DECLARATION_FILE.test(file);
}

export function isSourceFile(file: string, { components }: Pick<FileSelection, "components">): boolean {
  return (SOURCE_FILE.test(file) && !isDeclarationFile(file)) || (components && isComponentPath(file));
}

/** The source files under a folder, but for ignored ones, installed packages, dot folders and linked folders. */
export function sourceFilesIn(root: string, selection: FileSelection, omissions: Omissions): string[] {
  return filesIn(root, (file) => isSourceFile(file, selection), selection, omissions);
}

/** How many source files lie in a folder that was skipped, installed packages aside. */
export function countSourceFiles(folder: string): number {
  if (/(^|\/)(node_modules|\.git)\/?$/.test(folder)) return 0;
  return entriesOf(folder, []).reduce((sum, entry) => {
    if (entry.isDirectory()) return sum + countSourceFiles(compilerPath(folder, entry.name));
    return isSourceFile(entry.name, { components: true }) ? sum + 1 : sum;
  }, 0);
}

export function filesIn(
  root: string,
  isWanted: (file: string) => boolean,
  selection: FileSelection = { ignoreFiles: [".gitignore"], components: false },
  { problems, skipped }: Omissions = { problems: [], skipped: [] },
): string[] {
  const walk = (directory: string, inherited: readonly IgnoreList[]): string[] => {
    const lists = [...inherited, ...ignoreListsIn(directory, selection)];
    return entriesOf(directory, problems).flatMap((entry) => {
      const file = compilerPath(directory, entry.name);
      const suffix = entry.isDirectory() ? "/" : "";
      if (suffix ? entry.name === "node_modules" : !isWanted(file)) return [];
      const isHidden = suffix !== "" && entry.name.startsWith(".");
      const reason = isIgnored(lists, file, suffix) ? "ignored" : isHidden && "hidden";
      if (!reason) return suffix ? walk(file, lists) : [file];
      skipped.push({ path: file + suffix, reason });
      return [];
    });
  };
  return walk(root, ignoreListsAbove(root, selection)).sort();
}

function entriesOf(directory: string, problems: string[]): fs.Dirent[] {
  try {
    return fs.readdirSync(directory, { withFileTypes: true });
  } catch (error) {
    problems.push(`${displayPath(directory)} cannot be read (${messageOf(error)})`);
    return [];
  }
}

/** Outermost first, up to the repository's root. A list that ignores the very folder that was asked for has no say. */
function ignoreListsAbove(directory: string, selection: FileSelection): IgnoreList[] {
  const folders = foldersUpFrom(directory);
  const repository = folders.findIndex((folder) => fs.existsSync(path.join(folder, ".git")));
  return folders
    .slice(1, repository < 0 ? undefined : repository + 1)
    .reverse()
    .flatMap((folder) => ignoreListsIn(folder, selection))
    .filter((list) => !isIgnored([list], directory, "/"));
}

function ignoreListsIn(directory: string, { ignoreFiles }: FileSelection): IgnoreList[] {
  return ignoreFiles
    .map((name) => path.join(directory, name))
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    .map((file) => ({ directory, patterns: ignore({ ignorecase: false }).add(fs.readFileSync(file, "utf8")) }));
}

/** As in git, the innermost list that mentions a path decides. */
function isIgnored(lists: readonly IgnoreList[], file: string, suffix: "" | "/" = ""): boolean {
  const verdicts = lists.map(({ directory, patterns }) => patterns.test(relativePath(directory, file) + suffix));
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}
