// Follows a handle from the call that gives it to where it is disposed, or leaves our sight.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { PASSIVE_MEMBER } from "../../catalog/subscribe-names.js";
import { destructuredObjectOf } from "../../program/access-paths.js";
import { bindingNameOf, classOfField, isPrivateField } from "../../program/bindings.js";
import { usesAnywhere } from "../../program/callers.js";
import { callsOf, isInternal, referencesTo } from "../../program/calls.js";
import { carrierOf, flowOf } from "../../program/flows.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { isExported, localHolderOf, rootHolderOf, usesOf, valuesOf } from "../../program/holders.js";
import { ITERATION_METHOD, STORING_METHOD } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import {
  calleeName,
  callOf,
  decoratorNamesOf,
  descendantsOf,
  isFunctionValue,
  isThis,
  memberName,
  methodCallOf,
  unwrap,
  type MemberAccess,
} from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { hasTypeNamed } from "../../program/types.js";
import { isChainable } from "../subscriptions/handles.js";
import { subscriptionAt } from "../subscriptions/subscriptions.js";
import { returnsToNobody } from "./liveness.js";
import { hasEnd } from "./subscriber.js";
import { subscriberOf } from "./subscribers.js";

export interface Fate {
  /** Where the handle is disposed, or given to code that may do so. */
  readonly ends: readonly ts.Node[];
  /** The variables, fields and collections that keep it, nearest first. */
  readonly holders: readonly ts.Declaration[];
}

const NOWHERE: Fate = { ends: [], holders: [] };

function endsAt(node: ts.Node): Fate {
  return { ends: [node], holders: [] };
}

function merge(fates: readonly Fate[]): Fate {
  const busy = fates.filter((fate) => fate !== NOWHERE);
  if (busy.length <= 1) return busy[0] ?? NOWHERE;
  return {
    ends: [...new Set(busy.flatMap(({ ends }) => ends))],
    holders: [...new Set(busy.flatMap(({ holders }) => holders))],
  };
}

/** Which uses of a value leave it as it is. */
export interface HandleKind {
  /** Whether a call of one of its methods ends nothing. */
  readonly survives: (method: string) => boolean;
  /** Its members are its own business, and no handles. */
  readonly isOpaque?: boolean;
}

/** Any call on it may end it, but those that only read it or add to it. */
const ANY_HANDLE: HandleKind = { survives: (name) => STORING_METHOD.test(name) || name === "listen" };

export function fateOf(project: Project, expression: ts.Expression, kind = ANY_HANDLE): Fate {
  const onward = (next: ts.Expression): Fate => fateOf(project, next, kind);
  const flow = flowOf(expression);
  const value = carrierOf(expression);
  switch (flow.kind) {
    case "unused":
      return NOWHERE;
    case "declared":
      return fateThrough(project, flow.holder, kind);
    case "assigned":
      return merge([storedIn(project, flow.assignment.left, kind), onward(flow.assignment)]);
    case "member":
      return fateOfMember(project, flow.access, kind);
    case "contained":
      return fateOf(project, flow.container);
    case "argument": {
      const method = methodCallOf(flow.call);
      if (subscriptionAt(project, flow.call)?.owner === value) return NOWHERE;
      const isKept = method && STORING_METHOD.test(method.name) && isPlainCollection(project, method.receiver);
      return isKept ? storedIn(project, method.receiver, ANY_HANDLE) : endsAt(value);
    }
    case "returned":
      return fateOfResult(project, flow.code, kind) ?? endsAt(value);
    default:
      return ts.isBinaryExpression(value.parent) || ts.isTemplateSpan(value.parent) ? NOWHERE : endsAt(value);
  }
}

function fateOfResult(project: Project, code: Implementation, kind: HandleKind): Fate | undefined {
  if (returnsToNobody(project, code)) return NOWHERE;
  const taker = callTaking(code);
  if (taker && ITERATION_METHOD.test(calleeName(taker))) return fateOf(project, taker);
  const calls = callsOf(project, code);
  const isOnlyCalled =
    isInternal(project, code) && calls.length > 0 && referencesTo(project, code).length <= calls.length;
  return isOnlyCalled
    ? once(project, kind, code, () => merge(calls.map((call) => fateOf(project, call, kind))))
    : undefined;
}

function fateOfMember(project: Project, access: MemberAccess, kind: HandleKind): Fate {
  const name = memberName(access) ?? "";
  const call = callOf(access);
  if (PASSIVE_MEMBER.test(name)) return NOWHERE;
  if (!call) return kind.isOpaque && kind.survives(name) ? NOWHERE : fateOf(project, access, kind);
  if (kind.survives(name)) return kind.isOpaque && isChainable(project, call) ? fateOf(project, call, kind) : NOWHERE;
  if (name === "catch" || name === "finally") return fateOf(project, call, kind);
  const [callback] = call.arguments;
  const isBuiltIn = (): boolean => hasTypeNamed(project, access.expression, (type) => /^(Array|Map|Set)$/.test(type));
  if (name === "clear" && isBuiltIn()) return NOWHERE;
  const givesValues = name === "then" || (name === "forEach" && isBuiltIn());
  if (!givesValues || !callback || !isFunctionValue(callback)) return endsAt(call);
  // The keys of a map can be handles too.
  const given = callback.parameters.slice(0, name === "then" ? 1 : 2);
  return merge(given.map((value) => fateThrough(project, value, name === "then" ? kind : ANY_HANDLE)));
}

