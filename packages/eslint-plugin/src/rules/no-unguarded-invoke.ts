import type ts from "typescript";
import { planOptionalCall } from "../migration/optional-call.js";
import type { Absence } from "../model/guards/absences.js";
import { nullCallsIn, type NullCall } from "../model/guards/null-calls.js";
import { excerpt, lineOf } from "../program/syntax.js";
import { isTestFile } from "../program/test-files.js";
import { createRule, type RelatedNode } from "./create-rule.js";
import { placeOf } from "./wording/places.js";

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
          strict: { type: "boolean", description: "Also report calls for which the program shows no way to fail" },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ strict: false }],
    messages: {
      asserted:
        "`{{callback}}` may be missing here. The assertion only silences the compiler, and the call throws.{{evidence}}",
      unchecked:
        "`{{callback}}` is optional and nothing checks it here, so the call throws when it is missing.{{evidence}}",
      neverSet: "`{{callback}}` is declared with `!` but nothing sets it, so the call throws.",
      cleared: "`{{callback}}` was checked, but line {{gap}} has cleared it since, so the call throws.",
      staleAfterAwait:
        "`{{callback}}` was checked before the pause on line {{gap}}, and {{clearer}} can clear it meanwhile. Check it again.",
      staleWhenDeferred:
        "`{{callback}}` was checked before line {{gap}} put this call off, and {{clearer}} can clear it meanwhile. Check it again.",
    },
  },
  *check({ project, file, options }) {
    if (!options.strict && isTestFile(project, file)) return;
    for (const found of nullCallsIn(project, file)) {
      if (!found.isCertain && !options.strict) continue;
      const staleness = "gap" in found && {
        gap: lineOf(found.gap),
        clearer: found.clear ? placeOf(found.clear, file) : "other code",
      };
      const absence = "absence" in found ? found.absence : undefined;
      yield {
        node: found.callee,
        messageId: found.cause,
        data: { callback: excerpt(found.read), evidence: evidenceOf(absence, file), ...staleness },
        related: relatedTo(found),
        // Skipping a call that can never succeed would only hide the fault in the order of the statements.
        fix: found.cause === "cleared" ? undefined : planOptionalCall(project, found),
      };
    }
  },
});

function evidenceOf(absence: Absence | undefined, file: ts.SourceFile): string {
  if (!absence || absence.kind === "open") return "";
  if (absence.kind === "unset") return " Nothing in the program sets it.";
  const place = placeOf(absence.shownBy, file);
  return absence.kind === "omitted" ? ` It is left out on ${place}.` : ` This can run after ${place} has cleared it.`;
}

function relatedTo(found: NullCall): RelatedNode[] {
  if ("gap" in found) {
    const clear = found.clear ? [{ node: found.clear, text: "It is cleared here" }] : [];
    return [{ node: found.gap, text: "The check no longer holds after this" }, ...clear];
  }
  if (!found.absence || !("shownBy" in found.absence)) return [];
  const { kind, shownBy } = found.absence;
  return [{ node: shownBy, text: kind === "omitted" ? "It is left out here" : "It is cleared here" }];
}
