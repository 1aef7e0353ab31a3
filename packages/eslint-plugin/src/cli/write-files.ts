import fs from "node:fs";
import { messageOf, UserError } from "./exit.js";
import { displayPath } from "./paths.js";
import { encode, type SourceText } from "./source-text.js";

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export interface FileChange {
  readonly path: string;
  /** The file as it was read. */
  readonly before: SourceText;
  /** Its new text, without the byte order mark. */
  readonly after: string;
}

interface Replacement {
  readonly change: FileChange;
  /** The file itself, if its path is a link. */
  readonly target: string;
  readonly staged: string;
  readonly backup: string;
}

/** Writes all of the files or none, and keeps their modes. Throws a UserError that names the file in the way. */
export function writeFiles(changes: readonly FileChange[]): void {
  const replacements: Replacement[] = [];
  // A signal that has a listener cannot end the process before this synchronous work is done.
  const hold = (): void => undefined;
  for (const signal of INTERRUPTS) process.on(signal, hold);
  try {
    for (const [index, change] of changes.entries()) {
      attempt(change, () => {
        const target = fs.realpathSync(change.path);
        const stem = `${target}.event-safety-${process.pid}-${index}`;
        replacements.push({ change, target, staged: `${stem}.new`, backup: `${stem}.old` });
      });
    }
    for (const replacement of replacements) attempt(replacement.change, () => stage(replacement));
    commit(replacements);
  } finally {
    for (const { staged, backup } of replacements)
      for (const file of [staged, backup]) fs.rmSync(file, { force: true });
    for (const signal of INTERRUPTS) process.off(signal, hold);
  }
}

/** All that needs room on the disk happens here, before any file is touched. */
function stage({ change: { before, after }, target, staged, backup }: Replacement): void {
  if (/[\\/]node_modules[\\/]/.test(target)) throw new Error("it is part of an installed package");
  if (!fs.readFileSync(target).equals(encode(before, before.text))) throw new Error("it has changed since it was read");
  fs.accessSync(target, fs.constants.W_OK);
  const { mode, uid, gid } = fs.statSync(target);
  for (const [file, text] of [
    [staged, after],
    [backup, before.text],
  ] as const) {
    fs.writeFileSync(file, encode(before, text));
    // Run as root in a container, we must not take the user's files from them.
    if (process.getuid?.() === 0 && uid !== 0) fs.chownSync(file, uid, gid);
    fs.chmodSync(file, mode);
  }
}

function commit(replacements: readonly Replacement[]): void {
  const done: Replacement[] = [];
  try {
    for (const replacement of replacements) {
      attempt(replacement.change, () => fs.renameSync(replacement.staged, replacement.target));
      done.push(replacement);
    }
  } catch (error) {
    for (const { backup, target } of done) fs.renameSync(backup, target);
    throw error;
  }
}

function attempt({ path }: FileChange, step: () => void): void {
  try {
    step();
  } catch (error) {
    throw new UserError(`Cannot write ${displayPath(path)}: ${messageOf(error)}. No file was changed.`);
  }
}
