import ts from "typescript";
import { storedValuesOf } from "../program/bindings.js";
import { argumentFor, implementationOf, type Implementation } from "../program/functions.js";
import { usesIn, type Reach } from "../program/reach.js";
import { declarationOf } from "../program/symbols.js";
import { callOf, forEachDescendant, isThis, methodCallOf, unwrap } from "../program/syntax.js";

/** A place that adds a listener to an event, removes one, or dispatches it. */
export interface Site {
  readonly node: ts.Node;
  readonly source: ts.Expression | undefined;
  readonly listener: ts.Expression | undefined;
  /** The listener's `this`, where that is part of its identity. */
  readonly context?: ts.Expression | undefined;
}

/** The functions that a listener can be, as far as the code shows. */
export function bodiesOf(reach: Reach, listener: ts.Expression, depth = 3): Implementation[] {
  const bound = methodCallOf(unwrap(listener));
  const body = implementationOf(reach.project, bound?.name === "bind" ? bound.receiver : listener);
  const parameter = declarationOf(reach.project, listener);
  if (body || !parameter || !ts.isParameter(parameter) || depth === 0) return body ? [body] : [];
  const calls = usesIn(reach, parameter.parent).flatMap((use) => callOf(use) ?? []);
  return calls.flatMap((call) => argumentFor(parameter, call) ?? []).flatMap((one) => bodiesOf(reach, one, depth - 1));
}

/** Whether a listener reads the `this` that it is called with. */
export function usesThis(reach: Reach, listener: ts.Expression): boolean {
  const isBound = (value: ts.Expression): boolean => methodCallOf(unwrap(value))?.name === "bind";
  const isFree = (body: Implementation): boolean =>
    !ts.isArrowFunction(body) && !(ts.isMethodDeclaration(body) && storedValuesOf(reach.project, body).some(isBound));
  return !isBound(listener) && bodiesOf(reach, listener).filter(isFree).some(readsThis);
}

function readsThis({ body }: Implementation): boolean {
  let found = false;
  forEachDescendant(body, (node) => {
    found ||= isThis(node);
    return ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) ? "skip" : undefined;
  });
  return found;
}
