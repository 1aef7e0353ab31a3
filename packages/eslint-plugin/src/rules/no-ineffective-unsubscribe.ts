import type ts from "typescript";
import { repairOfRemoval } from "../migration/cleanups/repairs.js";
import { insertAfter, insertBefore } from "../migration/edits.js";
import { styleOf } from "../migration/style.js";
import { ineffectiveRemovalsIn, type Ineffective } from "../model/lifetimes/ineffective.js";
import { prematureEndsIn } from "../model/lifetimes/premature-ends.js";
import { lineOf } from "../program/syntax.js";
import { createRule } from "./create-rule.js";
import { calleeOf, code, listenerPhrase } from "./wording/lifetimes.js";

const STAYS = "This removes nothing, so the {{listener}} of line {{line}} stays: ";

export const noIneffectiveUnsubscribe = createRule({
  name: "no-ineffective-unsubscribe",
  meta: {
    type: "problem",
    docs: { description: "Disallow a removal that cannot match the listener that was added" },
    hasSuggestions: true,
    schema: [],
    defaultOptions: [{}],
    messages: {
      neverAdded: "This removes nothing: {{removed}} is a new function, which was never added.",
      fresh: `${STAYS}{{removed}} is a new function, not the one that was added.`,
      renewed: `${STAYS}each run makes a new {{removed}}, and an earlier run added its own.`,
      rerendered: `${STAYS}each render makes a new {{removed}}, and state changes before this handler runs.`,
      replaced: `${STAYS}{{removed}} was just given a new function.`,
      wrapper: `${STAYS}it was added as {{added}}, and {{removed}} is another function, though one may call the other.`,
      listener: `${STAYS}it was added as {{added}}, and {{removed}} was never added.`,
      branches: `${STAYS}it was added as {{added}}, and each branch here gives another function.`,
      changed: `${STAYS}a parent passes a new function for {{removed}} on each render, and the first one was added.`,
      event: `${STAYS}this call names another event.`,
      source: `${STAYS}it was added to {{source}}.`,
      capture: `${STAYS}it was added with another capture flag.`,
      context: `${STAYS}it was added with another context.`,
      premature: "This runs at once, not as the cleanup of what line {{line}} starts. Give a function that calls it.",
      defer: "Call it from a function.",
      repair: "Remove the listener that line {{line}} adds.",
    },
  },
  *check({ project, file }) {
    for (const fault of ineffectiveRemovalsIn(project, file)) {
      const { removal, reason, meant } = fault;
      const { call, listener, source } = meant ?? removal;
      const data = {
        listener: listenerPhrase(project, meant ?? removal),
        line: lineOf(calleeOf(meant ?? removal)),
        added: code(listener ?? call),
        removed: code(removal.listener),
        source: code(source),
      };
      const edits = repairOfRemoval(project, fault);
      yield {
        node: culpritOf(fault),
        messageId: meant ? reason : ("neverAdded" as const),
        data,
        related: meant ? [{ node: calleeOf(meant), text: "The listener is added here" }] : [],
        suggestions: edits ? [{ messageId: "repair" as const, data: { line: data.line }, edits }] : [],
      };
    }
    for (const { end, start } of prematureEndsIn(project, file)) {
      yield {
        node: end,
        messageId: "premature" as const,
        data: { line: lineOf(start) },
        related: [{ node: start, text: "It is started here" }],
        suggestions: [
          {
            messageId: "defer" as const,
            edits: [insertBefore(end, "() => { "), insertAfter(end, `${styleOf(file).semicolon} }`)],
          },
        ],
      };
    }
  },
});

/** The argument that is wrong; the method if the argument is missing, or on a line of its own. */
function culpritOf({ removal, reason }: Ineffective): ts.Node {
  const parts: Partial<Record<typeof reason, ts.Node | undefined>> = {
    event: removal.event,
    source: removal.source,
    capture: removal.options,
    context: removal.context,
  };
  const part = reason in parts ? parts[reason] : removal.listener;
  const callee = calleeOf(removal);
  return part && lineOf(part) === lineOf(callee) ? part : callee;
}
