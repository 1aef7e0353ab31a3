import ts from "typescript";
import { remediesIn, type Remedy } from "../migration/emitters/file-remedies.js";
import { runtimeResolves } from "../migration/imports.js";
import type { ErrorPolicy } from "../migration/plan.js";
import { rawEmitsIn } from "../model/emitters/isolation.js";
import { createRule, type Finding } from "./create-rule.js";
import { emitterSubjectOf } from "./emitter-subject.js";
import { ERRORS_OPTION, obstacleData } from "./migration-options.js";

const NAME = "no-raw-emitter";
const FAULT = "If one listener of this event throws, the rest never run.";

const messages = {
  install: `${FAULT} Install \`event-safety\` to have this fixed.`,
  useDispatcher: `${FAULT} Use a Dispatcher.`,
  useDropIn: `${FAULT} Use the drop-in emitter.`,
  useDropInBecause: `${FAULT} Use the drop-in emitter. It cannot become a Dispatcher here: {{reason}} (line {{line}}).`,
  refused: `${FAULT} It cannot become a Dispatcher here: {{reason}} (line {{line}}).`,
  elsewhere: `${FAULT} Make the emitter safe where it is created, or run \`event-safety migrate\`.`,
  convert: "Convert to Dispatchers, although {{reason}}.",
};

export const noRawEmitter = createRule<{ errors: ErrorPolicy }, keyof typeof messages>({
  name: NAME,
  meta: {
    type: "suggestion",
    docs: { description: "Disallow `emit` on an emitter that lets one listener's error stop the others" },
    fixable: "code",
    hasSuggestions: true,
    schema: [{ type: "object", properties: { errors: ERRORS_OPTION }, additionalProperties: false }],
    defaultOptions: [{ errors: "rethrow" }],
    messages,
  },
  check({ project, file, options }) {
    const emits = rawEmitsIn(project, file);
    const canFix = emits.length > 0 && runtimeResolves(project, file);
    const remedies = canFix ? remediesIn(project, file, options.errors, NAME) : undefined;
    return emits.map((emit) => {
      const { callee, source } = emit.operation;
      const node = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
      const remedy = remedies?.get(emit);
      const finding = remedy ? findingOf(node, remedy) : { node, messageId: "install" as const };
      return { ...finding, subject: emitterSubjectOf(project, source) };
    });
  },
});

function findingOf(node: ts.Node, { fix, obstacle, suggestion }: Remedy): Finding<keyof typeof messages> {
  if (!obstacle)
    return {
      node,
      fix: fix?.edits,
      messageId: !fix ? "elsewhere" : fix.to === "drop-in" ? "useDropIn" : "useDispatcher",
    };
  const data = obstacleData(obstacle, node);
  const suggestions = suggestion && [{ messageId: "convert" as const, data, edits: suggestion }];
  return { node, data, suggestions, fix: fix?.edits, messageId: fix ? "useDropInBecause" : "refused" };
}
