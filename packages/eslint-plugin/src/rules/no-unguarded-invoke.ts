import { planOptionalCall } from "../migration/optional-call.js";
import { nullCallsIn, type NullCall } from "../model/guards/null-calls.js";
import { excerpt, lineOf } from "../program/syntax.js";
import { createRule } from "./create-rule.js";

export const noUnguardedInvoke = createRule<{ readonly strict: boolean }, NullCall["cause"]>({
  name: "no-unguarded-invoke",
  meta: {
    type: "problem",
    docs: { description: "Disallow calling a callback that may be null or undefined" },
    fixable: "code",
    schema: [
      {
        type: "object",
        properties: {
          strict: { type: "boolean", description: "Also report calls that only an unwritten convention keeps safe" },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ strict: false }],
    messages: {
      asserted: "`{{callback}}` may be missing here. The assertion only silences the compiler, and the call throws.",
      unchecked: "`{{callback}}` is optional and nothing checks it here, so the call throws when it is missing.",
      neverSet: "`{{callback}}` is declared with `!` but nothing sets it, so the call throws.",
      cleared: "`{{callback}}` was checked, but line {{gap}} has cleared it since, so the call throws.",
      staleAfterAwait:
        "`{{callback}}` was checked before the pause on line {{gap}}, and {{clearer}} can clear it meanwhile. Check it again.",
      staleWhenDeferred:
        "`{{callback}}` was checked before line {{gap}} put this call off, and {{clearer}} can clear it meanwhile. Check it again.",
    },
  },
  *check({ project, file, options }) {
    for (const found of nullCallsIn(project, file)) {
      if (!found.isCertain && !options.strict) continue;
      const staleness = "gap" in found && {
        gap: lineOf(found.gap),
        clearer: found.clear ? `line ${lineOf(found.clear)}` : "other code",
      };
      yield {
        node: found.callee,
        messageId: found.cause,
        data: { callback: excerpt(found.read), ...staleness },
        // Skipping a call that can never succeed would only hide the fault in the order of the statements.
        fix: found.cause === "cleared" ? undefined : planOptionalCall(project, found),
      };
    }
  },
});
