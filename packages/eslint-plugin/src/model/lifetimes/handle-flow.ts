// Follows a handle from its subscribe call to where it is disposed, or leaves our sight.
import ts from "typescript";
import { AUTO_DISPOSING_DECORATOR } from "../../catalog/lifecycles.js";
import { PASSIVE_MEMBER } from "../../catalog/subscribe-names.js";
import { destructuredObjectOf } from "../../program/access-paths.js";
import { bindingNameOf, classOfField, isPrivateField, isProtectedField } from "../../program/bindings.js";
import { callsOf, isInternal, referencesTo } from "../../program/calls.js";
import { codeReturning } from "../../program/flows.js";
import { callTaking } from "../../program/functions.js";
import { isExported, localHolderOf, rootHolderOf, usesOf, valuesOf } from "../../program/holders.js";
import { ITERATION_METHOD, STORING_METHOD } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import { isOnlyTested } from "../../program/purity.js";
import {
  accessOn,
  assignmentTo,
  calleeName,
  callOf,
  descendantsOf,
  hasModifier,
  isAssignment,
  isFunctionValue,
  isMemberAccess,
  isResultUnused,
  isThis,
  memberName,
  methodCallOf,
  unwrap,
  withWrappers,
} from "../../program/syntax.js";
import { returnsToNobody } from "./liveness.js";
import { decoratorNamesOf } from "./objects.js";
import { hasEnd, subscriberOf } from "./subscribers.js";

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

function merge(flows: readonly Fate[]): Fate {
  const busy = flows.filter((flow) => flow !== NOWHERE);
  if (busy.length <= 1) return busy[0] ?? NOWHERE;
  return {
    ends: [...new Set(busy.flatMap(({ ends }) => ends))],
    holders: [...new Set(busy.flatMap(({ holders }) => holders))],
  };
}

export function fateOf(project: Project, expression: ts.Expression): Fate {
  const value = withWrappers(expression);
  const { parent } = value;
  const onward = (next: ts.Expression): Fate => fateOf(project, next);
  if (isResultUnused(value) || isOnlyTested(value)) return NOWHERE;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return fateThrough(project, parent);
  if (isAssignment(parent))
    return parent.left === value ? NOWHERE : merge([storedIn(project, parent.left), onward(parent)]);
  if (isMemberAccess(parent)) return parent.expression === value ? fateOfMember(project, value) : NOWHERE;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) return onward(parent.parent);
  if (ts.isAwaitExpression(parent) || ts.isBinaryExpression(parent) || ts.isConditionalExpression(parent))
    return onward(parent);
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) return onward(parent);
  const method = callTaking(value) && methodCallOf(parent);
  if (method && STORING_METHOD.test(method.name) && isPlainCollection(project, method.receiver)) {
    return storedIn(project, method.receiver);
  }
  const code = codeReturning(value);
  if (!code) return endsAt(value);
  if (returnsToNobody(project, code)) return NOWHERE;
  const taker = callTaking(code);
  if (taker && ITERATION_METHOD.test(calleeName(taker))) return onward(taker);
  const calls = callsOf(project, code);
  const isOnlyCalled =
    isInternal(project, code) && calls.length > 0 && referencesTo(project, code).length <= calls.length;
  return isOnlyCalled ? once(project, code, () => merge(calls.map(onward))) : endsAt(value);
}

function fateOfMember(project: Project, object: ts.Expression): Fate {
  const access = accessOn(object);
  if (!access) return NOWHERE;
  const name = memberName(access) ?? "";
  const call = callOf(access);
  if (PASSIVE_MEMBER.test(name)) return NOWHERE;
  if (!call) return fateOf(project, access);
  if (STORING_METHOD.test(name)) return NOWHERE;
  if (name === "catch" || name === "finally") return fateOf(project, call);
  const [callback] = call.arguments;
  if (name !== "then" || !callback || !isFunctionValue(callback)) return endsAt(call);
  return callback.parameters[0] ? fateThrough(project, callback.parameters[0]) : NOWHERE;
}

