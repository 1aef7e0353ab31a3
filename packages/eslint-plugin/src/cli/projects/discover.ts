import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { UserError } from "../exit.js";
import { compilerPath, foldersUpFrom, isInside, relativePath } from "../paths.js";
import { configuredCommandLine, inferredCommandLine } from "./compiler-options.js";
import { isCompiledNamesake } from "./generated.js";
import { isSourceFile, sourceFilesIn, type FileSelection, type Omissions, type Skipped } from "./source-files.js";
import { Tsconfigs, type Tsconfig } from "./tsconfigs.js";

const GENERATED_FOLDER = /(?:^|\/)(?:dist|build|out|coverage|vendor)\//;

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
  /** The same, but for the tsconfigs that have no bearing on the given files. */
  readonly problemsOf: (files: ReadonlySet<string>) => string[];
  readonly skipped: readonly Skipped[];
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
  const omissions: Omissions = { problems: [], skipped: [] };
  const placements = place(target, selection, tsconfigs, omissions);

  const owned = groupFiles(placements, ({ owner }) => owner);
  const configs = tsconfigs.withReferences(owned.keys());
  const problemsOf = (files: ReadonlySet<string>): string[] => {
    const concerned = placements.filter(({ file }) => files.has(file));
    const consulted = tsconfigs.withReferences(
      concerned.flatMap(({ owner, nearest }) => [owner ?? [], nearest ?? []].flat()),
    );
    return [...new Set([...omissions.problems, ...consulted.flatMap(({ errors }) => errors.slice(0, 1))])];
  };
  const problems = problemsOf(new Set(placements.map(({ file }) => file)));
  if (placements.length === 0 && problems.length === 0) {
    throw new UserError(`Found no TypeScript or JavaScript source in ${target}.`);
  }

  const configured = configs.map((config) => ({
    configPath: config.path,
    commandLine: configuredCommandLine(config),
    files: owned.get(config) ?? [],
  }));
  return {
    projects: [...configured, ...inferredProjects(placements)],
    problems,
    problemsOf,
    skipped: omissions.skipped,
  };
}

function place(target: string, selection: FileSelection, tsconfigs: Tsconfigs, omissions: Omissions): Placement[] {
  if (!fs.existsSync(target)) throw new UserError(`${target} does not exist.`);
  const start = compilerPath(fs.realpathSync(target));
  if (fs.statSync(start).isDirectory()) {
    return sourceFilesIn(start, selection, omissions)
      .map((file) => placeAmong(tsconfigs.above(file), file))
      .filter(({ file, owner }) => {
        // What a tsconfig includes is source, whatever its folder is called.
        const reason = owner ? undefined : kindOfOutput(start, file, tsconfigs.above(file));
        if (reason) omissions.skipped.push({ path: file, reason });
        return !reason;
      });
  }
  if (isSourceFile(start, selection)) return [placeAmong(tsconfigs.above(start), start)];
  if (!/config.*\.json$/.test(path.basename(start))) {
    throw new UserError(`${target} is not a folder, a tsconfig, or a TypeScript or JavaScript source file.`);
  }
  const configs = tsconfigs.withReferences([tsconfigs.read(start)]);
  omissions.problems.push(...configs.flatMap(({ errors }) => errors.slice(0, 1)));
  const listed = new Set(configs.flatMap(({ parsed }) => parsed.fileNames));
  const folders = new Set(configs.map((config) => path.dirname(config.path)));
  const search = { problems: omissions.problems, skipped: [] };
  const kept = new Set([...folders].flatMap((folder) => sourceFilesIn(folder, selection, search)));
  const sources = [...listed].filter((file) => isSourceFile(file, selection));
  const isIgnored = (file: string): boolean => !kept.has(file) && [...folders].some((folder) => isInside(folder, file));
  for (const file of sources.filter(isIgnored)) omissions.skipped.push({ path: file, reason: "ignored" });
  return sources.filter((file) => !isIgnored(file)).map((file) => placeAmong(configs, file));
}

function placeAmong(candidates: readonly Tsconfig[], file: string): Placement {
  return { file, owner: candidates.find(({ fileNames }) => fileNames.has(file)), nearest: candidates[0] };
}

/** Build output that no ignore file names. */
function kindOfOutput(root: string, file: string, above: readonly Tsconfig[]): Skipped["reason"] | undefined {
  if (GENERATED_FOLDER.test(relativePath(root, file))) return "generated";
  if (/\.min\.[cm]?js$/.test(file)) return "bundle";
  if (!/\.[cm]?jsx?$/.test(file)) return undefined;
  const isInOutDir = above.some(({ parsed: { options } }) => {
    return options.outDir !== undefined && isInside(root, options.outDir) && isInside(options.outDir, file);
  });
  return isInOutDir || isCompiledNamesake(file) ? "compiled" : undefined;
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
