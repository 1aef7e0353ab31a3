import type ts from "typescript";
import { explain, REASONS } from "../../migration/reasons.js";
import type { Obstacle } from "../../model/obstacle.js";
import { lineOf } from "../../program/syntax.js";

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** Why a step is left out, and the line in the way. */
export interface Refusal extends Place {
  readonly title: string;
  readonly reason: string;
}

export function placeOf(node: ts.Node): Place {
  return { file: node.getSourceFile().fileName, line: lineOf(node) };
}

export function refusalOf(obstacle: Obstacle): Refusal {
  return { ...placeOf(obstacle.node), title: REASONS[obstacle.kind].title, reason: explain(obstacle) };
}
