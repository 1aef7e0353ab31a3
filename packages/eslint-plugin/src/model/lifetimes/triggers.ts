import type ts from "typescript";
import type { Entry, Frequency } from "../../program/runs.js";
import type { Subscription } from "../subscriptions/listener-calls.js";

/** What runs code again and again. */
export interface Trigger {
  readonly kind:
    "listener" | "handler" | "timer" | "loop" | "request" | "update" | "render" | "effect" | "mount" | "restart";
  /** The line that shows it. */
  readonly node: ts.Node;
  /** The subscription whose listener the code is. */
  readonly subscription?: Subscription;
}

export type Repetition = Extract<Frequency<Trigger>, { kind: "often" }>;

export function often(kind: Trigger["kind"], node: ts.Node, subscription?: Subscription): Entry<Trigger> {
  return {
    kind: "often",
    trigger: { kind, node, subscription },
    keepsArguments: kind === "render" || kind === "mount",
  };
}

export function isBounded({ kind }: Frequency<Trigger>): boolean {
  return kind === "once" || kind === "few";
}
