import path from "node:path";
import type { JSONSchema } from "@typescript-eslint/utils";
import type ts from "typescript";
import { explain } from "../migration/reasons.js";
import type { Obstacle } from "../model/obstacle.js";
import { lineOf } from "../program/syntax.js";

// Shared by the two rules that migrate code.

export const ERRORS_OPTION: JSONSchema.JSONSchema4 = {
  type: "string",
  enum: ["rethrow", "report"],
  description: "The error policy that fixes write. `rethrow` keeps errors reaching the dispatching code.",
};

/** Fills `{{reason}}` and `{{line}}` for a report on a node. */
export function obstacleData(obstacle: Obstacle, reported: ts.Node): { reason: string; line: number | string } {
  const [file, line] = [obstacle.node.getSourceFile(), lineOf(obstacle.node)];
  const isHere = file === reported.getSourceFile();
  return { reason: explain(obstacle), line: isHere ? line : `${line} of ${path.basename(file.fileName)}` };
}
