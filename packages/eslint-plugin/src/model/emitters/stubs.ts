// What a test's fake emitter needs, to do for an event's `subscribe` and `unsubscribe` what its `on` and `off` do.
import ts from "typescript";
import { EMPTY_STUB } from "../../catalog/test-runners.js";
import { indexOf } from "../../program/file-index.js";
import { usesOf } from "../../program/holders.js";
import type { Project } from "../../program/project.js";
import type { Reach } from "../../program/reach.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  accessOn,
  calleeName,
  callOf,
  contains,
  declaredName,
  expressionNamedBy,
  isMemberAccess,
  lastName,
  mentionsThis,
  rootOf,
  soleStatementOf,
  unwrap,
} from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { isAny, typeOf } from "../../program/types.js";
import { stringNameOf } from "../event-names.js";
import { usesThis } from "../listeners.js";
import { usesRemover } from "./calls.js";
import {
  codeOfMock,
  companyOf,
  hasManualMock,
  isAutomock,
  isHoisted,
  mockBehind,
  mockedFileOf,
  mocksNames,
  type ModuleMock,
} from "./module-mocks.js";
import { checkOf, spiedMethodOf, type Check } from "./spies.js";
import type { EmitterCall, EmitterEvent } from "./types.js";

/** One of a fake's emitter methods, which the event's own stub is a copy of. */
export interface Stub {
  readonly action: "subscribe" | "unsubscribe";
  readonly member: ts.PropertyAssignment | ts.MethodDeclaration;
  /** If it does something: its code, and where that uses the event's name. */
  readonly forwarding?: { readonly code: ts.ArrowFunction; readonly names: readonly ts.Expression[] };
}

export interface Stubs {
  readonly methods: readonly Stub[];
  /** What the test asks those methods about this event, and can ask the new ones instead. */
  readonly checks: readonly (Check & { readonly like: EmitterCall })[];
  /** Any other look at them that can concern this event. */
  readonly unexplained: ts.Node | undefined;
}

interface Double {
  readonly node: ts.Node;
  readonly fake?: ts.ObjectLiteralExpression | undefined;
  readonly mock?: ModuleMock | undefined;
}

/** `met` are the event's calls that can be on the fake. Nothing if it cannot be made to serve them. */
export function stubsFor(
  reach: Reach,
  double: Double,
  event: EmitterEvent,
  met: readonly EmitterCall[],
): Stubs | undefined {
  const { project } = reach;
  const { fake } = double;
  if (!met.every((link) => link.listener && !usesRemover(project, link))) return undefined;
  const methods = fake ? methodsOf(project, fake, event, met) : copiesFields(project, double, met) ? [] : undefined;
  if (!methods) return undefined;
  const checks: Stubs["checks"][number][] = [];
  let unexplained: ts.Node | undefined;
  for (const [name, like] of new Map(met.map((link) => [lastName(link.callee), link]))) {
    for (const { node, isCertain } of readsOf(reach, double, name)) {
      const check = mocksNames(project, node.getSourceFile(), met) ? undefined : checkOf(project, node);
      if (check && check.event.key !== event.name.key) continue;
      const hasStub = methods.some(({ member }) => declaredName(member) === name);
      if (check && isCertain && hasStub && canAskAnew(reach, check, like, met, event)) checks.push({ ...check, like });
      else unexplained ??= node;
    }
  }
  return { methods, checks, unexplained };
}

/** An automock copies the instances that the module exports, with their new fields. Those of its classes have none. */
function copiesFields(project: Project, { mock }: Double, met: readonly EmitterCall[]): boolean {
  const module = mock && isAutomock(mock) && isHoisted(mock.call) ? mockedFileOf(project, mock) : undefined;
  const isExport = ({ receiver }: EmitterCall): boolean => {
    const declaration = ts.isIdentifier(receiver) ? declarationOf(project, receiver) : undefined;
    const value = declaration && ts.isExportAssignment(declaration) ? declaration.expression : receiver;
    const made = resolveAliases(project, value);
    return ts.isNewExpression(made) && made.getSourceFile() === module;
  };
  return !!module && !hasManualMock(module) && met.every(isExport);
}

function methodsOf(
  project: Project,
  fake: ts.ObjectLiteralExpression,
  { name }: EmitterEvent,
  met: readonly EmitterCall[],
): Stub[] | undefined {
  if (fake.properties.some((member) => declaredName(member) === undefined)) return undefined;
  const stubs: Stub[] = [];
  for (const action of ["subscribe", "unsubscribe"] as const) {
    const called = met.filter(({ method }) => method.action === action).map(({ callee }) => lastName(callee));
    const members = fake.properties.filter((member) => called.includes(declaredName(member) ?? ""));
    const [member, second] = members;
    if (!member) continue;
    if (!ts.isPropertyAssignment(member) && !ts.isMethodDeclaration(member)) return undefined;
    if (members.every(isEmpty)) {
      stubs.push({ action, member });
      continue;
    }
    const isKnown = stringNameOf(name.key) !== undefined && !mocksNames(project, fake.getSourceFile(), met);
    const forwarding = !second && isKnown ? forwardingOf(project, member) : undefined;
    if (!forwarding) return undefined;
    stubs.push({ action, member, forwarding });
  }
  return stubs;
}

