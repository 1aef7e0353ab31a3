import { noDuplicateSubscription } from "../../src/rules/no-duplicate-subscription.js";
import { markedCases } from "../support/marked-cases.js";
import { testRule } from "../support/rule-tester.js";

// Which programs are reported is in tests/fixtures/variations. These pin the words and the repair.

const wiring = (body) => `import type { EventEmitter } from "node:events";
export function wire(link: EventEmitter, show: () => void) {
  ${body}
}`;

testRule(
  "no-duplicate-subscription",
  noDuplicateSubscription,
  markedCases("repeated", {
    "inside a listener": {
      code: wiring(`link.on("connect", () => {
        link.on("bid", show); // report
      });`),
      data: { source: "`link`", listener: '"bid" listener', repeater: 'the "connect" listener', place: "line 3" },
    },
    twice: {
      code: wiring(`link.on("bid", show);
        link.addListener("bid", show); // report twice`),
      data: { source: "`link`", listener: '"bid" listener', line: 3 },
    },
    "in a loop": wiring(`for (let tries = 0; tries < 3; tries++) link.on("bid", show); // report loop`),
    "in the teardown": {
      code: wiring(`link.addListener("bid", show);
        return { destroy() {
          link.addListener("bid", show) // report inTeardown
        } };`),
      suggestion: { messageId: "remove", edits: [['addListener("bid", show) //', 'removeListener("bid", show) //']] },
    },
    "a source that drops duplicates": wiring(
      `window.addEventListener("blur", show); window.addEventListener("blur", show);`,
    ),
  }),
);
