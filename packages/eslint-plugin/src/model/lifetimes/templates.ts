// Vue's and Svelte's component files: which of their code runs for each instance, and what their templates mount.
import fs from "node:fs";
import ts from "typescript";
import { TRANSPARENT_COMPONENT } from "../../catalog/conventions.js";
import { memoize, memoizeByFile, type Project } from "../../program/project.js";

const COMPONENT_FILE = /^(.*\.(vue|svelte))(\.[jt]sx?)?$/;

export function isComponentFile(file: ts.SourceFile): boolean {
  return componentPathOf(file) !== undefined;
}

/** `store.svelte.ts` is a plain module, unless it stands in for the component `store.svelte`. */
export const componentPathOf = (file: ts.SourceFile): string | undefined => pathsOf(file)[0];

const pathsOf = memoizeByFile((file): string[] => {
  const [, path, , suffix] = COMPONENT_FILE.exec(file.fileName) ?? [];
  return path === undefined || (suffix && path.endsWith(".svelte") && fs.existsSync(file.fileName)) ? [] : [path];
});

/** The file as it was written. The program has only its scripts. */
const markupOf = memoize((_, file: ts.SourceFile): string => ts.sys.readFile(componentPathOf(file) ?? "") ?? "");

/** Whether a node is in a script that runs for each instance, although it looks like the top of a module. */
export function isInstanceScript(project: Project, node: ts.Node): boolean {
  const file = node.getSourceFile();
  const path = componentPathOf(file);
  if (path === undefined) return false;
  if (path.endsWith(".vue"))
    return /<script[^>]*\ssetup\b/.test(markupOf(project, file)) || !file.statements.some(ts.isExportAssignment);
  const shared = /<script[^>]*\bmodule\b[^]*?<\/script/.exec(markupOf(project, file));
  return !shared || node === file || node.end < shared.index || node.end > shared.index + shared[0].length;
}

interface Template {
  readonly text: string;
  /** For each component's tag, without case or hyphens, whether it can come and go. */
  readonly tags: ReadonlyMap<string, boolean>;
}

const TOKEN = /\{#\w+|\{\/\w+\}|<(\/?)([A-Za-z][\w.:-]*)((?:"[^"]*"|'[^']*'|\{[^}]*\}|[^'">])*)>/g;
const VOID_ELEMENT = /^(area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

const templateOf = memoize((project, file: ts.SourceFile): Template => {
  const text = markupOf(project, file).replace(/<!--[^]*?-->|<(script|style)\b[^]*?<\/\1\s*>/g, "");
  const tags = new Map<string, boolean>();
  const open: boolean[] = [];
  for (const [token, closes, name, attributes = ""] of text.matchAll(TOKEN)) {
    if (name === undefined) {
      if (token.startsWith("{#")) open.push(true);
      else open.pop();
    } else if (closes) open.pop();
    else {
      // With `v-show` beside it, `v-if` only delays the first mount.
      const varies =
        /\s(v-for|:key)\b/.test(attributes) || (/\sv-(if|else)\b/.test(attributes) && !/\sv-show\b/.test(attributes));
      const key = tagKeyOf(name);
      tags.set(key, (tags.get(key) ?? false) || varies || open.includes(true));
      // Another component decides when its slots are shown.
      const isHolder = /^[A-Z]|-/.test(name) && !TRANSPARENT_COMPONENT.test(name);
      if (!attributes.endsWith("/") && !VOID_ELEMENT.test(name)) open.push(varies || isHolder);
    }
  }
  return { text, tags };
});

function tagKeyOf(name: string): string {
  return name.replaceAll("-", "").toLowerCase();
}

/** How a file's template shows a component: for as long as it is shown itself, or now and then. */
export function showingOf(project: Project, file: ts.SourceFile, name: string): "always" | "sometimes" | undefined {
  const varies = templateOf(project, file).tags.get(tagKeyOf(name));
  return varies === undefined ? undefined : varies ? "sometimes" : "always";
}

/** Whether a file's template gives a function to an event: `@click="save"`, `on:click={save}`. */
export function isTemplateHandler(project: Project, file: ts.SourceFile, name: string): boolean {
  if (!isComponentFile(file) || !/^\w+$/.test(name)) return false;
  return new RegExp(String.raw`\s(@|v-on:|on:?)[\w.:|-]+=("|\{)[^"}]*\b${name}\b`).test(templateOf(project, file).text);
}
