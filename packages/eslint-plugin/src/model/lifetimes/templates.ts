// Which code of a component file runs for each instance, and what a template mounts.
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

/** The tags of a template, without case or hyphens, and whether what each shows can come and go. */
export type Tags = ReadonlyMap<string, "always" | "sometimes">;

const TAG = String.raw`<(\/?)([A-Za-z][\w.:-]*)((?:"[^"]*"|'[^']*'|\{[^}]*\}|[^'">])*)>`;
/** Svelte's `{#if}` and `{/if}`; Angular's `@if (...) {` and `}`. */
const TOKENS = {
  braces: new RegExp(String.raw`${TAG}|\{#\w+|\{\/\w+\}`, "g"),
  angular: new RegExp(String.raw`${TAG}|\{\{[^]*?\}\}|\{|\}`, "g"),
};
const VOID_ELEMENT = /^(area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const ROUTER_OUTLET = /^(routeroutlet|routerview|nuxtpage)$/;

export function tagsIn(template: string, syntax: keyof typeof TOKENS): Tags {
  const open: { varies: boolean }[] = [];
  const found: [string, { varies: boolean }[]][] = [];
  const text = template.replace(/<!--[^]*?-->|<\/?(script|style)\b[^>]*>/g, "");
  for (const [token, closes, name, attributes = ""] of text.matchAll(TOKENS[syntax])) {
    if (token.startsWith("{{")) continue;
    if (closes || /^(\{\/|\})/.test(token)) open.pop();
    else if (name === undefined) open.push({ varies: true });
    else {
      // With `v-show` beside it, `v-if` only delays the first mount.
      const varies =
        /\s(v-for|:key|\*\w+)\b/.test(attributes) ||
        (/\sv-(if|else)\b/.test(attributes) && !/\sv-show\b/.test(attributes));
      found.push([tagKeyOf(name), [...open, { varies }]]);
      // What holds the router's pages is the application's shell, which waits only as the application starts.
      if (ROUTER_OUTLET.test(tagKeyOf(name))) for (const part of open) part.varies = false;
      // Another component decides when its slots are shown.
      const isHolder = /^[A-Z]|-/.test(name) && name !== "ng-container" && !TRANSPARENT_COMPONENT.test(name);
      if (!attributes.endsWith("/") && !VOID_ELEMENT.test(name)) open.push({ varies: varies || isHolder });
    }
  }
  const tags = new Map<string, "always" | "sometimes">();
  for (const [key, around] of found)
    tags.set(key, tags.get(key) === "sometimes" || around.some(({ varies }) => varies) ? "sometimes" : "always");
  return tags;
}

export function tagKeyOf(name: string): string {
  return name.replaceAll("-", "").toLowerCase();
}

export const tagsOfFile = memoizeByFile((file): Tags => tagsIn(componentOf(file)?.template ?? "", "braces"));
