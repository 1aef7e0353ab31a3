import type { JSONSchema } from "@typescript-eslint/utils";
import { explain } from "../migration/reasons.js";
import type { Obstacle } from "../model/obstacle.js";
import { lineOf } from "../program/syntax.js";

// Shared by the two rules that migrate code.

export const ERRORS_OPTION: JSONSchema.JSONSchema4 = {
  type: "string",
  enum: ["rethrow", "report"],
  description: "The error policy that fixes write. `rethrow` keeps errors reaching the dispatching code.",
};

/** Fills `{{reason}}` and `{{line}}`. */
export function obstacleData(obstacle: Obstacle): { reason: string; line: number } {
  return { reason: explain(obstacle), line: lineOf(obstacle.node) };
}
