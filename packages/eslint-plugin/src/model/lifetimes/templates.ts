// Vue's and Svelte's component files: which of their code runs for each instance, and what their templates mount.
import ts from "typescript";
import { TRANSPARENT_COMPONENT } from "../../catalog/conventions.js";
import { componentOf, scriptAround } from "../../program/components.js";
import { memoizeByFile } from "../../program/project.js";

export function isComponentFile(file: ts.SourceFile): boolean {
  const framework = componentOf(file)?.framework;
  return framework === "vue" || framework === "svelte";
}

/** Whether a node is in a script that runs for each instance, although it looks like the top of a module. */
export function isInstanceScript(node: ts.Node): boolean {
  if (!isComponentFile(node.getSourceFile())) return false;
  return ts.isSourceFile(node)
    ? !!componentOf(node)?.scripts.some(({ isPerInstance }) => isPerInstance)
    : scriptAround(node)?.isPerInstance === true;
}

interface Template {
  readonly text: string;
  /** For each component's tag, without case or hyphens, whether it can come and go. */
  readonly tags: ReadonlyMap<string, boolean>;
}

const TOKEN = /\{#\w+|\{\/\w+\}|<(\/?)([A-Za-z][\w.:-]*)((?:"[^"]*"|'[^']*'|\{[^}]*\}|[^'">])*)>/g;
const VOID_ELEMENT = /^(area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

const templateOf = memoizeByFile((file): Template => {
  const text = componentOf(file)?.template.replace(/<!--[^]*?-->|<\/?(script|style)\b[^>]*>/g, "") ?? "";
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
export function showingOf(file: ts.SourceFile, name: string): "always" | "sometimes" | undefined {
  const varies = templateOf(file).tags.get(tagKeyOf(name));
  return varies === undefined ? undefined : varies ? "sometimes" : "always";
}

/** Whether a file's template gives a function to an event: `@click="save"`, `on:click={save}`. */
export function isTemplateHandler(file: ts.SourceFile, name: string): boolean {
  if (!isComponentFile(file) || !/^\w+$/.test(name)) return false;
  return new RegExp(String.raw`\s(@|v-on:|on:?)[\w.:|-]+=("|\{)[^"}]*\b${name}\b`).test(templateOf(file).text);
}
