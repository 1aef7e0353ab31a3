// What one run of an effect leaves on a source that the next run finds again.
import ts from "typescript";
import { STABLE_VALUE } from "../../catalog/react.js";
import { indexOf } from "../../program/file-index.js";
import { callTaking } from "../../program/functions.js";
import { localHolderOf, resolveValue } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import type { Project } from "../../program/project.js";
import { contains, rootOf } from "../../program/syntax.js";
import { dependenciesOf, isEffect } from "./hooks.js";
import type { Situation } from "./situation.js";
import type { Subscriber } from "./subscriber.js";

/** The call of `useEffect`, or the like, that a subscriber is. */
export function hookOf({ kind, node }: Subscriber): ts.CallExpression | undefined {
  const hook = kind === "effect" && isEffect(node) ? callTaking(node) : undefined;
  return hook && ts.isCallExpression(hook) ? hook : undefined;
}

/** What an effect stores anew on each run has no listener from the run before. */
export function renewsSource(project: Project, { subscriber, source }: Situation): boolean {
  return indexOf(source.getSourceFile()).assignments.some(
    (store) => contains(subscriber.node, store) && keyOf(project, store.left) === keyOf(project, source),
  );
}

/** Whether the variable that holds the source is there before the effect runs. */
export function isFromOutsideEffect(project: Project, situation: Situation): boolean {
  const { subscriber, source } = situation;
  const holder =
    hookOf(subscriber) &&
    [source, resolveValue(project, source)]
      .map((each) => localHolderOf(project, rootOf(each)))
      .find((each) => each && !contains(subscriber.node, each));
  return holder !== undefined && !renewsSource(project, situation);
}

/** Whether an effect depends on more than its source, and adds another listener on each run. */
export function runsAgainOnSource(project: Project, { subscription, subscriber, source }: Situation): boolean {
  const hook = hookOf(subscriber);
  // React's setters are one function for good, and the DOM drops a second copy.
  if (!hook || (subscription.library?.dropsDuplicates && STABLE_VALUE.test(subscription.listener?.getText() ?? "")))
    return false;
  const dependencies = dependenciesOf(hook);
  const ownKey = keyOf(project, rootOf(source));
  return dependencies === "always" || dependencies.some((name) => keyOf(project, rootOf(name)) !== ownKey);
}
