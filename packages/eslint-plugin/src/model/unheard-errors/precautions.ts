import ts from "typescript";
import type { FailingKind } from "../../catalog/facts.js";
import type { Invocation } from "../../program/callers.js";
import { codeAround, ownNodesOf } from "../../program/calls.js";
import { flowOf } from "../../program/flows.js";
import { propertyOf, resolveValue } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { isForOutsiders } from "../../program/outsiders.js";
import type { Project } from "../../program/project.js";
import { frequencyOf, type Schedule } from "../../program/runs.js";
import { calleeName, memberName, type MemberAccess } from "../../program/syntax.js";
import { SCHEDULE } from "../lifetimes/schedule.js";
import { often, type Trigger } from "../lifetimes/triggers.js";

/** Whether the code has ruled out the way in which an emitter usually fails, or is meant to end with it. */
export function isRemote(
  project: Project,
  making: Invocation,
  { safeWith = {}, isJob }: FailingKind,
  members: readonly MemberAccess[],
): boolean {
  if (isJob && !isPartOfService(project, making)) return true;
  const { unused, stoppedBy, option, argument, check } = safeWith;
  const isUsed = (name: string): boolean => members.some((access) => memberName(access) === name);
  if (unused !== undefined && !isUsed(unused)) return true;
  if (stoppedBy !== undefined && flowOf(making).kind === "assigned" && isUsed(stoppedBy)) return true;
  const values = (making.arguments ?? []).map((each) => resolveValue(project, each));
  const isOn = (value: ts.Expression): boolean =>
    ts.isObjectLiteralExpression(value) && propertyOf(value, option ?? "")?.kind === ts.SyntaxKind.TrueKeyword;
  const [first] = values;
  if (values.some(isOn) || (first && first.getText() === argument)) return true;
  const earlier = check ? ownNodesOf(project, codeAround(making) ?? making.getSourceFile()).calls : [];
  return earlier.some((call) => {
    const [checked] = call.end <= making.pos && check?.includes(calleeName(call)) ? call.arguments : [];
    return checked && first && keyOf(project, checked) === keyOf(project, making.arguments?.[0] ?? first);
  });
}

/**
 * Whether a job is run again and again by a program that goes on, or is offered to other people's programs. A command
 * that fails at its one job ends either way.
 */
function isPartOfService(project: Project, making: Invocation): boolean {
  const schedule: Schedule<Trigger> = {
    ...SCHEDULE,
    openEntryOf: (_, runner) => {
      const entry = SCHEDULE.openEntryOf(project, runner);
      return entry.kind === "unknown" && isForOutsiders(project, runner) ? often("request", runner) : entry;
    },
  };
  return frequencyOf(project, schedule, making).kind === "often";
}
