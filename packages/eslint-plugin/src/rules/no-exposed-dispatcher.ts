import path from "node:path";
import ts from "typescript";
import type { TextEdit } from "../migration/edits.js";
import { planExposure } from "../migration/exposure/plan.js";
import { Imports } from "../migration/imports.js";
import { isListedType, type TypeSpecifier } from "../model/ownership/allowed-types.js";
import { classOfMember } from "../model/ownership/classes.js";
import { exposuresIn, type Exposure } from "../model/ownership/exposures.js";
import type { Project } from "../program/project.js";
import { excerpt, lineOf } from "../program/syntax.js";
import { instanceTypeOf, typeOf } from "../program/types.js";
import { ALLOW_OPTION } from "./allow-option.js";
import { createRule } from "./create-rule.js";

export interface Options {
  readonly allow: readonly TypeSpecifier[];
  readonly strict: boolean;
}

// Fixes in one class overlap, and ESLint gives up after ten passes, so past this many the first fix does them all.
const MAX_SEPARATE_FIXES = 4;

export const noExposedDispatcher = createRule<Options, "exposed" | "needed" | "exposeView">({
  name: "no-exposed-dispatcher",
  meta: {
    type: "problem",
    docs: { description: "Disallow handing out a Dispatcher where its subscribe-only `event` would do" },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          allow: ALLOW_OPTION,
          strict: { type: "boolean", description: "Also report a Dispatcher passed for a Subscribable parameter" },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allow: [], strict: false }],
    messages: {
      exposed: "`{{name}}` hands out the {{type}} itself, so anyone can dispatch or clear it. Expose its `.{{view}}`.",
      needed:
        "`{{name}}` hands out the {{type}} itself, so anyone can dispatch or clear it. Expose its `.{{view}}`, once {{place}} no longer needs more.",
      exposeView: "Expose only `.{{view}}`, which breaks any other code that dispatches on it.",
    },
  },
  *check({ project, file, options }) {
    const exposures = exposuresIn(project, file).filter((exposure) => {
      return (exposure.isCertain || options.strict) && !isAllowed(project, exposure, options.allow);
    });
    const editsFor = (chosen: readonly Exposure[]): TextEdit[] => {
      const imports = new Imports(project, file);
      const edits = chosen.flatMap((exposure) => planExposure(project, exposure, imports).edits ?? []);
      return [...new Map(edits.map((edit) => [`${edit.start} ${edit.text}`, edit])).values(), ...imports.edits()];
    };
    const plans = new Map(exposures.map((each) => [each, planExposure(project, each, new Imports(project, file))]));
    const fixable = [...plans].flatMap(([exposure, { edits, isSafe }]) => (edits && isSafe ? [exposure] : []));
    // A joint fix would also rewrite what a comment has told ESLint to leave alone.
    const isJoint = fixable.length > MAX_SEPARATE_FIXES && !/eslint-disable.*no-exposed-dispatcher/.test(file.text);

    for (const [exposure, { edits, obstacle, isSafe }] of plans) {
      const node = reportedNodeOf(exposure);
      const { name: type, viewMember: view } = exposure.ownerType;
      const data = { name: excerpt(node), type, view };
      if (obstacle) yield { node, messageId: "needed", data: { ...data, place: placeOf(obstacle, file) } };
      else if (!edits) yield { node, messageId: "exposed", data };
      else if (isSafe) {
        yield {
          node,
          messageId: "exposed",
          data,
          fix: editsFor(isJoint && exposure === fixable[0] ? fixable : [exposure]),
        };
      } else {
        const suggestions = [{ messageId: "exposeView" as const, data: { view }, edits: editsFor([exposure]) }];
        yield { node, messageId: "exposed", data, suggestions };
      }
    }
  },
});

function isAllowed(project: Project, { value, outlet }: Exposure, allow: Options["allow"]): boolean {
  if (allow.length === 0) return false;
  const owner = outlet && classOfMember(outlet);
  const literal = outlet && ts.isObjectLiteralExpression(outlet.parent) ? outlet.parent : undefined;
  const types = [
    typeOf(project, value),
    outlet && typeOf(project, outlet),
    owner && instanceTypeOf(project, owner),
    literal && project.checker.getContextualType(literal),
  ];
  return types.some((type) => type && isListedType(project, type, allow));
}

function reportedNodeOf({ value, outlet, holder }: Exposure): ts.Node {
  const isDeclared = outlet !== undefined && (outlet === holder || !holder);
  return (isDeclared ? ts.getNameOfDeclaration(outlet) : undefined) ?? value;
}

function placeOf(node: ts.Node, file: ts.SourceFile): string {
  const { fileName } = node.getSourceFile();
  if (fileName === file.fileName) return `line ${lineOf(node)}`;
  return `${path.posix.relative(path.posix.dirname(file.fileName), fileName)}:${lineOf(node)}`;
}
