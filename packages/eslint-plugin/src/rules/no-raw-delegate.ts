import type ts from "typescript";
import { delegateRemediesIn, type Remedy } from "../migration/delegates/file-remedies.js";
import { runtimeResolves } from "../migration/imports.js";
import type { ErrorPolicy } from "../migration/plan.js";
import { gainsFromDispatcher } from "../model/delegates/benefit.js";
import { callbackCallsIn, type CallbackField } from "../model/delegates/callback-fields.js";
import { listenerListsIn, type ListenerList } from "../model/delegates/listener-lists.js";
import { isAwaited } from "../model/delegates/notifications.js";
import { lineOf } from "../program/syntax.js";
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
  Table: "Make its emitter safe, as `no-raw-emitter` describes.",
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
          strict: { type: "boolean", description: "Also report what a Dispatcher would hardly improve." },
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
      return calls.map((call) =>
        about(call, { node: call.node, messageId: `${call.kind}Install`, data: { name: call.name } }),
      );
    }
    const declarations = [...new Set(calls.map(({ declaration }) => declaration))];
    const remedies = delegateRemediesIn(project, file, declarations, { errors: options.errors, rule: NAME });
    return calls.map((call) => about(call, findingOf(call, remedies.get(call.declaration))));
  },
});

function about({ declaration, name }: RawCall, finding: Finding<MessageId>): Finding<MessageId> {
  return { ...finding, subject: { node: declaration, name } };
}

interface RawCall {
  readonly kind: keyof typeof FAULTS;
  readonly node: ts.Node;
  readonly name: string;
  readonly declaration: ts.Declaration;
}

function rawCallsIn({ project, file, options }: RuleInput<Options>): RawCall[] {
  const isReported = (delegate: CallbackField | ListenerList): boolean =>
    options.strict || gainsFromDispatcher(project, delegate);
  const callbacks = [...callbackCallsIn(project, file)]
    .filter(([, field]) => isReported(field))
    .map(([call, field]): RawCall => ({ ...field, kind: "callback", node: call.expression }));
  const loops = listenerListsIn(project, file)
    .filter(isReported)
    .flatMap((list) =>
      list.loops
        // Steps that are awaited in turn are often meant to end at the first that fails.
        .filter(({ call }) => options.strict || !isAwaited(call))
        .map(({ call }): RawCall => ({ ...list, kind: "list", node: call.expression })),
    );
  const lines = new Set<number>();
  return [...callbacks, ...loops].filter(({ node }) => lines.size < lines.add(lineOf(node)).size);
}

function findingOf({ node, kind, name }: RawCall, remedy: Remedy | undefined): Finding<MessageId> {
  if (!remedy) return { node, messageId: `${kind}Table`, data: { name } };
  if (remedy.kind === "codemod") return { node, messageId: `${kind}Elsewhere`, data: { name } };
  if (remedy.kind === "fix") return { node, messageId: `${kind}Fixable`, data: { name }, fix: remedy.edits };
  const data = { name, ...obstacleData(remedy.obstacle, node) };
  const related = [{ node: remedy.obstacle.node, text: "This is in the way" }];
  if (remedy.kind === "refusal") return { node, messageId: `${kind}Refused`, data, related };
  return {
    node,
    messageId: `${kind}Risky`,
    data,
    related,
    suggestions: [{ messageId: "convert", data, edits: remedy.edits }],
  };
}
