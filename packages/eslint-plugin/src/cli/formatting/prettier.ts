import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { readManifest } from "../../program/packages.js";
import { messageOf, warn } from "../exit.js";
import { displayPath, foldersUpFrom } from "../paths.js";
import { formatChangedLines, type Format } from "./changed-lines.js";

/** What versions 2 and 3 have in common. */
interface Prettier {
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean }>;
  resolveConfig(file: string, options: object): Promise<object | null>;
  format(text: string, options: object): string | Promise<string>;
}

/** A file's new text, with what has changed formatted by the project's own Prettier, if it uses one. */
export async function formatted(file: string, before: string, after: string): Promise<string> {
  try {
    const format = await formatterOf(file);
    return format ? await formatChangedLines(before, after, format) : after;
  } catch (error) {
    warn(`${displayPath(file)} is left unformatted, as Prettier failed: ${messageOf(error).split("\n")[0] ?? ""}`);
    return after;
  }
}

async function formatterOf(file: string): Promise<Format | undefined> {
  const prettier = installedFor(file);
  if (!prettier) return undefined;
  const folders = foldersUpFrom(path.dirname(file));
  const ignorePath = folders.map((folder) => path.join(folder, ".prettierignore")).find((one) => fs.existsSync(one));
  if ((await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) return undefined;
  // Many tools depend on Prettier, so its being installed does not mean that the project uses it.
  const isUsed = folders.some(dependsOnPrettier) || (await prettier.resolveConfig(file, { editorconfig: false }));
  if (!isUsed) return undefined;
  const config = await prettier.resolveConfig(file, { editorconfig: true });
  const plugins = pluginsOf(config, file);
  return async (text) => prettier.format(text, { ...config, ...plugins, filepath: file, endOfLine: "auto" });
}

function installedFor(file: string): Prettier | undefined {
  const isInstalled = foldersUpFrom(path.dirname(file)).some((folder) =>
    fs.existsSync(path.join(folder, "node_modules/prettier/package.json")),
  );
  return isInstalled ? (createRequire(file)("prettier") as Prettier) : undefined;
}

function dependsOnPrettier(folder: string): boolean {
  const { dependencies, devDependencies } = readManifest(folder) ?? {};
  return [dependencies, devDependencies].some((names) => "prettier" in Object(names));
}

/** Prettier looks for plugins from the current folder, which need not be the project's. */
function pluginsOf(config: { plugins?: unknown[] } | null, file: string): { plugins?: unknown[] } {
  const resolve = (plugin: unknown): unknown => {
    try {
      return typeof plugin === "string" ? createRequire(file).resolve(plugin) : plugin;
    } catch {
      return plugin;
    }
  };
  return config?.plugins ? { plugins: config.plugins.map(resolve) } : {};
}
