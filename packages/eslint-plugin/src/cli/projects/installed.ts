import fs from "node:fs";
import path from "node:path";
import { readManifest } from "../../program/packages.js";
import { foldersUpFrom } from "../paths.js";

/** The manifest of a package as installed for a folder. */
export function installed(directory: string, name: string): Record<string, unknown> | undefined {
  return foldersUpFrom(directory)
    .map((folder) => readManifest(path.join(folder, "node_modules", name)))
    .find(Boolean);
}

export function hasPackages(directory: string): boolean {
  return foldersUpFrom(directory).some((folder) => fs.existsSync(path.join(folder, "node_modules")));
}

/** The major version of the compiler that a project is written for. Side by side with 6, TypeScript 7 has an alias. */
export function typescriptMajorOf(directory: string): number | undefined {
  const version = (installed(directory, "@typescript/native") ?? installed(directory, "typescript"))?.version;
  return typeof version === "string" ? Number.parseInt(version, 10) : undefined;
}
