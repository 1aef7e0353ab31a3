// One timed ESLint run, in a process of its own: `node run.js CONFIGURATION`, in a project's folder.
import { ESLint, type Linter } from "eslint";
import tseslint from "typescript-eslint";
import { TEST_FILES } from "../corpus/packages.js";

// Only our own run pays for loading our plugin.
const CONFIGURATIONS = {
  "no rules": () => ({}),
  "no-floating-promises": () => ({
    plugins: { "@typescript-eslint": tseslint.plugin },
    rules: { "@typescript-eslint/no-floating-promises": "error" },
  }),
  recommended: async () => (await import("eslint-plugin-event-safety")).default.configs.recommended,
} satisfies Record<string, () => Linter.Config | Promise<Linter.Config>>;

export type Configuration = keyof typeof CONFIGURATIONS;

/** In milliseconds. */
export interface Timing {
  readonly elapsed: number;
  readonly processor: number;
  readonly byRule: Readonly<Record<string, number>>;
  readonly reports: number;
}

const parserOptions = { project: "tsconfig.json", tsconfigRootDir: process.cwd() };
const eslint = new ESLint({
  overrideConfigFile: true,
  allowInlineConfig: false,
  stats: true,
  overrideConfig: [
    { ignores: [...TEST_FILES, "**/*.js"] },
    await Promise.resolve(CONFIGURATIONS[process.argv[2] as Configuration]()),
    { files: ["**/*.ts"], languageOptions: { parser: tseslint.parser, parserOptions } },
  ],
});
const results = await eslint.lintFiles("src");
const failure = results.flatMap(({ messages }) => messages).find(({ fatal }) => fatal);
if (failure) throw new Error(`ESLint could not parse a file: ${failure.message}`);

const byRule: Record<string, number> = {};
for (const { rules = {} } of results.flatMap(({ stats }) => stats?.times.passes ?? [])) {
  for (const [rule, { total }] of Object.entries(rules)) byRule[rule] = (byRule[rule] ?? 0) + total;
}
const { user, system } = process.cpuUsage();
const reports = results.reduce((count, { messages }) => count + messages.length, 0);
const timing: Timing = { elapsed: performance.now(), processor: (user + system) / 1000, byRule, reports };
console.log(JSON.stringify(timing));
