// Whether anything listens for an emitter's errors, wherever the program takes it.
import type ts from "typescript";
import { ERROR_EVENT, NODE_EVENTS, STREAM_CONSUMERS } from "../../catalog/node.js";
import { destinationsOf, type Destinations, type Pursuit } from "../../program/destinations.js";
import type { Project } from "../../program/project.js";
import { calleeName, callOf, memberName, type MemberAccess } from "../../program/syntax.js";
import { typeOf } from "../../program/types.js";
import { possibleEventsOf } from "../event-names.js";

function subscribes(method: string): boolean {
  return (
    method === "addEventListener" ||
    (Object.hasOwn(NODE_EVENTS.methods, method) && NODE_EVENTS.methods[method]?.action === "subscribe")
  );
}

// `pipe` gives back its destination, and passes on the errors of neither side.
const PURSUIT: Pursuit = { isVital: subscribes, givesBack: (call) => calleeName(call) === "pipe" };

export function usesOfEmitter(project: Project, starts: readonly ts.Node[]): Destinations {
  return destinationsOf(project, starts, PURSUIT);
}

/** The call that a use of a member is, if it can be a subscription to an event. */
export function subscriptionTo(project: Project, event: string, access: MemberAccess): ts.CallExpression | undefined {
  const [method, call] = [memberName(access), callOf(access)];
  if (!call || (method !== undefined && !subscribes(method))) return undefined;
  const names = call.arguments[0] && possibleEventsOf(project, call.arguments[0]);
  return !names || names.some(({ text }) => text === event) ? call : undefined;
}

export function mayBeHeard(project: Project, { members, lostAt }: Destinations): boolean {
  const hears = (access: MemberAccess): boolean => {
    const name = memberName(access) ?? "";
    const consumes = STREAM_CONSUMERS.includes(name) && !!typeOf(project, access.expression).getProperty("pipe");
    return name === `on${ERROR_EVENT}` || consumes || !!subscriptionTo(project, ERROR_EVENT, access);
  };
  return lostAt !== undefined || members.some(hears);
}
