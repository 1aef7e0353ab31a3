import ts from "typescript";
import { storedValuesOf } from "../program/bindings.js";
import { callersOf } from "../program/callers.js";
import { declarationNaming, wrappedBy } from "../program/calls.js";
import { hasBody, implementationOf, type Implementation } from "../program/functions.js";
import { isOwnSource } from "../program/packages.js";
import type { Project } from "../program/project.js";
import type { Reach } from "../program/reach.js";
import { forEachDescendant, isThis, methodCallOf, unwrap } from "../program/syntax.js";
import { createTracker, MAX_ALTERNATIVES, type Place, type Trail } from "../program/values.js";

/** A place that adds a listener to an event, removes one, or dispatches it. */
export interface Site {
  readonly node: ts.Node;
  readonly source: ts.Expression | undefined;
  readonly listener: ts.Expression | undefined;
  /** The listener's `this`, where that is part of its identity. */
  readonly context?: ts.Expression | undefined;
}

/** A function, by the place that makes it. */
export interface Origin {
  readonly node: ts.Node;
  /** Missing for another package's. */
  readonly body?: Implementation | undefined;
  readonly isBound?: boolean;
}

export interface Functions {
  readonly origins: readonly Origin[];
  /** The functions that it comes through as an argument. */
  readonly takers: readonly Implementation[];
  /** It can also be one that the program does not show. */
  readonly isOpen: boolean;
}

const only = (origin: Origin): Functions => ({ origins: [origin], takers: [], isOpen: false });

/** The functions that an expression can be. */
export const functionsOf = createTracker<Functions>({
  unknown: { origins: [], takers: [], isOpen: true },
  join: (all) => ({
    origins: [...new Set(all.flatMap(({ origins }) => origins))],
    takers: [...new Set(all.flatMap(({ takers }) => takers))],
    isOpen: all.some(({ isOpen }) => isOpen),
  }),
  read,
});

function read(place: Place, { project, track, onward }: Trail<Functions>): Functions {
  const { node } = place;
  if (place.kind === "parameter") {
    const [given, taker] = [onward(), place.node.parent];
    if (!hasBody(taker)) return given;
    const { calls, handovers, isOpen } = callersOf(project, taker);
    const hasMore = isOpen || handovers.length > 0 || calls.length > MAX_ALTERNATIVES;
    return { ...given, takers: [taker, ...given.takers], isOpen: given.isOpen || hasMore };
  }
  if (place.kind === "result") {
    const wrapped = wrappedBy(project, place.node);
    if (!wrapped) return place.code ? onward() : only({ node });
    const inner = track(wrapped);
    const isBound = methodCallOf(node)?.name === "bind";
    return { ...inner, origins: inner.origins.map((one) => ({ ...one, node, isBound: isBound || !!one.isBound })) };
  }
  if (place.kind === "member" && place.declaration && !isOwnSource(place.declaration.getSourceFile())) {
    return only({ node: place.declaration });
  }
  if (place.kind === "member" && !place.declaration) return { origins: [], takers: [], isOpen: true };
  if (place.kind === "holder" && !isOwnSource(node.getSourceFile())) return only({ node });
  const body = ts.isAccessor(node) ? undefined : bodyOf(project, node);
  if (!body) return onward();
  // `this.method = this.method.bind(this)`.
  const isBound = ts.isMethodDeclaration(node) && storedValuesOf(project, node).some(isBinding);
  return only({ node: body, body, isBound });
}

function bodyOf(project: Project, node: ts.Node): Implementation | undefined {
  if (hasBody(node)) return node;
  const isOverload = ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node);
  return isOverload && node.name && ts.isIdentifier(node.name) ? implementationOf(project, node.name) : undefined;
}

function isBinding(value: ts.Expression): boolean {
  return methodCallOf(unwrap(value))?.name === "bind";
}

/** The code that a listener can be, as far as the program shows. */
export function bodiesOf({ project }: Reach, listener: ts.Expression): Implementation[] {
  return [...new Set(functionsOf(project, listener).origins.flatMap(({ body }) => body ?? []))];
}

/** Whether code that cannot be read may supply the listener. */
export function mayBeUnseen(reach: Reach, listener: ts.Expression): boolean {
  const { takers, isOpen } = functionsOf(reach.project, listener);
  return isOpen || takers.some((taker) => isCallableFromOutside(reach, taker));
}

export function isCallableFromOutside(reach: Reach, code: Implementation): boolean {
  const declaration = ts.isConstructorDeclaration(code) ? code.parent : declarationNaming(reach.project, code);
  return !!declaration && reach.isExposed(declaration);
}

/** Whether a listener reads the `this` that it is called with. */
export function usesThis({ project }: Reach, listener: ts.Expression): boolean {
  return functionsOf(project, listener).origins.some(
    ({ body, isBound }) => body && !isBound && !ts.isArrowFunction(body) && readsThis(body),
  );
}

function readsThis({ body }: Implementation): boolean {
  let found = false;
  forEachDescendant(body, (node) => {
    found ||= isThis(node);
    return ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) ? "skip" : undefined;
  });
  return found;
}
