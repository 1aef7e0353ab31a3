// Calls on a value whose type does not say which emitter it is: `any`, or a general emitter type.
import ts from "typescript";
import { callersOf } from "../../program/callers.js";
import { isAssignable } from "../../program/compiler-internals.js";
import { hasBody, isStandardCall } from "../../program/functions.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import type { Reach } from "../../program/reach.js";
import { runnerAround } from "../../program/runs.js";
import { resolveAliases } from "../../program/symbols.js";
import { importedModuleOf, rootOf } from "../../program/syntax.js";
import { classesOf, instanceTypeOf, isAny, typeOf } from "../../program/types.js";
import { createTracker } from "../../program/values.js";
import type { Obstacle } from "../obstacle.js";
import { constructorOf, isSameOrSubclass } from "./constructors.js";
import { companyOf } from "./module-mocks.js";
import { isOpaque } from "./recipients.js";
import type { EmitterCall, EmitterEvent } from "./types.js";
import { unplacedCallsOf } from "./usage.js";

/** A call that may be on this event's emitter, although no trace of that emitter leads there. */
export function unplacedUseOf(reach: Reach, { emitter, owner, name }: EmitterEvent): Obstacle | undefined {
  const { project } = reach;
  const isUntyped = ({ receiver }: EmitterCall): boolean => isAny(typeOf(project, receiver));
  const mayBeOurs = (link: EmitterCall): boolean => {
    const { receiver } = link;
    // An import that the compiler cannot resolve, such as a bundler's alias, may lead anywhere.
    if (emitter.kind === "variable") {
      return isUntyped(link) && ts.isSourceFile(runnerAround(emitter.declaration)) && isImported(project, receiver);
    }
    if (emitter.kind !== "class" || !owner) return false;
    const type = typeOf(project, receiver).getNonNullableType();
    const fits = (): boolean =>
      isAssignable(project, instanceTypeOf(project, owner), project.checker.getBaseConstraintOfType(type) ?? type);
    return isUntyped(link) || (!ts.isNewExpression(resolveAliases(project, receiver)) && fits());
  };
  // One that names no event would hold back every class, so it needs a way by which an instance could get there.
  const mayBeReached = ({ call, receiver }: EmitterCall): boolean => {
    const classes = classesBehind(project, receiver);
    if (classes && !classes.some((made) => owner && isSameOrSubclass(project, made, owner))) return false;
    return companyOf(reach, call.getSourceFile()).has(emitter.declaration.getSourceFile());
  };
  const use =
    unplacedCallsOf(reach, name).find(mayBeOurs) ??
    (emitter.kind === "class" ? unplacedCallsOf(reach, undefined) : []).find(
      (link) => mayBeOurs(link) && mayBeReached(link),
    );
  return use && { kind: isUntyped(use) ? "any" : "indirect", node: use.callee };
}

function isImported(project: Project, expression: ts.Expression): boolean {
  const declaration = project.checker.getSymbolAtLocation(rootOf(expression))?.declarations?.[0];
  return !!ts.findAncestor(declaration, (node) => importedModuleOf(node) !== undefined);
}

type Classes = readonly ts.ClassLikeDeclaration[] | undefined;

/** The user's classes that a value can be an instance of; nothing if that can be any. */
const classesBehind = createTracker<Classes>({
  unknown: undefined,
  join: (values) => (values.every((classes) => classes !== undefined) ? values.flat() : undefined),
  read(place, { project, onward }): Classes {
    // Another package hands out its own objects, unless its types leave that open.
    const ofLibrary = (node: ts.Node): Classes => {
      const type = typeOf(project, node);
      return isOpaque(type) || classesOf(project, type).some((one) => isOwnSource(one.getSourceFile()))
        ? undefined
        : [];
    };
    switch (place.kind) {
      case "made": {
        if (ts.isArrayLiteralExpression(place.node)) return place.node.elements.length > 0 ? onward() : undefined;
        if (!ts.isNewExpression(place.node)) return undefined;
        const { ownClass } = constructorOf(project, place.node.expression);
        return ownClass ? [ownClass] : isStandardCall(project, place.node) ? undefined : [];
      }
      case "parameter": {
        const callers = hasBody(place.node.parent) ? callersOf(project, place.node.parent) : undefined;
        return callers && !callers.isOpen && callers.handovers.length === 0 ? onward() : undefined;
      }
      case "member":
        if (!place.declaration) return undefined;
        return isOwnSource(place.declaration.getSourceFile()) ? onward() : ofLibrary(place.node);
      case "result":
        return place.code ? onward() : isStandardCall(project, place.node) ? undefined : ofLibrary(place.node);
      case "holder":
        return isOwnSource(place.node.getSourceFile()) ? onward() : ofLibrary(place.node);
      default:
        return onward();
    }
  },
});
