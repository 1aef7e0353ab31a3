// The life of a class's instance, or of an object literal with methods.
import ts from "typescript";
import { CLOSING_METHOD, ENDS_SOURCE, RELEASING_FUNCTION, VERB_PAIRS } from "../../catalog/conventions.js";
import type { ComponentKind } from "../../catalog/facts.js";
import { COMPONENT_KINDS, isListed } from "../../catalog/index.js";
import { VUE_OPTIONS } from "../../catalog/vue.js";
import { callsOf, codeOf, codeReachedFrom, isInternal, ownNodesOf, referencesTo, unitOf } from "../../program/calls.js";
import { callTaking, hasBody, type Implementation } from "../../program/functions.js";
import { importOf } from "../../program/imports.js";
import { memoize, type Project } from "../../program/project.js";
import {
  calleeName,
  declaredName,
  decoratorNamesOf,
  descendantsOf,
  extendsClauseOf,
  hasModifier,
  isAssignment,
  isMemberAccess,
  isNullish,
  isThis,
  lastName,
} from "../../program/syntax.js";
import { instanceTypeOf, lineageOf } from "../../program/types.js";
import { settingsOf } from "../project.js";
import type { ListenerCall } from "../subscriptions/listener-calls.js";
import { isRemoval, removalsIn, subscriptionAt } from "../subscriptions/subscriptions.js";
import { unmountHooksIn } from "./hooks.js";
import type { Subscriber } from "./subscriber.js";
import { isComponentFile } from "./templates.js";

type Holder = ts.ClassLikeDeclaration | ts.ObjectLiteralExpression;
export type Member = (ts.ClassElement | ts.ObjectLiteralElementLike) & { readonly parent: Holder };

/** The node itself, if it is a member of a class or of an object literal. */
export function memberAround(node: ts.Node): Member | undefined {
  const isMember = ts.isClassLike(node.parent) ? ts.isClassElement(node) : ts.isObjectLiteralExpression(node.parent);
  return isMember ? (node as Member) : undefined;
}

export function memberNameOf(member: ts.ClassElement | ts.ObjectLiteralElementLike): string {
  if (ts.isConstructorDeclaration(member)) return "constructor";
  return declaredName(member) ?? member.name?.getText() ?? "";
}

function codeOfMember(project: Project, member: ts.Node): Implementation | undefined {
  if (hasBody(member)) return ts.isAccessor(member) ? undefined : member;
  if (ts.isShorthandPropertyAssignment(member)) return codeOf(project, member.name);
  const hasValue = ts.isPropertyDeclaration(member) || ts.isPropertyAssignment(member);
  return hasValue && member.initializer ? codeOf(project, member.initializer) : undefined;
}

const methodsOf = memoize((project, holder: Holder): ReadonlyMap<string, Implementation> => {
  const methods = new Map<string, Implementation>();
  for (const member of ts.isClassLike(holder) ? holder.members : holder.properties) {
    const code = codeOfMember(project, member);
    if (code) methods.set(memberNameOf(member), code);
  }
  return methods;
});

