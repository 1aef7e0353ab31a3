import type { CorpusPackage } from "./packages.js";

export interface StageOptions {
  readonly print: boolean;
  readonly keep: boolean;
  /** Narrows what `print` shows; all rules if empty. */
  readonly rules: readonly string[];
}

/** A measurement, or with `failures` a check, which passes when there are none. */
export interface Result {
  readonly summary: string;
  readonly failures?: readonly string[];
  readonly details?: readonly string[];
}

export interface Stage {
  readonly run: (corpusPackage: CorpusPackage, options: StageOptions) => readonly Result[];
  /** What holds for the selected packages together. */
  readonly conclude?: (packages: readonly CorpusPackage[]) => readonly Result[];
}
