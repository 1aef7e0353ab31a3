import { repairOfDuplicate } from "../migration/cleanups/repairs.js";
import { duplicatesIn, type Duplicate } from "../model/lifetimes/duplicates.js";
import type { Repeater } from "../model/lifetimes/repetition.js";
import { nameOf } from "../program/calls.js";
import type { Project } from "../program/project.js";
import { lineOf } from "../program/syntax.js";
import { createRule } from "./create-rule.js";
import { calleeOf, code, listenerPhrase } from "./wording/lifetimes.js";

export const noDuplicateSubscription = createRule({
  name: "no-duplicate-subscription",
  meta: {
    type: "problem",
    docs: { description: "Disallow a subscription that piles up" },
    hasSuggestions: true,
    schema: [],
    defaultOptions: [{}],
    messages: {
      repeated:
        "{{source}} gets one more {{listener}} each time {{repeater}} (line {{line}}) runs, and the earlier ones stay.",
      loop: "{{source}} gets the same {{listener}} again on each pass of the loop on line {{line}}.",
      twice: "{{source}} already has this {{listener}} from line {{line}}, so it runs twice for each event.",
      inTeardown:
        "This teardown adds the {{listener}} of line {{line}} to {{source}} again, where it should remove it.",
      remove: "Remove the listener instead.",
    },
  },
  *check({ project, file }) {
    for (const duplicate of duplicatesIn(project, file)) {
      const { subscription, reason } = duplicate;
      const edits = repairOfDuplicate(project, duplicate);
      yield {
        node: calleeOf(subscription),
        messageId: reason,
        data: {
          source: code(subscription.source),
          listener: listenerPhrase(project, subscription),
          ...causeOf(project, duplicate),
        },
        suggestions: edits ? [{ messageId: "remove" as const, edits }] : [],
      };
    }
  },
});

function causeOf(project: Project, duplicate: Duplicate): { line: number; repeater?: string } {
  if (duplicate.reason === "loop") return { line: lineOf(duplicate.loop) };
  if (duplicate.reason !== "repeated") return { line: lineOf(calleeOf(duplicate.original)) };
  const { path, subscription } = duplicate.repeater;
  return {
    line: lineOf(subscription ? calleeOf(subscription) : path[0]),
    repeater: repeaterPhrase(project, duplicate.repeater),
  };
}

function repeaterPhrase(project: Project, { kind, path, subscription }: Repeater): string {
  if (subscription)
    return `the ${subscription.event ? listenerPhrase(project, subscription) : `listener of ${code(subscription.source)}`}`;
  const name = nameOf(project, path[0]);
  return kind === "timer" ? "the interval's callback" : name ? `\`${name}\`` : "this component";
}
