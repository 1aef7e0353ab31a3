import type ts from "typescript";
import { planDelegates } from "../migration/delegates/planner.js";
import { FileFixes } from "../migration/file-fixes.js";
import { runtimeResolves } from "../migration/imports.js";
import type { ErrorPolicy } from "../migration/plan.js";
import { callbackCallsIn } from "../model/delegates/callback-fields.js";
import { listenerListsIn } from "../model/delegates/listener-lists.js";
import { fileReachOf } from "../program/exposure.js";
import { createRule, type Finding, type RuleInput } from "./create-rule.js";
import { ERRORS_OPTION, obstacleData } from "./migration-options.js";

const NAME = "no-raw-delegate";

const FAULTS = {
  callback: "`{{name}}` serves as an event, but holds one listener, which any assignment silently replaces.",
  list: "If one listener in `{{name}}` throws, the rest never run.",
};

const REMEDIES = {
  Install: "Install `event-safety` to use a Dispatcher.",
  Fixable: "Use a Dispatcher.",
  Risky: "Use a Dispatcher, but mind that {{reason}} (line {{line}}).",
  Refused: "It cannot become a Dispatcher here: {{reason}} (line {{line}}).",
  Elsewhere: "Run `event-safety migrate` to make it a Dispatcher.",
};

type MessageId = `${keyof typeof FAULTS}${keyof typeof REMEDIES}` | "convert";

export interface Options {
  readonly errors: ErrorPolicy;
  readonly strict: boolean;
}

const combined = Object.entries(FAULTS).flatMap(([kind, fault]) =>
  Object.entries(REMEDIES).map(([remedy, advice]) => [kind + remedy, `${fault} ${advice}`]),
);

export const noRawDelegate = createRule<Options, MessageId>({
  name: NAME,
  meta: {
    type: "suggestion",
    docs: { description: "Disallow callback fields and hand-made listener lists that serve as events" },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          errors: ERRORS_OPTION,
          strict: { type: "boolean", description: "Also report callbacks that the constructor requires." },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ errors: "rethrow", strict: false }],
    messages: { ...Object.fromEntries(combined), convert: "Convert to a Dispatcher, although {{reason}}." } as Record<
      MessageId,
      string
    >,
  },
  check(input) {
    const { project, file, options } = input;
    const calls = rawCallsIn(input);
    if (calls.length === 0 || !runtimeResolves(project, file)) {
      return calls.map(({ node, kind, name }) => ({ node, messageId: `${kind}Install`, data: { name } }));
    }
    const reach = fileReachOf(project, file);
    const fixes = new FileFixes(reach, file, options.errors);
    const migrations = planDelegates(
      reach,
      { isCautious: true, includesRequired: options.strict },
      (other) => other === file,
    );
    const offers = new Map([...fixes.offersFor(migrations)].map(([{ declaration }, offer]) => [declaration, offer]));
    const edits = fixes.fixesOf(
      [...offers.values()].flatMap((offer) => (offer.kind === "fix" ? [offer.change] : [])),
      NAME,
    );
    return calls.map(({ node, kind, name, declaration }): Finding<MessageId> => {
      const offer = offers.get(declaration);
      if (!offer) return { node, messageId: `${kind}Elsewhere`, data: { name } };
      if (offer.kind === "fix")
        return { node, messageId: `${kind}Fixable`, data: { name }, fix: edits.get(offer.change) };
      const data = { name, ...obstacleData(offer.obstacle) };
      if (offer.kind === "refusal") return { node, messageId: `${kind}Refused`, data };
      return {
        node,
        messageId: `${kind}Risky`,
        data,
        suggestions: [{ messageId: "convert", data, edits: offer.edits }],
      };
    });
  },
});

interface RawCall {
  readonly kind: keyof typeof FAULTS;
  readonly node: ts.Node;
  readonly name: string;
  readonly declaration: ts.Declaration;
}

function rawCallsIn({ project, file, options }: RuleInput<Options>): RawCall[] {
  const callbacks = [...callbackCallsIn(project, file)]
    .filter(([, field]) => options.strict || !field.isRequired)
    .map(([call, field]): RawCall => ({ ...field, kind: "callback", node: call.expression }));
  const loops = listenerListsIn(project, file).flatMap((list) =>
    list.loops.map(({ call }): RawCall => ({ ...list, kind: "list", node: call.expression })),
  );
  return [...callbacks, ...loops];
}
