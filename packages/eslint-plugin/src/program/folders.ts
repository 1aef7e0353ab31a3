import path from "node:path";
import type ts from "typescript";
import { memoize, type Project } from "./project.js";

/**
 * The answer of the nearest folder above a file that has one. The disk is read once for each folder of a program, and
 * a file keeps its answer until it is edited.
 */
export function nearestFolderWith<Value>(
  answerOf: (folder: string) => Value | undefined,
): (project: Project, file: ts.SourceFile) => Value | undefined {
  const byFile = new WeakMap<ts.SourceFile, Value | undefined>();
  const byFolder = memoize(() => new Map<string, Value | undefined>());
  const climb = (known: Map<string, Value | undefined>, folder: string): Value | undefined => {
    const parent = path.dirname(folder);
    if (!known.has(folder))
      known.set(folder, answerOf(folder) ?? (parent === folder ? undefined : climb(known, parent)));
    return known.get(folder);
  };
  return (project, file) => {
    if (!byFile.has(file)) byFile.set(file, climb(byFolder(project, project), path.dirname(file.fileName)));
    return byFile.get(file);
  };
}
