import { formatted } from "../formatting/prettier.js";
import type { Workspace } from "../workspace/workspace.js";
import type { FileChange } from "../write-files.js";
import { checkFiles, type Outcome } from "./run.js";
import type { Selection } from "./selection.js";

/** Formats the fixes. That moves lines, so the reports that are left are worked out again. */
export async function withFormatting(outcome: Outcome, workspace: Workspace, selection: Selection): Promise<Outcome> {
  const changes: FileChange[] = [];
  for (const change of outcome.changes) {
    changes.push({ ...change, after: await formatted(change.path, change.before.text, change.after) });
  }
  if (changes.every(({ after }, index) => after === outcome.changes[index]?.after)) return outcome;
  const inputs = new Map(selection.inputs);
  for (const { path, before, after } of changes) {
    const input = inputs.get(path);
    if (input) inputs.set(path, { ...input, source: { ...before, text: after } });
  }
  return { ...outcome, changes, results: checkFiles(workspace, { ...selection, inputs }).results };
}
