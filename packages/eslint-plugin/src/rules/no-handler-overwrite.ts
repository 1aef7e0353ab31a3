import { createRule } from "./create-rule.js";

export const noHandlerOverwrite = createRule({
  name: "no-handler-overwrite",
  meta: { type: "problem", docs: { description: "Not written yet" }, schema: [], defaultOptions: [{}], messages: {} },
  check: () => [],
});
