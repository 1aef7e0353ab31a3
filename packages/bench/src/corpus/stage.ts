import type { Codebase } from "./packages.js";

export interface StageOptions {
  readonly print: boolean;
  readonly keep: boolean;
  /** Narrows what `print` shows; all rules if empty. */
  readonly rules: readonly string[];
  /** In the recall stage, whether to delete the removals only all at once, and whether to try the suggestions. */
  readonly atOnce: boolean;
  readonly repairs: boolean;
}

/** A measurement, or with `failures` a check, which passes when there are none. */
export interface Result {
  readonly summary: string;
  readonly failures?: readonly string[];
  readonly details?: readonly string[];
}

export interface Stage {
  readonly run: (codebase: Codebase, options: StageOptions) => readonly Result[];
  /** What holds for the selected packages together. */
  readonly conclude?: (packages: readonly Codebase[]) => readonly Result[];
}
