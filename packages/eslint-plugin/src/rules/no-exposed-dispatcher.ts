import { createRule } from "./create-rule.js";

export const noExposedDispatcher = createRule({
  name: "no-exposed-dispatcher",
  meta: { type: "problem", docs: { description: "Not written yet" }, schema: [], defaultOptions: [{}], messages: {} },
  check: () => [],
});
