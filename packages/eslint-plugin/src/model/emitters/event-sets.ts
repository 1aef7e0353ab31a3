// Which events a call can concern when its name is not fixed.
import ts from "typescript";
import { usesInFile } from "../../program/bindings.js";
import { argumentFor } from "../../program/functions.js";
import { isExported, usesOf } from "../../program/holders.js";
import type { Project } from "../../program/project.js";
import { isPlainReference } from "../../program/purity.js";
import { callSitesOf, type Reach } from "../../program/reach.js";
import { constantValueOf, declarationOf } from "../../program/symbols.js";
import { accessOn, assignmentTo, isMemberAccess, methodCallOf, unwrap } from "../../program/syntax.js";
import { typeOf, unionParts } from "../../program/types.js";
import { eventsOfType, namedEvent, possibleEventsOf, type EventName } from "../event-names.js";
import { fixedEventOf } from "./calls.js";
import type { EmitterCall } from "./types.js";

const MAX_WRAPPERS = 3;

/** Every event that a call can concern; nothing if that can be any. */
export function eventsOfCall(reach: Reach, { event, method }: EmitterCall): readonly EventName[] | undefined {
  if (!event || (method.action === "clear" && mayBeUndefined(reach.project, event))) return undefined;
  return eventsNamedBy(reach, event, MAX_WRAPPERS);
}

/** A parameter names what its callers pass, which is often less than its type allows. */
function eventsNamedBy(reach: Reach, name: ts.Expression, depth: number): readonly EventName[] | undefined {
  const { project } = reach;
  if (ts.isSpreadElement(name)) return undefined;
  const fixed = fixedEventOf(project, name);
  if (fixed) return [fixed];
  const parameter = depth > 0 && ts.isIdentifier(unwrap(name)) ? declarationOf(project, name) : undefined;
  if (parameter && ts.isParameter(parameter) && !usesInFile(project, parameter).some(assignmentTo)) {
    const passed = (callSitesOf(reach, parameter.parent) ?? []).map((call) => {
      const value = call.arguments.some(ts.isSpreadElement) ? call.arguments[0] : argumentFor(parameter, call);
      const isPlaced = value === argumentFor(parameter, call);
      return value && isPlaced ? eventsNamedBy(reach, value, depth - 1) : undefined;
    });
    if (passed.length > 0 && passed.every((names) => names !== undefined)) return passed.flat();
  }
  const listed = parameter && elementsBehind(project, parameter)?.map((one) => eventsNamedBy(reach, one, depth - 1));
  return listed?.every((names) => names !== undefined) ? listed.flat() : possibleEventsOf(project, name);
}

/** All that a loop's variable can be, if it goes over an array that is only filled and looped over where it is made. */
function elementsBehind(project: Project, variable: ts.Declaration): readonly ts.Expression[] | undefined {
  const list = usesInFile(project, variable).some(assignmentTo) ? undefined : listLoopedBy(variable);
  if (!list || ts.isArrayLiteralExpression(list)) return list?.elements;
  const holder = ts.isIdentifier(list) ? declarationOf(project, list) : undefined;
  const initial = holder && !isExported(project, holder) ? constantValueOf(project, list) : undefined;
  const literal = initial && unwrap(initial);
  if (!holder || !literal || !ts.isArrayLiteralExpression(literal) || initial.getSourceFile() !== list.getSourceFile())
    return undefined;
  const added = usesOf(project, holder).map((use) => {
    if (ts.isForOfStatement(use.parent)) return [];
    const called = methodCallOf(use.parent.parent);
    if (called?.receiver !== use) return undefined;
    const [visitor] = called.call.arguments;
    // A third parameter would be the array itself.
    const isLoop = called.name === "forEach" && !!visitor && ts.isArrowFunction(visitor);
    if (isLoop)
      return visitor.parameters.length < 3 && !visitor.parameters.some((one) => one.dotDotDotToken) ? [] : undefined;
    return called.name === "push" ? [...called.call.arguments] : undefined;
  });
  return added.every((some) => some !== undefined) ? [...literal.elements, ...added.flat()] : undefined;
}

function listLoopedBy(variable: ts.Declaration): ts.Expression | undefined {
  const loop = variable.parent.parent;
  if (ts.isVariableDeclaration(variable)) return ts.isForOfStatement(loop) ? unwrap(loop.expression) : undefined;
  const isFirst = ts.isParameter(variable) && variable.parent.parameters[0] === variable && !variable.dotDotDotToken;
  const called = isFirst ? methodCallOf(loop) : undefined;
  return called?.name === "forEach" ? called.receiver : undefined;
}

/**
 * The events that an EventHub must have to take a call over: all that the name's type allows. A name that is only
 * known to fit the emitter's map can be any of `all`.
 */
export function typedEventsOf(
  project: Project,
  { event, method }: EmitterCall,
  all: readonly EventName[] | undefined,
): readonly EventName[] | undefined {
  if (!event || ts.isSpreadElement(event)) return undefined;
  if (method.action === "clear" && mayBeUndefined(project, event)) return undefined;
  const type = typeOf(project, event);
  const fitsMap = type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Index | ts.TypeFlags.TypeParameter);
  const names = possibleEventsOf(project, event) ?? (fitsMap || eventsOfType(project, type) ? all : undefined);
  // A hub's type is written with the names as text.
  return names?.every(({ key, text }) => key === namedEvent(text).key) ? names : undefined;
}

export function mayBeUndefined(project: Project, expression: ts.Expression): boolean {
  return unionParts(typeOf(project, expression)).some(({ flags }) => flags & ts.TypeFlags.Undefined);
}

/** The name in `emit(muted ? "muted" : "unmuted")`, which can choose between two Dispatchers just as well. */
export function choiceOf(project: Project, link: EmitterCall): ts.ConditionalExpression | undefined {
  const { event, call, receiver } = link;
  if (!event || !ts.isConditionalExpression(event) || link.method.action !== "dispatch") return undefined;
  const isAlone = isMemberAccess(link.callee) && link.callee.expression === receiver && !accessOn(call);
  const isFixed = [event.whenTrue, event.whenFalse].every((name) => fixedEventOf(project, name));
  const hasComment = /\/[/*]/.test(
    call.getSourceFile().text.slice(call.getStart(), call.arguments[1]?.getStart() ?? call.end),
  );
  return isAlone && isFixed && !hasComment && isPlainReference(receiver) && !ts.isOptionalChain(call)
    ? event
    : undefined;
}
