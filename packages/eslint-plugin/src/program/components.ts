import ts from "typescript";
import { blank, blankedIn, rawElementsIn, scriptsIn, type Framework, type Script } from "./component-scripts.js";

/** A single-file component. The compiler reads it as a module of its scripts, each at its own offset. */
export interface Component {
  readonly framework: Framework;
  /** The whole file. */
  readonly text: string;
  readonly scripts: readonly Script[];
  /** The whole file with its scripts blanked, and of its styles only what `v-bind()` takes from them. */
  readonly template: string;
}

export const COMPONENT_EXTENSIONS = [".vue", ".svelte", ".astro"] as const;

const SCRIPT_KINDS = { tsx: ts.ScriptKind.TSX, ts: ts.ScriptKind.TS, jsx: ts.ScriptKind.JSX, js: ts.ScriptKind.JS };
/** Where the compiler looks for the types of `./Name.vue`. */
const DECLARATION_OF_COMPONENT = /\.d\.(vue|svelte|astro)\.ts$/;

const components = new WeakMap<ts.SourceFile, Component>();
const wordsByComponent = new WeakMap<Component, ReadonlySet<string>>();

export function isComponentPath(fileName: string): boolean {
  return COMPONENT_EXTENSIONS.some((extension) => fileName.endsWith(extension));
}

export function componentOf(file: ts.SourceFile): Component | undefined {
  return components.get(file);
}

/** The script of a component that a node is written in. */
export function scriptAround(node: ts.Node): Script | undefined {
  return componentOf(node.getSourceFile())?.scripts.find(({ start, end }) => start < node.end && node.end <= end);
}

/** Whether a component's template may use a name: it has that word, as it is or as Svelte's `$name`. */
export function templateMentions(file: ts.SourceFile, name: string): boolean {
  const component = componentOf(file);
  if (!component) return false;
  const words = wordsByComponent.get(component) ?? new Set(wordsIn(component.template));
  wordsByComponent.set(component, words);
  return words.has(name) || words.has(`$${name}`);
}

export function wordsIn(text: string): string[] {
  return text.match(/[\p{ID_Start}_$][\p{ID_Continue}$]*/gu) ?? [];
}

/** Parses a file of any kind, with parent pointers. */
export function parseSource(
  fileName: string,
  text: string,
  format: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.SourceFile {
  if (!isComponentPath(fileName)) return ts.createSourceFile(fileName, text, format, true);
  const framework = fileName.slice(fileName.lastIndexOf(".") + 1) as Framework;
  const scripts = scriptsIn(framework, fileName, text);
  const options: ts.CreateSourceFileOptions = {
    ...(typeof format === "object" ? format : { languageVersion: format }),
    // Each component is a module, even one that imports nothing.
    setExternalModuleIndicator: (file) => Object.assign(file, { externalModuleIndicator: true }),
  };
  const kind = Object.entries(SCRIPT_KINDS).find(([name]) => scripts.some(({ language }) => language === name));
  const file = ts.createSourceFile(fileName, codeOf(text, scripts), options, true, kind?.[1]);
  const styles = rawElementsIn(framework, text).filter(({ name, start, end }) => {
    return name === "style" && !text.slice(start, end).includes("v-bind");
  });
  components.set(file, { framework, text, scripts, template: blankedIn(text, [...scripts, ...styles]) });
  return file;
}

/** The project's own component that an import names, for an import that the compiler could not resolve. */
export function resolveComponent(
  specifier: string,
  from: string,
  options: ts.CompilerOptions,
): ts.ResolvedModuleFull | undefined {
  // Bundlers can be told to try `.vue` on a path that has no extension.
  const name = /^(?:\.|[@~]\/)/.test(specifier) && !/\.\w+$/.test(specifier) ? `${specifier}.vue` : specifier;
  if (!isComponentPath(name)) return undefined;
  const actual = (file: string): string => file.replace(DECLARATION_OF_COMPONENT, ".$1");
  const host: ts.ModuleResolutionHost = {
    fileExists: (file) => ts.sys.fileExists(actual(file)),
    readFile: (file) => ts.sys.readFile(file),
    realpath: (file) => ts.sys.realpath?.(actual(file)) ?? file,
  };
  const found = actual(ts.resolveModuleName(name, from, options, host).resolvedModule?.resolvedFileName ?? "");
  if (!isComponentPath(found) || found.includes("/node_modules/")) return undefined;
  return { resolvedFileName: found, extension: ts.Extension.Ts };
}

function codeOf(text: string, scripts: readonly Script[]): string {
  let code = "";
  for (const { start, end } of scripts) {
    const script = text.slice(start, end);
    const gap = blank(text.slice(code.length, start));
    // A script must not continue the last statement of the one before it.
    code += (code !== "" && /^\s*[([`]/.test(script) ? gap.replace(/ $/, ";") : gap) + script;
  }
  return code + blank(text.slice(code.length));
}
