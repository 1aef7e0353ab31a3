import path from "node:path";
import ts from "typescript";
import { memoize, type Project } from "./project.js";

/** Stands for the package name of TypeScript's own `lib.*.d.ts` files. */
export const STANDARD_LIBRARY = "<standard library>";

const INSTALLED_PACKAGE = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** The name of the package that a file belongs to, also when it is linked from a workspace. */
export const packageOf = memoize((project, file: ts.SourceFile): string | undefined => {
  if (project.program.isSourceFileDefaultLibrary(file)) return STANDARD_LIBRARY;
  const [root, folderName] = INSTALLED_PACKAGE.exec(file.fileName) ?? [];
  if (root === undefined) return nearestPackageName(project, path.dirname(file.fileName));
  // A package installed under an alias keeps its real name in its manifest.
  return ts.sys.fileExists(path.join(root, "package.json")) ? nearestPackageName(project, root) : folderName;
});

const namesByDirectory = memoize((): Map<string, string | undefined> => new Map());

function nearestPackageName(project: Project, directory: string): string | undefined {
  const known = namesByDirectory(project, project);
  if (known.has(directory)) return known.get(directory);
  const parent = path.dirname(directory);
  const ownName = readManifest(directory)?.name;
  const inherited = (): string | undefined => (parent === directory ? undefined : nearestPackageName(project, parent));
  const name = typeof ownName === "string" ? ownName : inherited();
  known.set(directory, name);
  return name;
}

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

/** Code the user wrote, as opposed to declarations and installed packages. */
export function isOwnSource(file: ts.SourceFile): boolean {
  return !file.isDeclarationFile && !file.fileName.includes("/node_modules/") && !file.fileName.endsWith(".json");
}
