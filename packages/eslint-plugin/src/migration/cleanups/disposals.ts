// Ways to end a subscription that nothing ends.
import ts from "typescript";
import { SCOPE } from "../../catalog/event-safety.js";
import { NODE_EVENTS } from "../../catalog/node.js";
import { eventNameOf } from "../../model/event-names.js";
import { endsOf } from "../../model/lifetimes/ends.js";
import type { Leak } from "../../model/lifetimes/leaks.js";
import { storesOf } from "../../model/lifetimes/swaps.js";
import { isLibraryType } from "../../model/sources.js";
import { DISPOSE_SYMBOL } from "../../model/subscriptions/handles.js";
import type { Handle, Subscription } from "../../model/subscriptions/listener-calls.js";
import { codeAround, ownNodesOf } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { hasBody } from "../../program/functions.js";
import { memoize, type Project } from "../../program/project.js";
import {
  assignmentTo,
  calleeName,
  contains,
  hasModifier,
  isFunctionValue,
  isThis,
  methodCallOf,
  rootOf,
  unwrap,
} from "../../program/syntax.js";
import { callSignaturesOf, instanceTypeOf, typeOf } from "../../program/types.js";
import { insertAfter, insertBefore, type TextEdit } from "../edits.js";
import { Imports, importSyntaxOf, runtimeResolves } from "../imports.js";
import { insertLinesBefore } from "../lines.js";
import { freeName } from "../members.js";
import { styleOf } from "../style.js";
import { endingWhenSettled, throughCleanupList } from "./cleanup-lists.js";
import { disposeCall, isPlain, listenerAt, pathAt, removalAt, thisOwnerOf, valueAt } from "./moving.js";
import { registrarOf } from "./registrars.js";
import { newField, teardownSlotOf, type TeardownSlot } from "./teardowns.js";

export interface Disposal {
  readonly kind: "scope" | "registrar" | "newScope" | "teardown" | "using" | "settled" | "leaveOld" | "clearFirst";
  /** The Scope, the registering method or the teardown. */
  readonly name: string;
  readonly edits: readonly TextEdit[];
}

export function disposalsFor(project: Project, leak: Leak): Disposal[] {
  const { reason, subscription, subscriber } = leak;
  if (reason === "settles") {
    const edits = endingWhenSettled(project, subscription);
    return edits ? [{ kind: "settled", name: "", edits }] : [];
  }
  if (reason === "swapped") return leavingOld(project, leak);
  if (reason !== "unended" && reason !== "undisposed" && reason !== "notInTeardown") return [];
  const slot = teardownSlotOf(project, subscriber, subscription.call);
  const direct = slot && (reason === "unended" ? inTeardown(project, leak, slot) : ofHolder(project, leak, slot));
  const listed = slot && !direct && !subscription.owner ? throughCleanupList(project, subscription, slot) : undefined;
  const inSlot: Disposal | undefined =
    direct ?? (slot && listed && { kind: "teardown", name: slot.name, edits: listed });
  const ways =
    reason === "unended"
      ? [throughRegistrar(project, leak), inScope(project, leak, slot), inSlot, withUsing(project, leak)]
      : [inSlot];
  return ways.filter((way) => way !== undefined);
}

/** One removal for each link of `a.on(...).on(...)`, if all of their listeners have names. */
export function disposalsOfChain(project: Project, links: readonly Leak[]): Disposal[] {
  const [first] = links;
  const slot = first && teardownSlotOf(project, first.subscriber, first.subscription.call);
  const removals = links.flatMap(({ reason, subscription }) => {
    const name =
      slot && reason === "unended" && !subscription.handle ? listenerAt(project, subscription, slot.place) : undefined;
    return (slot && name?.edits.length === 0 && removalAt(project, subscription, name.text, slot.place)) || [];
  });
  return slot && removals.length === links.length
    ? [{ kind: "teardown", name: slot.name, edits: slot.add(...removals) }]
    : [];
}

function throughRegistrar(project: Project, leak: Leak): Disposal | undefined {
  const { call, handle } = leak.subscription;
  const owner = classAt(leak);
  const method = owner && handle && isPlain(handle) ? registrarOf(project, owner, handle) : undefined;
  if (method === undefined) return undefined;
  const name = `this.${method}`;
  return { kind: "registrar", name, edits: [insertBefore(call, `${name}(`), insertAfter(call, ")")] };
}

