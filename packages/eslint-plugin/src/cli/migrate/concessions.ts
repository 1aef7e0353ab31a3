import ts from "typescript";
import type { Kept } from "../../migration/error-options.js";
import type { Step } from "../../migration/plan.js";
import { classNameOf, declaredName, isAssignment, lastName } from "../../program/syntax.js";
import { placeOf, type Place } from "./refusals.js";

/** An option that gives up a guarantee, with the line that asks for it. */
export interface Concession extends Place {
  readonly name: string;
  readonly option: string;
  readonly reason: string;
}

export function concessionsOf(name: string, { veto, nesting, stopOn }: Kept = {}): Concession[] {
  const option = stopOn ? `stopOn: ${JSON.stringify(stopOn)}` : 'errors: "stop"';
  return [
    veto && { ...placeOf(veto), name, option, reason: "a listener throws" },
    nesting && { ...placeOf(nesting), name, option: "maxDepth: Infinity", reason: "a listener dispatches it again" },
  ].filter((one) => one !== undefined);
}

/** The class, field or variable that a step makes safe. */
export function emitterNameOf({ node }: Step): string {
  const owner = ts.findAncestor(node, ts.isClassLike);
  const isHolder = (outer: ts.Node): boolean | "quit" =>
    ts.isFunctionLike(outer) ? "quit" : isAssignment(outer) || ts.hasOnlyExpressionInitializer(outer);
  const holder = ts.isNewExpression(node) ? ts.findAncestor(node.parent, isHolder) : undefined;
  const held = holder && (isAssignment(holder) ? lastName(holder.left) : declaredName(holder));
  const maker = ts.findAncestor(node, ts.isFunctionLike);
  const outer = owner ? classNameOf(owner) : maker && (declaredName(maker) ?? declaredName(maker.parent));
  return [outer, held].filter(Boolean).join(".") || "an unnamed emitter";
}
