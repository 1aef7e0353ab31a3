import ts from "typescript";
import { isListedType, type TypeSpecifier } from "../model/ownership/allowed-types.js";
import { foreignDispatchesIn, type ForeignDispatch } from "../model/ownership/foreign-dispatches.js";
import type { Route } from "../model/ownership/origins.js";
import type { Project } from "../program/project.js";
import { resolveAliases } from "../program/symbols.js";
import { classNameOf, excerpt, isMemberAccess } from "../program/syntax.js";
import { typeOf } from "../program/types.js";
import { ALLOW_OPTION } from "./allow-option.js";
import { isTestFile } from "../program/test-files.js";
import { createRule } from "./create-rule.js";
import { placeOf } from "./wording/places.js";

export interface Options {
  readonly allow: readonly TypeSpecifier[];
  readonly strict: boolean;
}

const OWNERS: Record<Route, string> = {
  own: "other code",
  found: "other code",
  delivered: "the code that calls this function",
  passed: "the code that passed it in",
  imported: "another module",
  global: "the whole program",
};

export const noForeignDispatch = createRule<Options, ForeignDispatch["action"]>({
  name: "no-foreign-dispatch",
  meta: {
    type: "problem",
    docs: { description: "Disallow dispatching an event, or removing all its listeners, from outside its owner" },
    schema: [
      {
        type: "object",
        properties: {
          allow: ALLOW_OPTION,
          strict: { type: "boolean", description: "Also report buses, tests, and objects that may be the code's own" },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [], strict: false }],
    messages: {
      dispatch:
        "`{{source}}` belongs to {{owner}}, so this announces something that its owner knows nothing of. Ask the owner to act instead.{{evidence}}",
      clear:
        "`{{source}}` belongs to {{owner}}, so this cuts off everyone's listeners. End only your own subscriptions.{{evidence}}",
      callback:
        "`{{source}}` is how {{owner}} tells its listener what happened, so only that class should call it. Ask the owner to act instead.{{evidence}}",
      forTests:
        "This acts on `{{source}}` behind its owner's back, which is for tests only. Ask the owner to act instead.",
    },
  },
  *check({ project, file, options }) {
    if (!options.strict && isTestFile(project, file)) return;
    for (const { action, callee, source, origin, claim } of foreignDispatchesIn(project, file)) {
      if (!(claim || options.strict) || isAllowed(project, source, options.allow)) continue;
      const owner = origin.holder ? `\`${classNameOf(origin.holder)}\`` : OWNERS[origin.route];
      const node = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
      const text = action === "clear" ? "The source is also used here" : "The owner dispatches here";
      const related = claim?.shownBy && [{ node: claim.shownBy, text }];
      const evidence = claim?.shownBy ? ` See ${placeOf(claim.shownBy, file)}.` : "";
      yield { node, messageId: action, data: { source: excerpt(source), owner, evidence }, related };
    }
  },
});

/** A bus is an emitter, or an object whose members are the events. */
function isAllowed(project: Project, source: ts.Expression, allow: Options["allow"]): boolean {
  if (allow.length === 0) return false;
  const original = resolveAliases(project, source);
  const candidates = [source, original, ...(isMemberAccess(original) ? [original.expression] : [])];
  return candidates.some((candidate) => isListedType(project, typeOf(project, candidate), allow));
}
