// How code came by an object: the core's reading of values, for the question of whose it is.
import ts from "typescript";
import { isListed } from "../../catalog/index.js";
import { LOOKUP_NAME, RECEIVER_NAME } from "../../catalog/ownership-names.js";
import { VIEW_METHODS } from "../../catalog/view-names.js";
import { initializerOf } from "../../program/bindings.js";
import { callersOf } from "../../program/callers.js";
import { codeAround, codeOf, declarationNaming, isInternal, nameOf } from "../../program/calls.js";
import { argumentFor, callTaking, hasBody } from "../../program/functions.js";
import { valuesOf } from "../../program/holders.js";
import { isOwnSource } from "../../program/packages.js";
import { SCHEDULER } from "../../program/platform.js";
import type { Project } from "../../program/project.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  accessOn,
  calleeName,
  callOf,
  hasModifier,
  isAssignment,
  isFunctionValue,
  isThisOrSuper,
  memberName,
  methodCallOf,
} from "../../program/syntax.js";
import { typeOf } from "../../program/types.js";
import { createTracker, elementsAddedTo, type Place, type Trail } from "../../program/values.js";
import { operationOf } from "../operations.js";
import { ownerTypeOf } from "../runtime.js";
import { actsFor, classOfMember } from "./classes.js";

/**
 * How code came by an object. It is its `own` if it made it or had it made; `found` by a search that may also have
 * made it; `delivered` to a callback; or `passed`, `imported` or `global`, which leave no doubt that it is borrowed.
 */
export type Route = "own" | "found" | "delivered" | "passed" | "imported" | "global";

export interface Origin {
  readonly route: Route;
  /** Another class, in one of whose fields the object was reached. */
  readonly holder?: ts.ClassLikeDeclaration;
  /** The field, property or module's variable that keeps the object. */
  readonly keeper?: ts.Declaration;
  /** Through which the object was passed. */
  readonly parameter?: ts.ParameterDeclaration;
}

type Origins = readonly Origin[];

const OWN: Origins = [{ route: "own" }];
const FOUND: Origins = [{ route: "found" }];

export function isBorrowed({ route }: Origin): boolean {
  return route === "passed" || route === "imported" || route === "global";
}

/** Everywhere that a value can come from. The way back ends where other code hands it over. */
export const originsOf = createTracker<Origins>({ unknown: FOUND, join: distinct, known: originsOfName, read });

function distinct(alternatives: readonly Origins[]): Origins {
  const found: Origin[] = [];
  for (const origin of alternatives.flat()) {
    const isSame = (other: Origin): boolean =>
      other.route === origin.route && other.holder === origin.holder && other.keeper === origin.keeper;
    if (!found.some(isSame)) found.push(origin);
  }
  return found;
}

function originsOfName(project: Project, name: ts.Expression): Origins | undefined {
  if (!ts.isIdentifier(name)) return undefined;
  if (name.text === "exports" || name.text === "module") return OWN;
  const keeper = declarationOf(project, name);
  const symbol = project.checker.getSymbolAtLocation(name);
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) return [{ route: "imported", keeper }];
  const isLocal = keeper?.getSourceFile() === name.getSourceFile() && !hasModifier(keeper, ts.ModifierFlags.Ambient);
  return isLocal ? undefined : [{ route: "global", keeper }];
}

function read(place: Place, trail: Trail<Origins>): Origins {
  switch (place.kind) {
    case "made":
      return ts.isArrayLiteralExpression(place.node) && place.node.elements.length > 0 ? trail.onward() : OWN;
    case "self":
      return OWN;
    case "undeclared":
      return [{ route: "global" }];
    case "element":
      return trail.onward();
    case "holder":
      return originsOfHolder(place.node, trail);
    case "parameter":
      return originsOfParameter(place.node, trail);
    case "member":
      return originsOfMember(place, trail);
    case "result":
      return originsOfResult(place, trail);
  }
}

function keptBy(keeper: ts.Declaration, origins: Origins): Origins {
  return origins.map((origin) => (origin.holder || isBorrowed(origin) ? origin : { ...origin, keeper }));
}

function originsOfHolder(holder: ts.Declaration, { project, track, onward }: Trail<Origins>): Origins {
  if (ts.isClassLike(holder) || ts.isFunctionDeclaration(holder) || ts.isModuleDeclaration(holder)) return OWN;
  const added = elementsAddedTo(project, holder);
  const stored = added.length > 0 ? added : valuesOf(project, holder);
  // Other files are asked only about what its own file never fills.
  const origins = stored.length > 0 ? distinct(stored.map(track)) : onward();
  return ts.isVariableDeclaration(holder) && !codeAround(holder) ? keptBy(holder, origins) : origins;
}

