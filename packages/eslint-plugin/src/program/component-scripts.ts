import { createRequire } from "node:module";

export type Framework = "vue" | "svelte" | "astro";

/** The content of a `<script>` element. */
export interface Script {
  readonly start: number;
  readonly end: number;
  readonly language: "js" | "jsx" | "ts" | "tsx";
  /** Whether its top level runs for each instance of the component, and not once as a module's does. */
  readonly isPerInstance: boolean;
}

/** A `<script>` or a `<style>`, whose content is not markup. */
export interface RawElement {
  readonly name: string;
  readonly attributes: string;
  readonly start: number;
  readonly end: number;
  readonly isNested: boolean;
}

interface Span {
  readonly start?: number;
  readonly end?: number;
  readonly loc?: { readonly start: { readonly offset: number }; readonly end: { readonly offset: number } };
}

interface VueCompiler {
  /** Vue 2.7 only. */
  parseComponent?: (text: string) => VueDescriptor;
  parse: (text: string, options: object) => { descriptor: VueDescriptor };
}

interface VueDescriptor {
  readonly script?: Span | null;
  readonly scriptSetup?: Span | null;
}

interface SvelteCompiler {
  parse: (text: string) => Partial<Record<"instance" | "module", { content: Span }>>;
}

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^'">])*`;
/** Comments and other tags are matched too, so that a `<script>` quoted inside one is passed over. */
const MARKUP = new RegExp(
  String.raw`<!--[^]*?-->|(<(script|style)(?=[\s>])(${ATTRIBUTES})(?<!/)>)([^]*?)</\2\s*>|</?[a-zA-Z]${ATTRIBUTES}>`,
  "g",
);
const CONTAINER = /^<(\/?)(?:template|svelte:head)(?=[\s>])[^]*(?<!\/)>$/;
/** Scripts at the top of a file and, in Vue, those that follow a template which ends at the margin. */
const SCRIPTS = String.raw`(?:\s|<!--[^]*?-->|<script(?=[\s>])${ATTRIBUTES}>\s*</script>)*`;
const PLAIN_SVELTE_SCRIPTS = new RegExp(`^${SCRIPTS}`);
const PLAIN_VUE_SCRIPTS = new RegExp(`(?:^|\\n</template>(?![^]*</template>))${SCRIPTS}`, "g");
const FRONT_MATTER = /^\s*---[^]*?\n---/;
const SCRIPT_TYPE = /^(?:module|(?:text|application)\/(?:java|type)script|ts)$/;

export function rawElementsIn(framework: Framework, text: string): RawElement[] {
  const markup = framework === "astro" ? text.replace(FRONT_MATTER, blank) : text;
  const elements: RawElement[] = [];
  let depth = 0;
  for (const { index, 0: tag, 1: opening, 2: name = "", 3: attributes = "", 4: content = "" } of markup.matchAll(
    MARKUP,
  )) {
    const container = opening === undefined && CONTAINER.exec(tag);
    if (container) depth = Math.max(0, depth + (container[1] ? -1 : 1));
    if (opening === undefined) continue;
    const start = index + opening.length;
    elements.push({ name, attributes, start, end: start + content.length, isNested: depth > 0 });
  }
  return elements;
}

/** A component's own scripts: as its tags show them or, in doubt, as the project's compiler for it finds them. */
export function scriptsIn(framework: Framework, fileName: string, text: string): Script[] {
  const elements = rawElementsIn(framework, text);
  const starts = areInDoubt(framework, text, elements)
    ? compilerStarts(framework, fileName, text, elements)
    : undefined;
  return elements.flatMap(({ name, attributes, start, end, isNested }) => {
    const language = name === "script" && languageOf(framework, attributes);
    if (!language || !(starts?.includes(start) ?? !isNested)) return [];
    return { start, end, language, isPerInstance: isPerInstance(framework, attributes) };
  });
}

/** Spaces in place of all but the line ends, so that every offset and line stays as it is. */
export function blank(text: string): string {
  return text.replace(/./g, " ");
}

export function blankedIn(text: string, spans: readonly { start: number; end: number }[]): string {
  return spans.reduce(
    (rest, { start, end }) => rest.slice(0, start) + blank(text.slice(start, end)) + rest.slice(end),
    text,
  );
}

/** Parsing the markup costs more than parsing the scripts, and cannot matter where no markup could hold their tags. */
function areInDoubt(framework: Framework, text: string, elements: readonly RawElement[]): boolean {
  if (framework === "astro") return false;
  const markup = blankedIn(text, elements);
  const plain = framework === "vue" ? PLAIN_VUE_SCRIPTS : PLAIN_SVELTE_SCRIPTS;
  return markup.replace(plain, "").includes("<script");
}

function compilerStarts(
  framework: Framework,
  fileName: string,
  text: string,
  elements: readonly RawElement[],
): (number | undefined)[] | undefined {
  try {
    const load = createRequire(fileName);
    if (framework === "svelte") {
      // Before version 5 it cannot parse TypeScript, and no version parses Sass.
      const { instance, module } = (load("svelte/compiler") as SvelteCompiler).parse(blankedIn(text, elements));
      return [instance?.content.start, module?.content.start];
    }
    const vue = load("vue/compiler-sfc") as VueCompiler;
    const options = { sourceMap: false, templateParseOptions: { prefixIdentifiers: false } };
    const { script, scriptSetup } = vue.parseComponent?.(text) ?? vue.parse(text, options).descriptor;
    const found = [script, scriptSetup].flatMap((block) => block?.loc?.start.offset ?? block?.start ?? []);
    // A template that is half typed can swallow the script after it.
    return found.length > 0 ? found : undefined;
  } catch {
    return undefined; // The compiler is not installed, or the markup needs a preprocessor.
  }
}

function attribute(attributes: string, name: string): string | undefined {
  const all = attributes.matchAll(/([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g);
  const found = [...all].find((match) => match[1] === name);
  return found && (found[2] ?? found[3] ?? found[4] ?? "");
}

function languageOf(framework: Framework, attributes: string): Script["language"] | undefined {
  const type = attribute(attributes, "type");
  if (type !== undefined && !SCRIPT_TYPE.test(type)) return undefined;
  const isTyped = framework === "astro" || /typescript|^ts$/.test(type ?? "");
  const written = attribute(attributes, "lang") ?? (isTyped ? "ts" : "js");
  const language = written.replace("typescript", "ts").replace("javascript", "js");
  return (["js", "jsx", "ts", "tsx"] as const).find((known) => known === language);
}

function isPerInstance(framework: Framework, attributes: string): boolean {
  if (framework === "vue") return attribute(attributes, "setup") !== undefined;
  const isModule = attribute(attributes, "module") !== undefined || attribute(attributes, "context") === "module";
  return framework === "svelte" && !isModule;
}
