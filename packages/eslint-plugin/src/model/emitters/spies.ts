// A test's spy on an emitter's method, and which events the test asks it about.
import ts from "typescript";
import { TESTING_ENTRY } from "../../catalog/emitter-behaviours.js";
import {
  CALL_MATCHER,
  PASSIVE_SPY,
  RESET_OF_ALL,
  SOME_CALL_MATCHERS,
  SPY_MAKERS,
  SPY_UPKEEP,
  WITH_EMIT,
} from "../../catalog/test-runners.js";
import { classOfField } from "../../program/bindings.js";
import { indexOf } from "../../program/file-index.js";
import { isExported, usesOf } from "../../program/holders.js";
import type { Project } from "../../program/project.js";
import { perReach, type Reach } from "../../program/reach.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  accessOn,
  assignmentTo,
  calleeName,
  callOf,
  extendsClauseOf,
  isAssignment,
  isMemberAccess,
  lastName,
  memberName,
  unwrap,
  withWrappers,
  type MemberAccess,
} from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { instanceTypeOf, typeOf, unionParts } from "../../program/types.js";
import { callbackCallsIn } from "../delegates/callback-fields.js";
import { listenerListsIn } from "../delegates/listener-lists.js";
import type { EventName } from "../event-names.js";
import { isViewType, ownerTypeOf } from "../runtime.js";
import { ANY_EMITTER, emitterMethodOf, fixedEventOf } from "./calls.js";
import { areRelated } from "./constructors.js";
import { classesOfFamily } from "./families.js";
import { companyOf, isMockCast, mockedFileOf, mockOfBase, mocksNames, moduleMocksIn } from "./module-mocks.js";
import type { ClassEmitter, EmitterCall, Interference, Spy } from "./types.js";

/** A question to a mock function that concerns only the calls for one event. */
export interface Check {
  readonly spy: ts.Expression;
  readonly event: EventName;
  /** `expect(spy).toHaveBeenCalledWith(name, ...)`, or `spy.mock.calls.find(([first]) => first === name)`. */
  readonly kind: "assertion" | "search";
  readonly call: ts.CallExpression;
}

export function checkOf(project: Project, spy: ts.Expression): Check | undefined {
  const matcher = matcherOf(spy);
  const isAssertion = !!matcher && SOME_CALL_MATCHERS.has(calleeName(matcher));
  const calls = memberOn(memberOn(asMock(spy), "mock"), "calls");
  const search = memberOn(calls, "find") ?? memberOn(calls, "filter") ?? memberOn(calls, "some");
  const call = isAssertion ? matcher : search && callOf(search);
  const [first] = call?.arguments ?? [];
  const name = first && (isAssertion ? first : nameSoughtBy(first));
  const event = name && !ts.isSpreadElement(name) ? fixedEventOf(project, name) : undefined;
  return call && event && { spy, event, kind: isAssertion ? "assertion" : "search", call };
}

/** The one event that a read of `room.on` is about. Without a spy in its file, the whole object may be made up. */
export function eventsReadBy(project: Project, access: MemberAccess): EventName[] | undefined {
  const isSpiedOn = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent) && spiedMethodOf(project, parent) !== undefined;
  const names = indexOf(access.getSourceFile()).names.get(memberName(access) ?? "");
  return names?.some(isSpiedOn) ? eventsCheckedBy(project, access) : undefined;
}

function eventsCheckedBy(project: Project, spy: ts.Expression): EventName[] | undefined {
  const check = checkOf(project, spy);
  return check && [check.event];
}

/** The expression with the casts around it, `vi.mocked(...)` included. */
function asMock(value: ts.Expression): ts.Expression {
  const outer = withWrappers(value);
  return isMockCast(outer.parent) ? asMock(outer.parent) : outer;
}

function memberOn(object: ts.Expression | undefined, name: string): MemberAccess | undefined {
  const access = object && accessOn(object);
  return access && memberName(access) === name ? access : undefined;
}

