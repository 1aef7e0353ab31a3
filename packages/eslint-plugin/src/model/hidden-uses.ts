import ts from "typescript";
import { bindingNameOf, classOfField, isPrivateField } from "../program/bindings.js";
import { castsIn, typeBehindCast } from "../program/casts.js";
import { isAssignable } from "../program/compiler-internals.js";
import { indexOf } from "../program/file-index.js";
import { addTo } from "../program/groups.js";
import { isModuleExport } from "../program/imports.js";
import { memoize } from "../program/project.js";
import { namesakesIn, perReach, usesIn, type Reach } from "../program/reach.js";
import { declarationOf } from "../program/symbols.js";
import {
  accessOn,
  descendantsOf,
  enclosingClass,
  expressionNamedBy,
  isAssignment,
  isMemberAccess,
  isThis,
  unwrap,
  withWrappers,
} from "../program/syntax.js";
import { alternativesOf, classesAbove, classesOf, instanceTypeOf, isAny, typeOf } from "../program/types.js";
import { ancestryOf } from "./emitters/constructors.js";
import { withSubclasses } from "./hierarchy.js";
import type { Obstacle } from "./obstacle.js";
import { mergeOf, namesOf } from "./wholesale-uses.js";

/** A way to a field or an export that reference search does not follow: `any`, destructuring, an interface, a string. */
export function hiddenUseOf(reach: Reach, declaration: ts.Declaration): Obstacle | undefined {
  const name = bindingNameOf(declaration) ?? "";
  const owner = classOfField(declaration);
  for (const node of namesakesIn(reach, name)) {
    if (node.parent === declaration) continue;
    const kind = owner ? hiddenMemberUse(reach, node, declaration, owner) : hiddenExportUse(reach, node, declaration);
    if (kind) return { kind, node: expressionNamedBy(node) };
  }
  if (!owner || name.startsWith("#")) return undefined;
  const unnamed = computedUseOf(reach, owner, name) ?? mergeOf(reach, owner, name);
  if (unnamed) return { kind: "indirect", node: unnamed };
  return isPrivateField(declaration) ? undefined : disguiseOf(reach, owner, name);
}

/** `this["on" + type]`, which may be this field. */
function computedUseOf(reach: Reach, owner: ts.ClassLikeDeclaration, name: string): ts.Node | undefined {
  const mayName = ({ argumentExpression: key }: ts.ElementAccessExpression): boolean => {
    const start = ts.isTemplateExpression(key) ? key.head : ts.isBinaryExpression(key) ? key.left : undefined;
    const prefix = start && (ts.isTemplateHead(start) || ts.isStringLiteralLike(start)) ? start.text : "";
    return (
      !ts.isLiteralExpression(key) && name.startsWith(prefix) && (namesOf(reach.project, key)?.includes(name) ?? true)
    );
  };
  return [...ancestryOf(reach.project, owner).slice(1), ...withSubclasses(reach, owner)]
    .flatMap((relative) => computedAccessesOf(reach.project, relative))
    .find(mayName);
}

const computedAccessesOf = memoize((_project, owner: ts.ClassLikeDeclaration): ts.ElementAccessExpression[] => {
  return descendantsOf(owner, ts.isElementAccessExpression).filter(({ expression }) => isThis(unwrap(expression)));
});

/** A mock is used as the type that it is cast to, or that it replaces, whose namesake field is another declaration. */
function disguiseOf(reach: Reach, owner: ts.ClassLikeDeclaration, name: string): Obstacle | undefined {
  const { project } = reach;
  const isOwner = (type: ts.Type | undefined): boolean => !!type && classesOf(project, type).includes(owner);
  const isOthers = (node: ts.Node): boolean => {
    const access = expressionNamedBy(node);
    if (!isMemberAccess(access) || access === node || isThis(unwrap(access.expression))) return false;
    return !isOwner(typeOf(project, access.expression));
  };
  if (!namesakesIn(reach, name).some(isOthers)) return undefined;
  const isHandedOut = (use: ts.Expression): boolean => {
    const { parent } = withWrappers(use);
    return ts.isCallOrNewExpression(parent)
      ? unwrap(parent.expression) !== use
      : isAssignment(parent) || ts.isObjectLiteralElement(parent);
  };
  const showsName = (one: ts.AssertionExpression): boolean =>
    !ts.isTypeLiteralNode(one.type) || typeOf(project, one).getProperty(name) !== undefined;
  const cast = disguisesIn(reach).casts.get(owner)?.find(showsName);
  const isExport = ({ parent }: ts.Expression): boolean =>
    isModuleExport(ts.findAncestor(parent, ts.isStatement) ?? parent);
  const node =
    cast ??
    usesIn(reach, owner).find((use) => isHandedOut(use) && !isExport(use))?.parent ??
    disguisesIn(reach).plantings.get(owner)?.[0];
  return node && { kind: "indirect", node };
}

