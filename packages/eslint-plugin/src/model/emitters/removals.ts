// Whether a Dispatcher would remove the same subscriptions as an emitter's `off`.
import ts from "typescript";
import { initializerOf } from "../../program/bindings.js";
import { hasBody, implementationOf, returnedValuesOf, type Implementation } from "../../program/functions.js";
import type { Project } from "../../program/project.js";
import type { Reach } from "../../program/reach.js";
import { isInConstructorOf } from "../../program/runs.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import { declaredName, enclosingClass, isFunctionValue, isMemberAccess, isThis } from "../../program/syntax.js";
import type { Obstacle } from "../obstacle.js";
import { runsOnceFor } from "../once.js";
import { ANY_EMITTER, emitterMethodOf } from "./calls.js";
import type { EmitterCall, EmitterEvent } from "./types.js";

/** eventemitter3's `off` without a context removes the listener under every context. A home-made one misses a `once`. */
export function removalMismatchOf(reach: Reach, event: EmitterEvent): Obstacle | undefined {
  const isHidden = ({ method }: EmitterCall): boolean => !!method.once && !!event.emitter.behaviour.hidesOnceListeners;
  const mismatch = event.calls.find((link) => {
    if (link.method.action !== "unsubscribe" || !link.listener || link.context) return false;
    const additions = additionsRemovedBy(reach.project, event, link);
    return additions.some(isHidden) || (additions.some(({ context }) => context) && !impliesThis(reach, event, link));
  });
  return mismatch && { kind: "unsupported", node: mismatch.callee };
}

/** Whether an `off` without a context can only meet the listener that its own object added, with itself as context. */
export function impliesThis(reach: Reach, event: EmitterEvent, removal: EmitterCall): boolean {
  const { project } = reach;
  const { listener, method, context } = removal;
  if (method.action !== "unsubscribe" || context || !listener || !isMemberAccess(listener)) return false;
  const declaration = isThis(listener.expression) ? declarationOf(project, listener) : undefined;
  const owner = declaration && enclosingClass(declaration);
  if (!declaration || !owner) return false;
  // A method is one function for all instances, so that each would remove the others' too.
  const value = initializerOf(declaration);
  const isOwnFunction = !!value && isFunctionValue(value);
  const isOwnAddition = (addition: EmitterCall): boolean =>
    addition.context?.getText() === "this" &&
    addition.listener?.getText() === listener.getText() &&
    (isOwnFunction || (isInConstructorOf(owner, addition.call) && runsOnceFor(reach, addition.call, undefined)));
  const additions = additionsRemovedBy(project, event, removal);
  return additions.length > 0 && additions.every(isOwnAddition);
}

function additionsRemovedBy(project: Project, { calls }: EmitterEvent, removal: EmitterCall): EmitterCall[] {
  const identityOf = ({ listener }: EmitterCall): ts.Declaration | undefined => {
    const declaration = listener && declarationOf(project, resolveAliases(project, listener));
    return declaration && !ts.isParameter(declaration) ? declaration : undefined;
  };
  const removed = identityOf(removal);
  return calls.filter((link) => link.method.action === "subscribe" && (!removed || identityOf(link) === removed));
}

/** The functions that an emitter's own `on` returns, to take a listener off again. */
export function removersOf(project: Project, method: ts.Node): Implementation[] {
  const isAdder = emitterMethodOf(ANY_EMITTER, declaredName(method))?.action === "subscribe";
  const results = isAdder && hasBody(method) ? returnedValuesOf(project, method) : [];
  return results.flatMap((result) => implementationOf(project, result) ?? []);
}
