import ts from "typescript";
import { INSTANCE_MOCKER, PROVIDER } from "../../catalog/test-runners.js";
import { classOfField } from "../../program/bindings.js";
import { targetOf } from "../../program/calls.js";
import { castsIn, propertyTypeOf, typeBehindCast } from "../../program/casts.js";
import { indexOf } from "../../program/file-index.js";
import { propertyOf, resolveValue } from "../../program/holders.js";
import type { Project } from "../../program/project.js";
import { addTo } from "../../program/groups.js";
import { perReach, type Reach } from "../../program/reach.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import { calleeName, contains, declaredName, descendantsOf, isThisOrSuper, unwrap } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { classesOf, instanceTypeOf, isAny, typeOf } from "../../program/types.js";
import { hasEmitterMethods } from "./calls.js";
import { areRelated, isSameOrSubclass } from "./constructors.js";
import { membershipOfClass, membershipsOf } from "./families.js";
import { isEmitterMember } from "./forwarders.js";
import {
  companyOf,
  exportedBy,
  fakesOf,
  keepsEmitters,
  mockedFileOf,
  moduleMocksIn,
  type ModuleMock,
} from "./module-mocks.js";
import { stubsFor, type Stubs } from "./stubs.js";
import type { Emitter, EmitterCall, EmitterEvent, HeldEmitter, Membership } from "./types.js";

/** Something with its own `on`, passed off as an emitter class. It would lack that class's new fields. */
export interface StandIn {
  readonly node: ts.Node;
  readonly class: ts.ClassLikeDeclaration;
  /** The object, where it is spelled out. */
  readonly fake?: ts.ObjectLiteralExpression | undefined;
  readonly mock?: ModuleMock | undefined;
}

/** A stand-in that an event's calls can meet, with what it needs to go on serving them. Nothing if no edit can do that. */
export interface Meeting extends Omit<StandIn, "class"> {
  readonly stubs?: Stubs | undefined;
}

const standInsIn = perReach((reach): ReadonlyMap<Emitter, readonly StandIn[]> => {
  const standIns = new Map<Emitter, StandIn[]>();
  const ofFiles = reach.files.flatMap((file) => [
    ...disguisedAssignmentsIn(reach, file),
    ...mockedModulesIn(reach, file),
    ...(isTestFile(reach.project, file) ? [...madeUpInstancesIn(reach, file), ...providedFakesIn(reach, file)] : []),
  ]);
  for (const [node, membership, shape] of [...castsIn(reach).flatMap((cast) => passedOffBy(reach, cast)), ...ofFiles]) {
    addTo(standIns, membership.emitter, { node, class: membership.class, ...shape });
  }
  return standIns;
});

type Found = [ts.Node, Membership, shape?: Pick<StandIn, "fake" | "mock">];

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

/** `mock<Room>()`. */
function madeUpInstancesIn(reach: Reach, file: ts.SourceFile): Found[] {
  const { project } = reach;
  return indexOf(file)
    .calls.filter((call) => INSTANCE_MOCKER.test(calleeName(call)) && !targetOf(project, call.expression))
    .flatMap((call) =>
      [call, ...(call.typeArguments ?? [])]
        .flatMap((node) => membershipsOf(reach, typeOf(project, node)))
        .flatMap((membership): Found[] => (membership ? [[call, membership]] : [])),
    );
}

/** `{ provide: Room, useValue: { on() {} } }`. */
function providedFakesIn(reach: Reach, file: ts.SourceFile): Found[] {
  return (indexOf(file).names.get(PROVIDER.value) ?? []).flatMap(({ parent: { parent: provider } }) => {
    if (!ts.isObjectLiteralExpression(provider)) return [];
    const [token, value] = [propertyOf(provider, PROVIDER.token), propertyOf(provider, PROVIDER.value)];
    const [expected] = token ? instancesOf(typeOf(reach.project, token)) : [];
    return value && expected ? impostorsOf(reach, resolveValue(reach.project, value), expected) : [];
  });
}

/** What a class makes, or else the value itself. */
function instancesOf(type: ts.Type): ts.Type[] {
  const made = type.getConstructSignatures().map((signature) => signature.getReturnType());
  return made.length > 0 ? made : [type];
}

function impostorsOf(reach: Reach, value: ts.Expression, expected: ts.Type): Found[] {
  const { project } = reach;
  const source = resolveAliases(project, value);
  const compare = (actual: ts.Type, wanted: ts.Type, depth: number): Found[] => {
    const memberships = membershipsOf(reach, wanted).filter((membership) => membership !== undefined);
    const literals = actual.getSymbol()?.declarations?.filter(ts.isObjectLiteralExpression) ?? [];
    const isLiteral = literals.length > 0;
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
      // Types that are alike can be one type, so only the value itself tells that there is no other literal.
      const isSpelledOut = ts.isObjectLiteralExpression(source) && isTestFile(project, source.getSourceFile());
      const fake = isSpelledOut ? literals.find((one) => contains(source, one)) : undefined;
      return memberships.some(isGenuine) ? [] : memberships.map((membership) => [value, membership, { fake }]);
    }
    return (isLiteral && depth > 0 ? actual.getProperties() : []).flatMap((property) => {
      const inner = propertyTypeOf(project, wanted, property.name);
      return inner ? compare(project.checker.getTypeOfSymbol(property), inner, depth - 1) : [];
    });
  };
  return compare(typeOf(project, source), expected, 2);
}

