import ts from "typescript";
import { initializerOf, storedValuesOf } from "../../program/bindings.js";
import {
  argumentFor,
  branchesOf,
  hasBody,
  implementationOf,
  isStandardCall,
  returnedValuesOf,
} from "../../program/functions.js";
import {
  COLLECTION_CONSTRUCTORS,
  ELEMENT_METHODS,
  LOOKUP_NAME,
  PASSED_MEMBERS,
  PROVIDERS,
} from "../../catalog/ownership-names.js";
import { VIEW_METHODS } from "../../catalog/view-names.js";
import { operationOf } from "../operations.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { ownerTypeOf } from "../runtime.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  calleeName,
  declaredName,
  hasModifier,
  isMemberAccess,
  isNullish,
  isThisOrSuper,
  memberName,
  methodCallOf,
} from "../../program/syntax.js";
import { memberUnderCasts, typeOf } from "../../program/types.js";
import { actsFor, classOfMember } from "./classes.js";
import { elementsAddedTo, suppliesOf } from "./supplies.js";

/**
 * How code came by an object. It is its `own` if it made it or had it made; `found` by a search that may also have
 * made it; `delivered` to a callback; or `passed`, `imported` or `global`, which leave no doubt that it is borrowed.
 */
export type Route = "own" | "found" | "delivered" | "passed" | "imported" | "global";

export interface Origin {
  readonly route: Route;
  /** Another class, in one of whose fields the object was reached. */
  readonly holder?: ts.ClassLikeDeclaration;
}

const OWN: readonly Origin[] = [{ route: "own" }];

export function isBorrowed({ route }: Origin): boolean {
  return route === "passed" || route === "imported" || route === "global";
}

/** Everywhere that a value can come from, as far as its own file tells. */
export function originsOf(project: Project, expression: ts.Expression): readonly Origin[] {
  return distinct(branchesOf(expression).flatMap((branch) => traced(project, branch, originsOfBranch)));
}

/** The origins of `object[name]`, which `member` declares. */
function originsOfMember(
  project: Project,
  object: ts.Expression,
  member: ts.Declaration | undefined,
): readonly Origin[] {
  const isLocal = member?.getSourceFile() === object.getSourceFile();
  const holder = member && classOfMember(member);
  if (isThisOrSuper(resolveAliases(project, object)) || (holder && actsFor(project, object, holder))) {
    if (member && isLocal) return traced(project, member, originsOfBinding);
    return member && PASSED_MEMBERS.has(declaredName(member) ?? "") ? [{ route: "passed" }] : OWN;
  }
  const origins = originsOf(project, object);
  // A field of type `T` holds what it was given: its class is only a box.
  if (holder && !typeOf(project, member).isTypeParameter()) return origins.map(({ route }) => ({ route, holder }));
  if (!member || !ts.isObjectLiteralElement(member) || origins.some(isBorrowed)) return origins;
  if (isLocal) return traced(project, member, originsOfBinding);
  return isOwnSource(member.getSourceFile()) ? [{ route: "imported" }] : origins;
}

function distinct(origins: readonly Origin[]): Origin[] {
  const found: Origin[] = [];
  for (const origin of origins) {
    if (!found.some(({ route, holder }) => route === origin.route && holder === origin.holder)) found.push(origin);
  }
  return found;
}

const tracesOf = memoize((): Map<ts.Node, readonly Origin[]> => new Map());

/** Remembers an answer. A value that comes round to itself adds nothing to its own origins. */
function traced<Node extends ts.Node>(
  project: Project,
  node: Node,
  trace: (project: Project, node: Node) => readonly Origin[],
): readonly Origin[] {
  const traces = tracesOf(project, project);
  let origins = traces.get(node);
  if (!origins) {
    traces.set(node, []);
    traces.set(node, (origins = distinct(trace(project, node))));
  }
  return origins;
}

function originsOfAll(project: Project, values: readonly ts.Expression[]): readonly Origin[] {
  return values.flatMap((value) => originsOf(project, value));
}

function originsOfBranch(project: Project, value: ts.Expression): readonly Origin[] {
  if (isNullish(value)) return [];
  if (ts.isIdentifier(value)) return originsOfName(project, value);
  if (isMemberAccess(value)) {
    const member =
      declarationOf(project, value) ??
      memberUnderCasts(project, value.expression, memberName(value) ?? "")?.valueDeclaration;
    return originsOfMember(project, value.expression, member);
  }
  if (ts.isCallExpression(value)) return originsOfResult(project, value);
  if (ts.isArrayLiteralExpression(value) && value.elements.length > 0) return originsOfAll(project, value.elements);
  return OWN;
}