/** A collection that was made here and given to no one as it was made. */
export function isPlainCollection(project: Project, expression: ts.Expression): boolean {
  const holder = localHolderOf(project, expression);
  const values = holder && !ts.isParameter(holder) ? valuesOf(project, holder) : [];
  const isEmpty = (value: ts.Expression): boolean =>
    ts.isArrayLiteralExpression(value) || (ts.isNewExpression(value) && !value.arguments?.length);
  return values.length > 0 && values.every(isEmpty);
}

function storedIn(project: Project, target: ts.Expression, kind: HandleKind): Fate {
  const root = rootHolderOf(target);
  const holder = localHolderOf(project, root);
  if (!holder) return endsAt(target);
  if (root === unwrap(target)) return ts.isParameter(holder) ? endsAt(target) : fateThrough(project, holder, kind);
  // `ref.current`, `this.handles[name]`: the object must be this code's own.
  const isOwnObject = (value: ts.Expression): boolean =>
    ts.isObjectLiteralExpression(value) || (ts.isCallExpression(value) && isListed("refs", calleeName(value)));
  const values = ts.isParameter(holder) ? [] : valuesOf(project, holder);
  return values.length > 0 && values.every(isOwnObject) ? fateThrough(project, holder) : endsAt(target);
}

const fatesOf = memoize<HandleKind, Map<ts.Node, Fate>>(() => new Map());

function once(project: Project, kind: HandleKind, key: ts.Node, compute: () => Fate): Fate {
  const known = fatesOf(project, kind);
  let fate = known.get(key);
  if (!fate) {
    // A value that comes back to where it was adds nothing.
    known.set(key, NOWHERE);
    known.set(key, (fate = compute()));
  }
  return fate;
}

/** Where the content of a variable, a parameter or a field goes. Other files are asked only if its own ends nothing. */
export function fateThrough(project: Project, holder: ts.Declaration, kind = ANY_HANDLE): Fate {
  return once(project, kind, holder, () => {
    const { name } = holder as ts.NamedDeclaration;
    if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
      const elements: readonly ts.Node[] = name.elements;
      return merge(elements.filter(ts.isBindingElement).map((element) => fateThrough(project, element)));
    }
    const handedOver: Fate = { ends: [holder], holders: [holder] };
    if (isEndedByOthers(project, holder)) return handedOver;
    const fate = merge([
      { ends: [], holders: [holder] },
      ...usesOf(project, holder).map((use) => fateOf(project, use, kind)),
    ]);
    return fate.ends.length === 0 && isUsedElsewhere(project, holder) ? handedOver : fate;
  });
}

// `ts.NodeFlags.Using`, which TypeScript 5.0 and 5.1 lack.
function isUsing(holder: ts.Declaration): boolean {
  return ts.isVariableDeclaration(holder) && /^(await\s+)?using\b/.test(holder.parent.getText());
}

function isEndedByOthers(project: Project, holder: ts.Declaration): boolean {
  const owner = classOfField(holder);
  if (!owner) {
    const isGivenOut = ts.isObjectLiteralElement(holder) || ts.isAccessor(holder) || ts.isExportAssignment(holder);
    return isUsing(holder) || isGivenOut || ts.isExpression(holder) || isExported(project, holder);
  }
  return (
    decoratorNamesOf(holder).length > 0 ||
    decoratorNamesOf(owner).some((name) => isListed("disposingDecorators", name)) ||
    namesReadFromThis(project, owner).has(bindingNameOf(holder) ?? "")
  );
}

function isUsedElsewhere(project: Project, holder: ts.Declaration): boolean {
  if (!classOfField(holder) || isPrivateField(holder)) return false;
  const { uses, isOpen } = usesAnywhere(project, holder);
  const file = holder.getSourceFile();
  if (isOpen || uses.some((use) => use.getSourceFile() !== file && !isTestFile(project, use.getSourceFile())))
    return true;
  // A public field of a class without a teardown is there for its users to dispose.
  return !hasEnd(subscriberOf(project, ts.isPropertyDeclaration(holder) ? holder.name : holder));
}

/** The fields that `const { field } = this` reads, which a search for `this.field` misses. */
const namesReadFromThis = memoize((_, owner: ts.ClassLikeDeclaration): ReadonlySet<string> => {
  const reads = descendantsOf(owner, ts.isBindingElement).flatMap((element) => destructuredObjectOf(element) ?? []);
  return new Set(reads.filter(({ object }) => isThis(object)).map(({ key }) => key));
});