function mockedModulesIn(reach: Reach, file: ts.SourceFile): Found[] {
  return moduleMocksIn(file).flatMap((mock) => {
    const module = mockedFileOf(reach.project, mock);
    if (!module || keepsEmitters(reach.project, mock)) return [];
    const declared = indexOf(module).classes.map((mocked) => membershipOfClass(reach, mocked));
    const exported = exportedBy(reach.project, mock)
      .flatMap(({ type }) => instancesOf(type))
      .flatMap((type) => membershipsOf(reach, type));
    const all = [...declared, ...exported].filter((one) => one !== undefined);
    const memberships = [...new Map(all.map((one) => [one.class, one])).values()];
    const fakes = memberships.length > 0 ? fakesOf(reach.project, mock) : [];
    if (!fakes) return memberships.map((membership): Found => [mock.call, membership, { mock }]);
    // Nothing that runs with a mock subscribes to it, if it has no `on`.
    return fakes
      .filter(({ properties }) => properties.some(isEmitterMember))
      .flatMap((fake) =>
        memberships.map((one): Found => [mock.call, one, { mock, fake: memberships.length === 1 ? fake : undefined }]),
      );
  });
}

/** The stand-ins that an event's subscribers can meet: those that run in one process with one, as in a test. */
export function standInsOf(reach: Reach, event: EmitterEvent): readonly Meeting[] {
  const meetings = meetingsIn(reach).get(event) ?? meetingsOf(reach, event);
  meetingsIn(reach).set(event, meetings);
  return meetings;
}

const meetingsIn = perReach(() => new WeakMap<EmitterEvent, readonly Meeting[]>());

function meetingsOf(reach: Reach, event: EmitterEvent): Meeting[] {
  const { emitter, owner, calls, sweeps } = event;
  const outside = [...calls, ...sweeps].filter(({ receiver }) => !isThisOrSuper(unwrap(receiver)));
  if (emitter.kind !== "class") return mocksOfHeld(reach, emitter, outside);
  if (outside.length === 0) return [];
  const supplied = outside.filter(({ receiver }) => !isAlwaysReal(reach.project, receiver));
  const known = standInsIn(reach).get(emitter) ?? [];
  const fakes = untypedFakesIn(reach).filter((fake) => {
    if (!owner || known.some((one) => one.fake === fake) || !resembles(reach.project, fake, owner)) return false;
    return supplied.some(({ call }) => companyOf(reach, fake.getSourceFile()).has(call.getSourceFile()));
  });
  const typed = known.flatMap((standIn) => {
    if (!areRelated(reach.project, owner, standIn.class)) return [];
    const company = companyOf(reach, standIn.node.getSourceFile());
    const met = outside.filter(({ call }) => company.has(call.getSourceFile()));
    return met.length > 0 ? [{ ...standIn, stubs: stubsFor(reach, standIn, event, met) }] : [];
  });
  return [...typed, ...fakes.map((node) => ({ node }))];
}

/** The mocks of a module that exports the emitter, or the object that it is a field of, which the calls can meet. */
function mocksOfHeld(reach: Reach, { declaration }: HeldEmitter, calls: readonly EmitterCall[]): Meeting[] {
  const { project } = reach;
  const owner = classOfField(declaration);
  const others = calls.map(({ call }) => call.getSourceFile()).filter((file) => file !== declaration.getSourceFile());
  const isReplacedBy = (mock: ModuleMock): boolean =>
    mockedFileOf(project, mock) === declaration.getSourceFile() ||
    exportedBy(project, mock).some(
      (one) =>
        one.declaration === declaration ||
        (!!owner && instancesOf(one.type).some((type) => classesOf(project, type).includes(owner))),
    );
  return (others.length > 0 ? reach.files.flatMap(moduleMocksIn) : [])
    .filter((mock) => isReplacedBy(mock) && (!!owner || !keepsEmitters(project, mock)))
    .filter(({ call }) => others.some((file) => companyOf(reach, call.getSourceFile()).has(file)))
    .map(({ call }) => ({ node: call }));
}

/** The emitters that JavaScript tests, and the factories of mocks, make up. No type says what they stand in for. */
const untypedFakesIn = perReach(({ project, files }) =>
  files
    .filter((file) => isTestFile(project, file))
    .flatMap((file): ts.Node[] =>
      file.flags & ts.NodeFlags.JavaScriptFile ? [file] : moduleMocksIn(file).map(({ call }) => call),
    )
    .flatMap((code): ts.Expression[] => [
      ...descendantsOf(code, ts.isNewExpression).filter((creation) => calleeName(creation) === "EventEmitter"),
      ...descendantsOf(code, ts.isObjectLiteralExpression).filter(({ properties }) => properties.some(isEmitterMember)),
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