function originsOfName(project: Project, name: ts.Identifier): readonly Origin[] {
  if (name.text === "exports" || name.text === "module") return OWN;
  const symbol = project.checker.getSymbolAtLocation(name);
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) return [{ route: "imported" }];
  const declaration = declarationOf(project, name);
  if (declaration?.getSourceFile() !== name.getSourceFile()) return [{ route: "global" }];
  if (hasModifier(declaration, ts.ModifierFlags.Ambient)) return [{ route: "global" }];
  return traced(project, declaration, originsOfBinding);
}

function originsOfBinding(project: Project, declaration: ts.Declaration): readonly Origin[] {
  if (ts.isShorthandPropertyAssignment(declaration)) return originsOf(project, declaration.name);
  if (ts.isGetAccessor(declaration) && hasBody(declaration)) {
    return originsOfAll(project, returnedValuesOf(project, declaration));
  }
  const stored = originsOfAll(project, storedValuesOf(project, declaration));
  // A default is a stand-in for what the caller passes, and makes nothing the callee's.
  const assigned = initializerOf(declaration) ? [] : stored;
  if (ts.isParameter(declaration)) return [...originsOfParameter(project, declaration), ...assigned];
  if (ts.isBindingElement(declaration)) return [...originsOfElement(project, declaration), ...assigned];
  if (ts.isVariableDeclaration(declaration) && ts.isForOfStatement(declaration.parent.parent)) {
    return originsOf(project, declaration.parent.parent.expression);
  }
  const elements = originsOfAll(project, elementsAddedTo(project, declaration));
  if (elements.length > 0) return elements;
  if (stored.length > 0) return stored;
  return ts.isPropertyDeclaration(declaration) ? [{ route: "found" }] : OWN;
}

function originsOfElement(project: Project, element: ts.BindingElement): readonly Origin[] {
  const whole = element.parent.parent;
  const object = ts.isVariableDeclaration(whole) ? whole.initializer : undefined;
  if (!object || !ts.isObjectBindingPattern(element.parent)) return traced(project, whole, originsOfBinding);
  const key = (element.propertyName ?? element.name).getText();
  return originsOfMember(project, object, typeOf(project, object).getProperty(key)?.valueDeclaration);
}

function originsOfParameter(project: Project, parameter: ts.ParameterDeclaration): readonly Origin[] {
  const given = suppliesOf(project, parameter).map((supply): readonly Origin[] => {
    return typeof supply === "string" ? [{ route: supply }] : originsOf(project, supply);
  });
  // A helper acts for its callers, and one that lends it someone else's object is enough.
  return given.find((origins) => origins.length > 0 && origins.every(isBorrowed)) ?? given.flat();
}

function originsOfResult(project: Project, call: ts.CallExpression): readonly Origin[] {
  const operation = operationOf(project, call);
  if (operation?.method.returns === "source") return originsOf(project, operation.source);
  const method = methodCallOf(call);
  // `hub.dispatcher(name)` is a part of the hub.
  if (method && VIEW_METHODS.has(method.name) && ownerTypeOf(project, typeOf(project, method.receiver))) {
    return originsOf(project, method.receiver);
  }
  const implementation = implementationOf(project, call.expression);
  if (implementation?.getSourceFile() === call.getSourceFile() && (!method || isThisOrSuper(method.receiver))) {
    return returnedValuesOf(project, implementation).flatMap((value) => {
      const source = declarationOf(project, value);
      const isEchoed = source !== undefined && ts.isParameter(source) && source.parent === implementation;
      return originsOf(project, (isEchoed ? argumentFor(source, call) : undefined) ?? value);
    });
  }
  const name = calleeName(call);
  if (name === "require" || call.expression.kind === ts.SyntaxKind.ImportKeyword) return [{ route: "imported" }];
  if (PROVIDERS.has(name)) return [{ route: "passed" }];
  if (method && isStandardCall(project, call)) {
    const isStatic = ts.isIdentifier(method.receiver) && COLLECTION_CONSTRUCTORS.has(method.receiver.text);
    if (isStatic) return name === "create" ? OWN : originsOfAll(project, call.arguments.slice(0, 1));
    if (ELEMENT_METHODS.has(name) && !/map$/i.test(name)) return originsOf(project, method.receiver);
  }
  if (!LOOKUP_NAME.test(name)) return OWN;
  const finder = declarationOf(project, call.expression);
  if (!method || !finder || !isOwnSource(finder.getSourceFile())) return [{ route: "found" }];
  const holder = ts.isClassLike(finder.parent) && !actsFor(project, call, finder.parent) ? finder.parent : undefined;
  return originsOf(project, method.receiver).map((origin) => (holder ? { ...origin, holder } : origin));
}
