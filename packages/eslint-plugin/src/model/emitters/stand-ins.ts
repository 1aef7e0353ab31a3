import ts from "typescript";
import { indexOf } from "../file-index.js";
import { MODULE_MOCKERS } from "../libraries/emitter-behaviours.js";
import type { Project } from "../project.js";
import { addTo, perReach, type Reach } from "../reach.js";
import { declarationOf, resolveAliases } from "../symbols.js";
import { descendantsOf, isAssignment, isMemberAccess, isWrapper, memberName, methodCallOf, unwrap } from "../syntax.js";
import { isAny, typeOf } from "../types.js";
import { isSameOrSubclass } from "./constructors.js";
import type { Emitter } from "./emitters.js";
import { membershipOfClass, membershipsOf, type Membership } from "./families.js";
import { hasEmitterMethods } from "./tracer.js";

/** Something with its own `on`, passed off as an emitter class. It would lack that class's new fields. */
export interface StandIn {
  readonly node: ts.Node;
  readonly class: ts.ClassLikeDeclaration;
}

export const standInsIn = perReach((reach): ReadonlyMap<Emitter, readonly StandIn[]> => {
  const standIns = new Map<Emitter, StandIn[]>();
  for (const file of reach.files) {
    const found = [...castsIn(reach, file), ...untypedAssignmentsIn(reach, file), ...mockedModulesIn(reach, file)];
    for (const [node, membership] of found) addTo(standIns, membership.emitter, { node, class: membership.class });
  }
  return standIns;
});

type Found = [ts.Node, Membership];

function isCast(node: ts.Node): node is ts.AsExpression | ts.TypeAssertion {
  return ts.isAsExpression(node) || ts.isTypeAssertionExpression(node);
}

function castsIn(reach: Reach, file: ts.SourceFile): Found[] {
  const { project } = reach;
  return descendantsOf(file, isCast).flatMap((cast) => {
    if (isWrapper(cast.parent) && isCast(cast.parent)) return [];
    const claimed = typeOf(project, cast);
    const isVague = isAny(claimed) || claimed.flags & ts.TypeFlags.Never;
    const expected = isVague ? project.checker.getContextualType(cast) : claimed;
    return expected ? impostorsOf(reach, cast.expression, expected) : [];
  });
}

/** `(room as any).engine = { on() {} }`. */
function untypedAssignmentsIn(reach: Reach, file: ts.SourceFile): Found[] {
  const { project } = reach;
  return indexOf(file).assignments.flatMap((assignment) => {
    const target = unwrap(assignment.left);
    if (!isAssignment(assignment) || !isMemberAccess(target) || !isAny(typeOf(project, target.expression))) return [];
    const holder = typeOf(project, resolveAliases(project, target.expression));
    const expected = propertyTypeOf(project, holder, memberName(target) ?? "");
    return expected ? impostorsOf(reach, assignment.right, expected) : [];
  });
}

function propertyTypeOf({ checker }: Project, type: ts.Type, name: string): ts.Type | undefined {
  const property = type.getNonNullableType().getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

function impostorsOf(reach: Reach, value: ts.Expression, expected: ts.Type): Found[] {
  const { project } = reach;
  const source = resolveAliases(project, value);
  const compare = (actual: ts.Type, wanted: ts.Type, depth: number): Membership[] => {
    const memberships = membershipsOf(reach, wanted).filter((membership) => membership !== undefined);
    const isLiteral = !!actual.getSymbol()?.declarations?.some(ts.isObjectLiteralExpression);
    if (memberships.length > 0) {
      const own = membershipsOf(reach, actual);
      // A value of a wide type, such as `EventEmitter`, may well be the real thing.
      const isOther = isLiteral || ts.isNewExpression(source) || own.some((membership) => membership !== undefined);
      if (!isOther || !hasEmitterMethods(project, actual, 0)) return [];
      const isGenuine = (claim: Membership): boolean =>
        own.some((one) => {
          if (one?.emitter !== claim.emitter) return false;
          return !ts.isNewExpression(source) || isSameOrSubclass(project, one.class, claim.class);
        });
      return memberships.some(isGenuine) ? [] : memberships;
    }
    return (isLiteral && depth > 0 ? actual.getProperties() : []).flatMap((property) => {
      const inner = propertyTypeOf(project, wanted, property.name);
      return inner ? compare(project.checker.getTypeOfSymbol(property), inner, depth - 1) : [];
    });
  };
  return compare(typeOf(project, source), expected, 2).map((membership) => [value, membership]);
}

function mockedModulesIn(reach: Reach, file: ts.SourceFile): Found[] {
  const { project } = reach;
  return indexOf(file).calls.flatMap((call) => {
    const [specifier] = call.arguments;
    if (!specifier || !ts.isStringLiteralLike(specifier) || !MODULE_MOCKERS.has(methodCallOf(call)?.name ?? ""))
      return [];
    const module = mockedFileOf(project, specifier);
    const classes = module ? indexOf(module).classes : [];
    return classes.flatMap((mocked): Found[] => {
      const membership = membershipOfClass(reach, mocked);
      return membership ? [[call, membership]] : [];
    });
  });
}

function mockedFileOf(project: Project, specifier: ts.StringLiteralLike): ts.SourceFile | undefined {
  const file = specifier.getSourceFile();
  const imported = indexOf(file)
    .names.get(specifier.text)
    ?.find(({ parent }) => ts.isImportDeclaration(parent));
  if (imported) return declarationOf(project, imported)?.getSourceFile();
  const { program } = project;
  const { resolvedModule } = ts.resolveModuleName(specifier.text, file.fileName, program.getCompilerOptions(), ts.sys);
  return resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
}
