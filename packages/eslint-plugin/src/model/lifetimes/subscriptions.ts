// Finds a file's subscriptions and removals.
import ts from "typescript";
import { DOM } from "../../catalog/dom.js";
import type { Library } from "../../catalog/library.js";
import { GLOBAL_LISTENER_FUNCTION } from "../../catalog/source-kinds.js";
import { indexOf } from "../../program/file-index.js";
import { resolveValue } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { memoize, type Project } from "../../program/project.js";
import { calleeName } from "../../program/syntax.js";
import { operationOf, type Operation } from "../operations.js";
import type { Handle } from "./handles.js";
import { optionOf } from "./options.js";
import { fromShape, handleOf, hasMember, listenerIn, pairedRemoval } from "./shapes.js";

/** A call that adds or removes a listener. */
export interface ListenerCall {
  readonly call: ts.CallExpression;
  /** For a plain function such as `onMessage(listener)`, the function. */
  readonly source: ts.Expression;
  readonly library?: Library;
  readonly event?: ts.Expression;
  /** Absent from a removal that takes every listener. */
  readonly listener?: ts.Expression;
  readonly context?: ts.Expression;
  readonly options?: ts.Expression;
}

export interface Subscription extends ListenerCall {
  readonly once: boolean;
  readonly handle?: Handle;
  /** The source's method that takes the listener off again. */
  readonly remover?: string;
}

export interface ListenerCalls {
  readonly subscriptions: readonly Subscription[];
  readonly removals: readonly ListenerCall[];
  readonly byCall: ReadonlyMap<ts.Node, Subscription>;
  readonly removalCalls: ReadonlySet<ts.Node>;
}

export const listenerCallsIn = memoize((project, file: ts.SourceFile): ListenerCalls => {
  const subscriptions: Subscription[] = [];
  const removals: ListenerCall[] = [];
  for (const call of indexOf(file).calls) {
    const operation = operationOf(project, call);
    if (operation?.action === "unsubscribe" || operation?.action === "clear") removals.push(plain(operation));
    else if (operation?.action === "subscribe") subscriptions.push(fromLibrary(project, operation));
    else if (!operation && isOnGlobalObject(project, call)) {
      const [event, listener, options] = call.arguments;
      const found = {
        call,
        source: call.expression,
        library: DOM,
        event,
        listener: listener && listenerIn(listener),
        options,
      };
      if (DOM.methods[calleeName(call)]?.action === "unsubscribe") removals.push(found);
      else subscriptions.push({ ...found, once: isOnce(project, options) });
    } else if (!operation && call.arguments.length > 0) {
      const removal = pairedRemoval(project, call);
      const subscription = removal ? undefined : fromShape(project, call);
      if (removal) removals.push(removal);
      if (subscription) subscriptions.push(subscription);
    }
  }
  const byCall = new Map(subscriptions.map((found) => [found.call, found]));
  return { subscriptions, removals, byCall, removalCalls: new Set(removals.map(({ call }) => call)) };
});

export function subscriptionAt(project: Project, node: ts.Node): Subscription | undefined {
  return listenerCallsIn(project, node.getSourceFile()).byCall.get(node);
}

export function isRemoval(project: Project, node: ts.Node): boolean {
  return listenerCallsIn(project, node.getSourceFile()).removalCalls.has(node);
}

function plain({ call, source, library, event, listener, context, options }: Operation): ListenerCall {
  return { call, source, library, event, listener: listener && listenerIn(listener), context, options };
}

function isOnce(project: Project, options: ts.Expression | undefined): boolean {
  const once = options && optionOf(project, options, "once");
  // A flag that is only known at run time may be set.
  return once !== undefined && resolveValue(project, once).kind !== ts.SyntaxKind.FalseKeyword;
}

function isOnGlobalObject(project: Project, { expression }: ts.CallExpression): boolean {
  return (
    ts.isIdentifier(expression) &&
    GLOBAL_LISTENER_FUNCTION.test(expression.text) &&
    keyOf(project, expression) === "window"
  );
}

function fromLibrary(project: Project, operation: Operation): Subscription {
  const { call, library, method, options } = operation;
  // Emitters of one shape differ in what `on` returns.
  const returnsHandle = method.returns === "handle" || library.shape !== undefined;

  const removers = Object.keys(library.methods).filter((name) => library.methods[name]?.action === "unsubscribe");
  const preferred = [...(calleeName(call) === "addListener" ? ["removeListener"] : []), ...removers];
  // With no choice to make, the type is spared: resolving the members of `window` takes milliseconds.
  const isCertain = removers.length === 1 && library.packages !== undefined && !library.shape;
  const remover = isCertain
    ? removers[0]
    : preferred.find((name) => hasMember(project, operation.callee.expression, name));
  const found = returnsHandle ? handleOf(project, call) : undefined;
  return {
    ...plain(operation),
    context: operation.context ?? (options && library.matchesContext && optionOf(project, options, "thisArg")),
    once: method.once === true || isOnce(project, options),
    handle: found ?? (method.returns === "handle" ? OPAQUE_HANDLE : undefined),
    remover,
  };
}

const OPAQUE_HANDLE: Handle = { isAsync: false, isIndirect: true, isDisposable: false, isNamed: false };
