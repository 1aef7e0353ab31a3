import ts from "typescript";
import { memoize, type Project } from "../../program/project.js";
import { PROGRAM, type Subject } from "../../program/runs.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { chainOf, type Chain } from "./observables.js";
import { isLongLived, isOwn, localOriginOf, originOf, subjectsOfOrigin, type Origin } from "./origins.js";
import type { Subscriber } from "./subscriber.js";
import { subscriberOf } from "./subscribers.js";

/** A subscription, with the two lives that it ties together. */
export interface Situation {
  readonly subscription: Subscription;
  readonly subscriber: Subscriber;
  /** What lives on: for an rxjs chain, where it starts. */
  readonly source: ts.Expression;
  readonly origin: Origin;
  readonly chain?: Chain;
}

export const situationOf = memoize((project, subscription: Subscription): Situation => {
  const chain = subscription.library?.family === "rxjs" ? chainOf(project, subscription.source) : undefined;
  const source = chain?.source ?? subscription.source;
  const origin = chain?.origin ?? originOf(project, subscription.keeper ?? source);
  return { subscription, subscriber: subscriberOf(project, subscription.call), source, origin, chain };
});

/** The objects for which the runs of a subscribe call are counted. */
export function subjectsIn(project: Project, { subscription: { keeper }, source, origin }: Situation): Subject[] {
  if (keeper) return isLongLived(origin) ? [PROGRAM] : [{ kind: "unknown" }];
  // A chain knows more than the expression that it starts from: a clock, or what a method returns.
  const local = localOriginOf(project, source);
  const isView = ts.isCallExpression(source) && local.kind !== origin.kind && (!local.node || isOwn(local));
  return subjectsOfOrigin(isView ? origin : local);
}

export type LeakReason =
  /** Nothing ends it. */
  | "unended"
  /** Its handle is kept and not disposed, or its signal is never aborted. */
  | "undisposed"
  | "unaborted"
  | "overwritten"
  /** Its cleanup is never called, or not by the teardown. */
  | "deadCleanup"
  | "notInTeardown"
  /** One path misses the cleanup. */
  | "earlyReturn"
  | "rejection"
  | "guarded"
  | "late"
  | "settles"
  | "callsBack"
  | "pastDeadline"
  /** Other code drops the function that would end it. */
  | "lostCleanup"
  /** Code that makes its subscriber again and again never ends that. */
  | "abandoned"
  /** The source is replaced, and the old one keeps the listener. */
  | "swapped"
  | NonNullable<Chain["flaw"]>["reason"];

export interface Cause {
  readonly reason: LeakReason;
  /** What the reason is about: a holder, an exit, a cleanup, an operator. */
  readonly node?: ts.Node;
}
