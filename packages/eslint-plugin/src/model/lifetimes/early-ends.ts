// Whether the program ends a subscriber while it goes on itself. One that ends only as everything does leaks nothing.
import ts from "typescript";
import { ENDING_FUNCTION } from "../../catalog/conventions.js";
import { callersOf, type Invocation } from "../../program/callers.js";
import { nameOf, ownNodesOf, targetOf } from "../../program/calls.js";
import { hasBody, type Implementation } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { runnerAround } from "../../program/runs.js";
import { calleeName } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { isFinalName } from "./objects.js";
import { SCHEDULE } from "./schedule.js";
import type { Subscriber } from "./subscriber.js";

const MAX_DEPTH = 4;
const MAX_CALLS = 8;

/** A call of a subscriber's teardown that is no part of a larger end. */
export function earlyEndOf(project: Project, { node, teardowns }: Subscriber): ts.Node | undefined {
  const finals = ts.isClassLike(node) ? teardowns.filter((code) => isFinalName(project, nameOf(project, code))) : [];
  return finals
    .flatMap((teardown) => callsIn(project, teardown).filter((call) => targetOf(project, call.expression) === teardown))
    .find((call) => runsEarly(project, call, 0));
}

function callsIn(project: Project, code: Implementation): Invocation[] {
  return callersOf(project, code)
    .calls.filter((call) => !isTestFile(project, call.getSourceFile()))
    .slice(0, MAX_CALLS);
}

function runsEarly(project: Project, site: ts.Node, depth: number): boolean {
  const runner = runnerAround(site);
  if (ts.isSourceFile(runner)) return depth === 0;
  if (!hasBody(runner) || depth > MAX_DEPTH || ENDING_FUNCTION.test(nameOf(project, runner))) return false;
  if (ownNodesOf(project, runner).calls.some((call) => /^(exit|quit)$/.test(calleeName(call)))) return false;
  const isRecurring = (use: ts.Expression): boolean => SCHEDULE.entryAt(project, use, runner).kind === "often";
  return (
    callersOf(project, runner).handovers.some(isRecurring) ||
    callsIn(project, runner).some((call) => runsEarly(project, call, depth + 1))
  );
}
