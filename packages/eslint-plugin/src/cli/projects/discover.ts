import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { UserError } from "../exit.js";
import { compilerPath, foldersUpFrom, isInside, relativePath } from "../paths.js";
import { configuredCommandLine, inferredCommandLine } from "./compiler-options.js";
import { isSourceFile, sourceFilesIn, type FileSelection } from "./source-files.js";
import { Tsconfigs, type Tsconfig } from "./tsconfigs.js";

const GENERATED_PATH = /(?:^|\/)(?:dist|build|out|coverage|vendor)\/|\.min\.[cm]?js$/;

export interface DiscoveredProject {
  /** Missing for an inferred project: files that no tsconfig includes. */
  readonly configPath?: string;
  /** All that `ts.createProgram` needs. Its files may lie outside the path that was asked for. */
  readonly commandLine: ts.ParsedCommandLine;
  /** The source files at that path which this project answers for. No file is in two projects' lists. */
  readonly files: readonly string[];
}

export interface Discovery {
  /** With every project that they reference, whose `files` may be empty. */
  readonly projects: readonly DiscoveredProject[];
  /** Broken tsconfigs and unreadable folders, as sentences. The rest was found in spite of them. */
  readonly problems: readonly string[];
}

interface Placement {
  readonly file: string;
  readonly owner: Tsconfig | undefined;
  readonly nearest: Tsconfig | undefined;
}

/** Finds the projects that cover a folder, a source file or a tsconfig. */
export function discoverProjects(target: string, choice: Partial<FileSelection> = {}): Discovery {
  const selection = { ignoreFiles: [".gitignore"], components: false, ...choice };
  const tsconfigs = new Tsconfigs(selection);
  const problems: string[] = [];
  const placements = place(target, selection, tsconfigs, problems);

  const owned = groupFiles(placements, ({ owner }) => owner);
  const configs = tsconfigs.withReferences(owned.keys());
  const consulted = tsconfigs.withReferences([...configs, ...placements.flatMap(({ nearest }) => nearest ?? [])]);
  problems.push(...consulted.flatMap(({ errors }) => errors.slice(0, 1)));
  if (placements.length === 0 && problems.length === 0) {
    throw new UserError(`Found no TypeScript or JavaScript source in ${target}.`);
  }

  const configured = configs.map((config) => ({
    configPath: config.path,
    commandLine: configuredCommandLine(config),
    files: owned.get(config) ?? [],
  }));
  return { projects: [...configured, ...inferredProjects(placements)], problems: [...new Set(problems)] };
}

function place(target: string, selection: FileSelection, tsconfigs: Tsconfigs, problems: string[]): Placement[] {
  if (!fs.existsSync(target)) throw new UserError(`${target} does not exist.`);
  const start = compilerPath(fs.realpathSync(target));
  if (fs.statSync(start).isDirectory()) {
    return sourceFilesIn(start, selection, problems)
      .map((file) => placeAmong(tsconfigs.above(file), file))
      .filter(({ file, owner }) => !isGenerated(start, file, owner, tsconfigs.above(file)));
  }
  if (isSourceFile(start, selection)) return [placeAmong(tsconfigs.above(start), start)];
  if (!/config.*\.json$/.test(path.basename(start))) {
    throw new UserError(`${target} is not a folder, a tsconfig, or a TypeScript or JavaScript source file.`);
  }
  const configs = tsconfigs.withReferences([tsconfigs.read(start)]);
  problems.push(...configs.flatMap(({ errors }) => errors.slice(0, 1)));
  const listed = new Set(configs.flatMap(({ parsed }) => parsed.fileNames));
  const folders = new Set(configs.map((config) => path.dirname(config.path)));
  const kept = new Set([...folders].flatMap((folder) => sourceFilesIn(folder, selection, problems)));
  return [...listed]
    .filter(
      (file) =>
        kept.has(file) || (isSourceFile(file, selection) && ![...folders].some((folder) => isInside(folder, file))),
    )
    .map((file) => placeAmong(configs, file));
}

function placeAmong(candidates: readonly Tsconfig[], file: string): Placement {
  return { file, owner: candidates.find(({ fileNames }) => fileNames.has(file)), nearest: candidates[0] };
}

/** Build output that no ignore file names. What a tsconfig includes is source, whatever its folder is called. */
function isGenerated(root: string, file: string, owner: Tsconfig | undefined, above: readonly Tsconfig[]): boolean {
  if (owner) return false;
  if (GENERATED_PATH.test(relativePath(root, file))) return true;
  if (!/\.[cm]?jsx?$/.test(file)) return false;
  const isInOutDir = above.some(({ parsed: { options } }) => {
    return options.outDir !== undefined && isInside(root, options.outDir) && isInside(options.outDir, file);
  });
  return isInOutDir || ["ts", "tsx"].some((extension) => fs.existsSync(file.replace(/jsx?$/, extension)));
}

/** One for each package, so that its files see its own dependencies' types. */
function inferredProjects(placements: readonly Placement[]): DiscoveredProject[] {
  const loose = placements.filter(({ owner }) => !owner);
  const nearestOf = new Map(loose.map(({ file, nearest }) => [file, nearest]));
  const outermost = commonFolder(loose.map(({ file }) => file));
  const homeOf = ({ file, nearest }: Placement): string =>
    foldersUpFrom(path.dirname(file)).find(
      (folder) =>
        (nearest && folder === path.dirname(nearest.path)) || fs.existsSync(path.join(folder, "package.json")),
    ) ?? outermost;
  return [...groupFiles(loose, homeOf)].map(([home, files]) => ({
    commandLine: inferredCommandLine(home, files, nearestOf.get(files[0] ?? "")),
    files,
  }));
}

function commonFolder(files: readonly string[]): string {
  const folders = foldersUpFrom(path.dirname(files[0] ?? "."));
  return folders.find((folder) => files.every((file) => isInside(folder, file))) ?? ".";
}

function groupFiles<Key>(
  placements: readonly Placement[],
  keyOf: (placement: Placement) => Key | undefined,
): Map<Key, string[]> {
  const groups = new Map<Key, string[]>();
  for (const placement of placements) {
    const key = keyOf(placement);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(placement.file);
    else groups.set(key, [placement.file]);
  }
  return groups;
}
