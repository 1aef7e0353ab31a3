import ts from "typescript";
import { indexOf } from "../../program/file-index.js";
import type { Family } from "../../catalog/library.js";
import { CALLABLE_EVENT_TYPE, SCOPE_LISTEN } from "../../catalog/view-names.js";
import { operationOf } from "../operations.js";
import type { Project } from "../../program/project.js";
import { isInRuntime, runtimeFunctionOf } from "../runtime.js";
import { librariesOf } from "../sources.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import { declaredName, isNullish, methodCallOf, unwrap } from "../../program/syntax.js";
import { callSignaturesOf, presentTypeOf, typeOf } from "../../program/types.js";
import { sourcesOf, typeOfSource } from "./sources.js";

export type Kind = Family | "callback" | "listener-list";

/** A place that dispatches an event or subscribes to one. */
export interface Site {
  readonly role: "dispatch" | "subscribe";
  readonly kind: Kind;
  readonly node: ts.Node;
  /** The object that has the event, or the declaration of a callback field or a listener list. */
  readonly source: ts.Expression | { readonly holder: ts.Declaration };
  /** The event's name, as code or as text; `null` if it has one that is not in sight; missing if it needs none. */
  readonly event?: ts.Expression | string | null;
  readonly listener?: ts.Expression;
  readonly isOnce?: boolean;
}

/** The sites of a file that use an event library. */
export function librarySitesIn(project: Project, file: ts.SourceFile): Site[] {
  const { calls, assignments } = indexOf(file);
  return [
    ...calls.flatMap(
      (call) => operationSite(project, call) ?? runtimeSite(project, call) ?? callableEventSite(project, call) ?? [],
    ),
    ...assignments.flatMap((assignment) => slotSite(project, assignment) ?? []),
  ];
}

export function operationSite(project: Project, call: ts.CallExpression): Site | undefined {
  const operation = operationOf(project, call);
  if (operation?.action !== "dispatch" && operation?.action !== "subscribe") return undefined;
  const { action: role, library, method, source, listener, options } = operation;
  const site = { role, kind: library.family, node: call, source, listener, isOnce: method.once ?? saysOnce(options) };
  if (library.family === "dom" && role === "dispatch") return { ...site, event: domEventNameOf(project, call) };
  return method.event === undefined ? site : { ...site, event: operation.event ?? null };
}

function saysOnce(options: ts.Expression | undefined): boolean {
  const properties = options && ts.isObjectLiteralExpression(options) ? options.properties : [];
  return properties.some((property) => declaredName(property) === "once" && property.getText().endsWith("true"));
}

/** The name in `dispatchEvent(new CustomEvent(name))`. A class of the user's own may take anything first. */
function domEventNameOf(project: Project, call: ts.CallExpression): ts.Expression | null {
  const event = call.arguments[0] && resolveAliases(project, call.arguments[0]);
  if (!event || !ts.isNewExpression(event)) return null;
  const isStandard = declarationOf(project, event.expression)?.getSourceFile().isDeclarationFile;
  return (isStandard ? event.arguments?.[0] : undefined) ?? null;
}

function runtimeSite(project: Project, call: ts.CallExpression): Site | undefined {
  const [source, second, third] = call.arguments;
  if (!source) return undefined;
  const known = runtimeFunctionOf(project, call);
  if (known && known.action !== "clear") {
    const listener = known.listener === undefined ? undefined : call.arguments[known.listener];
    const site = { role: known.action, kind: "dispatcher" as const, node: call, source, listener };
    const methods = known.isForTests ? librariesOf(project, presentTypeOf(project, source))[0]?.methods : undefined;
    return methods?.dispatch?.event === undefined ? site : { ...site, event: second ?? null };
  }
  const listen = methodCallOf(call)?.name === SCOPE_LISTEN ? declarationOf(project, call.expression) : undefined;
  const kind =
    listen && isInRuntime(project, listen) && librariesOf(project, presentTypeOf(project, source))[0]?.family;
  if (!kind || !second) return undefined;
  const site = { role: "subscribe" as const, kind, node: call, source };
  const isNamed = callSignaturesOf(project, presentTypeOf(project, second)).length === 0;
  return isNamed ? { ...site, event: second, listener: third } : { ...site, listener: second };
}

/** `editor.onDidChange(listener)`, where the member is an emitter's `event`. */
function callableEventSite(project: Project, call: ts.CallExpression): Site | undefined {
  const [listener] = call.arguments;
  const declaration = listener && declarationOf(project, call.expression);
  if (!declaration || (ts.isFunctionLike(declaration) && !ts.isGetAccessor(declaration))) return undefined;
  const type = typeOf(project, call.expression).getNonNullableType();
  const [parameter] = type.getCallSignatures()[0]?.parameters ?? [];
  if (!parameter || callSignaturesOf(project, project.checker.getTypeOfSymbol(parameter)).length === 0)
    return undefined;
  const isEvent =
    CALLABLE_EVENT_TYPE.test((type.aliasSymbol ?? type.getSymbol())?.name ?? "") ||
    sourcesOf(project, call.expression).some((source) => {
      return librariesOf(project, typeOfSource(project, source)).some(({ family }) => family === "vscode");
    });
  return isEvent ? { role: "subscribe", kind: "vscode", node: call, source: call.expression, listener } : undefined;
}

/** `socket.onmessage = listener`. */
function slotSite(project: Project, assignment: ts.BinaryExpression): Site | undefined {
  const slot = unwrap(assignment.left);
  if (!ts.isPropertyAccessExpression(slot) || isNullish(assignment.right)) return undefined;
  const [, event] = /^on([a-z]+)$/.exec(slot.name.text) ?? [];
  if (event === undefined || !declarationOf(project, slot)?.getSourceFile().isDeclarationFile) return undefined;
  if (!librariesOf(project, presentTypeOf(project, slot.expression)).some(({ family }) => family === "dom"))
    return undefined;
  return {
    role: "subscribe",
    kind: "dom",
    node: assignment,
    source: slot.expression,
    event,
    listener: assignment.right,
  };
}
