// Whether a call can come after the code that clears its callback.
import ts from "typescript";
import { callersOf } from "../../program/callers.js";
import { codeAround } from "../../program/calls.js";
import type { Project } from "../../program/project.js";
import { enclosingFunction } from "../../program/syntax.js";
import { isCalledOff } from "./companions.js";
import { isAfterAwait } from "./invocations.js";
import { runsLater } from "./protection.js";
import type { Slot } from "./slots.js";

const MAX_CALLERS_BACK = 2;

/** The clearing that another function can do while a use waits: for an `await`, a timer or an event. */
export function lateClearingOf(project: Project, use: ts.Node, slot: Slot): ts.Node | undefined {
  const clear = slot.clears.find((write) => enclosingFunction(write) !== enclosingFunction(use));
  return clear && comesLate(project, use, slot, 0) ? clear : undefined;
}

function comesLate(project: Project, node: ts.Node, slot: Slot, depth: number): boolean {
  const code = codeAround(node);
  if (!code) return false;
  if (isAfterAwait(project, node)) return true;
  const { calls, handovers } = callersOf(project, code);
  const isHere = (use: ts.Node): boolean => use.getSourceFile() === node.getSourceFile();
  const isLate = (use: ts.Node): boolean => depth < MAX_CALLERS_BACK && comesLate(project, use, slot, depth + 1);
  return (
    handovers
      .filter(isHere)
      .some((use) => (runsLater(project, use) ? !isCalledOff(project, use, slot) : isLate(use))) ||
    calls.filter(isHere).some(isLate)
  );
}
