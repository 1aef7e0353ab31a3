import ts from "typescript";
import { TESTING_ENTRY } from "../../catalog/emitter-behaviours.js";
import { needsDispatcher, removesAll } from "../../model/emitters/calls.js";
import { isTestsOwn } from "../../model/emitters/event-obstacles.js";
import type { EmitterCall } from "../../model/emitters/types.js";
import type { Project } from "../../program/project.js";
import { isMemberAccess, unwrap } from "../../program/syntax.js";
import { Draft } from "../draft.js";
import type { NamedConversion } from "./conversion.js";
import { isOnBus } from "./naming.js";

/** How to reach an event's new member from a call: `this.engine?.` and `closed`, or nothing and `closedDispatcher`. */
export interface Path {
  readonly object: string;
  readonly member: string;
}

/** `subject` names the emitter in the receiver's place. */
export function pathOf(project: Project, link: EmitterCall, named: NamedConversion, subject?: string): Path {
  const { dispatcher, view, plan } = named;
  const isOwners = needsDispatcher(link) && !goesThroughTesting(project, link, named);
  const member = isOwners ? dispatcher : (view ?? dispatcher);
  const isLocal = view === undefined || (isOwners && !isOnBus(plan));
  if (plan.event.emitter.kind === "variable" && isLocal) return { object: "", member };
  const field = unwrap(link.receiver);
  if (link.isOnField && isMemberAccess(field)) return { object: oneLine(field.expression) + dotOf(field), member };
  // A generic helper is now given the hub itself.
  return {
    object: (subject ?? receiverOf(link)) + dotOf(link.receiver.parent),
    member: link.helper?.map ? "" : member,
  };
}

export function goesThroughTesting(project: Project, link: EmitterCall, { plan }: NamedConversion): boolean {
  return !isOnBus(plan) && isTestsOwn(project, plan.event, link);
}

export function testingFunctionFor(draft: Draft, link: EmitterCall): string {
  return draft.importsAt(link.call).value(removesAll(link) ? "clearForTest" : "dispatchForTest", TESTING_ENTRY);
}

export function receiverOf({ receiver }: EmitterCall): string {
  return receiver.kind === ts.SyntaxKind.SuperKeyword ? "this" : oneLine(receiver);
}

function oneLine(expression: ts.Expression): string {
  const text = expression.getText();
  return text.includes("//") ? text : text.replace(/\s*\n\s*/g, "");
}

export function dotOf(access: ts.Node): string {
  return isMemberAccess(access) && access.questionDotToken ? "?." : ".";
}

export function methodNameOf({ callee }: EmitterCall): ts.Node {
  return ts.isPropertyAccessExpression(callee) ? callee.name : callee;
}
