// Whether the rest of the program would still compile, and work, if it were given `.event` in place of a Dispatcher.
import ts from "typescript";
import { bindingNameOf, usesInFile } from "../../program/bindings.js";
import { OWNER_TYPES } from "../../catalog/runtime-api.js";
import { memoize, type Project } from "../../program/project.js";
import { namesakesIn, perName, programReach } from "../../program/reach.js";
import { isViewType, ownerTypeOf } from "../runtime.js";
import { declarationOf } from "../../program/symbols.js";
import {
  accessOn,
  declaredName,
  expressionNamedBy,
  isMemberAccess,
  memberName,
  withWrappers,
} from "../../program/syntax.js";
import { callSignaturesOf, classesAbove, isAny, presentTypeOf, typeOf } from "../../program/types.js";

/** Whether a use of a Dispatcher asks for nothing that its view lacks. */
export function onlyListens(project: Project, use: ts.Expression): boolean {
  const outer = withWrappers(use);
  if (ts.isAssertionExpression(use.parent)) return isViewType(project, typeOf(project, use.parent));
  const access = accessOn(use);
  if (access) return viewOf(project, use)?.getProperty(memberName(access) ?? "") !== undefined;
  const expected = project.checker.getContextualType(outer);
  if (expected && isViewType(project, expected)) return true;
  const { parent } = outer;
  const isAlias = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) && !parent.type;
  return isAlias && isOnlyListenedTo(project, parent);
}

function isOnlyListenedTo(project: Project, local: ts.VariableDeclaration | ts.BindingElement): boolean {
  const isExported = ts.getCombinedModifierFlags(local) & ts.ModifierFlags.Export;
  return !isExported && usesInFile(project, local).every((use) => use.pos > local.pos && onlyListens(project, use));
}

function viewOf(project: Project, use: ts.Expression): ts.Type | undefined {
  const type = typeOf(project, use).getNonNullableType();
  const member = type.getProperty(ownerTypeOf(project, type)?.viewMember ?? "");
  return member && project.checker.getTypeOfSymbol(member);
}

/**
 * A place that relies on a member being a Dispatcher without referring to it: a type that it must fit, a member that
 * overrides or imitates it, a pattern, or a use through `any`.
 */
export function hiddenConsumerOf(project: Project, member: ts.Declaration): ts.Node | undefined {
  const consumers = hiddenConsumersOf(programReach(project), bindingNameOf(member) ?? "");
  return consumers.get(member) ?? consumers.get(undefined);
}

/** By the member that they rely on, or by `undefined` if it may be any of that name. */
type Consumers = Map<ts.Node | undefined, ts.Node>;

const hiddenConsumersOf = perName((reach, name): Consumers => {
  const { project } = reach;
  const consumers: Consumers = new Map();
  const memberOf = (type: ts.Type | undefined): ts.Declaration | undefined => {
    const member = type?.getNonNullableType().getProperty(name);
    const isExported = member !== undefined && member.flags & ts.SymbolFlags.Alias;
    return (isExported ? project.checker.getAliasedSymbol(member) : member)?.valueDeclaration;
  };
  for (const node of namesakesIn(reach, name)) {
    const { parent } = node;
    const declares = (parent as ts.NamedDeclaration).name === node;
    if (ts.isLiteralTypeNode(parent)) {
      if (ts.isIndexedAccessTypeNode(parent.parent))
        consumers.set(memberOf(typeOf(project, parent.parent.objectType)), node);
    } else if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
      const member = (parent.propertyName ?? parent.name) === node && memberOf(typeOf(project, parent.parent));
      if (member && !(ts.isIdentifier(parent.name) && isOnlyListenedTo(project, parent))) consumers.set(member, node);
    } else if (declares && ts.isTypeElement(parent) && !ts.isClassLike(parent.parent)) {
      if (givesDispatcher(project, typeOf(project, parent))) consumers.set(undefined, node);
    } else if (declares && ts.isObjectLiteralExpression(parent.parent)) {
      const imitated = memberOf(project.checker.getContextualType(parent.parent));
      if (imitated && imitated !== parent && !ts.isTypeElement(imitated)) consumers.set(imitated, node);
    } else if (declares && ts.isClassLike(parent.parent)) {
      for (const inherited of supertypesOf(project, parent.parent).flatMap((type) => memberOf(type) ?? [])) {
        if (ts.isClassLike(inherited.parent)) consumers.set(inherited, node).set(parent, inherited);
        else if (givesDispatcher(project, typeOf(project, inherited))) consumers.set(parent, inherited);
      }
    } else if (isUntypedDispatch(project, expressionNamedBy(node))) consumers.set(undefined, node);
  }
  return consumers;
});

const supertypesOf = memoize((project, declaration: ts.ClassLikeDeclaration): ts.Type[] => {
  return (declaration.heritageClauses ?? []).flatMap(({ types }) => types.map((type) => typeOf(project, type)));
});

function givesDispatcher(project: Project, type: ts.Type): boolean {
  const results = callSignaturesOf(project, type).map((signature) => signature.getReturnType());
  return [type, ...results].some((candidate) => ownerTypeOf(project, candidate));
}

function isUntypedDispatch(project: Project, use: ts.Expression): boolean {
  const access = isMemberAccess(use) ? accessOn(use) : undefined;
  const name = access && memberName(access);
  const needsOwner =
    name === "dispatch" || name === "clear" || OWNER_TYPES.some(({ viewMember }) => viewMember === name);
  return needsOwner && !declarationOf(project, use) && isAny(presentTypeOf(project, use));
}

/** Whether a subclass declares a member of this name, which a new private member of the class would clash with. */
export function isTakenBySubclass(project: Project, owner: ts.ClassLikeDeclaration, name: string): boolean {
  return ancestorsOfDeclarers(programReach(project), name).has(owner);
}

const ancestorsOfDeclarers = perName((reach, name): ReadonlySet<ts.Node> => {
  const ancestors = namesakesIn(reach, name).flatMap(({ parent }) => {
    const declarer = ts.isParameter(parent) ? parent.parent.parent : parent.parent;
    return declaredName(parent) === name && ts.isClassLike(declarer) ? classesAbove(reach.project, declarer) : [];
  });
  return new Set(ancestors);
});
