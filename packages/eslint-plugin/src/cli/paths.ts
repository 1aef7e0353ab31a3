import path from "node:path";

/** An absolute path with forward slashes, as the compiler spells file names. */
export function compilerPath(...segments: string[]): string {
  return withSlashes(path.resolve(...segments));
}

/** A path as the user would type it from the current folder. */
export function displayPath(file: string): string {
  return relativePath(process.cwd(), file) || ".";
}

export function relativePath(from: string, to: string): string {
  return withSlashes(path.relative(from, to));
}

export function isInside(directory: string, file: string): boolean {
  return file.startsWith(directory.endsWith("/") ? directory : `${directory}/`);
}

/** A folder and those above it, nearest first. */
export function foldersUpFrom(directory: string): string[] {
  const parent = path.dirname(directory);
  return parent === directory ? [directory] : [directory, ...foldersUpFrom(parent)];
}

function withSlashes(file: string): string {
  return file.replaceAll(path.sep, "/");
}
