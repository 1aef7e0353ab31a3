import ts from "typescript";
import { isComponentPath, parseSource, resolveComponent } from "../../program/components.js";
import { compilerPath, isInside } from "../paths.js";
import type { DiscoveredProject } from "../projects/discover.js";
import { readEncodedSource } from "../source-text.js";
import type { Workspace } from "./workspace.js";

const NO_CHANGES: ReadonlyMap<string, string> = new Map();

/**
 * Builds a workspace's programs, in which an import of one of its packages leads to that package's source, built or
 * not. Each file is parsed once, however many programs hold it.
 */
export class Programs {
  readonly #workspace: Workspace;
  readonly #parsed = new Map<string, ts.SourceFile | undefined>();
  readonly #changed = new Map<string, ts.SourceFile>();
  readonly #owners = new Map<string, DiscoveredProject>();
  readonly #resolutions = new Map<ts.CompilerOptions, ts.ModuleResolutionCache>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    for (const project of workspace.projects) for (const file of project.files) this.#owners.set(file, project);
  }

  /** One program of all the code, so that a class is the same class wherever it is used. */
  whole(): ts.Program {
    const { projects, selected } = this.#workspace;
    const weight = ({ files, configPath }: DiscoveredProject): number =>
      files.filter((file) => selected.has(file)).length * (configPath ? selected.size : 1);
    const all = projects.toSorted((a, b) => weight(b) - weight(a)).map(({ commandLine }) => commandLine);
    const merged = (name: "lib" | "types"): ts.CompilerOptions => {
      const values = all.flatMap(({ options }) => options[name] ?? []);
      return all[0]?.options[name] ? { [name]: [...new Set(values)] } : {};
    };
    const jsx = all.find(({ options }) => options.jsx)?.options.jsx;
    const allowJs = all.some(({ options }) => options.allowJs ?? options.checkJs);
    const options = { jsx, ...all[0]?.options, ...merged("lib"), ...merged("types"), allowJs };
    return this.#create([...new Set(all.flatMap(({ fileNames }) => fileNames))], options, NO_CHANGES);
  }

  /** One project under its own options, as it would be with some files' text changed. */
  of({ commandLine }: DiscoveredProject, changes = NO_CHANGES): ts.Program {
    return this.#create(commandLine.fileNames, commandLine.options, changes);
  }

  #create(rootNames: readonly string[], options: ts.CompilerOptions, changes: ReadonlyMap<string, string>): ts.Program {
    const disk = ts.createCompilerHost(options, true);
    // The compiler reads all bytes that are not UTF-8 as one character, and they could not be written back.
    disk.readFile = (name) => {
      const text = ts.sys.readFile(name);
      const source = text?.includes("\uFFFD") ? readEncodedSource(name) : undefined;
      return source && "text" in source ? source.text : text;
    };
    const read: ts.CompilerHost["getSourceFile"] = (name, format) => {
      const text = isComponentPath(name) ? disk.readFile(name) : undefined;
      return text === undefined ? disk.getSourceFile(name, format) : parseSource(name, text, format);
    };
    const host: ts.CompilerHost = {
      ...disk,
      // The libraries' documentation is most of their text, and only JavaScript takes types from comments.
      jsDocParsingMode: (ts.JSDocParsingMode as typeof ts.JSDocParsingMode | undefined)?.ParseForTypeErrors,
      getCurrentDirectory: () => this.#workspace.root,
      getSourceFile: (name, format) => {
        const { languageVersion, impliedNodeFormat } = format as ts.CreateSourceFileOptions;
        const key = [name, languageVersion, impliedNodeFormat, options.moduleDetection].join("\0");
        const text = changes.get(name);
        if (text === undefined) {
          if (!this.#parsed.has(key)) this.#parsed.set(key, read(name, format));
          return this.#parsed.get(key);
        }
        if (this.#changed.get(key)?.text !== text) this.#changed.set(key, parseSource(name, text, format));
        return this.#changed.get(key);
      },
      resolveModuleNameLiterals: (literals, from, _reference, _options, file) => {
        const own = this.#owners.get(from)?.commandLine.options ?? options;
        return literals.map((literal) => this.#resolve(literal.text, from, own, modeOf(file, literal, own)));
      },
    };
    return ts.createProgram({ rootNames, options, host });
  }

  #resolve(
    specifier: string,
    from: string,
    options: ts.CompilerOptions,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations {
    let cache = this.#resolutions.get(options);
    if (!cache) this.#resolutions.set(options, (cache = ts.createModuleResolutionCache(this.#workspace.root, String)));
    const resolution = ts.resolveModuleName(specifier, from, options, ts.sys, cache, undefined, mode);
    const component = resolution.resolvedModule ? undefined : resolveComponent(specifier, from, options);
    if (component && this.#owners.has(component.resolvedFileName)) return { resolvedModule: component };
    const unbuilt = /^\.\.\/.*\/[^.]*(\.[cm]?js)?$/.test(specifier) ? compilerPath(from, "..", specifier) : undefined;
    const source = this.#sourceOf(specifier, resolution.resolvedModule?.resolvedFileName ?? unbuilt);
    if (source === undefined) return resolution;
    const extension = /\.\w+$/.exec(source)?.[0] ?? "";
    const { resolvedUsingTsExtension } = resolution.resolvedModule ?? {};
    return { resolvedModule: { resolvedFileName: source, extension, resolvedUsingTsExtension } };
  }

  #sourceOf(specifier: string, resolved: string | undefined): string | undefined {
    if (resolved !== undefined && this.#owners.has(resolved)) return resolved;
    if (resolved?.includes("/node_modules/")) return undefined;
    const { packages } = this.#workspace;
    const named = packages.find(({ name }) => name !== undefined && `${specifier}/`.startsWith(`${name}/`));
    const subpath = `.${specifier.slice(named?.name?.length)}`;
    const entry = named?.entries.get(subpath)?.[0];
    if (resolved === undefined) return entry ?? named?.sourceOf(named.directory + subpath.slice(1));
    const homes = packages.filter(({ directory }) => isInside(directory, resolved));
    const source = entry ?? homes.sort((a, b) => b.directory.length - a.directory.length)[0]?.sourceOf(resolved);
    // Declarations written by hand for JavaScript are its types; the JavaScript alone would give other errors.
    return source !== undefined && /\.[cm]?tsx?$/.test(source) && !resolved.endsWith(".json") ? source : undefined;
  }
}

function modeOf(file: ts.SourceFile, literal: ts.StringLiteralLike, options: ts.CompilerOptions): ts.ResolutionMode {
  return ts.getModeForUsageLocation(file, literal, options);
}