/** Removes the listener from what a field holds, before the field is replaced and as the subscriber ends. */
function leavingOld(project: Project, { subscription, subscriber, node: method }: Leak): Disposal[] {
  const [store] = method && hasBody(method) ? storesOf(project, subscription.source, method) : [];
  const statement = store && ts.findAncestor(store, ts.isStatement);
  if (!store || !statement || !ts.isBlock(statement.parent) || !subscription.listener) return [];
  const { listener } = subscription;
  const removalFor = (place: ts.Node): string | undefined => {
    const name = isThis(rootOf(listener)) ? valueAt(project, listener, place) : undefined;
    return name === undefined ? undefined : removalAt(project, { ...subscription, source: store.left }, name, place);
  };
  const before = removalFor(statement);
  if (before === undefined) return [];
  const needsEnd = subscriber.teardowns.length > 0 && endsOf(project, subscription).live.length === 0;
  const slot = needsEnd ? teardownSlotOf(project, subscriber, subscription.call) : undefined;
  const atEnd = slot && removalFor(slot.place);
  // A field that has no initialiser holds nothing on the first run, whatever its type says.
  const guarded = before.replace(`${store.left.getText()}.`, `${store.left.getText()}?.`);
  const edit = insertLinesBefore(statement, [guarded + styleOf(store.getSourceFile()).semicolon]);
  return [{ kind: "leaveOld", name: "", edits: [edit, ...(slot && atEnd !== undefined ? slot.add(atEnd) : [])] }];
}

/** The class whose `this` a statement of its own can use. */
function classAt({ subscription: { call }, subscriber }: Leak): ts.ClassLikeDeclaration | undefined {
  const { node } = subscriber;
  return ts.isClassLike(node) && ts.isExpressionStatement(call.parent) && thisOwnerOf(call) === node ? node : undefined;
}

/** How a class refers to a Scope that it is or has. */
const existingScopeOf = memoize((project, owner: ts.ClassLikeDeclaration): string | undefined => {
  const isScope = (member: ts.ClassElement): boolean =>
    ts.isPropertyDeclaration(member) &&
    member.initializer !== undefined &&
    !member.questionToken &&
    ts.isMemberName(member.name) &&
    !hasModifier(member, ts.ModifierFlags.Static) &&
    isLibraryType(project, typeOf(project, member), SCOPE);
  const field = owner.members.find(isScope)?.name;
  return isLibraryType(project, instanceTypeOf(project, owner), SCOPE) ? "this" : field && `this.${field.getText()}`;
});

function inScope(project: Project, leak: Leak, slot: TeardownSlot | undefined): Disposal | undefined {
  const owner = classAt(leak);
  const handOver = owner && handOverOf(project, leak.subscription);
  if (!owner || !handOver) return undefined;
  const existing = existingScopeOf(project, owner);
  if (existing) return { kind: "scope", name: existing, edits: handOver(existing) };
  const file = owner.getSourceFile();
  // A disposed Scope stays disposed, so it cannot serve a `stop` that another `start` follows.
  const restarts =
    leak.subscriber.isPaired === true ||
    leak.subscriber.expectedTeardown === "disconnectedCallback" ||
    leak.subscriber.expectedTeardown === "componentWillUnmount";
  if (
    !slot ||
    restarts ||
    thisOwnerOf(slot.place) !== owner ||
    !runtimeResolves(project, file) ||
    !importSyntaxOf(project, file)
  )
    return undefined;
  const imports = new Imports(project, file);
  const scope = newField(project, owner, "scope", ` = new ${imports.value("Scope")}()`);
  return {
    kind: "newScope",
    name: slot.name,
    edits: [...imports.edits(), scope.edit, ...handOver(scope.text), ...slot.add(`${scope.text}.dispose()`)],
  };
}

/** Rewrites a subscribe call into `scope.add(call)` or `scope.listen(source, ...)`. */
function handOverOf(project: Project, subscription: Subscription): ((scope: string) => TextEdit[]) | undefined {
  const { call, handle, source } = subscription;
  if (handle) {
    const fits = isPlain(handle) && [undefined, "dispose", "unsubscribe", DISPOSE_SYMBOL].includes(handle.method);
    return fits ? (scope) => [insertBefore(call, `${scope}.add(`), insertAfter(call, ")")] : undefined;
  }
  const [event] = call.arguments;
  if (!event || !canListen(project, subscription)) return undefined;
  const edit = { file: call.getSourceFile(), start: call.getStart(), end: call.arguments.pos };
  const gap = /^\s/.test(event.getFullText()) ? "" : " ";
  return (scope) => [{ ...edit, text: `${scope}.listen(${source.getText()},${gap}` }];
}

/** Whether `Scope.listen` gives the listener the types that it has now. */
function canListen(project: Project, { call, source, event, listener, library, once }: Subscription): boolean {
  const name = event && eventNameOf(project, event)?.text;
  const receiver = ts.isPropertyAccessExpression(call.expression) ? call.expression.expression : undefined;
  if (
    !listener ||
    name === undefined ||
    once ||
    receiver !== source ||
    call.arguments.length !== 2 ||
    ts.isOptionalChain(call)
  )
    return false;
  if (
    (!isFunctionValue(listener) && callSignaturesOf(project, typeOf(project, listener)).length === 0) ||
    ts.isFunctionExpression(listener) ||
    call.typeArguments
  )
    return false;
  const type = typeOf(project, source);
  if (library?.family === "dom") return type.getProperty(`on${name}`) !== undefined;
  const isUntyped =
    library === NODE_EVENTS &&
    /^EventEmitter(<(DefaultEventMap|any|\[never\])>)?$/.test(project.checker.typeToString(type));
  return (
    isUntyped &&
    !/^prepend/.test(calleeName(call)) &&
    (!isFunctionValue(listener) || listener.parameters.every((parameter) => parameter.type))
  );
}

