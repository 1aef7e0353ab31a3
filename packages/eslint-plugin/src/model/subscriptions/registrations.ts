// Subscriptions that a function of a library makes, rather than a method of their source.
import type ts from "typescript";
import { SCOPE } from "../../catalog/event-safety.js";
import { REGISTRATIONS } from "../../catalog/index.js";
import { isDeclaredIn } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { calleeName, methodCallOf, unwrap } from "../../program/syntax.js";
import { callSignaturesOf, presentTypeOf } from "../../program/types.js";
import { isLibraryType } from "../sources.js";
import { handleOf, OPAQUE_HANDLE } from "./handles.js";
import { listenerIn, type Subscription } from "./listener-calls.js";
import { isOnce } from "./options.js";

export function fromRegistration(project: Project, call: ts.CallExpression): Subscription | undefined {
  const name = calleeName(call);
  const registration = REGISTRATIONS.find(
    (each) => each.name === name && isDeclaredIn(project, call.expression, each.packages),
  );
  if (!registration) return undefined;
  const { event, remover, once = false } = registration;
  const argument = (index: number | string | undefined): ts.Expression | undefined =>
    typeof index === "number" ? call.arguments[index] : undefined;
  const listener = argument(registration.listener);
  return {
    call,
    source: unwrap(argument(registration.source) ?? methodCallOf(call)?.receiver ?? call.expression),
    event: argument(event),
    eventText: typeof event === "string" ? event : undefined,
    listener: listener && listenerIn(listener),
    options: argument(registration.options),
    once,
    handle: remover === undefined ? (handleOf(project, call) ?? OPAQUE_HANDLE) : undefined,
  };
}

/** `scope.listen(source, listener)` and `scope.listen(source, name, listener)`. */
export function fromScope(project: Project, call: ts.CallExpression): Subscription | undefined {
  const method = methodCallOf(call);
  if (method?.name !== "listen" || !isLibraryType(project, presentTypeOf(project, method.receiver), SCOPE))
    return undefined;
  const [source, second, third] = call.arguments;
  if (!source || !second) return undefined;
  const isNamed = third !== undefined && callSignaturesOf(project, presentTypeOf(project, second)).length === 0;
  const options = call.arguments[isNamed ? 3 : 2];
  return {
    call,
    source: unwrap(source),
    event: isNamed ? second : undefined,
    listener: listenerIn(isNamed ? third : second),
    options,
    once: isOnce(project, options),
    handle: OPAQUE_HANDLE,
    owner: method.receiver,
  };
}
