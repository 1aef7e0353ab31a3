import type ts from "typescript";
import type { Obstacle } from "../model/obstacle.js";
import type { Reliance } from "../model/reliance/reliance.js";

export type ErrorPolicy = "rethrow" | "report";

/** The smallest change that can be made or left out by itself. */
export interface Step {
  readonly node: ts.Node;
  /** It compiles for certain. Other steps are type-checked before a rule offers them. */
  readonly isProven: boolean;
  /** The steps that are made only together, this one among them. */
  readonly partners?: readonly Step[];
  readonly reliance?: Reliance | undefined;
}

/** One event, and whether it can become a Dispatcher. */
export interface EventPlan extends Step {
  readonly owner: string;
  readonly name: string;
  /** With one of these there is nothing to write. */
  readonly obstacle: Obstacle | undefined;
  /** A way in which a Dispatcher could behave differently. The codemod refuses, and a rule only suggests. */
  readonly risk: Obstacle | undefined;
}

export function refused(owner: string, name: string, node: ts.Node, obstacle: Obstacle): EventPlan {
  return { owner, name, node, obstacle, risk: undefined, isProven: false };
}
