import path from "node:path";
import { isPackageRoot, isPublished, readManifest } from "../../program/packages.js";
import { compilerPath, foldersUpFrom, isInside, relativePath } from "../paths.js";
import type { DiscoveredProject } from "../projects/discover.js";

const CODE_EXTENSION = /(\.d)?\.[cm]?[jt]sx?$/;
const SOURCE_ENDINGS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"].flatMap((extension) => [
  extension,
  `/index${extension}`,
]);
const BUILD_FOLDER = /^(dist|lib|build|out|types?|typings|dts|esm?\d*|[cm]js|umd|commonjs|module|modern|legacy)(-.*)?$/;
const SOURCE_FOLDERS = ["src", "source", "", "lib"];

/** A package of the user's own. */
export interface WorkspacePackage {
  readonly directory: string;
  readonly name: string | undefined;
  readonly files: readonly string[];
  /** The source behind each way to import it: `.`, `./testing`. */
  readonly entries: ReadonlyMap<string, readonly string[]>;
  /** The files whose exports other people can import. All of them if an entry's source is not known. */
  readonly publicFiles: readonly string[];
  /** The source that a built file of the package comes from. */
  sourceOf(output: string): string | undefined;
}

export function packagesOf(projects: readonly DiscoveredProject[]): WorkspacePackage[] {
  const homes = new Map<string, string | undefined>();
  const filesByHome = new Map<string, string[]>();
  for (const file of projects.flatMap(({ files }) => files)) {
    const folder = path.dirname(file);
    if (!homes.has(folder)) homes.set(folder, foldersUpFrom(folder).find(isPackageRoot));
    const home = homes.get(folder);
    if (home === undefined) continue;
    if (!filesByHome.has(home)) filesByHome.set(home, []);
    filesByHome.get(home)?.push(file);
  }
  return [...filesByHome].map(([directory, files]) => describePackage(directory, files, projects));
}

function describePackage(
  directory: string,
  files: readonly string[],
  projects: readonly DiscoveredProject[],
): WorkspacePackage {
  const manifest = readManifest(directory) ?? {};
  const sourceOf = sourceFinder(directory, new Set(files), projects);
  const entries = new Map<string, string[]>();
  let isKnown = true;
  for (const [subpath, targets] of declaredEntries(manifest, directory, files)) {
    const sources = [...new Set(targets.flatMap((target) => sourceOf(compilerPath(directory, target)) ?? []))];
    entries.set(subpath, sources);
    // `npm init` gives every application a `main` of index.js.
    isKnown &&= sources.length > 0 || targets.every((target) => target === "index.js" || !CODE_EXTENSION.test(target));
  }
  const published = isKnown ? [...entries.values()].flat() : files;
  const name = typeof manifest.name === "string" ? manifest.name : undefined;
  return { directory, name, files, entries, publicFiles: isPublished(directory) ? published : [], sourceOf };
}

function declaredEntries(
  manifest: Record<string, unknown>,
  directory: string,
  files: readonly string[],
): [subpath: string, targets: string[]][] {
  const { exports, types, typings, source, module, main, browser, publishConfig } = manifest;
  const whenPublished = isRecord(publishConfig) ? [publishConfig.exports, publishConfig.types, publishConfig.main] : [];
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith("."));
  const { ".": root, ...subpaths } = hasSubpaths ? exports : { ".": exports };
  const legacy = [types, typings, source, module, main, typeof browser === "string" ? browser : undefined];
  const mains = stringsIn([root, ...legacy, ...whenPublished]);
  const others = Object.entries(subpaths).flatMap(([subpath, value]): [string, string[]][] => {
    const targets = stringsIn(value);
    if (!subpath.includes("*")) return [[subpath, targets]];
    return stemsOf(directory, files).map((stem) => [
      subpath.replace("*", () => stem),
      // Most stems match nothing, which must not count as an entry whose source is unknown.
      targets.map((target) => target.replaceAll("*", () => stem).replace(CODE_EXTENSION, "")),
    ]);
  });
  return [[".", mains.length > 0 || exports !== undefined ? mains : ["index.js"]], ...others];
}

/** What the `*` of an entry can stand for: every tail of every source path. */
function stemsOf(directory: string, files: readonly string[]): string[] {
  const tails = files.flatMap((file) => {
    const segments = relativePath(directory, file).replace(CODE_EXTENSION, "").split("/");
    return segments.map((_, index) => segments.slice(index).join("/"));
  });
  return [...new Set(tails.flatMap((tail) => [tail, tail.replace(/\/index$/, "")]))];
}

function sourceFinder(
  directory: string,
  files: ReadonlySet<string>,
  projects: readonly DiscoveredProject[],
): (output: string) => string | undefined {
  const layouts = projects.flatMap(({ configPath, commandLine: { options } }) => {
    if (configPath === undefined || !isInside(directory, configPath)) return [];
    return [options.outDir, options.declarationDir].flatMap((outDir) => (outDir ? [{ outDir, options }] : []));
  });
  return (output) => {
    if (files.has(output)) return output;
    const stem = output.replace(CODE_EXTENSION, "");
    const inSource = (tail: string): string[] => SOURCE_FOLDERS.map((folder) => compilerPath(directory, folder, tail));
    const configured = layouts.flatMap(({ outDir, options: { rootDir } }) => {
      if (!isInside(outDir, stem)) return [];
      return rootDir ? [compilerPath(rootDir, relativePath(outDir, stem))] : inSource(relativePath(outDir, stem));
    });
    const segments = relativePath(directory, stem).split("/");
    const depth = segments.findIndex((segment, index) => !BUILD_FOLDER.test(segment) || index === segments.length - 1);
    const customary = Array.from({ length: depth + 1 }, (_, index) => inSource(segments.slice(index).join("/"))).flat();
    // Declarations are often emitted with the folders of their source: dist/types/src/index.d.ts.
    const mirrored =
      stem !== output && segments.includes("src")
        ? inSource(segments.slice(segments.indexOf("src") + 1).join("/"))
        : [];
    return [stem, ...configured, ...customary, ...mirrored]
      .flatMap((candidate) => SOURCE_ENDINGS.map((ending) => candidate + ending))
      .find((candidate) => files.has(candidate));
  };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
