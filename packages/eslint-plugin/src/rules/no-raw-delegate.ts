import { createRule } from "./create-rule.js";

export const noRawDelegate = createRule({
  name: "no-raw-delegate",
  meta: { type: "problem", docs: { description: "Not written yet" }, schema: [], defaultOptions: [{}], messages: {} },
  check: () => [],
});
