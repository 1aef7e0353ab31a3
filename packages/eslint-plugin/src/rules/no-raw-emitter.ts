import ts from "typescript";
import { remediesIn, type Remedy } from "../migration/emitters/file-remedies.js";
import { runtimeResolves } from "../migration/imports.js";
import type { ErrorPolicy } from "../migration/plan.js";
import { rawEmitsIn, type DropInSite, type RawEmit, type RawOrigin } from "../model/emitters/isolation.js";
import { silentOriginsIn } from "../model/emitters/silent-sites.js";
import { lineOf } from "../program/syntax.js";
import { isTestFile } from "../program/test-files.js";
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
  useCallEach: `${FAULT} Call the listeners with \`callEach\`.`,
  refused: `${FAULT} It cannot become a Dispatcher here: {{reason}} (line {{line}}).`,
  elsewhere: `${FAULT} Make the emitter safe where it is created, or run \`event-safety migrate\`.`,
  atItsSource: `${FAULT} Make the emitter safe where it is created.`,
  convert: "Convert to Dispatchers, although {{reason}}.",
};

export const noRawEmitter = createRule<{ errors: ErrorPolicy; strict: boolean }, keyof typeof messages>({
  name: NAME,
  meta: {
    type: "suggestion",
    docs: { description: "Disallow `emit` on an emitter that lets one listener's error stop the others" },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { errors: ERRORS_OPTION, strict: { type: "boolean" } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ errors: "rethrow", strict: false }],
    messages,
  },
  check({ project, file, options }) {
    if (!/emit/i.test(file.text) || (!options.strict && isTestFile(project, file))) return [];
    const isOwn = ({ origins }: RawEmit): boolean => origins.some((origin) => origin.isOwn);
    const emits = rawEmitsIn(project, file).filter((emit) => options.strict || isOwn(emit));
    const silent = silentOriginsIn(project, file);
    const canFix = emits.length + silent.length > 0 && runtimeResolves(project, file);
    const remedies = canFix ? remediesIn(project, file, { emits, silent }, { ...options, rule: NAME }) : undefined;
    const lines = new Set<number>();
    return [...emits, ...silent].flatMap((raw): Finding<keyof typeof messages>[] => {
      const node = reportedNodeOf(raw);
      if (lines.has(lineOf(node))) return [];
      lines.add(lineOf(node));
      const remedy = remedies?.get(raw);
      const isFixable = !("origins" in raw) || isOwn(raw);
      const finding = remedy
        ? findingOf(node, remedy)
        : ({ node, messageId: isFixable ? "install" : "atItsSource" } as const);
      return ["source" in raw ? { ...finding, subject: emitterSubjectOf(project, raw.source) } : finding];
    });
  },
});

function reportedNodeOf(raw: RawEmit | RawOrigin): ts.Node {
  if ("callee" in raw) return ts.isPropertyAccessExpression(raw.callee) ? raw.callee.name : raw.callee;
  return raw.loop?.collection ?? (raw.sites[0] as DropInSite);
}

const FIX_MESSAGES = { dispatcher: "useDispatcher", "drop-in": "useDropIn", loop: "useCallEach" } as const;

function findingOf(node: ts.Node, remedy: Remedy): Finding<keyof typeof messages> {
  const { fix, obstacle, suggestion } = remedy;
  if (!obstacle) {
    const otherwise = remedy.isFixedElsewhere ? "elsewhere" : "atItsSource";
    return { node, fix: fix?.edits, messageId: fix ? FIX_MESSAGES[fix.to] : otherwise };
  }
  const data = obstacleData(obstacle, node);
  const suggestions = suggestion && [{ messageId: "convert" as const, data, edits: suggestion }];
  const messageId = !fix ? "refused" : fix.to === "loop" ? "useCallEach" : "useDropInBecause";
  return { node, data, suggestions, fix: fix?.edits, messageId };
}
