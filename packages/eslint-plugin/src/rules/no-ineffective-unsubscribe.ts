import { createRule } from "./create-rule.js";

export const noIneffectiveUnsubscribe = createRule({
  name: "no-ineffective-unsubscribe",
  meta: { type: "problem", docs: { description: "Not written yet" }, schema: [], defaultOptions: [{}], messages: {} },
  check: () => [],
});
