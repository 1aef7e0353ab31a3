import ts from "typescript";
import { disposalsFor, disposalsOfChain, type Disposal } from "../migration/cleanups/disposals.js";
import { endingOfResource } from "../migration/cleanups/resources.js";
import { callOfBase } from "../migration/cleanups/teardowns.js";
import { leaksIn, type Leak } from "../model/lifetimes/leaks.js";
import { skippedTeardownsIn, type SkippedTeardown } from "../model/lifetimes/overrides.js";
import type { Outliving } from "../model/lifetimes/relevance.js";
import { resourceLeaksIn, type ResourceLeak } from "../model/lifetimes/resource-leaks.js";
import { subscriptionAt } from "../model/subscriptions/subscriptions.js";
import { bindingNameOf } from "../program/bindings.js";
import { nameOf } from "../program/calls.js";
import { hasBody } from "../program/functions.js";
import type { Project } from "../program/project.js";
import { excerpt, lineOf, methodCallOf } from "../program/syntax.js";
import { isTestFile } from "../program/test-files.js";
import { createRule, type Finding, type RelatedNode, type Suggestion } from "./create-rule.js";
import {
  calleeOf,
  code,
  endingPhrase,
  listenerPhrase,
  placePhrase,
  relevancePhrase,
  sourcePhrase,
  subscriberPhrase,
  teardownPhrase,
  triggerNodeOf,
} from "./wording/lifetimes.js";

const OUTLIVES = "The {{listener}} outlives {{subscriber}}: {{source}}, and ";

const messages = {
  unended: `${OUTLIVES}{{ending}}.{{why}}`,
  dropped: "The {{listener}} outlives {{subscriber}}: {{source}}, its handle is dropped, and {{ending}}.{{why}}",
  undisposed:
    "The {{listener}} outlives {{subscriber}}: {{source}}, the handle in `{{name}}` is never disposed, and {{ending}}.{{why}}",
  unaborted: "The {{listener}} outlives {{subscriber}}: {{source}}, `{{name}}` is never aborted, and {{ending}}.",
  overwritten: `${OUTLIVES}line {{line}} overwrites its handle before anything disposes it.`,
  deadCleanup: `${OUTLIVES}nothing calls the cleanup on line {{line}}.`,
  notInTeardown: "The {{listener}} outlives {{subscriber}}: {{source}}, only line {{line}} ends it, and {{ending}}.",
  earlyReturn: `${OUTLIVES}the \`return\` on line {{line}} skips its cleanup.`,
  rejection: `${OUTLIVES}its cleanup is skipped if the \`await\` on line {{line}} throws. Clean up in \`finally\`.`,
  guarded: `${OUTLIVES}{{teardown}} ends it only under the condition on line {{line}}.`,
  late: "The {{listener}} can outlive {{subscriber}}: it is not in place until the promise on line {{line}} resolves, and {{teardown}} may have run by then.",
  settles:
    "The {{listener}} outlives its promise: {{source}}, and nothing removes the listener when the promise settles through line {{line}}.",
  callsBack:
    "The {{listener}} outlives this call: {{source}}, and when the timer on line {{line}} calls back first, the listener stays and calls back again later.",
  pastDeadline:
    "The {{listener}} outlives this call: {{source}}, and nothing removes the listener when it has won or lost against the timer on line {{line}}.",
  lostCleanup: `${OUTLIVES}line {{line}} drops its cleanup without calling it.`,
  abandoned: `${OUTLIVES}the code at {{place}}, which runs again and again, never calls {{teardown}}.`,
  swapped:
    "When {{name}} is replaced, the previous one keeps this {{listener}}: {{update}} (line {{line}}) subscribes to the new one and does not leave the old.",
  operatorOrder:
    "The {{listener}} outlives {{subscriber}}: `{{name}}` comes after the operator that ends the chain, so its inner observable goes on. Put that operator last.",
  silentNotifier: `${OUTLIVES}nothing calls \`next\` on \`{{name}}\`, so \`takeUntil\` never ends it.`,
  replay: `${OUTLIVES}\`shareReplay\` without \`refCount\` stays subscribed to it after the chain has ended.`,
  running: "This {{noun}} outlives {{subscriber}}: nothing calls {{ender}} for it, and {{ending}}.{{why}}",
  restarted: "This {{noun}} outlives {{subscriber}}: {{teardown}} ends only the one that was started last.{{why}}",
  skipped: "This `{{name}}` never calls the one that it overrides ({{place}}), so the {{listener}} at {{start}} stays.",
  callBase: "Call `super.{{name}}()`.",
  clearFirst: "End the previous one first.",
  scope: "Put it in the Scope `{{name}}`.",
  registrar: "Hand it to `{{name}}`.",
  newScope: "Put it in a new Scope, and dispose that in {{name}}.",
  teardown: "End it in {{name}}.",
  leaveOld: "Remove it from the previous source first.",
  settled: "End it when the promise settles.",
  using: "End it when this function returns, with `using`.",
};

type MessageId = keyof typeof messages;

