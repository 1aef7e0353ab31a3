import path from "node:path";
import ts from "typescript";
import { nearestFolderWith } from "./folders.js";
import type { Project } from "./project.js";
import { symbolOf } from "./symbols.js";
import { unwrap } from "./syntax.js";

/** Stands for the package name of TypeScript's own `lib.*.d.ts` files. */
export const STANDARD_LIBRARY = "<standard library>";

const INSTALLED_PACKAGE = /\/node_modules\/((?:@[^/]+\/)?[^/@]+)$/;

/** The name of the package that a file belongs to, also when it is linked from a workspace. */
export function packageOf(project: Project, file: ts.SourceFile): string | undefined {
  const isStandard = file.isDeclarationFile && project.program.isSourceFileDefaultLibrary(file);
  return isStandard ? STANDARD_LIBRARY : nearestPackageName(project, file);
}

const nearestPackageName = nearestFolderWith((folder) => {
  const [, installedAs] = INSTALLED_PACKAGE.exec(folder) ?? [];
  // The manifests inside an installed package name its entry points.
  if (installedAs === undefined && folder.includes("/node_modules/")) return undefined;
  // A package installed under an alias keeps its real name in its manifest.
  const name = readManifest(folder)?.name;
  return typeof name === "string" ? name : installedAs;
});

/** A directory's package.json; nothing if it is missing or half-typed. */
export function readManifest(directory: string): Record<string, unknown> | undefined {
  const text = ts.sys.readFile(path.join(directory, "package.json"));
  if (text === undefined) return undefined;
  try {
    const manifest: unknown = JSON.parse(text);
    return typeof manifest === "object" && manifest ? (manifest as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

/** A package.json with only a `type` marks a folder's module format, not a package. */
export function isPackageRoot(directory: string): boolean {
  return Object.keys(readManifest(directory) ?? {}).some((key) => key !== "type");
}

const RUNS_A_PROGRAM = /(?:^|[\s&;])(?:node|nodemon|ts-node(?:-dev)?|tsx|bun|electron|nest|next|nuxt|pm2)\s/;

/**
 * Whether the package in a directory is one that others import. Many applications lack `"private": true`, so the rest of
 * the manifest decides: it must offer an entry point, and that must not be just where a program starts.
 */
export function isPublished(directory: string): boolean {
  const manifest = readManifest(directory);
  if (!manifest || manifest.private) return false;
  const has = (section: string, key: string): boolean => Object.hasOwn(Object(manifest[section]) as object, key);
  if (has("engines", "vscode")) return false;
  if (manifest.exports !== undefined || manifest.publishConfig !== undefined) return true;

  const main = typeof manifest.main === "string" ? path.posix.normalize(manifest.main) : "index.js";
  const { start } = Object(manifest.scripts) as { start?: unknown };
  const command = typeof start === "string" && RUNS_A_PROGRAM.test(start) ? start : "";
  if (command.split(/\s+/).some((word) => path.posix.normalize(word) === main || word === ".")) return false;
  if (manifest.types ?? manifest.typings) return true;
  // `npm init` gives every application a `main` of index.js, whether or not there is one.
  const isPacked = !!(manifest.files ?? manifest.peerDependencies) || has("scripts", "prepublishOnly");
  const hasMain = main !== "index.js" || ts.sys.fileExists(path.join(directory, main));
  if (isPacked) return hasMain || manifest.bin === undefined;
  return hasMain && (command === "" || /example|demo|doc|test/.test(command));
}

const nearestPackage = nearestFolderWith((folder) =>
  isPackageRoot(folder) ? { folder, isPublished: isPublished(folder) } : undefined,
);

/** Whether a file belongs to a package that others import. */
export function isInPublishedPackage(project: Project, file: ts.SourceFile): boolean {
  return nearestPackage(project, file)?.isPublished === true;
}

/** `index`, `main` or the package's own name, at the top of its source. */
export function isEntryPoint(project: Project, file: ts.SourceFile): boolean {
  const root = nearestPackage(project, file)?.folder;
  const [, stem] = /^\/(?:(?:src|source|lib)\/)?([^/]+)\.\w+$/.exec(file.fileName.slice(root?.length)) ?? [];
  if (root === undefined || stem === undefined) return false;
  return stem === "index" || stem === "main" || !!packageOf(project, file)?.split("/").at(-1)?.startsWith(stem);
}

/** Code the user wrote, as opposed to declarations and installed packages. */
export function isOwnSource(file: ts.SourceFile): boolean {
  return !file.isDeclarationFile && !file.fileName.includes("/node_modules/") && !file.fileName.endsWith(".json");
}

/** Whether one of some packages declares what an expression names. */
export function isDeclaredIn(project: Project, expression: ts.Expression, packages: readonly string[]): boolean {
  const declarations = symbolOf(project, unwrap(expression))?.declarations ?? [];
  return declarations.some((declaration) => packages.includes(packageOf(project, declaration.getSourceFile()) ?? ""));
}
