import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import eventSafety from "./packages/eslint-plugin/dist/index.js";

const PLUGIN = "packages/eslint-plugin/src";

/** The plugin's layers, lowest first, each with the top-level modules that count as part of it. */
const LAYERS = [
  { name: "program", modules: [] },
  { name: "catalog", modules: [] },
  { name: "model", modules: [] },
  { name: "migration", modules: [] },
  { name: "rules", modules: ["plugin", "presets"] },
  { name: "cli", modules: [] },
];

function oneWayImports({ name }, index) {
  const patterns = LAYERS.slice(index + 1).map((higher) => ({
    regex: `^(\\.\\./)+(${[`${higher.name}/`, ...higher.modules.map((module) => `${module}\\.js$`)].join("|")})`,
    message: "Imports go one way: cli -> rules -> migration -> model -> catalog -> program.",
  }));
  if (name !== "rules") {
    patterns.push({ regex: "^(eslint|@typescript-eslint)(/|$)", message: `${name}/ knows only the TypeScript tree.` });
  }
  return { files: [`${PLUGIN}/${name}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  globalIgnores(["**/dist/", "**/.corpus/", "**/tests/fixtures/"]),
  {
    extends: [js.configs.recommended, tseslint.configs.recommended],
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: { eqeqeq: ["error", "smart"] },
  },
  {
    files: ["packages/*/src/**/*.{ts,mts,cts}"],
    extends: [tseslint.configs.strictTypeChecked, eventSafety.configs.recommended],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      // The compiler's own visitors return `T | void`, and ours follow them.
      "@typescript-eslint/no-invalid-void-type": "off",
      "@typescript-eslint/no-unnecessary-condition": ["error", { allowConstantLoopConditions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  LAYERS.slice(0, -1).map(oneWayImports),
  {
    files: ["packages/runtime/src/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(?!\\.|node:events$)", message: "The runtime has no dependencies." }] },
      ],
    },
  },
  {
    // The example's faults are its purpose. Its own test lists them.
    files: ["packages/example/src/**"],
    rules: {
      ...Object.fromEntries(Object.keys(eventSafety.configs.recommended.rules).map((rule) => [rule, "off"])),
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
  {
    files: ["**/*.cjs", "packages/eslint-plugin/bin/*.js"],
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