function inTeardown(project: Project, leak: Leak, slot: TeardownSlot): Disposal | undefined {
  const { subscription } = leak;
  const { call, handle } = subscription;
  const way = (edits: TextEdit[]): Disposal => ({ kind: "teardown", name: slot.name, edits });
  if (!handle) {
    const isChained = methodCallOf(call)?.receiver !== subscription.source || !ts.isExpressionStatement(call.parent);
    const listener =
      isChained && subscription.listener && isFunctionValue(subscription.listener)
        ? undefined
        : listenerAt(project, subscription, slot.place);
    const removal = listener && removalAt(project, subscription, listener.text, slot.place);
    return listener && removal !== undefined ? way([...listener.edits, ...slot.add(removal)]) : undefined;
  }
  if (!isPlain(handle) || !ts.isExpressionStatement(call.parent) || /^\W/.test(call.getText())) return undefined;
  const block = call.parent.parent;
  if (ts.isBlock(block) && contains(block, slot.place)) {
    const name = freeLocalName(call, handle);
    return way([insertBefore(call, `const ${name} = `), ...slot.add(disposeCall(name, handle))]);
  }
  const owner = classAt(leak);
  if (!owner || thisOwnerOf(slot.place) !== owner) return undefined;
  const element =
    handle.method === undefined
      ? "(() => unknown)"
      : handle.method === DISPOSE_SYMBOL
        ? "Disposable"
        : `{ ${handle.method}(): unknown }`;
  const list = newField(
    project,
    owner,
    "subscriptions",
    styleOf(call.getSourceFile()).isTypeScript ? `: ${element}[] = []` : " = []",
  );
  const item = handle.method === undefined ? "unsubscribe" : "subscription";
  const drain = `for (const ${item} of ${list.text}.splice(0)) ${disposeCall(item, handle)}`;
  return way([list.edit, insertBefore(call, `${list.text}.push(`), insertAfter(call, ")"), ...slot.add(drain)]);
}

function freeLocalName(call: ts.Node, { method }: Handle): string {
  const { names } = indexOf(call.getSourceFile());
  const isTaken = (name: string): boolean =>
    !!names
      .get(name)
      ?.some(({ parent }) => !ts.isPropertyAccessExpression(parent) || unwrap(parent.expression).getText() === name);
  return freeName([method === undefined ? "unsubscribe" : "subscription"], isTaken);
}

/** The handle is already in a field or a variable that the teardown can see. */
function ofHolder(
  project: Project,
  { subscription: { call, handle, owner } }: Leak,
  slot: TeardownSlot,
): Disposal | undefined {
  const { parent } = call;
  if (owner) {
    const scope = isLibraryType(project, typeOf(project, owner), SCOPE)
      ? valueAt(project, owner, slot.place)
      : undefined;
    return scope === undefined
      ? undefined
      : { kind: "teardown", name: slot.name, edits: [...slot.add(`${scope}.dispose()`)] };
  }
  if (!handle || !isPlain(handle)) return undefined;
  const target =
    ts.isBinaryExpression(parent) && assignmentTo(parent.left)
      ? parent.left
      : ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)
        ? parent.name
        : undefined;
  const isField =
    ts.isPropertyDeclaration(parent) &&
    ts.isMemberName(parent.name) &&
    !parent.type &&
    thisOwnerOf(slot.place) === parent.parent;
  const path = isField
    ? { text: `this.${parent.name.getText()}`, isOptional: false }
    : target && pathAt(project, target, slot.place);
  if (
    !path ||
    (target &&
      handle.method !== undefined &&
      !project.checker.getNonNullableType(typeOf(project, target)).getProperty(handle.method))
  )
    return undefined;
  return { kind: "teardown", name: slot.name, edits: [...slot.add(disposeCall(path.text, handle, path.isOptional))] };
}

/** In a function that goes on to do something while it listens. */
function withUsing(project: Project, { subscription: { call, handle }, subscriber }: Leak): Disposal | undefined {
  const statement = call.parent;
  const code = codeAround(call);
  if (
    !handle?.isDisposable ||
    !isPlain(handle) ||
    !code ||
    !ts.isExpressionStatement(statement) ||
    statement.parent !== code.body
  )
    return undefined;
  const waits = ownNodesOf(project, code).awaits.some(({ pos }) => pos >= call.end);
  const goesOn = subscriber.kind === "function" && (code.body as ts.Block).statements.at(-1) !== statement;
  if (!(waits || goesOn) || !styleOf(call.getSourceFile()).isTypeScript) return undefined;
  const name = freeName(["_subscription"], (candidate) => indexOf(call.getSourceFile()).names.has(candidate));
  return { kind: "using", name, edits: [insertBefore(call, `using ${name} = `)] };
}
