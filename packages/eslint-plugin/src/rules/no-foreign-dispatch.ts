import { createRule } from "./create-rule.js";

export const noForeignDispatch = createRule({
  name: "no-foreign-dispatch",
  meta: { type: "problem", docs: { description: "Not written yet" }, schema: [], defaultOptions: [{}], messages: {} },
  check: () => [],
});