/** The last call of `expect(value).not.toBe(...)`. */
function matcherOf(value: ts.Expression): ts.CallExpression | undefined {
  const outer = asMock(value);
  const { parent } = outer;
  if (!ts.isCallExpression(parent) || calleeName(parent) !== "expect" || parent.arguments[0] !== outer)
    return undefined;
  const matcher = accessOn(memberOn(parent, "not") ?? parent);
  return matcher && callOf(matcher);
}

/** What `([first]) => first === name` and `(call) => call[0] === name` compare with. */
function nameSoughtBy(test: ts.Expression): ts.Expression | undefined {
  if (!ts.isArrowFunction(test) || test.parameters.length !== 1 || !ts.isBinaryExpression(test.body)) return undefined;
  const { left, operatorToken, right } = test.body;
  const { name } = test.parameters[0] as ts.ParameterDeclaration;
  const first = ts.isArrayBindingPattern(name) ? name.elements[0]?.getText() : `${name.getText()}[0]`;
  return /^===?$/.test(operatorToken.getText()) && left.getText() === first ? right : undefined;
}

/** `emit` for `jest.spyOn(room, "emit")`, if it names an emitter's method. */
export function spiedMethodOf(project: Project, call: ts.CallExpression): string | undefined {
  const [, key] = call.arguments;
  if (!key || !ts.isStringLiteralLike(key) || !emitterMethodOf(ANY_EMITTER, key.text)) return undefined;
  return SPY_MAKERS.has(calleeName(call)) && isTestFile(project, call.getSourceFile()) ? key.text : undefined;
}

/** The events that a new spy is asked about; nothing if it can be asked about all, or can stop a call. */
export function eventsSeenBy(project: Project, creation: ts.CallExpression): EventName[] | undefined {
  if (!PASSIVE_SPY.test(creation.expression.getText()) || indexOf(creation.getSourceFile()).names.has(RESET_OF_ALL))
    return undefined;
  const { parent } = withWrappers(creation);
  if (ts.isExpressionStatement(parent)) return [];
  const isStored = isAssignment(parent) && ts.isIdentifier(parent.left) && ts.isExpressionStatement(parent.parent);
  const holder = isStored ? declarationOf(project, parent.left) : parent;
  if (!holder || !ts.isVariableDeclaration(holder) || !ts.isIdentifier(holder.name) || isExported(project, holder))
    return undefined;
  const asked = usesOf(project, holder).map((use) => {
    const access = accessOn(use);
    const upkeep = access && SPY_UPKEEP.has(memberName(access) ?? "") ? callOf(access) : undefined;
    return assignmentTo(use) || (upkeep && !accessOn(upkeep)) ? [] : eventsCheckedBy(project, use);
  });
  return asked.every((events) => events !== undefined) ? asked.flat() : undefined;
}

/** `room.emit = jest.fn()`, or a use of `room.emit` as the mock function that it has been replaced with. */
export function emitSpyAt(project: Project, access: MemberAccess): Spy | undefined {
  if (memberName(access) !== "emit" || !isTestFile(project, access.getSourceFile())) return undefined;
  const spy = { node: access, object: access.expression };
  const assignment = assignmentTo(access);
  if (assignment) {
    return assignment.operatorToken.kind === ts.SyntaxKind.EqualsToken ? { ...spy, events: undefined } : undefined;
  }
  const [matcher, member] = [matcherOf(access), accessOn(asMock(access))];
  const isRead = matcher ? CALL_MATCHER.test(calleeName(matcher)) : member && memberName(member)?.startsWith("mock");
  return isRead ? { ...spy, isRead, events: eventsReadBy(project, access) } : undefined;
}

export function isWithEmit(value: ts.Expression): boolean {
  const call = unwrap(value);
  const isNamed = ts.isCallExpression(call) && calleeName(call).startsWith(WITH_EMIT);
  return isNamed && indexOf(value.getSourceFile()).names.has(TESTING_ENTRY);
}

