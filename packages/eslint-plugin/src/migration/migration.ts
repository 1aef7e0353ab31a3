import type ts from "typescript";
import type { Draft } from "./draft.js";
import { refused, type EventPlan, type Step } from "./plan.js";

/** The steps for one emitter, callback field or listener list. They are written together because they share text. */
export interface Migration {
  readonly declaration: ts.Declaration;
  readonly events: readonly EventPlan[];
  /** Removing the emitter itself. It happens only together with all of `events`. */
  readonly retirement?: Step | undefined;
  write(draft: Draft, chosen: ReadonlySet<Step>): void;
}

export function refusedMigration(declaration: ts.Declaration, ...event: Parameters<typeof refused>): Migration {
  return { declaration, events: [refused(...event)], write: () => undefined };
}
