// Where a value's way begins.
import ts from "typescript";
import { callersOf } from "./callers.js";
import { hasBody } from "./functions.js";
import { isOwnSource } from "./packages.js";
import type { Project } from "./project.js";
import { createTracker, type Place } from "./values.js";

/** The places behind which the program shows nothing, or not all: creations, libraries' results, open parameters. */
export const rootsOf = createTracker<readonly Place[]>({
  unknown: [],
  join: (alternatives) => [...new Set(alternatives.flat())],
  read(place, { project, onward }) {
    if (place.kind === "member" && !(place.declaration && isOwnSource(place.declaration.getSourceFile()))) {
      return [place];
    }
    const behind = onward();
    const isRoot = behind.length === 0 || (place.kind === "parameter" && hasUnseenArguments(project, place.node));
    return isRoot ? [place, ...behind] : behind;
  },
});

function hasUnseenArguments(project: Project, { parent: code }: ts.ParameterDeclaration): boolean {
  const callers = hasBody(code) ? callersOf(project, code) : undefined;
  return !callers || callers.isOpen || callers.handovers.length > 0;
}