/** The spies that see just what they saw before, once `withEmit` leads the instance's Dispatchers through its `emit`. */
export function spiesThatCanFollow(
  reach: Reach,
  emitter: ClassEmitter,
  calls: readonly EmitterCall[],
  spies: readonly Spy[],
): Spy[] {
  const { project } = reach;
  const base = extendsClauseOf(emitter.declaration)?.expression;
  // A Dispatcher's name is text, and `super.emit` has always gone past the spy.
  const isSeenAsBefore = ({ method, event, receiver }: EmitterCall): boolean =>
    method.action !== "dispatch" || (receiver.kind !== ts.SyntaxKind.SuperKeyword && !!event && isText(project, event));
  if (spies.length === 0 || emitter.store || !calls.every(isSeenAsBefore) || (base && mockOfBase(reach, base)))
    return [];
  const canFollow = ({ object, class: seenAs }: Spy): boolean => {
    const test = object.getSourceFile();
    const family = classesOfFamily(reach, emitter).filter((one) => areRelated(project, seenAs, one));
    const isMocked = moduleMocksIn(test).some((mock) =>
      family.some((one) => one.getSourceFile() === mockedFileOf(project, mock)),
    );
    if (isMocked || isPrototype(project, object) || mocksNames(project, test, calls)) return false;
    return isWithEmit(object) || !family.some((one) => hasOtherEvents(project, one));
  };
  const placed = spies.filter((spy) => !spy.isRead && canFollow(spy));
  const files = new Set(placed.map(({ node }) => node.getSourceFile()));
  // A read finds what its test has put there.
  return [...placed, ...spies.filter(({ isRead, node }) => isRead && files.has(node.getSourceFile()))];
}

function isText(project: Project, name: ts.Expression): boolean {
  const type = typeOf(project, unwrap(name));
  const parts = unionParts(project.checker.getBaseConstraintOfType(type) ?? type);
  return parts.every(({ flags }) => flags & ts.TypeFlags.StringLike);
}

function isPrototype(project: Project, object: ts.Expression): boolean {
  return lastName(resolveAliases(project, object)) === "prototype";
}

/** Dispatchers that never went through `emit`, and the callbacks and lists that may become some. */
function hasOtherEvents(project: Project, owner: ts.ClassLikeDeclaration): boolean {
  const file = owner.getSourceFile();
  const isEvent = (member: ts.Symbol): boolean => {
    const type = project.checker.getTypeOfSymbol(member).getNonNullableType();
    return !!ownerTypeOf(project, type) || isViewType(project, type);
  };
  return (
    [...callbackCallsIn(project, file).values()].some((field) => field.owner === owner) ||
    listenerListsIn(project, file).some(
      ({ declaration, isKeyed }) => !isKeyed && classOfField(declaration) === owner,
    ) ||
    instanceTypeOf(project, owner).getProperties().some(isEvent)
  );
}

const baseSpiesIn = perReach(({ project, files }) =>
  files
    .filter(({ text }) => text.includes("Emitter.prototype"))
    .flatMap((file) => indexOf(file).calls)
    .filter((call) => {
      const [object] = call.arguments;
      const isOnBase = !!object && isMemberAccess(object) && /\bEventEmitter\.prototype$/.test(object.getText());
      return isOnBase && spiedMethodOf(project, call) !== undefined;
    }),
);

/** `jest.spyOn(EventEmitter.prototype, "emit")` watches every emitter that its test loads, and no drop-in. */
export function baseSpiesOn(reach: Reach, emitter: ts.Node): Interference[] {
  return baseSpiesIn(reach)
    .filter((call) => companyOf(reach, call.getSourceFile()).has(emitter.getSourceFile()))
    .map((node) => ({ obstacle: { kind: "spy", node }, events: eventsSeenBy(reach.project, node) }));
}
