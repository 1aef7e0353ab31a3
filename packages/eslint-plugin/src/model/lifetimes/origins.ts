// The second question about a leak: does the source live on? It is followed to where it is made or kept.
import ts from "typescript";
import { LOOKUP_CALL } from "../../catalog/conventions.js";
import { isListed, SCOPED_PACKAGES } from "../../catalog/index.js";
import { classOfField, isPrivateField, isProtectedField, writesOf } from "../../program/bindings.js";
import {
  argumentsFor,
  callsOf,
  codeAround,
  declarationNaming,
  isInternal,
  nameOf,
  referencesTo,
} from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import {
  argumentFor,
  callTaking,
  hasBody,
  prototypeMemberOf,
  returnedValuesOf,
  type Implementation,
} from "../../program/functions.js";
import { valuesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { isFirstFilling } from "../../program/latches.js";
import { isDeclaredIn, isOwnSource } from "../../program/packages.js";
import { GLOBAL_OBJECT } from "../../program/platform.js";
import type { Project } from "../../program/project.js";
import { PROGRAM, type Subject } from "../../program/runs.js";
import { resolveAliases } from "../../program/symbols.js";
import {
  assignmentTo,
  calleeName,
  contains,
  decoratorNamesOf,
  expressionNamedBy,
  hasModifier,
  isFunctionValue,
  isMemberAccess,
  isThisOrSuper,
  lastName,
  memberName,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { createTracker, elementsAddedTo, type Place, type Trail } from "../../program/values.js";
import { componentKindOf } from "./objects.js";
import { findsOwnElement, isOwnService } from "./own-parts.js";
import { asksContainer, lenderOf, makerNameOf, readsGetter } from "./providers.js";
import { isInstanceScript } from "./templates.js";

/** Longest-lived first. */
const KINDS = [
  "global",
  /** Imported, or a variable of the module. */
  "shared",
  /** Given to a constructor, a component or a function, or injected. */
  "passed",
  /** Given to a public method: a child to adopt as often as a service to use. */
  "argument",
  "unknown",
  /** Given to a callback, such as a request or a connection. */
  "transient",
  "owned",
  "self",
] as const;

export interface Origin {
  readonly kind: (typeof KINDS)[number];
  /** The expression that made an owned source, the parameter that took a passed one, or what keeps a shared one. */
  readonly node?: ts.Node;
  /** The member of that parameter which it is, or is a part of. */
  readonly member?: string;
  /** The variable or field that it is read from. */
  readonly holder?: ts.Declaration;
  /** It is reached through a field of `this`. */
  readonly isHeld?: boolean;
  /** It is one of several, and may be another one each time. */
  readonly isLookedUp?: boolean;
  /** It is passed in, or else made: `given ?? new Socket()`. */
  readonly isSometimesOwn?: boolean;
}

const UNKNOWN: Origin = { kind: "unknown" };
/** For `null`, and for a value that is defined by itself: any other origin counts before it. */
const NONE: Origin = { kind: "unknown" };

export function isLongLived({ kind }: Origin): boolean {
  return kind === "global" || kind === "shared" || kind === "passed" || kind === "argument";
}

export function isEverlasting({ kind }: Origin): boolean {
  return kind === "global" || kind === "shared";
}

export function isOwn({ kind }: Origin): boolean {
  return kind === "owned" || kind === "self";
}

export function longestLived(origins: readonly Origin[]): Origin {
  const rank = ({ kind, isHeld }: Origin): number => KINDS.indexOf(kind) * 2 + (isHeld ? 0 : 1);
  return origins.filter((origin) => origin !== NONE).toSorted((a, b) => rank(a) - rank(b))[0] ?? NONE;
}

function joined(origins: readonly Origin[]): Origin {
  const origin = longestLived(origins);
  const isMade = ({ kind, node }: Origin): boolean =>
    kind === "owned" && node !== undefined && ts.isCallOrNewExpression(node);
  return origin.kind === "passed" && origins.some(isMade) ? { ...origin, isSometimesOwn: true } : origin;
}

/** Stops at a parameter, so that each caller can put its own argument there. */
export const localOriginOf = createTracker<Origin>({ unknown: UNKNOWN, join: joined, known: byMemberName, read });

const MAX_HELPERS = 4;

/** Goes on through the parameters of helpers that only their own file can call. */
export function originOf(project: Project, expression: ts.Expression, depth = 0): Origin {
  const origin = localOriginOf(project, expression);
  const { node } = origin;
  if (!node || !ts.isParameter(node) || !hasBody(node.parent) || depth > MAX_HELPERS) return origin;
  const given = argumentsFor(project, node).slice(0, 16);
  if (given.length > 0) return joined(given.map((argument) => originOf(project, argument, depth + 1)));
  if (origin.kind === "argument" && origin.isHeld && isGivenByConstructor(project, node))
    return { ...origin, kind: "passed" };
  const isOwnCode =
    isInternal(project, node.parent) || isProtectedField(declarationNaming(project, node.parent) ?? node.parent);
  const isCallback = isOwnCode && referencesTo(project, node.parent).some(isCallbackArgument);
  return isCallback ? { kind: "transient", node } : origin;

  function isCallbackArgument(use: ts.Expression): boolean {
    const taker = callTaking(use);
    return taker !== undefined && !project.externals.wrapsFunction(calleeName(taker));
  }
}

/** `constructor(options) { this.configure(options); }` */
function isGivenByConstructor(project: Project, parameter: ts.ParameterDeclaration): boolean {
  const method = parameter.parent;
  return (hasBody(method) ? callsOf(project, method) : []).some((call) => {
    const argument = codeAround(call)?.kind === ts.SyntaxKind.Constructor ? argumentFor(parameter, call) : undefined;
    return argument !== undefined && localOriginOf(project, argument).kind === "passed";
  });
}

function byMemberName(_: Project, expression: ts.Expression): Origin | undefined {
  const name = isMemberAccess(expression) ? (memberName(expression) ?? "") : "";
  if (isListed("globalMembers", name)) return { kind: "global" };
  return isListed("ownMembers", name) ? { kind: "owned", isHeld: true } : undefined;
}

function read(place: Place, trail: Trail<Origin>): Origin {
  switch (place.kind) {
    case "made":
      return ofMade(place.node, trail);
    case "self":
      return { kind: "self" };
    case "undeclared":
      return ofUndeclared(trail.project, place.node);
    case "holder":
      return ofHolder(place.node, trail);
    case "parameter":
      return ofParameter(trail.project, place.node);
    case "member":
      return ofMember(place, trail);
    case "element":
      // `const [room] = useState()` is always the same one.
      return ts.isBindingElement(place.node) &&
        ts.isCallExpression(place.collection) &&
        isListed("creators", calleeName(place.collection))
        ? trail.onward()
        : lookedUp(trail.onward());
    case "result":
      return place.code ? ofBody(place.node, place.code, trail) : ofDeclaredCall(place.node, trail);
  }
}

/** A list is as long-lived as its members, and a copy of an object as what it copies. */
function ofMade(node: ts.Expression, { track, onward }: Trail<Origin>): Origin {
  if (ts.isArrayLiteralExpression(node) && node.elements.length > 0) return onward();
  const copied = ts.isObjectLiteralExpression(node) ? node.properties.filter(ts.isSpreadAssignment) : [];
  const shared = copied.map(({ expression }) => track(expression)).filter(isLongLived);
  return longestLived([{ kind: "owned", node }, ...shared]);
}

function lookedUp(origin: Origin): Origin {
  return origin === NONE ? origin : { ...origin, isLookedUp: true };
}

function ofUndeclared({ checker }: Project, name: ts.Identifier): Origin {
  if (GLOBAL_OBJECT.test(name.text) || /^(document|process)$/.test(name.text)) return { kind: "global" };
  const isImported = (checker.getSymbolAtLocation(name)?.flags ?? 0) & ts.SymbolFlags.Alias;
  return isImported ? { kind: "shared" } : UNKNOWN;
}

function ofHolder(holder: ts.Declaration, { project, track, onward }: Trail<Origin>): Origin {
  const file = holder.getSourceFile();
  const isField = classOfField(holder) !== undefined || ts.isClassElement(holder);
  const shared: Origin = { kind: "shared", node: holder, holder };
  if (hasModifier(holder, ts.ModifierFlags.Static)) return shared;
  if (!isField && (!isOwnSource(file) || hasModifier(holder, ts.ModifierFlags.Ambient))) {
    const isGlobal = !ts.isExternalModule(file) || isOwnSource(file) || ts.findAncestor(holder, isGlobalBlock);
    return { kind: isGlobal && !ts.isSourceFile(holder) ? "global" : "shared" };
  }
  if (ts.isMethodDeclaration(holder)) return { kind: "self" };
  const isPerInstance = !codeAround(holder) && isInstanceScript(holder);
  if (isPerInstance && hasModifier(holder, ts.ModifierFlags.Export)) return { kind: "passed" };
  if (!isField && !ts.isObjectLiteralElement(holder) && !codeAround(holder) && !isPerInstance) return shared;
  if (!isField) {
    const origin = onward();
    return isOwn(origin) && !origin.isHeld ? { ...origin, holder } : origin;
  }
  const decorators = decoratorNamesOf(holder);
  if (decorators.some((name) => isListed("viewDecorators", name))) return { kind: "owned", isHeld: true, holder };
  const values = [...valuesOf(project, holder), ...elementsAddedTo(project, holder)].slice(0, MAX_VALUES);
  const isInput = decorators.some((name) => isListed("inputDecorators", name));
  if (isInput && !values.some(ts.isNewExpression)) return { kind: "passed", isHeld: true, holder };
  const origin =
    values.length > 0
      ? longestLived(values.map(track))
      : isFilledFromOutside(project, holder)
        ? { kind: "passed" as const }
        : onward();
  return isEverlasting(origin) || origin === NONE ? origin : { ...origin, isHeld: true, holder };
}

const MAX_VALUES = 16;

/** A public field of a component that the component never assigns is one of its properties. */
function isFilledFromOutside(project: Project, field: ts.Declaration): boolean {
  const isPublic = ts.isPropertyDeclaration(field) && !isPrivateField(field) && !isProtectedField(field);
  return isPublic && isOwnSource(field.getSourceFile()) && componentKindOf(project, field.parent) !== undefined;
}

function isGlobalBlock(node: ts.Node): boolean {
  return ts.isModuleDeclaration(node) && (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
}

function ofParameter(project: Project, node: ts.ParameterDeclaration): Origin {
  const code = node.parent;
  if (!hasBody(code)) return UNKNOWN;
  if (node.type && isOwnService(node, node.type.getText().replace(/<.*/s, ""))) return { kind: "owned", node };
  const taker = callTaking(code);
  if (taker && !project.externals.wrapsFunction(calleeName(taker))) return { kind: "transient", node };
  // The element of a directive lives exactly as long as the directive.
  const isInLiteral = ts.isObjectLiteralExpression(code.parent) || ts.isPropertyAssignment(code.parent);
  const name = nameOf(project, code);
  if (isInLiteral && code.parameters[0] === node && (isListed("mountMethods", name) || isListed("updateMethods", name)))
    return { kind: "transient", node };
  const isMethod =
    ts.isMethodDeclaration(code) ||
    ts.isSetAccessor(code) ||
    ts.isPropertyDeclaration(code.parent) ||
    prototypeMemberOf(code.parent) !== undefined;
  return { kind: isMethod && !(isInLiteral && name === "setup") ? "argument" : "passed", node };
}

function ofMember(
  { node, object, name, declaration }: Extract<Place, { kind: "member" }>,
  { project, track }: Trail<Origin>,
): Origin {
  if (declaration && hasModifier(declaration, ts.ModifierFlags.Static)) return track(declaration);
  const isOwnCode = declaration !== undefined && isOwnSource(declaration.getSourceFile());
  if (ts.isExpression(object) && isThisOrSuper(resolveAliases(project, object))) {
    if (isListed("passedMembers", name) && (!isOwnCode || !ts.isParameter(declaration)))
      return { kind: "passed", isHeld: true };
    const origin = isOwnCode ? track(declaration) : UNKNOWN;
    // A parameter property is a field too.
    if (isOwnCode && ts.isParameter(declaration)) return { ...origin, isHeld: true, holder: declaration };
    return origin.kind === "unknown" ? longestLived([origin, ...valuesAssignedTo(project, node).map(track)]) : origin;
  }
  const whole = track(object);
  const isShown =
    isOwnCode &&
    (ts.isObjectLiteralElement(declaration) || !isLongLived(whole)) &&
    !ts.isTypeElement(declaration) &&
    !ts.isParameter(declaration);
  const part = isShown && !isEverlasting(whole) ? track(declaration) : NONE;
  // What a function returns in an object is as long-lived as if it had returned it alone.
  const isReturned = isShown && ts.isObjectLiteralElement(declaration) && !part.node && isLongLived(part);
  if (isEverlasting(part) || isReturned) return part;
  return whole.node && ts.isParameter(whole.node) ? { member: name, ...whole } : whole;
}

/** What a file stores in a member that nothing declares. */
function valuesAssignedTo(project: Project, member: ts.Node): ts.Expression[] {
  if (!isMemberAccess(member)) return [];
  const namesakes = indexOf(member.getSourceFile()).names.get(memberName(member) ?? "") ?? [];
  const key = keyOf(project, member);
  return namesakes
    .slice(0, 64)
    .map(expressionNamedBy)
    .flatMap((use) => (keyOf(project, use) === key && assignmentTo(use)?.right) || []);
}

/** A function that returns a fresh object gives the caller its own; one that returns a kept object, a shared one. */
function ofBody(call: ts.CallExpression, code: Implementation, trail: Trail<Origin>): Origin {
  const origin = trail.onward();
  const { node } = origin;
  if (origin.kind === "unknown" && !origin.isHeld)
    return longestLived([origin, ofDeclaredCall(call, trail)].filter((each) => !isOwn(each) || origin === NONE));
  if (isMadeAnewBy(trail.project, code, origin)) return { kind: "owned", node: call };
  const takesKey = call.arguments.some((argument) => !ts.isLiteralExpression(argument));
  if (isEverlasting(origin))
    return { ...origin, holder: undefined, isLookedUp: origin.isLookedUp === true && takesKey };
  const receiver = methodCallOf(call)?.receiver;
  const isOfReceiver = origin.isHeld === true || origin.kind === "self";
  if (isOfReceiver && receiver && !isThisOrSuper(receiver)) {
    const whole = trail.track(receiver);
    return origin.isLookedUp && takesKey ? lookedUp(whole) : whole;
  }
  if (isOfReceiver || !node || !contains(code, node)) return origin;
  if (!ts.isParameter(node)) return { kind: origin.kind, node: call };
  // A function that gives back its argument only now and then usually makes something of its own.
  const argument = node.parent === code && !origin.isSometimesOwn ? argumentFor(node, call) : undefined;
  return argument ? lookedUp(trail.track(argument)) : UNKNOWN;
}

/** `this.answer = new Subject(); return this.answer;` keeps what it gives out only until the next call. */
export function isMadeAnewBy(project: Project, code: Implementation, { holder }: Origin): boolean {
  const stores = holder ? writesOf(project, holder).flatMap((write) => assignmentTo(write) ?? []) : [];
  return stores.some(
    (store) => codeAround(store) === code && ts.isNewExpression(unwrap(store.right)) && !isFirstFilling(project, store),
  );
}

function ofDeclaredCall(call: ts.CallExpression, { project, track }: Trail<Origin>): Origin {
  const giver = readsGetter(project, call) ? call.expression : lenderOf(project, call);
  if (giver) return track(giver);
  const name = makerNameOf(call);
  const [first] = call.arguments;
  const receiver = methodCallOf(call)?.receiver;
  const owned: Origin = { kind: "owned", node: call };
  if (isListed("refs", name)) return owned;
  if (isListed("creators", name)) {
    // `useMemo(() => getStore())` is whatever its callback gives.
    const made =
      first && isFunctionValue(first) && /^use/.test(name)
        ? longestLived(returnedValuesOf(project, first).map(track))
        : NONE;
    return isLongLived(made) ? made : owned;
  }
  // The hooks of a framework make what they return, and stop it with their caller.
  if (/^use[A-Z]/.test(name) && isDeclaredIn(project, call.expression, SCOPED_PACKAGES)) return owned;
  if (isListed("injectors", name) || asksContainer(call))
    return first && isOwnService(call, lastName(first)) ? owned : { kind: "passed" };
  // `this.register(new Emitter())` gives back its argument.
  if (first && ts.isNewExpression(unwrap(first))) return owned;
  if (first && (isListed("adapters", name) || name === "bind")) return track(first);
  const isPart = isListed("parts", name) || isListed("newParts", name);
  const isQuery = isListed("queries", name);
  if (!isPart && !isQuery && !LOOKUP_CALL.test(name)) return UNKNOWN;
  if (isQuery && findsOwnElement(call)) return lookedUp(owned);
  const origin = track(receiver ?? call.expression);
  if (origin.kind === "self") return UNKNOWN;
  const isAsLongLived = isQuery ? origin.kind === "global" : isPart || !first;
  if (isLongLived(origin) && !isAsLongLived) return UNKNOWN;
  return isQuery || name === "closest" ? lookedUp(origin) : origin;
}

/** For which object the runs of code that uses a value are counted. */
export function subjectsOf(project: Project, value: ts.Expression): Subject[] {
  return subjectsOfOrigin(localOriginOf(project, value));
}

export function subjectsOfOrigin(origin: Origin): Subject[] {
  const { kind, node, member, holder, isHeld, isLookedUp } = origin;
  const parameter: Subject | undefined =
    node && ts.isParameter(node) && kind !== "owned" ? { kind: "parameter", node, member } : undefined;
  const unknown: Subject = { kind: "unknown" };
  if (isLookedUp) return [isOwn(origin) && node && !isHeld ? { kind: "made", node } : unknown];
  if (isEverlasting(origin)) return [{ kind: "program", holder }];
  const outside = parameter ?? (kind === "passed" ? PROGRAM : kind === "unknown" ? unknown : undefined);
  if (isHeld === true || kind === "self") return [{ kind: "instance", holder }, ...(outside ? [outside] : [])];
  return [outside ?? (node ? { kind: "made", node, holder } : unknown)];
}