function isEmpty(member: ts.ObjectLiteralElement): boolean {
  if (ts.isMethodDeclaration(member)) return member.body?.statements.length === 0;
  return ts.isPropertyAssignment(member) && EMPTY_STUB.test(member.initializer.getText().replace(/\s/g, ""));
}

/** `(name, listener) => inner.on(name, listener)`: one statement, which only passes the name on or looks it up. */
function forwardingOf(project: Project, member: ts.ObjectLiteralElement): Stub["forwarding"] {
  const code = ts.isPropertyAssignment(member) ? codeOfMock(member.initializer) : undefined;
  if (!code || !ts.isArrowFunction(code) || code.typeParameters || mentionsThis(code)) return undefined;
  const [name] = code.parameters;
  const isPlain = code.parameters.every((one) => ts.isIdentifier(one.name) && !one.dotDotDotToken && !one.initializer);
  const statement = soleStatementOf(code.body);
  if (!name || code.parameters.length !== 2 || !isPlain || !statement || statement.getText().includes("\n"))
    return undefined;
  const names = usesOf(project, name);
  const isPassedOn = ({ parent }: ts.Expression, index: number): boolean =>
    (ts.isCallExpression(parent) || ts.isElementAccessExpression(parent)) && parent.expression !== names[index];
  return names.every(isPassedOn) ? { code, names } : undefined;
}

interface Read {
  readonly node: ts.Expression;
  /** It is of this fake's method, and of no other object's. */
  readonly isCertain: boolean;
}

/** Where tests use a fake's method other than by calling it. A read through the class's type is the tracer's. */
function readsOf(reach: Reach, { node, fake, mock }: Double, method: string): Read[] {
  const { project } = reach;
  const tests = [...companyOf(reach, node.getSourceFile())].filter((file) => isTestFile(project, file));
  // Nothing but an import leads to a module's object, while an instance can be kept anywhere.
  const isInstance = !mock || (!!fake && !!ts.findAncestor(fake, (outer) => isMaker(mock, outer)));
  const mayBeFake = (object: ts.Expression): boolean => {
    const type = typeOf(project, object);
    if (fake && type.getProperty(method)?.declarations?.some((member) => contains(fake, member))) return true;
    if (/require|import\w*\(/.test(resolveAliases(project, rootOf(object)).getText())) return true;
    return isInstance && isAny(type);
  };
  return tests
    .flatMap((file) => indexOf(file).names.get(method) ?? [])
    .flatMap((name): Read[] => {
      const { parent } = name;
      if (ts.isCallExpression(parent) && spiedMethodOf(project, parent) !== undefined) {
        return mayBeFake(parent.arguments[0] as ts.Expression) ? [{ node: parent, isCertain: false }] : [];
      }
      if (ts.isBindingElement(parent)) {
        const { initializer } = parent.parent.parent;
        return initializer && mayBeFake(initializer) ? [{ node: initializer, isCertain: false }] : [];
      }
      const access = expressionNamedBy(name);
      if (!isMemberAccess(access) || callOf(access)) return [];
      const object = unwrap(access.expression);
      const behind = mockBehind(project, object);
      if (behind) return behind === mock ? [{ node: access, isCertain: !isInstance }] : [];
      return mayBeFake(object) ? [{ node: access, isCertain: resolveAliases(project, object) === fake }] : [];
    });
}

/** A function inside a module's factory. */
function isMaker({ call }: ModuleMock, node: ts.Node): boolean {
  return ts.isFunctionLike(node) && node !== call.arguments[1] && contains(call, node);
}

/** Whether the new stub gets the calls that the check is about, and no others, with the listener and nothing else. */
function canAskAnew(
  reach: Reach,
  check: Check,
  like: EmitterCall,
  met: readonly EmitterCall[],
  { calls }: EmitterEvent,
): boolean {
  const isAlike = (link: EmitterCall): boolean =>
    link.method.action !== like.method.action || lastName(link.callee) === lastName(like.callee);
  const isBare = ({ listener, context, options }: EmitterCall): boolean =>
    !context && !options && !(listener && usesThis(reach, listener));
  if (!ts.isPropertyAccessExpression(check.spy) || !met.every(isAlike) || !calls.every(isBare)) return false;
  if (check.kind === "assertion") {
    return check.call.arguments.length === 2 && !check.call.arguments.some(ts.isSpreadElement);
  }
  return calleeName(check.call) === "find" && listenerIndexOf(check) !== undefined;
}

/** The `1` of `calls.find(...)[1]`. */
export function listenerIndexOf({ call }: Check): ts.Expression | undefined {
  const access = accessOn(call);
  const index = access && ts.isElementAccessExpression(access) ? access.argumentExpression : undefined;
  return index?.getText() === "1" ? index : undefined;
}
