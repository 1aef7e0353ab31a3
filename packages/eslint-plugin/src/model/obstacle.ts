import type ts from "typescript";

export type ObstacleKind =
  | "public"
  | "dynamic-name"
  | "escape"
  | "any"
  | "indirect"
  | "foreign-dispatch"
  | "foreign-clear"
  | "error-event"
  | "meta-event"
  | "overridden"
  | "stand-in"
  | "spy"
  | "mocked-base"
  | "bare-instance"
  | "unsupported"
  | "unknown-emitter"
  | "never-dispatched"
  | "result-used"
  | "early-use"
  | "wait"
  | "payload"
  | "script"
  | "type-error"
  | "duplicates"
  | "this"
  | "replaces"
  | "removed-during-dispatch"
  | "added-during-dispatch"
  | "copied"
  | "other-files"
  | "shared-arguments";

/** A use that keeps an event from becoming a Dispatcher, or from behaving the same as one. */
export interface Obstacle {
  readonly kind: ObstacleKind;
  readonly node: ts.Node;
  readonly detail?: string;
}
