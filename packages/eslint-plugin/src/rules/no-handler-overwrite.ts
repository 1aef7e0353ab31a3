import { planListenerForSlot } from "../migration/slot-to-listener.js";
import type { Route } from "../model/ownership/origins.js";
import { overwritesIn } from "../model/ownership/overwrites.js";
import { excerpt } from "../program/syntax.js";
import { isTestFile } from "../program/test-files.js";
import { createRule } from "./create-rule.js";
import { placeOf } from "./wording/places.js";

const SHARING: Record<Route, string> = {
  own: "may be shared",
  found: "may be shared",
  delivered: "was handed to this function",
  passed: "was passed in",
  imported: "comes from another module",
  global: "is global",
};

export const noHandlerOverwrite = createRule<{ readonly strict: boolean }, "overwrite" | "addListener">({
  name: "no-handler-overwrite",
  meta: {
    type: "problem",
    docs: { description: "Disallow assigning over a handler that someone else may have set" },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { strict: { type: "boolean", description: "Also report slots that may have no other writer" } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ strict: false }],
    messages: {
      overwrite:
        "`{{slot}}` holds one handler and its object {{sharing}}, so this silently replaces {{victim}}. Add a listener instead, or keep the previous handler and call it.",
      addListener: "Use `addEventListener`, which adds a listener each time it runs and needs its own removal.",
    },
  },
  *check({ project, file, options }) {
    if (!options.strict && isTestFile(project, file)) return;
    for (const overwrite of overwritesIn(project, file)) {
      if (!overwrite.rivalry && !options.strict) continue;
      const { left } = overwrite.assignment;
      const writer = overwrite.rivalry?.writer;
      const victim = writer ? `the one that ${placeOf(writer, file)} sets` : "anyone else's";
      const edits = planListenerForSlot(project, overwrite);
      yield {
        node: left,
        messageId: "overwrite",
        data: { slot: excerpt(left), sharing: SHARING[overwrite.origin.route], victim },
        related: writer && [{ node: writer, text: "The other handler is set here" }],
        suggestions: edits ? [{ messageId: "addListener", edits }] : [],
      };
    }
  },
});
