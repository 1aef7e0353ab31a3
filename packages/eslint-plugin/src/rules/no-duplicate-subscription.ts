import type ts from "typescript";
import { repairOfDuplicate } from "../migration/cleanups/repairs.js";
import { duplicatesIn, type Duplicate } from "../model/lifetimes/duplicates.js";
import { nameOf } from "../program/calls.js";
import type { Project } from "../program/project.js";
import { lineOf } from "../program/syntax.js";
import { createRule } from "./create-rule.js";
import { calleeOf, code, listenerPhrase, placePhrase, triggerNodeOf, triggerPhrase } from "./wording/lifetimes.js";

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
        "{{source}} gets one more {{listener}} each time {{repeater}} ({{place}}) runs, and the earlier ones stay.",
      eachCall:
        "{{source}} gets one more {{listener}} on each call of {{repeater}}, and the earlier ones stay. Use `once`, or remove it.",
      loop: "{{source}} gets the same {{listener}} again on each pass of the loop on line {{line}}.",
      twice: "{{source}} already has this {{listener}} from line {{line}}, so it runs twice for each event.",
      inTeardown:
        "This teardown adds the {{listener}} of line {{line}} to {{source}} again, where it should remove it.",
      remove: "Remove the listener instead.",
      removeFirst: "Remove the listener before it is added again.",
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
        related: [
          {
            node: explanationOf(duplicate),
            text: "original" in duplicate ? "It is first added here" : "This runs again and again",
          },
        ],
        suggestions: edits
          ? [{ messageId: reason === "inTeardown" ? ("remove" as const) : ("removeFirst" as const), edits }]
          : [],
      };
    }
  },
});

function causeOf(project: Project, duplicate: Duplicate): Record<string, string | number> {
  if (duplicate.reason === "loop") return { line: lineOf(duplicate.loop) };
  if (duplicate.reason === "eachCall") return { repeater: `\`${nameOf(project, duplicate.method)}\`` };
  if (duplicate.reason !== "repeated") return { line: lineOf(calleeOf(duplicate.original)) };
  const { repetition, subscription } = duplicate;
  return {
    place: placePhrase(triggerNodeOf(repetition), subscription.call),
    repeater: triggerPhrase(project, repetition),
  };
}

function explanationOf(duplicate: Duplicate): ts.Node {
  if (duplicate.reason === "loop") return duplicate.loop;
  if (duplicate.reason === "eachCall") return duplicate.method;
  return duplicate.reason === "repeated" ? triggerNodeOf(duplicate.repetition) : calleeOf(duplicate.original);
}