export const requireDispose = createRule<{ strict: boolean }, MessageId>({
  name: "require-dispose",
  meta: {
    type: "problem",
    docs: { description: "Require a subscription to end when its subscriber does" },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          strict: {
            type: "boolean",
            description: "Also report a subscription whose source may not outlive its subscriber.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ strict: false }],
    messages,
  },
  *check({ project, file, options }) {
    // A test's process ends with it, so nobody would act on what it leaves behind.
    if (!options.strict && isTestFile(project, file)) return;
    const leaks = leaksIn(project, file).filter(({ isCertain }) => isCertain || options.strict);
    const leaking = new Map<ts.Node, Leak>(leaks.map((leak) => [leak.subscription.call, leak]));
    const linksOf = (call: ts.Node): ts.Node[] => {
      const previous = methodCallOf(call)?.receiver;
      return previous && subscriptionAt(project, previous) ? [...linksOf(previous), call] : [call];
    };
    for (const leak of leaks) {
      // A chain of `on` calls of which nothing is removed is one fault, and is reported where it starts.
      const { call } = leak.subscription;
      let last: ts.Node = call;
      while (subscriptionAt(project, last.parent.parent) && methodCallOf(last.parent.parent)?.receiver === last)
        last = last.parent.parent;
      const links = linksOf(last);
      if (links.length === 1 || !links.every((link) => leaking.has(link))) yield findingOf(project, leak);
      else if (links[0] === call)
        yield findingOf(
          project,
          leak,
          links.flatMap((link) => leaking.get(link) ?? []),
        );
    }
    for (const leak of resourceLeaksIn(project, file)) {
      if (leak.isCertain || options.strict) yield findingOfResource(project, leak);
    }
    for (const skipped of skippedTeardownsIn(project, file)) yield findingOfOverride(project, skipped);
  },
});

function findingOf(project: Project, leak: Leak, chain?: readonly Leak[]): Finding<MessageId> {
  const { subscription, subscriber, reason, node } = leak;
  const teardown = teardownPhrase(project, subscriber);
  const listener = listenerPhrase(project, subscription);
  const ways = chain ? disposalsOfChain(project, chain) : disposalsFor(project, leak);
  return {
    node: chain ? subscription.call.expression : calleeOf(subscription),
    messageId: reason === "unended" && subscription.handle ? "dropped" : reason,
    data: {
      listener: chain ? `${listener}, like the rest of this chain,` : listener,
      subscriber: subscriberPhrase(subscriber, reason),
      source: sourcePhrase(project, leak),
      why: relevancePhrase(project, leak, subscription.call),
      ending: endingPhrase(project, subscriber),
      teardown: teardown ?? "the teardown",
      name: reason === "swapped" ? code(leak.source) : nameIn(node),
      update: node && hasBody(node) ? `\`${nameOf(project, node)}\`` : "",
      line: lineOf(node ?? subscription.call),
      place: placePhrase(node ?? subscription.call, subscription.call),
    },
    suggestions: ways.map(suggestionOf),
    related: [...(node ? [{ node, text: "The cause" }] : []), ...evidenceOf(leak)],
  };
}

function findingOfResource(project: Project, leak: ResourceLeak): Finding<MessageId> {
  const { kind, start, subscriber } = leak;
  const ender = kind.canceller ?? kind.method;
  const way = endingOfResource(project, leak);
  return {
    node: start.expression,
    messageId: leak.isOverwritten ? "restarted" : "running",
    data: {
      noun: kind.noun,
      subscriber: subscriberPhrase(subscriber),
      teardown: teardownPhrase(project, subscriber) ?? "the teardown",
      ender: ender === undefined ? "the disposer" : `\`${ender}\``,
      ending: endingPhrase(project, subscriber),
      why: relevancePhrase(project, leak, start),
    },
    suggestions: way ? [suggestionOf(way)] : [],
    related: evidenceOf(leak),
  };
}

function findingOfOverride(project: Project, skipped: SkippedTeardown): Finding<MessageId> {
  const { override, base, subscription } = skipped;
  const name = nameOf(project, base);
  const edits = callOfBase(project, skipped);
  return {
    node: override.name,
    messageId: "skipped",
    data: {
      name,
      place: placePhrase(base, override),
      listener: listenerPhrase(project, subscription),
      start: placePhrase(calleeOf(subscription), override),
    },
    suggestions: edits ? [{ messageId: "callBase", data: { name }, edits }] : [],
    related: [
      { node: base.name ?? base, text: "The teardown that is skipped" },
      { node: calleeOf(subscription), text: "This stays" },
    ],
  };
}

function suggestionOf({ kind, name, edits }: Disposal): Suggestion<MessageId> {
  return { messageId: kind, data: { name }, edits };
}

function evidenceOf({ subscriber: { teardowns }, repetition, end }: Outliving): RelatedNode[] {
  return [
    ...(end ? [{ node: end, text: "It is ended here" }] : []),
    ...teardowns.slice(0, 1).map((teardown) => ({ node: teardown.name ?? teardown, text: "The teardown" })),
    ...(repetition ? [{ node: triggerNodeOf(repetition), text: "This runs again and again" }] : []),
  ];
}

function nameIn(node: ts.Node | undefined): string {
  if (!node) return "";
  return ts.isExpression(node) && !ts.isBinaryExpression(node)
    ? excerpt(node)
    : (bindingNameOf(node as ts.Declaration) ?? "");
}