/** For each class, where an instance is cast to another type, or stored through a cast in a field of another type. */
const disguisesIn = perReach((reach) => {
  const { project, files } = reach;
  const classesLost = (value: ts.Expression, seenAs: () => ts.Type): ts.ClassLikeDeclaration[] =>
    classesOf(project, typeOf(project, value)).filter((one) => !classesOf(project, seenAs()).includes(one));
  const casts = new Map<ts.Node, ts.AssertionExpression[]>();
  for (const cast of castsIn(reach).filter((one) => !accessOn(one))) {
    for (const owner of classesLost(unwrap(cast), () => typeOf(project, cast))) addTo(casts, owner, cast);
  }
  const plantings = new Map<ts.Node, ts.BinaryExpression[]>();
  for (const assignment of files.flatMap((file) => indexOf(file).assignments)) {
    const real = typeBehindCast(project, assignment.left);
    for (const owner of real ? classesLost(assignment.right, () => real) : []) addTo(plantings, owner, assignment);
  }
  return { casts, plantings };
});

function hiddenExportUse({ project }: Reach, name: ts.Node, declaration: ts.Declaration): Obstacle["kind"] | undefined {
  if (!isDestructuredKey(name) || declarationOf(project, name) === declaration) return undefined;
  const property = typeOf(project, name.parent.parent).getProperty(name.getText());
  return property?.valueDeclaration === declaration ? "indirect" : undefined;
}

function isDestructuredKey(name: ts.Node): boolean {
  const { parent } = name;
  const isKey = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name;
  return isKey && ts.isObjectBindingPattern(parent.parent);
}

function hiddenMemberUse(
  { project }: Reach,
  name: ts.Node,
  field: ts.Declaration,
  owner: ts.ClassLikeDeclaration,
): Obstacle["kind"] | undefined {
  const { parent } = name;
  const isOwner = (type: ts.Type): boolean => classesOf(project, type).includes(owner);
  const isRelative = (other: ts.ClassLikeDeclaration): boolean =>
    isOwner(instanceTypeOf(project, other)) || classesAbove(project, owner).includes(other);
  const mayHoldOwner = (type: ts.Type): boolean =>
    isOwner(type) ||
    (!isPrivateField(field) &&
      alternativesOf(project, type).some((part) => isAssignable(project, instanceTypeOf(project, owner), part)));

  if (isDestructuredKey(name)) return mayHoldOwner(typeOf(project, parent.parent)) ? "indirect" : undefined;
  if (ts.isClassElement(parent) && parent.name === name) {
    const other = enclosingClass(parent);
    return other && other !== owner && !ts.isPrivateIdentifier(name) && isRelative(other) ? "overridden" : undefined;
  }
  const access = expressionNamedBy(name);
  if (isMemberAccess(access) && access !== name) {
    const target = declarationOf(project, access);
    if (target === field) return undefined;
    // Another class's use of its own field. If that class is a relative, its declaration is in the way already.
    const isOthersOwn = target && ts.isPropertyDeclaration(target) && target.parent === enclosingClass(access);
    if (isOthersOwn && isThis(access.expression)) return undefined;
    const holder = typeOf(project, unwrap(access.expression));
    if (isAny(holder)) return "any";
    if (isOwner(holder)) return target ? "indirect" : "any";
    return target && mayHoldOwner(holder) ? "indirect" : undefined;
  }
  // `Object.assign(player, { onEnd })`, `spyOn(player, "onEnd")` and `{ onEnd } as Player`.
  const argument = ts.isObjectLiteralElement(parent) && parent.name === name ? parent.parent : name;
  if (!ts.isObjectLiteralExpression(argument) && !ts.isStringLiteralLike(argument)) return undefined;
  const expected = ts.isObjectLiteralExpression(argument) && project.checker.getContextualType(argument);
  if (expected && isOwner(expected)) return "stand-in";
  const [first] = ts.isCallExpression(argument.parent) ? argument.parent.arguments : [];
  return first && first !== argument && isOwner(typeOf(project, unwrap(first))) ? "indirect" : undefined;
}
