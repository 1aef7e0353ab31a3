import path from "node:path";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { plugin } from "../../src/plugin.js";
import { createProgram, FIXTURES } from "./type-errors.js";

const RULE_BY_KIND = {
  leak: "require-dispose",
  "dead-unsubscribe": "no-ineffective-unsubscribe",
  duplicate: "no-duplicate-subscription",
  "null-call": "no-unguarded-invoke",
  "foreign-dispatch": "no-foreign-dispatch",
  "dead-listener": "no-dead-listener",
  "unheard-error": "require-error-listener",
  overwrite: "no-handler-overwrite",
  "raw-dispatch": "no-raw-delegate",
};

/** The `line rule` of each line that ends in `// expect: KIND`. */
export function expectedReports(text) {
  return text.split("\n").flatMap((line, index) => {
    const kind = /\/\/ expect: ([\w-]+)$/.exec(line)?.[1];
    return kind ? `${index + 1} ${RULE_BY_KIND[kind]}` : [];
  });
}

export function placesOf(messages) {
  return messages.map(({ line, ruleId, message }) => `${line} ${ruleId?.replace("event-safety/", "") ?? message}`);
}

/** Lints `{ [path relative to the fixtures]: text }` as one program. Returns ESLint's messages by path. */
export function lintSamples(files, { rules, settings = {} }, compilerOptions = {}) {
  const languageOptions = { parser, parserOptions: { programs: [createProgram(files, compilerOptions)] } };
  const config = { files: ["**/*.{js,ts,tsx}"], plugins: { "event-safety": plugin }, languageOptions, rules, settings };
  const linter = new Linter({ cwd: FIXTURES });
  const lint = ([name, text]) => [name, linter.verify(text, config, path.join(FIXTURES, name))];
  return Object.fromEntries(Object.entries(files).map(lint));
}

/** The text that each suggestion would leave, under a name of its own. */
export function suggestedTexts(files, messagesByFile) {
  const texts = {};
  for (const [name, messages] of Object.entries(messagesByFile)) {
    messages
      .flatMap(({ suggestions = [] }) => suggestions)
      .forEach(({ fix: { range, text } }, index) => {
        const result = files[name].slice(0, range[0]) + text + files[name].slice(range[1]);
        texts[name.replace(/\.\w+$/, `.suggestion-${index}$&`)] = result;
      });
  }
  return texts;
}
