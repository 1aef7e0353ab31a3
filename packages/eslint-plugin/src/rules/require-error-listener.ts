import { unheardErrorsIn } from "../model/unheard-errors/unheard-errors.js";
import { isDeveloperScript, isTestFile } from "../program/test-files.js";
import { createRule } from "./create-rule.js";
import { placeOf } from "./wording/places.js";

export const requireErrorListener = createRule<{ readonly strict: boolean }, "unheard">({
  name: "require-error-listener",
  meta: {
    type: "problem",
    docs: { description: "Require an `error` listener on a Node emitter that is known to emit one" },
    schema: [
      {
        type: "object",
        properties: {
          strict: {
            type: "boolean",
            description: "Also report tests, scripts, and failures that the code has made unlikely",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ strict: false }],
    messages: {
      unheard:
        'This {{noun}} emits "error" {{cause}}, and nothing listens for it, so the error is thrown as an uncaught exception. Add an "error" listener.',
    },
  },
  *check({ project, file, options }) {
    // A test or a script is meant to end at its first failure.
    if (!options.strict && (isTestFile(project, file) || isDeveloperScript(project, file))) return;
    for (const { node, noun, cause, isRemote } of unheardErrorsIn(project, file)) {
      if (isRemote && !options.strict) continue;
      const isOwn = typeof cause !== "string";
      yield {
        node,
        messageId: "unheard",
        data: { noun, cause: isOwn ? `on ${placeOf(cause, file)}` : `when ${cause}` },
        related: isOwn ? [{ node: cause, text: "The error is emitted here" }] : [],
      };
    }
  },
});
