import { createRule } from "./create-rule.js";

export const noUnguardedInvoke = createRule({
  name: "no-unguarded-invoke",
  meta: { type: "problem", docs: { description: "Not written yet" }, schema: [], defaultOptions: [{}], messages: {} },
  check: () => [],
});
