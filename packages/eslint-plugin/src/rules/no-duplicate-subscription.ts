import { createRule } from "./create-rule.js";

export const noDuplicateSubscription = createRule({
  name: "no-duplicate-subscription",
  meta: { type: "problem", docs: { description: "Not written yet" }, schema: [], defaultOptions: [{}], messages: {} },
  check: () => [],
});
