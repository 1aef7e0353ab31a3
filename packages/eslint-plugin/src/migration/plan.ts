import type ts from "typescript";
import type { Obstacle } from "../model/obstacle.js";
import type { Reliance } from "../model/reliance/reliance.js";
import type { Draft } from "./draft.js";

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

/** A way in which a Dispatcher could behave differently, beyond its guarantees. */
export interface Risk extends Obstacle {
  /** Nothing in the code suggests that it happens; it only cannot be ruled out. */
  readonly isRemote?: boolean;
}

/** One event, and whether it can become a Dispatcher. */
export interface EventPlan extends Step {
  readonly owner: string;
  readonly name: string;
  /** With one of these there is nothing to write. */
  readonly obstacle: Obstacle | undefined;
  readonly risk: Risk | undefined;
}

/** The steps for one emitter, callback field or listener list. They are written together because they share text. */
export interface Migration {
  readonly declaration: ts.Declaration;
  readonly events: readonly EventPlan[];
  /** Removing the emitter itself. It happens only together with all of `events`. */
  readonly retirement?: Step | undefined;
  write(draft: Draft, chosen: ReadonlySet<Step>): void;
}

export function refused(owner: string, name: string, node: ts.Node, obstacle: Obstacle): EventPlan {
  return { owner, name, node, obstacle, risk: undefined, isProven: false };
}

export function refusedMigration(declaration: ts.Declaration, ...event: Parameters<typeof refused>): Migration {
  return { declaration, events: [refused(...event)], write: () => undefined };
}
