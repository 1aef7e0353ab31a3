import ts from "typescript";

/** "Cannot read file" and "File not found". */
const MISSING_FILE = new Set([5083, 6053]);
const FIRST_OPTION_ERROR = 5000;

/** The folders in which frameworks write the tsconfig that a project's own one extends. */
const GENERATORS = {
  ".nuxt": "npx nuxi prepare",
  ".svelte-kit": "npx svelte-kit sync",
  ".astro": "npx astro sync",
  ".quasar": "npx quasar prepare",
  ".wxt": "npx wxt prepare",
};

/** What to do about an error in a tsconfig, as a sentence. */
export function remedyFor({ code, messageText }: ts.Diagnostic): string {
  if (code < FIRST_OPTION_ERROR) return "Correct its JSON.";
  if (!MISSING_FILE.has(code)) return `Correct or remove that setting, which TypeScript ${ts.version} does not accept.`;
  const missing = /'(.*)'/.exec(ts.flattenDiagnosticMessageText(messageText, " "))?.[1] ?? "";
  const [, command] = Object.entries(GENERATORS).find(([folder]) => missing.includes(`${folder}/`)) ?? [];
  if (command) return `Run \`${command}\`, which generates that file.`;
  const [name] =
    /^(?![./]|\w:)(?:@[^/]+\/)?[^/]+/.exec(missing) ?? /(?<=node_modules\/)(?:@[^/]+\/)?[^/]+/.exec(missing) ?? [];
  if (name) return `Install the project's dependencies, among them \`${name}\`.`;
  return "Create that file, or correct the `extends` or `references` entry that names it.";
}