function originsOfMember(place: Place & { kind: "member" }, { project, track }: Trail<Origins>): Origins {
  const { node, object, name, declaration: keeper } = place;
  const holder = keeper && classOfMember(keeper);
  const isOwnCode = keeper !== undefined && isOwnSource(keeper.getSourceFile());
  const isOnSelf = ts.isExpression(object) && isThisOrSuper(resolveAliases(project, object));
  if (isOnSelf || (holder && actsFor(project, node, holder))) {
    if (isOwnCode) return keptBy(keeper, track(keeper));
    return isListed("passedMembers", name) ? [{ route: "passed" }] : OWN;
  }
  const origins = track(object);
  // A field of type `T` holds what it was given: its class is only a box.
  if (holder && !typeOf(project, keeper).isTypeParameter()) {
    return origins.map(({ route }) => ({ route, holder, keeper }));
  }
  if (!isOwnCode) return origins;
  const isExport = origins.some((origin) => origin.keeper && ts.isSourceFile(origin.keeper));
  if (!isExport && !ts.isObjectLiteralElement(keeper)) return origins;
  if (origins.some(isBorrowed)) return origins.map((origin) => ({ ...origin, keeper }));
  return keeper.getSourceFile() === node.getSourceFile() ? track(keeper) : [{ route: "imported", keeper }];
}

function originsOfParameter(parameter: ts.ParameterDeclaration, trail: Trail<Origins>): Origins {
  const { project, track } = trail;
  // A default is a stand-in for what the caller passes, and makes nothing the callee's.
  const assigned = initializerOf(parameter) ? [] : valuesOf(project, parameter).map(track);
  const code = parameter.parent;
  const isHelper = hasBody(code) && (isInternal(project, code) || !declarationNaming(project, code));
  const { calls = [], handovers = [] } = isHelper ? callersOf(project, code) : {};
  const given = [
    ...calls.flatMap((call) => argumentFor(parameter, call) ?? []).map(track),
    ...handovers.map((handover) => originsAtHandover(parameter, handover, trail)),
  ];
  if (given.length === 0) {
    const takesCharge = hasBody(code) && RECEIVER_NAME.test(nameOf(project, code));
    return distinct([[{ route: takesCharge ? "delivered" : "passed", parameter }], ...assigned]);
  }
  // A helper acts for its callers, and one that lends it someone else's object is enough.
  const lent = given.find((origins) => origins.length > 0 && origins.every(isBorrowed));
  return distinct([...(lent ? [lent] : given), ...assigned]);
}

function originsAtHandover(
  parameter: ts.ParameterDeclaration,
  handover: ts.Expression,
  trail: Trail<Origins>,
): Origins {
  const { project, track } = trail;
  const access = accessOn(handover);
  const taker = callTaking(handover);
  const binder = access ? callOf(access) : isBinding(handover) ? handover : undefined;
  const forwarder = binder ?? (taker && SCHEDULER.test(calleeName(taker)) ? taker : undefined);
  const forwarded = forwarder && trailingArgument(parameter, forwarder);
  if (forwarded) return track(forwarded);
  if (!taker) return [{ route: binder || isHandlerValue(handover) ? "delivered" : "passed" }];
  // A function of the same file, such as a loop, may hand its callback the file's own objects.
  const isLocal = ts.isCallExpression(taker) && codeOf(project, taker.expression) && !operationOf(project, taker);
  return isLocal ? FOUND : [{ route: "delivered" }];
}

function isBinding(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && calleeName(node) === "bind";
}

/** `x` in `helper.bind(null, x)` and in `setTimeout(helper, 0, x)`. */
function trailingArgument(
  parameter: ts.ParameterDeclaration,
  { arguments: given }: ts.CallExpression | ts.NewExpression,
): ts.Expression | undefined {
  const { parameters } = parameter.parent;
  const argument =
    given && given.length > parameters.length ? given.at(parameters.indexOf(parameter) - parameters.length) : undefined;
  return argument && !ts.isNumericLiteral(argument) && !isFunctionValue(argument) ? argument : undefined;
}

/** `socket.onopen = handler`, `<a onClick={handler}>`. */
function isHandlerValue({ parent }: ts.Expression): boolean {
  if (ts.isJsxExpression(parent)) return true;
  return (
    isAssignment(parent) && ts.isPropertyAccessExpression(parent.left) && /^on/.test(memberName(parent.left) ?? "")
  );
}

function originsOfResult({ node: call, code }: Place & { kind: "result" }, trail: Trail<Origins>): Origins {
  const { project, track, onward } = trail;
  const operation = operationOf(project, call);
  if (operation?.method.returns === "source") return track(operation.source);
  const method = methodCallOf(call);
  // `hub.dispatcher(name)` is a part of the hub.
  if (method && VIEW_METHODS.has(method.name) && ownerTypeOf(project, typeOf(project, method.receiver))) {
    return track(method.receiver);
  }
  if (code) return distinct([onward().map((origin) => asSeenFrom(project, call, origin))]);
  const name = calleeName(call);
  if (name === "require" || call.expression.kind === ts.SyntaxKind.ImportKeyword) return [{ route: "imported" }];
  if (isListed("creators", name) || isListed("refs", name)) return OWN;
  if (isListed("injectors", name)) return [{ route: "passed" }];
  return LOOKUP_NAME.test(name) ? FOUND : OWN;
}

/** What a function keeps is not its caller's, although it is the function's own. */
function asSeenFrom(project: Project, call: ts.CallExpression, origin: Origin): Origin {
  const { keeper, parameter } = origin;
  const holder = keeper && classOfMember(keeper);
  if (holder) return actsFor(project, call, holder) ? origin : { route: "own", holder, keeper };
  const isElsewhere = (node: ts.Node | undefined): boolean => !!node && node.getSourceFile() !== call.getSourceFile();
  if (isElsewhere(parameter)) return { route: "found" };
  return isElsewhere(keeper) && origin.route === "own" ? { route: "imported", keeper } : origin;
}
