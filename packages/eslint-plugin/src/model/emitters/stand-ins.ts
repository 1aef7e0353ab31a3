import ts from "typescript";
import { EMPTY_STUB } from "../../catalog/emitter-behaviours.js";
import { castsIn, propertyTypeOf, typeBehindCast } from "../../program/casts.js";
import { indexOf } from "../../program/file-index.js";
import type { Project } from "../../program/project.js";
import { addTo } from "../../program/groups.js";
import { perReach, type Reach } from "../../program/reach.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  calleeName,
  callOf,
  declaredName,
  descendantsOf,
  expressionNamedBy,
  isMemberAccess,
  isThisOrSuper,
  rootOf,
  unwrap,
} from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { instanceTypeOf, isAny, typeOf } from "../../program/types.js";
import { ANY_EMITTER, hasEmitterMethods, usesRemover } from "./calls.js";
import { areRelated, isSameOrSubclass } from "./constructors.js";
import { membershipOfClass, membershipsOf } from "./families.js";
import { isEmitterMember } from "./forwarders.js";
import { companyOf, emitterMembersOf, mockedFileOf, moduleMocksIn } from "./module-mocks.js";
import type { Emitter, EmitterEvent, Membership } from "./types.js";

/** Something with its own `on`, passed off as an emitter class. It would lack that class's new fields. */
export interface StandIn {
  readonly node: ts.Node;
  readonly class: ts.ClassLikeDeclaration;
  /** A mock's `on: jest.fn()`, which does nothing, and beside which an event can get a stub of its own. */
  readonly stub?: ts.PropertyAssignment | undefined;
}

const standInsIn = perReach((reach): ReadonlyMap<Emitter, readonly StandIn[]> => {
  const standIns = new Map<Emitter, StandIn[]>();
  const ofFiles = reach.files.flatMap((file) => [
    ...disguisedAssignmentsIn(reach, file),
    ...mockedModulesIn(reach, file),
  ]);
  for (const [node, membership, stub] of [...castsIn(reach).flatMap((cast) => passedOffBy(reach, cast)), ...ofFiles]) {
    addTo(standIns, membership.emitter, { node, class: membership.class, stub });
  }
  return standIns;
});

type Found = [ts.Node, Membership, stub?: ts.PropertyAssignment | undefined];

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
  return moduleMocksIn(file).flatMap((mock) => {
    const module = mockedFileOf(reach.project, mock);
    const memberships = (module ? indexOf(module).classes : []).flatMap(
      (mocked) => membershipOfClass(reach, mocked) ?? [],
    );
    const members = memberships.length > 0 ? emitterMembersOf(mock) : [];
    // Nothing that runs with a mock subscribes to it, if it has no `on`.
    if (members?.length === 0) return [];
    const isInert = members?.every(({ initializer }) => EMPTY_STUB.test(initializer.getText()));
    const stub = isInert && memberships.length === 1 && !readsStub(reach, file) ? members?.[0] : undefined;
    return memberships.map((membership): Found => [mock.call, membership, stub]);
  });
}

/** Whether a test may look at how a mock's `on` was called. Where types show that, it counts as an escape. */
function readsStub({ project }: Reach, file: ts.SourceFile): boolean {
  return Object.keys(ANY_EMITTER.methods)
    .flatMap((name) => indexOf(file).names.get(name) ?? [])
    .map(expressionNamedBy)
    .some(
      (access) =>
        isMemberAccess(access) &&
        !callOf(access) &&
        /require|import\(/.test(resolveAliases(project, rootOf(access)).getText()),
    );
}

/** The stand-ins that an event's subscribers can meet: those that run in one process with one, as in a test. */
export function standInsOf(reach: Reach, { emitter, owner, calls }: EmitterEvent): StandIn[] {
  const outside = calls.filter(({ receiver }) => !isThisOrSuper(unwrap(receiver)));
  if (emitter.kind !== "class" || outside.length === 0) return [];
  const supplied = outside.filter(({ receiver }) => !isAlwaysReal(reach.project, receiver));
  const fakes = untypedFakesIn(reach).filter((fake) => {
    if (!owner || !resembles(reach.project, fake, owner)) return false;
    return supplied.some(({ call }) => companyOf(reach, fake.getSourceFile()).has(call.getSourceFile()));
  });
  const typed = (standInsIn(reach).get(emitter) ?? []).flatMap((standIn) => {
    if (!areRelated(reach.project, owner, standIn.class)) return [];
    const company = companyOf(reach, standIn.node.getSourceFile());
    const met = outside.filter(({ call }) => company.has(call.getSourceFile()));
    const onlyListen = met.every((link) => link.listener && !usesRemover(reach.project, link));
    return met.length > 0 ? [onlyListen ? standIn : { ...standIn, stub: undefined }] : [];
  });
  return [...typed, ...fakes.map((node) => ({ node, class: owner ?? emitter.declaration }))];
}

/** The emitters that JavaScript tests make up. No type says what they stand in for. */
const untypedFakesIn = perReach(({ project, files }) =>
  files
    .filter((file) => file.flags & ts.NodeFlags.JavaScriptFile && isTestFile(project, file))
    .flatMap((file): ts.Expression[] => [
      ...indexOf(file).constructions.filter((creation) => calleeName(creation) === "EventEmitter"),
      ...descendantsOf(file, ts.isObjectLiteralExpression).filter(({ properties }) => properties.some(isEmitterMember)),
    ]),
);

function resembles(project: Project, fake: ts.Expression, owner: ts.ClassLikeDeclaration): boolean {
  const members = ts.isObjectLiteralExpression(fake) ? fake.properties.filter((one) => !isEmitterMember(one)) : [];
  const real = instanceTypeOf(project, owner);
  return members.length === 0 || members.some((member) => real.getProperty(declaredName(member) ?? ""));
}

/** An instance that the code itself makes, such as a module's singleton, can be replaced only with its whole module. */
function isAlwaysReal(project: Project, receiver: ts.Expression): boolean {
  const declaration = declarationOf(project, receiver);
  const exported = declaration && ts.isExportAssignment(declaration) ? declaration.expression : receiver;
  return ts.isNewExpression(resolveAliases(project, exported));
}
