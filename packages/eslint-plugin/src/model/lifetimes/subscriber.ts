// Whose life a subscription belongs to.
import type ts from "typescript";
import { isReachedFrom } from "../../program/calls.js";
import type { Implementation } from "../../program/functions.js";
import type { Project } from "../../program/project.js";

export interface Subscriber {
  /**
   * An `effect` or a `component` comes and goes as its framework decides. An `object` is an instance of a class, or
   * what a factory returns. A `function` has no end that the code shows, and the `module` has none at all.
   */
  readonly kind: "effect" | "component" | "object" | "function" | "module";
  readonly node: ts.Node;
  /** Empty if it has none. */
  readonly name: string;
  readonly teardowns: readonly Implementation[];
  /** The name of a teardown that it inherits, or that its framework would call. */
  readonly expectedTeardown?: string;
  /** The teardown is the `stop` to the `start` that subscribes. */
  readonly isPaired?: boolean;
  /** An instance of a constructor function, whose `node` is that or one of its methods. */
  readonly hasPrototype?: boolean;
}

/** Whether a framework decides when it ends. */
export function isManaged({ kind }: Subscriber): boolean {
  return kind === "effect" || kind === "component";
}

export function hasEnd(subscriber: Subscriber): boolean {
  return isManaged(subscriber) || subscriber.teardowns.length > 0 || subscriber.expectedTeardown !== undefined;
}

/** Whether a node runs as a subscriber ends. */
export function isTornDownAt(project: Project, { teardowns }: Subscriber, node: ts.Node): boolean {
  return teardowns.some((teardown) => isReachedFrom(project, teardown, node));
}
