import fs from "node:fs";
import type { SourceText } from "../source-text.js";

/** Replaces a file's text in one step, so that a full disk or a kill leaves the old text or the new, never half. */
export function writeSource(file: string, { bom, text: before }: SourceText, after: string): void {
  const target = fs.realpathSync(file);
  if (/[\\/]node_modules[\\/]/.test(target)) throw new Error("it is part of an installed package");
  if (fs.readFileSync(target, "utf8") !== bom + before) throw new Error("it has changed since it was read");
  fs.accessSync(target, fs.constants.W_OK);
  const staged = `${target}.event-safety-${process.pid}`;
  try {
    fs.writeFileSync(staged, bom + after);
    fs.chmodSync(staged, fs.statSync(target).mode);
    fs.renameSync(staged, target);
  } finally {
    fs.rmSync(staged, { force: true });
  }
}
