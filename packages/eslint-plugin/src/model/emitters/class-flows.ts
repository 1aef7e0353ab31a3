import ts from "typescript";
import { EMITTER_INTERNALS, LISTENER_LIMIT } from "../../catalog/emitter-behaviours.js";
import { isDeclaredPrimitive } from "../../program/declared-types.js";
import { carrierOf } from "../../program/flows.js";
import { implementationOf } from "../../program/functions.js";
import { isOnlyTested } from "../../program/purity.js";
import { perReach, type Reach } from "../../program/reach.js";
import {
  accessOn,
  callOf,
  forEachDescendant,
  isAssignment,
  isFunctionValue,
  memberName,
} from "../../program/syntax.js";
import { alternativesOf, callSignaturesOf, presentTypeOf, typeArgumentsOf, typeOf } from "../../program/types.js";
import { ANY_EMITTER, emitterMethodOf, hasEmitterMethods } from "./calls.js";
import { membershipsOf } from "./families.js";
import { consumerOf, recipientOf } from "./recipients.js";
import { Tracer, type Trace } from "./tracer.js";
import type { Emitter, Membership } from "./types.js";

/** Where the instances of each emitter class stop being known as that class. */
export const classFlowsIn = perReach((reach): ReadonlyMap<Emitter, Trace> => {
  const { project } = reach;
  const traces = new Map<Emitter, Trace>();
  const tracers = new Map<ts.Node, Tracer>();
  const tracerOf = ({ emitter, class: seenAs }: Membership): Tracer => {
    const trace = traces.get(emitter) ?? { interferences: [], limits: [], spies: [], isNeeded: false };
    const tracer = tracers.get(seenAs) ?? new Tracer(reach, emitter, trace, seenAs);
    traces.set(emitter, trace);
    tracers.set(seenAs, tracer);
    return tracer;
  };
  const visit = (node: ts.Node): "skip" | undefined => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return "skip";
    if (!isValueSource(node) || !mayLeaveItsType(node)) return undefined;
    for (const [parameter, membership] of widenedParametersOf(reach, node)) tracerOf(membership).follow(parameter);
    if (isFunctionValue(node) || isDeclaredPrimitive(project, node)) return undefined;
    const type = presentTypeOf(project, node);
    for (const membership of membersOf(reach, type)) tracerOf(membership).follow(node);
    const contents = contentsOf(reach, type);
    if (contents.length > 0 && isWidenedContainer(reach, carrierOf(node))) {
      for (const membership of contents) tracerOf(membership).block("escape", node.parent);
    }
    return undefined;
  };
  for (const file of reach.files) forEachDescendant(file, visit);
  return traces;
});

function membersOf(reach: Reach, type: ts.Type): Membership[] {
  return membershipsOf(reach, type).filter((membership) => membership !== undefined);
}

function contentsOf(reach: Reach, type: ts.Type): Membership[] {
  if (membersOf(reach, type).length > 0) return [];
  const inner = alternativesOf(reach.project, type).flatMap((part) => typeArgumentsOf(reach.project, part));
  return inner.flatMap((argument) => membersOf(reach, argument));
}

/** `Room[]` used as `EventEmitter[]`. */
function isWidenedContainer(reach: Reach, value: ts.Expression): boolean {
  if (accessOn(value)) return false;
  const { type } = recipientOf(reach.project, value);
  if (!type || contentsOf(reach, type).length > 0 || membersOf(reach, type).length > 0) return false;
  return hasEmitterMethods(reach.project, type);
}

/** `rooms.forEach(detach)`, where `detach` takes any emitter. */
function widenedParametersOf(reach: Reach, value: ts.Expression): [ts.ParameterDeclaration, Membership][] {
  const { project } = reach;
  if (!consumerOf(value) || ts.isCallOrNewExpression(value)) return [];
  return (implementationOf(project, value)?.parameters ?? []).flatMap((parameter, index) => {
    const declared = parameter.type && typeOf(project, parameter);
    if (!declared || !hasEmitterMethods(project, declared, 0) || membersOf(reach, declared).length > 0) return [];
    const expected = project.checker.getContextualType(value);
    const given = expected && callSignaturesOf(project, expected)[0]?.parameters[index];
    const members = given ? membersOf(reach, project.checker.getTypeOfSymbol(given)) : [];
    return members.map((membership): [ts.ParameterDeclaration, Membership] => [parameter, membership]);
  });
}

function isValueSource(node: ts.Node): node is ts.Expression {
  if (ts.isIdentifier(node)) {
    const { name, propertyName, label, tagName } = node.parent as unknown as Record<string, ts.Node | undefined>;
    return ts.isShorthandPropertyAssignment(node.parent) || ![name, propertyName, label, tagName].includes(node);
  }
  return (
    node.kind === ts.SyntaxKind.ThisKeyword ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isCallOrNewExpression(node) ||
    ts.isAwaitExpression(node) ||
    isFunctionValue(node)
  );
}

/** Rules out, by syntax alone, the positions where a value is only used as what it is. */
function mayLeaveItsType(value: ts.Expression): boolean {
  const outer = carrierOf(value);
  const { parent } = outer;
  const access = accessOn(outer);
  if (access) {
    const name = memberName(access) ?? "";
    if (EMITTER_INTERNALS.has(name) || Object.values(LISTENER_LIMIT).includes(name)) return true;
    return emitterMethodOf(ANY_EMITTER, name) !== undefined && (outer !== value || !callOf(access));
  }
  if (ts.isCallOrNewExpression(parent)) return parent.expression !== outer;
  if (ts.isBinaryExpression(parent)) return isAssignment(parent) && parent.right === outer;
  if (ts.isVariableDeclaration(parent)) return outer !== value || !!parent.type || !ts.isIdentifier(parent.name);
  const isInert =
    ts.isTemplateSpan(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isExpressionWithTypeArguments(parent) ||
    ts.isExportAssignment(parent) ||
    ts.isForOfStatement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isVoidExpression(parent);
  return !isInert && !isOnlyTested(outer);
}
