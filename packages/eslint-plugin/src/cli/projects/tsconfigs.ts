import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { COMPONENT_EXTENSIONS } from "../../program/components.js";
import { compilerPath, displayPath, foldersUpFrom } from "../paths.js";
import { typescriptMajorOf } from "./installed.js";
import { remedyFor } from "./tsconfig-remedies.js";

const MAIN_CONFIGS = ["tsconfig.json", "jsconfig.json"];
const SIDE_CONFIG = /^tsconfig\..+\.json$/;
/** "The 'files' list is empty" and "No inputs were found" say nothing about the files that do exist. */
const HARMLESS_ERRORS = new Set([18002, 18003]);
/** "Unknown compiler option", with and without a suggestion. */
const UNKNOWN_OPTION = new Set([5023, 5025]);
const COMPONENT_FILES = COMPONENT_EXTENSIONS.map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

export interface Tsconfig {
  readonly path: string;
  readonly parsed: ts.ParsedCommandLine;
  readonly fileNames: ReadonlySet<string>;
  readonly errors: readonly string[];
}

/** Finds and parses tsconfigs, each one once. */
export class Tsconfigs {
  readonly #byPath = new Map<string, Tsconfig>();
  readonly #byFolder = new Map<string, Tsconfig[]>();
  readonly #extraExtensions: readonly ts.FileExtensionInfo[];

  constructor({ components }: { readonly components: boolean }) {
    this.#extraExtensions = components ? COMPONENT_FILES : [];
  }

  read(configPath: string): Tsconfig {
    let config = this.#byPath.get(configPath);
    if (!config) this.#byPath.set(configPath, (config = parse(configPath, this.#extraExtensions)));
    return config;
  }

  /** The given tsconfigs and all that they reference, however deeply. */
  withReferences(configs: Iterable<Tsconfig>): Tsconfig[] {
    const found = new Set(configs);
    for (const { parsed } of found) {
      for (const reference of parsed.projectReferences ?? []) {
        found.add(this.read(ts.resolveProjectReferencePath(reference)));
      }
    }
    return [...found];
  }

  /** The tsconfigs that may include a file, best first: those of each folder above it, with their references. */
  above(file: string): Tsconfig[] {
    return this.#from(path.dirname(file));
  }

  #from(directory: string): Tsconfig[] {
    let configs = this.#byFolder.get(directory);
    if (!configs) {
      const parent = fs.existsSync(path.join(directory, ".git")) ? undefined : foldersUpFrom(directory)[1];
      configs = [...this.#in(directory), ...(parent === undefined ? [] : this.#from(parent))];
      this.#byFolder.set(directory, configs);
    }
    return configs;
  }

  #in(directory: string): Tsconfig[] {
    const names = namesIn(directory);
    const read = (name: string): Tsconfig => this.read(compilerPath(directory, name));
    const main = MAIN_CONFIGS.filter((name) => names.includes(name)).map(read);
    const side = names.filter((name) => SIDE_CONFIG.test(name)).map(read);
    return [...this.withReferences(main), ...side.filter(listsItsFiles)];
  }
}

function namesIn(directory: string): string[] {
  try {
    return fs.readdirSync(directory).sort();
  } catch {
    return []; // A folder above the project need not be readable.
  }
}

/** A tsconfig.base.json with no list includes everything below it, but is meant only to be extended. */
function listsItsFiles({ parsed }: Tsconfig): boolean {
  const raw = parsed.raw as { include?: unknown; files?: unknown } | undefined;
  return raw?.include !== undefined || raw?.files !== undefined;
}

function parse(configPath: string, extraExtensions: readonly ts.FileExtensionInfo[]): Tsconfig {
  const fatal: ts.Diagnostic[] = [];
  const isForNewerCompiler = (typescriptMajorOf(path.dirname(configPath)) ?? 0) > Number.parseInt(ts.version, 10);
  const host = {
    ...ts.sys,
    ...(isForNewerCompiler && { readFile: readWithKnownEditions }),
    onUnRecoverableConfigFileDiagnostic: (error: ts.Diagnostic) => fatal.push(error),
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(configPath, {}, host, undefined, undefined, extraExtensions) ?? {
    options: {},
    fileNames: [],
    errors: fatal,
  };
  const errors = ts
    .getConfigFileParsingDiagnostics(parsed)
    .filter(({ code }) => !HARMLESS_ERRORS.has(code) && !(isForNewerCompiler && UNKNOWN_OPTION.has(code)))
    .map((error) => describe(configPath, error));
  return { path: configPath, parsed, fileNames: new Set(parsed.fileNames), errors };
}

/** An edition of the language that our compiler does not know yet, as `target` or in `lib`, is read as the latest. */
function readWithKnownEditions(file: string): string | undefined {
  const edition = /"es(20\d\d)(?:\.[\w.]+)?"/gi;
  return ts.sys
    .readFile(file)
    ?.replace(edition, (name, year: string) => (`ES${year}` in ts.ScriptTarget ? name : '"esnext"'));
}

function describe(configPath: string, error: ts.Diagnostic): string {
  const { file, start = 0, messageText } = error;
  const line = file ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : "";
  const message = ts.flattenDiagnosticMessageText(messageText, " ");
  return `${displayPath(file?.fileName ?? configPath)}${line} is not a valid tsconfig: ${message} ${remedyFor(error)}`;
}
