import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Linter } from "eslint";
import { manifest } from "../../manifest.js";
import { NAMESPACE } from "../../presets.js";
import { messageOf, UserError } from "../exit.js";

interface Jiti {
  createJiti(from: string): { import(file: string): Promise<unknown> };
}

/** The keys that leave an entry with `ignores` a global one. */
const GLOBAL_KEYS = ["name", "basePath", "ignores"];

/** The entries of a flat config, each cut down to what concerns our rules. Its parsers and other plugins play no part. */
export async function readEslintConfig(file: string): Promise<Linter.Config[]> {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new UserError(`--config: there is no file ${file}.`);
  const entries = [await load(file)].flat(Infinity).map((entry) => checked(entry, file));
  const aliases = entries.flatMap(({ plugins = {} }) =>
    Object.keys(plugins).filter((name) => plugins[name]?.meta?.name === manifest.name),
  );
  return entries.map((entry) => ourPartOf(entry, [NAMESPACE, ...aliases]));
}

async function load(file: string): Promise<unknown> {
  const absolute = path.resolve(file);
  try {
    const jiti = /\.[cm]?ts$/.test(file) ? jitiFor(absolute) : undefined;
    const loaded: unknown = await (jiti?.createJiti(absolute).import(absolute) ?? import(pathToFileURL(absolute).href));
    return await (typeof loaded === "object" && loaded && "default" in loaded ? loaded.default : loaded);
  } catch (error) {
    const isTypeScript =
      /\.[cm]?ts$/.test(file) && (error as NodeJS.ErrnoException).code === "ERR_UNKNOWN_FILE_EXTENSION";
    const reason = isTypeScript
      ? "a config in TypeScript needs the package `jiti`, as it does for ESLint."
      : messageOf(error);
    throw new UserError(`Cannot load ${file}: ${reason}`);
  }
}

function jitiFor(file: string): Jiti | undefined {
  try {
    return createRequire(file)("jiti") as Jiti;
  } catch {
    return undefined; // A recent Node reads TypeScript itself.
  }
}

function checked(entry: unknown, file: string): Linter.Config {
  const isObject =
    typeof entry === "object" && entry !== null && Object.prototype.toString.call(entry) !== "[object Module]";
  if (!isObject) throw new UserError(`${file} is not a flat config: its default export must be a list of objects.`);
  const foreign = ["extends", "overrides", "ignorePatterns", "env", "root"].find((key) => key in entry);
  if (foreign === undefined) return entry;
  const remedy = foreign === "extends" ? ", which only `defineConfig` understands" : "";
  throw new UserError(`${file} is not a flat config: it has \`${foreign}\`${remedy}.`);
}

function ourPartOf(entry: Linter.Config, namespaces: readonly string[]): Linter.Config {
  const scope = Object.fromEntries(Object.entries(entry).filter(([key]) => [...GLOBAL_KEYS, "files"].includes(key)));
  if (Object.keys(entry).every((key) => GLOBAL_KEYS.includes(key))) return scope;
  const rules = Object.entries(entry.rules ?? {}).flatMap(([id, value]) => {
    const namespace = namespaces.find((name) => id.startsWith(`${name}/`));
    return namespace === undefined ? [] : [[NAMESPACE + id.slice(namespace.length), value] as const];
  });
  const settings = entry.settings?.[NAMESPACE];
  const noInlineConfig = entry.linterOptions?.noInlineConfig;
  return {
    ...scope,
    rules: Object.fromEntries(rules),
    ...(settings !== undefined && { settings: { [NAMESPACE]: settings } }),
    ...(noInlineConfig !== undefined && { linterOptions: { noInlineConfig } }),
  };
}
