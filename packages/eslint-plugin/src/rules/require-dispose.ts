import { createRule } from "./create-rule.js";

export const requireDispose = createRule({
  name: "require-dispose",
  meta: { type: "problem", docs: { description: "Not written yet" }, schema: [], defaultOptions: [{}], messages: {} },
  check: () => [],
});