/** A collection that was made here and given to no one as it was made. */
function isPlainCollection(project: Project, expression: ts.Expression): boolean {
  const holder = localHolderOf(project, expression);
  const values = holder && !ts.isParameter(holder) ? valuesOf(project, holder) : [];
  const isEmpty = (value: ts.Expression): boolean =>
    ts.isArrayLiteralExpression(value) || (ts.isNewExpression(value) && !value.arguments?.length);
  return values.length > 0 && values.every(isEmpty);
}

function storedIn(project: Project, target: ts.Expression): Fate {
  const root = rootHolderOf(target);
  const holder = localHolderOf(project, root);
  if (!holder) return endsAt(target);
  if (root === unwrap(target)) return ts.isParameter(holder) ? endsAt(target) : fateThrough(project, holder);
  // `ref.current`, `this.handles[name]`: the object must be this code's own.
  const isOwnObject = (value: ts.Expression): boolean =>
    ts.isObjectLiteralExpression(value) || (ts.isCallExpression(value) && calleeName(value) === "useRef");
  const values = ts.isParameter(holder) ? [] : valuesOf(project, holder);
  return values.length > 0 && values.every(isOwnObject) ? fateThrough(project, holder) : endsAt(target);
}

const fatesOf = memoize((): Map<ts.Node, Fate> => new Map());

function once(project: Project, key: ts.Node, compute: () => Fate): Fate {
  const known = fatesOf(project, project);
  let flow = known.get(key);
  if (!flow) {
    // A value that comes back to where it was adds nothing.
    known.set(key, NOWHERE);
    known.set(key, (flow = compute()));
  }
  return flow;
}

/** Where the content of a variable, a parameter or a field goes. */
export function fateThrough(project: Project, holder: ts.Declaration): Fate {
  return once(project, holder, () => {
    const { name } = holder as ts.NamedDeclaration;
    if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) {
      const elements: readonly ts.Node[] = name.elements;
      return merge(elements.filter(ts.isBindingElement).map((element) => fateThrough(project, element)));
    }
    if (isEndedElsewhere(project, holder)) return { ends: [holder], holders: [holder] };
    const reads = usesOf(project, holder).filter((use) => !assignmentTo(use));
    return merge([{ ends: [], holders: [holder] }, ...reads.map((use) => fateOf(project, use))]);
  });
}

// `ts.NodeFlags.Using`, which TypeScript 5.0 and 5.1 lack.
function isUsing(holder: ts.Declaration): boolean {
  return ts.isVariableDeclaration(holder) && /^(await\s+)?using\b/.test(holder.parent.getText());
}

function isEndedElsewhere(project: Project, holder: ts.Declaration): boolean {
  const owner = classOfField(holder);
  if (!owner)
    return isUsing(holder) || ts.isObjectLiteralElement(holder) || ts.isAccessor(holder) || isExported(project, holder);
  if (
    decoratorNamesOf(holder).length > 0 ||
    decoratorNamesOf(owner).some((name) => AUTO_DISPOSING_DECORATOR.test(name))
  )
    return true;
  if (namesReadFromThis(project, owner).has(bindingNameOf(holder) ?? "")) return true;
  if (isPrivateField(holder)) return false;
  if (isProtectedField(holder) || hasModifier(owner, ts.ModifierFlags.Abstract)) return true;
  // A public field of a class without a teardown is there for its users to dispose.
  return !hasEnd(subscriberOf(project, ts.isPropertyDeclaration(holder) ? holder.name : holder));
}

/** The fields that `const { field } = this` reads, which a search for `this.field` misses. */
const namesReadFromThis = memoize((_, owner: ts.ClassLikeDeclaration): ReadonlySet<string> => {
  const reads = descendantsOf(owner, ts.isBindingElement).flatMap((element) => destructuredObjectOf(element) ?? []);
  return new Set(reads.filter(({ object }) => isThis(object)).map(({ key }) => key));
});
