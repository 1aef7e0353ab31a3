// Listeners for a name that their source never dispatches.
import ts from "typescript";
import { BUILT_IN_EVENTS, WILDCARD } from "../../catalog/view-names.js";
import { targetOf } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import type { Project } from "../../program/project.js";
import { contains, methodCallOf } from "../../program/syntax.js";
import { forwarded } from "../event-map/forwarding.js";
import { operationSite, type Site } from "../event-map/sites.js";
import { eventNameOf, type EventName } from "../event-names.js";
import { namedMethodsOf, operationOf, operationsIn } from "../operations.js";
import { libraryEventsBesides } from "./library-events.js";
import { nearestName } from "./nearest-name.js";
import { ownEventsBesides } from "./own-events.js";

export interface DeadListener {
  readonly source: ts.Expression;
  readonly event: ts.Expression;
  readonly name: EventName;
  /** The events that the source does have. */
  readonly others: readonly EventName[];
  readonly nearest: EventName | undefined;
  /** False where a library's types may not list all its events. */
  readonly isCertain: boolean;
}

export function deadListenersIn(project: Project, file: ts.SourceFile): DeadListener[] {
  const subscribing = namedMethodsOf(project, "subscribe");
  return indexOf(file)
    .calls.filter((call) => subscribing.has(methodCallOf(call)?.name ?? ""))
    .flatMap((call) => subscriptionAt(project, call) ?? [])
    .flatMap((site) => judge(project, site) ?? []);
}

/** A library's `on`, or one of the program's own that passes its arguments to it. */
function subscriptionAt(project: Project, call: ts.CallExpression): Site | undefined {
  if (operationOf(project, call)) return operationSite(project, call);
  const code = targetOf(project, call.expression);
  const inner = code ? operationsIn(project, code.getSourceFile()).filter((each) => contains(code, each.call)) : [];
  const [site, other] = inner
    .flatMap((each) => (each.action === "subscribe" && operationSite(project, each.call)) || [])
    .flatMap((each) => forwarded(project, each))
    .filter(({ node }) => node === call);
  return other ? undefined : site;
}

function judge(project: Project, site: Site): DeadListener | undefined {
  const { source, event, kind, node } = site;
  if (!event || typeof event === "string" || "holder" in source || !contains(node, event)) return undefined;
  const name = ts.isSpreadElement(event) ? undefined : eventNameOf(project, event);
  // A listener for errors that never come is a precaution.
  if (!name || name.text === "error" || name.text.includes(WILDCARD) || BUILT_IN_EVENTS.has(name.text))
    return undefined;
  const own = ownEventsBesides(project, source, event, name);
  const found = own
    ? { others: own, isComplete: true }
    : kind === "emitter" && libraryEventsBesides(project, source, name);
  if (!found) return undefined;
  const { others, isComplete } = found;
  return { source, event, name, others, nearest: nearestName(name, others), isCertain: isComplete };
}
