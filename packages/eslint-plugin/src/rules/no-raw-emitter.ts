import { createRule } from "./create-rule.js";

export const noRawEmitter = createRule({
  name: "no-raw-emitter",
  meta: { type: "problem", docs: { description: "Not written yet" }, schema: [], defaultOptions: [{}], messages: {} },
  check: () => [],
});
