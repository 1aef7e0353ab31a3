import ts from "typescript";
import { replaceNode } from "../migration/edits.js";
import { quoted, styleOf } from "../migration/style.js";
import { deadListenersIn, type DeadListener } from "../model/dead-listeners/dead-listeners.js";
import { excerpt } from "../program/syntax.js";
import { isTestFile } from "../program/test-files.js";
import { createRule } from "./create-rule.js";

const MAX_LISTED = 8;

export const noDeadListener = createRule<{ readonly strict: boolean }, "dead" | "rename">({
  name: "no-dead-listener",
  meta: {
    type: "problem",
    docs: { description: "Disallow listening for an event that its source never dispatches" },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          strict: {
            type: "boolean",
            description: "Also report tests, and trust any library's types to list its events",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ strict: false }],
    messages: {
      dead: "`{{source}}` never emits {{name}}, so this listener never runs. {{hint}}",
      rename: "Listen for {{name}}.",
    },
  },
  *check({ project, file, options }) {
    if (!options.strict && isTestFile(project, file)) return;
    for (const found of deadListenersIn(project, file)) {
      if (!found.isCertain && !options.strict) continue;
      const { source, event, name, nearest } = found;
      const canRename = nearest?.key.startsWith("name:") && ts.isStringLiteralLike(event);
      const renamed = canRename ? nearest?.text : undefined;
      yield {
        node: event,
        messageId: "dead",
        data: { source: excerpt(source), name: JSON.stringify(name.text), hint: hintFor(found) },
        suggestions:
          renamed === undefined
            ? []
            : [
                {
                  messageId: "rename",
                  data: { name: JSON.stringify(renamed) },
                  edits: [replaceNode(event, quoted(renamed, styleOf(file)))],
                },
              ],
      };
    }
  },
});

function hintFor({ nearest, others }: DeadListener): string {
  if (nearest) return `Did you mean ${JSON.stringify(nearest.text)}?`;
  const listed = others.slice(0, MAX_LISTED).map(({ text }) => JSON.stringify(text));
  return `It emits ${listed.join(", ")}${others.length > MAX_LISTED ? ` and ${others.length - MAX_LISTED} more` : ""}.`;
}
