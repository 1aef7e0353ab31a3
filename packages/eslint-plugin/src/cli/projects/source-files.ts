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

interface IgnoreList {
  readonly directory: string;
  readonly patterns: Ignore;
}

export function isDeclarationFile(file: string): boolean {
  return DECLARATION_FILE.test(file);
}

export function isSourceFile(file: string, { components }: FileSelection): boolean {
  return (SOURCE_FILE.test(file) && !isDeclarationFile(file)) || (components && isComponentPath(file));
}

/** The source files under a folder, but for ignored ones, installed packages, dot folders and linked folders. */
export function sourceFilesIn(root: string, selection: FileSelection, problems: string[]): string[] {
  return filesIn(root, (file) => isSourceFile(file, selection), selection, problems);
}

export function filesIn(
  root: string,
  isWanted: (file: string) => boolean,
  selection: FileSelection = { ignoreFiles: [".gitignore"], components: false },
  problems: string[] = [],
): string[] {
  const walk = (directory: string, inherited: readonly IgnoreList[]): string[] => {
    const lists = [...inherited, ...ignoreListsIn(directory, selection)];
    return entriesOf(directory, problems).flatMap((entry) => {
      const file = compilerPath(directory, entry.name);
      if (!entry.isDirectory()) return isWanted(file) && !isIgnored(lists, file) ? [file] : [];
      const isSkipped = entry.name === "node_modules" || entry.name.startsWith(".") || isIgnored(lists, file, "/");
      return isSkipped ? [] : walk(file, lists);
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
