// What the code that fires an rxjs Subject shows about it.
import ts from "typescript";
import { ENDING_FUNCTION } from "../../catalog/conventions.js";
import { ONE_SHOT_SUBJECT, OPERATORS } from "../../catalog/rxjs.js";
import { isPrivateField } from "../../program/bindings.js";
import { codeAround, nameOf, unitOf } from "../../program/calls.js";
import { callTaking } from "../../program/functions.js";
import { localHolderOf, soleValueOf, usesOf, valuesOf } from "../../program/holders.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { accessOn, assignmentTo, calleeName, callOf, memberName, nextStatementOf } from "../../program/syntax.js";
import { hasTypeNamed } from "../../program/types.js";
import { deadCodeAround } from "./liveness.js";
import { hasEnd } from "./subscriber.js";
import { subscriberOf } from "./subscribers.js";

/** It gives one result and completes, and that not only as its owner ends. */
export function isOneShot(project: Project, holder: ts.Declaration, source: ts.Expression): boolean {
  if (hasTypeNamed(project, source, (name) => name === ONE_SHOT_SUBJECT)) return true;
  const [made] = isOwnSource(holder.getSourceFile()) ? valuesOf(project, holder) : [];
  if (!made || !ts.isNewExpression(made)) return false;
  const callsOfMethod = (name: string): ts.CallExpression[] =>
    usesOf(project, holder).flatMap((use) => {
      const access = accessOn(use);
      return (access && memberName(access) === name && callOf(access)) || [];
    });
  const ends = callsOfMethod("complete").map(({ parent }): ts.Node => parent);
  const isLast = (fire: ts.CallExpression): boolean => {
    const code = codeAround(fire);
    const isEnding = code !== undefined && ENDING_FUNCTION.test(nameOf(project, code));
    return !isEnding && ends.includes(nextStatementOf(fire.parent) ?? fire);
  };
  const fires = ends.length > 0 ? callsOfMethod("next") : [];
  return fires.length > 0 && fires.every(isLast);
}

/** Whether the code that keeps a Subject completes it, or hands it to other code that may. */
export function mayBeCompleted(project: Project, subject: ts.Expression): boolean {
  const holder = localHolderOf(project, subject);
  const mayComplete = (use: ts.Expression): boolean => {
    const access = accessOn(use);
    return access ? memberName(access) === "complete" : !assignmentTo(use);
  };
  return holder !== undefined && usesOf(project, holder).some(mayComplete);
}

export function neverFires(project: Project, notifier: ts.Expression): boolean {
  const holder = localHolderOf(project, notifier);
  return holder !== undefined && isSilentSubject(project, holder);
}

/** A Subject of this code's own on which nothing calls `next`: `complete` alone does not trigger `takeUntil`. */
const isSilentSubject = memoize((project, holder: ts.Declaration): boolean => {
  const uses = usesOf(project, holder);
  const value = uses[0] && soleValueOf(project, uses[0]);
  if (!value || !ts.isNewExpression(value) || !/^(Replay)?Subject$/.test(calleeName(value))) return false;
  const isField = ts.isPropertyDeclaration(holder);
  if (isField ? !isPrivateField(holder) && !hasEnd(subscriberOf(project, value)) : ts.isSourceFile(unitOf(holder)))
    return false;
  return uses.every((use) => {
    const access = accessOn(use);
    const taker = callTaking(use);
    if (assignmentTo(use) ?? deadCodeAround(project, use, holder)) return true;
    return access
      ? /^(complete|unsubscribe)$/.test(memberName(access) ?? "")
      : taker && OPERATORS.get(calleeName(taker)) === "until";
  });
});
