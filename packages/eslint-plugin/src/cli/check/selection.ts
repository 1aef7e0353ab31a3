import ignore from "ignore";
import { UserError } from "../exit.js";
import { displayPath } from "../paths.js";
import { unlessBundle } from "../projects/generated.js";
import type { Skipped } from "../projects/source-files.js";
import { readEncodedSource, type SourceText, type Unreadable } from "../source-text.js";
import type { Workspace } from "../workspace/workspace.js";
import type { Configuration, FileConfig } from "./configuration.js";

export interface Input {
  readonly source: SourceText | Unreadable;
  readonly config: FileConfig;
}

export interface LeftOut {
  /** A file, or with a final slash a folder. */
  readonly path: string;
  readonly reason: Skipped["reason"] | "pattern" | "config";
}

export interface Selection {
  /** The files to check, by path. */
  readonly inputs: ReadonlyMap<string, Input>;
  readonly leftOut: readonly LeftOut[];
}

/** Sorts the source files at the path into those to check, which it reads, and those to leave out. */
export async function selectFiles(
  workspace: Workspace,
  configuration: Configuration,
  patterns: readonly string[],
): Promise<Selection> {
  const ignored = ignore({ ignorecase: false }).add(patterns.map((pattern) => pattern.replace(/^\.\//, "/")));
  const decide = async (file: string): Promise<Input | LeftOut["reason"]> => {
    if (ignored.ignores(displayPath(file).replace(/^(\.\.\/|\w:\/)+/, ""))) return "pattern";
    const config = await configuration(file);
    return config ? inputOf(file, config) : "config";
  };
  const inputs = new Map<string, Input>();
  const leftOut: LeftOut[] = [];
  for (const file of workspace.selected) {
    const input = await decide(file);
    if (typeof input === "string") leftOut.push({ path: file, reason: input });
    else inputs.set(file, input);
  }
  if (inputs.size === 0 && leftOut.length > 0) throw new UserError(whyNothingIsLeft(leftOut));
  return { inputs, leftOut: [...workspace.skipped, ...leftOut] };
}

/** Files under one config, but for the bundles among them. */
export function selectionOf(files: Iterable<string>, config: FileConfig): Selection {
  const inputs = new Map<string, Input>();
  const leftOut: LeftOut[] = [];
  for (const file of files) {
    const input = inputOf(file, config);
    if (input === "bundle") leftOut.push({ path: file, reason: input });
    else inputs.set(file, input);
  }
  return { inputs, leftOut };
}

function inputOf(file: string, config: FileConfig): Input | "bundle" {
  const source = unlessBundle(file, readEncodedSource);
  return source === "bundle" ? source : { source, config };
}

function whyNothingIsLeft(leftOut: readonly LeftOut[]): string {
  const has = (wanted: LeftOut["reason"]): boolean => leftOut.some(({ reason }) => reason === wanted);
  if (has("config")) return "--config leaves no file to check: it ignores them all, or turns no rule on for them.";
  return has("pattern") ? "--ignore-pattern leaves no file to check." : "Found only minified or bundled JavaScript.";
}
