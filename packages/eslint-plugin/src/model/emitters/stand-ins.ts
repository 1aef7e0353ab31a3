import ts from "typescript";
import { castsIn, propertyTypeOf, typeBehindCast } from "../../program/casts.js";
import { indexOf } from "../../program/file-index.js";
import { MODULE_MOCKERS } from "../../catalog/emitter-behaviours.js";
import type { Project } from "../../program/project.js";
import { addTo, perReach, type Reach } from "../../program/reach.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import { methodCallOf } from "../../program/syntax.js";
import { isAny, typeOf } from "../../program/types.js";
import { hasEmitterMethods } from "./calls.js";
import { isSameOrSubclass } from "./constructors.js";
import type { Emitter } from "./emitters.js";
import { membershipOfClass, membershipsOf, type Membership } from "./families.js";

/** Something with its own `on`, passed off as an emitter class. It would lack that class's new fields. */
export interface StandIn {
  readonly node: ts.Node;
  readonly class: ts.ClassLikeDeclaration;
}

export const standInsIn = perReach((reach): ReadonlyMap<Emitter, readonly StandIn[]> => {
  const standIns = new Map<Emitter, StandIn[]>();
  const ofFiles = reach.files.flatMap((file) => [
    ...disguisedAssignmentsIn(reach, file),
    ...mockedModulesIn(reach, file),
  ]);
  for (const [node, membership] of [...castsIn(reach).flatMap((cast) => passedOffBy(reach, cast)), ...ofFiles]) {
    addTo(standIns, membership.emitter, { node, class: membership.class });
  }
  return standIns;
});

type Found = [ts.Node, Membership];

function passedOffBy(reach: Reach, cast: ts.AssertionExpression): Found[] {
  const claimed = typeOf(reach.project, cast);
  const isVague = isAny(claimed) || claimed.flags & ts.TypeFlags.Never;
  const expected = isVague ? reach.project.checker.getContextualType(cast) : claimed;
  return expected ? impostorsOf(reach, cast.expression, expected) : [];
}

/** `(room as any).engine = { on() {} }`. */
function disguisedAssignmentsIn(reach: Reach, file: ts.SourceFile): Found[] {
  return indexOf(file).assignments.flatMap(({ left, right }) => {
    const expected = typeBehindCast(reach.project, left);
    return expected ? impostorsOf(reach, right, expected) : [];
  });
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
