import fs from "node:fs";
import path from "node:path";
import { Linter } from "eslint";
import eventSafety from "eslint-plugin-event-safety";
import tseslint from "typescript-eslint";

export const SETUPS = {
  none: {},
  ours: eventSafety.configs.recommended,
  peer: {
    plugins: { "@typescript-eslint": tseslint.plugin },
    rules: { "@typescript-eslint/no-floating-promises": "error" },
  },
} satisfies Record<string, Linter.Config>;

/** Lints unsaved buffers as an editor does: every edit gives a new program, whose checker knows nothing yet. */
export class Session {
  readonly #directory: string;
  readonly #linter: Linter;
  readonly #typed: Linter.Config;
  #edits = 0;

  constructor(directory: string) {
    const parserOptions = {
      projectService: true,
      tsconfigRootDir: directory,
      disallowAutomaticSingleRunInference: true,
    };
    this.#directory = directory;
    this.#linter = new Linter({ cwd: directory });
    this.#typed = { files: ["**/*.ts"], languageOptions: { parser: tseslint.parser, parserOptions } };
  }

  linesOf(file: string): number {
    return this.#read(file).trimEnd().split("\n").length;
  }

  edit(file: string, setup: Linter.Config): { ms: number; findings: number } {
    // A new call, since the rules keep some answers across a change to a comment.
    const text = `${this.#read(file)}String("${++this.#edits}");\n`;
    const options = { filename: path.join(this.#directory, file), allowInlineConfig: false };
    const start = process.cpuUsage();
    const messages = this.#linter.verify(text, [this.#typed, setup], options);
    const { user, system } = process.cpuUsage(start);
    const failure = messages.find(({ ruleId }) => ruleId === null);
    if (failure) throw new Error(`Could not lint ${file}: ${failure.message}`);
    return { ms: (user + system) / 1000, findings: messages.length };
  }

  #read(file: string): string {
    return fs.readFileSync(path.join(this.#directory, file), "utf8");
  }
}