/** `on`, `start` and `Polling`, for `onStartPolling`. */
function splitVerb(name: string): { prefix: string; verb: string; rest: string } {
  const [, prefix = "", verb = "", rest = ""] = /^([_#]*(?:on(?=[A-Z]))?)([A-Za-z][a-z]*)(.*)$/.exec(name) ?? [];
  return { prefix, verb: verb.toLowerCase(), rest };
}

const methodsByVerb = memoize((project, holder: Holder): ReadonlyMap<string, Implementation> => {
  const spelled = [...methodsOf(project, holder)].map(([name, code]) => ({ ...splitVerb(name), code }));
  return new Map(spelled.map(({ verb, rest, code }) => [verb + rest, code]));
});

function counterpartOf(project: Project, holder: Holder, name: string): Implementation | undefined {
  const { verb, rest } = splitVerb(name);
  const methods = methodsByVerb(project, holder);
  const ends = Object.hasOwn(VERB_PAIRS, verb) ? (VERB_PAIRS[verb] ?? []) : [];
  return [...ends.map((end) => methods.get(end + rest)), ...ends.map((end) => methods.get(end))].find(Boolean);
}

export function isFinalName(project: Project, name: string): boolean {
  return isListed("teardownMethods", name) || settingsOf(project).teardownNames.includes(name);
}

export const finalTeardownsOf = memoize((project, holder: Holder): Implementation[] => {
  const methods = [...methodsOf(project, holder)];
  const restarted = new Set(methods.map(([name]) => counterpartOf(project, holder, name)));
  const isHidden = ([, code]: [string, Implementation]): number => Number(isInternal(project, code));
  const named = methods.filter(([name]) => isFinalName(project, name)).toSorted((a, b) => isHidden(a) - isHidden(b));
  const hooks = methods.flatMap(([name, code]) =>
    isListed("mountMethods", name) ? unmountHooksIn(project, code) : [],
  );
  const isInherited = ts.isClassLike(holder) && inheritedTeardownOf(project, holder) !== undefined;
  if (named.length > 0 || isInherited || componentKindOf(project, holder))
    return [...named.map(([, code]) => code), ...hooks];
  const closing = methods.filter(
    ([name, code]) => CLOSING_METHOD.test(name) && !restarted.has(code) && undoesSomething(project, code),
  );
  return [...new Set([...undoingMethodsOf(project, holder), ...closing.map(([, code]) => code), ...hooks])];
});

/** `close` may as well close a ticket. One that ends an object lets go of something, or has nothing to do yet. */
function undoesSomething(project: Project, code: Implementation): boolean {
  const reached = [...codeReachedFrom(project, code)];
  const names = reached.flatMap((each) => descendantsOf(each, ts.isCallExpression)).map(calleeName);
  const empties = reached.flatMap((each) => descendantsOf(each, isAssignment)).some(({ right }) => isNullish(right));
  return names.length === 0 || empties || names.some((name) => ENDS_SOURCE.test(name) || RELEASING_FUNCTION.test(name));
}

/** The methods that remove listeners and add none, and that only other code calls: teardowns under any name. */
function undoingMethodsOf(project: Project, holder: Holder): Implementation[] {
  const removals = ts.isClassLike(holder) ? removalsByUnit(project, holder.getSourceFile()).get(holder) : undefined;
  if (!removals) return [];
  return [...methodsOf(project, holder).values()].filter((code) => {
    if (code.parameters.length > 0 || ts.isConstructorDeclaration(code) || referencesTo(project, code).length > 0)
      return false;
    const calls = [...codeReachedFrom(project, code)].flatMap((reached) => ownNodesOf(project, reached).calls);
    return (
      !isInternal(project, code) &&
      calls.some((call) => isRemoval(project, call)) &&
      !calls.some((call) => subscriptionAt(project, call))
    );
  });
}

const removalsByUnit = memoize((project, file: ts.SourceFile): ReadonlyMap<ts.Node, ListenerCall> => {
  return new Map(removalsIn(project, file).map((removal) => [unitOf(removal.call), removal]));
});

export const componentKindOf = memoize((project, holder: Holder): ComponentKind | undefined => {
  const decorators = decoratorNamesOf(holder);
  if (decorators.some((name) => isListed("singletonDecorators", name))) return undefined;
  const base = ts.isClassLike(holder) ? extendsClauseOf(holder)?.expression : undefined;
  const maker = callTaking(holder);
  const own = COMPONENT_KINDS.find(
    (kind) =>
      kind.decorators?.some((name) => decorators.includes(name)) ||
      (base && kind.base?.test(lastName(base))) ||
      (base && kind.module !== undefined && importOf(project, base)?.module === kind.module) ||
      (maker && kind.makers?.includes(calleeName(maker))) ||
      kind.methods?.some((name) => methodsOf(project, holder).has(name)),
  );
  if (own) return own;
  if (!ts.isClassLike(holder)) return isComponentOptions(holder) ? VUE_OPTIONS : undefined;
  const inherits = ({ base: name }: ComponentKind): boolean =>
    name !== undefined &&
    [...lineageOf(project, instanceTypeOf(project, holder))].slice(1).some((symbol) => name.test(symbol.name));
  return base && COMPONENT_KINDS.find(inherits);
});

const inheritedTeardownOf = memoize((project, holder: ts.ClassLikeDeclaration): string | undefined => {
  if (!extendsClauseOf(holder)) return undefined;
  return instanceTypeOf(project, holder)
    .getProperties()
    .find(({ name }) => isFinalName(project, name))?.name;
});

/** The members of the same object that call a member, and the member itself first. */
function callingMembersOf(project: Project, member: Member): Member[] {
  const callers = new Set([member]);
  for (const current of callers) {
    const code = callers.size < MAX_CALLERS ? codeOfMember(project, current) : undefined;
    for (const call of code ? callsOf(project, code).slice(0, MAX_CALLERS) : []) {
      const isOnThis = isMemberAccess(call.expression) && isThis(call.expression.expression);
      const caller = isOnThis ? ts.findAncestor(call, (node) => node.parent === member.parent) : undefined;
      if (caller) callers.add(caller as Member);
    }
  }
  return [...callers];
}

// Keeps a class of a thousand methods that call each other linear.
const MAX_CALLERS = 16;

/** Whether a member runs as the object's life begins. */
export const isSetUp = memoize((project, member: Member): boolean => {
  const isInitializer = (caller: Member): boolean => ts.isPropertyDeclaration(caller) && !codeOfMember(project, caller);
  return callingMembersOf(project, member).some(
    (caller) => isInitializer(caller) || isListed("mountMethods", memberNameOf(caller)),
  );
});

function callerNamesOf(project: Project, member: Member): string[] {
  return callingMembersOf(project, member).map(memberNameOf);
}

/** Nothing for a static member, or for an object literal that shows no lifetime. */
export const objectSubscriber = memoize((project, member: Member): Subscriber | undefined => {
  const holder = member.parent;
  const isClass = ts.isClassLike(holder);
  if (hasModifier(member, ts.ModifierFlags.Static) || ts.isClassStaticBlockDeclaration(member)) return undefined;
  if (!isClass && !codeOfMember(project, member) && !componentKindOf(project, holder)) return undefined;
  // Vue's `methods` are the component's own.
  const group = !isClass && declaredName(holder.parent) === "methods" ? memberAround(holder.parent) : undefined;
  if (group && componentKindOf(project, group.parent)) return undefined;
  const paired = callerNamesOf(project, member).flatMap((name) => counterpartOf(project, holder, name) ?? []);
  const teardowns = [...new Set([...paired, ...finalTeardownsOf(project, holder)])];
  const component = componentKindOf(project, holder);
  if (!isClass && !component && teardowns.length === 0) return undefined;
  return {
    kind: component ? "component" : "object",
    node: holder,
    name: declaredName(holder) ?? declaredName(holder.parent) ?? "",
    teardowns,
    expectedTeardown: component?.teardown ?? (isClass ? inheritedTeardownOf(project, holder) : undefined),
    isPaired: paired.length > 0,
  };
});

/** The default export of a Vue file. */
function isComponentOptions(literal: ts.ObjectLiteralExpression): boolean {
  return isComponentFile(literal.getSourceFile()) && ts.isExportAssignment((callTaking(literal) ?? literal).parent);
}
