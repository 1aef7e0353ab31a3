import ts from "typescript";
import type { Handout } from "../../catalog/facts.js";
import { ERROR_EVENT } from "../../catalog/node.js";
import type { Invocation } from "../../program/callers.js";
import { targetOf } from "../../program/calls.js";
import type { Implementation } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import { callOf, isMemberAccess, descendantsOf, memberName } from "../../program/syntax.js";
import { mayBeHeard, subscriptionTo, usesOfEmitter } from "./hearing.js";

/** Where a server's listener gets a connection, if none of its listeners hears that connection's errors. */
export function unheardConnectionOf(project: Project, server: Invocation, handout: Handout): ts.Node | undefined {
  const { members, lostAt } = usesOfEmitter(project, [server]);
  const given = handout.takesListener ? (server.arguments ?? []).slice(-1) : [];
  const listeners = [
    ...given.filter((last) => !ts.isObjectLiteralExpression(last)),
    ...members.flatMap((access) => subscriptionTo(project, handout.event, access)?.arguments.slice(-1) ?? []),
  ].map((listener) => targetOf(project, listener));
  const isReadable = (code: Implementation | undefined): code is Implementation =>
    code !== undefined && !code.parameters.some(({ dotDotDotToken }) => dotDotDotToken);
  if (lostAt || listeners.length === 0 || !listeners.every(isReadable)) return undefined;

  const accepting = members.filter((access) => handout.acceptedBy && memberName(access) === handout.acceptedBy);
  const callbacks = accepting.flatMap((access) => callOf(access)?.arguments.slice(-1) ?? []);
  if (callbacks.some((callback) => mayListenForErrors(project, targetOf(project, callback)))) return undefined;

  const connections = listeners.flatMap(
    ({ parameters }) => parameters.filter(({ name }) => name.getText() !== "this")[handout.position] ?? [],
  );
  if (mayBeHeard(project, usesOfEmitter(project, connections))) return undefined;
  return connections.find((each) => each.getSourceFile() === server.getSourceFile())?.name ?? server.expression;
}

/** Such a callback passes the connection to `emit`, so it cannot be followed as the listeners are. */
function mayListenForErrors(project: Project, code: Implementation | undefined): boolean {
  return !code || descendantsOf(code, isMemberAccess).some((access) => subscriptionTo(project, ERROR_EVENT, access));
}
