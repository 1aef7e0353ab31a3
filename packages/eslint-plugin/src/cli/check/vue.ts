const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^'">])*`;
/** Comments and other tags are matched too, so that a `<script>` quoted inside one is passed over. */
const MARKUP = new RegExp(
  String.raw`<!--[^]*?-->|(<script(?=[\s>])${ATTRIBUTES}(?<!/)>)([^]*?)(</script\s*>)|<[a-z]${ATTRIBUTES}>`,
  "g",
);
/** As long as `</script>`, whose place it takes. Each component is a module, even one that imports nothing. */
const MODULE_MARK = ";export{}";

/** A single-file component's scripts, with all else blanked, so that every offset and line stays as it is. */
export function scriptOf(component: string): { code: string; hasJsx: boolean } {
  let code = "";
  let hasJsx = false;
  for (const { index, 1: opening, 2: script = "" } of component.matchAll(MARKUP)) {
    if (opening === undefined) continue;
    const language = /\slang\s*=\s*["']?(\w+)/.exec(opening)?.[1] ?? "js";
    if (!/^[jt]sx?$/.test(language)) continue;
    hasJsx ||= language.endsWith("x");
    code += blank(component.slice(code.length, index + opening.length)) + script;
    const closing = component.slice(code.length, code.length + MODULE_MARK.length);
    if (closing === "</script>") code += MODULE_MARK;
  }
  return { code: code + blank(component.slice(code.length)), hasJsx };
}

function blank(text: string): string {
  return text.replace(/./g, " ");
}
