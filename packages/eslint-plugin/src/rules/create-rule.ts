import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { TextEdit } from "../migration/edits.js";
import { projectOf, type Project } from "../model/project.js";

export interface Finding<MessageId extends string> {
  /** The smallest node that shows the fault. */
  readonly node: ts.Node;
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, string | number>>;
  readonly fix?: readonly TextEdit[];
  readonly suggestions?: readonly Suggestion<MessageId>[];
}

export interface Suggestion<MessageId extends string> {
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, string | number>>;
  readonly edits: readonly TextEdit[];
}

export interface RuleInput<Options> {
  readonly project: Project;
  readonly file: ts.SourceFile;
  readonly options: Options;
}

interface RuleDefinition<Options, MessageId extends string> {
  readonly name: string;
  readonly meta: TSESLint.RuleMetaData<MessageId, unknown, [Options]> & { readonly defaultOptions: [Options] };
  readonly check: (input: RuleInput<Options>) => Iterable<Finding<MessageId>>;
}

/** Makes an ESLint rule from a function of the TypeScript tree. */
export function createRule<Options extends object, MessageId extends string>({
  name,
  meta,
  check,
}: RuleDefinition<Options, MessageId>): TSESLint.RuleModule<MessageId, [Partial<Options>?]> {
  return {
    meta,
    create: (context) => ({
      Program(root): void {
        const services = typedServicesOf(context.sourceCode, name);
        const file = services.esTreeNodeToTSNodeMap.get(root);
        const options = { ...meta.defaultOptions[0], ...context.options[0] };
        // In a Vue file the tree is of the script alone, and its offsets are not the file's.
        const canEdit = file.text === context.sourceCode.text;
        for (const finding of check({ project: projectOf(services.program), file, options })) {
          const { messageId, data, fix, suggestions = [] } = finding;
          context.report({
            node: eslintNodeOf(services, finding.node) ?? root,
            messageId,
            data,
            fix: canEdit && fix ? fixWith(fix) : null,
            suggest: canEdit ? suggestions.map(({ edits, ...message }) => ({ ...message, fix: fixWith(edits) })) : [],
          });
        }
      },
    }),
  };
}

function typedServicesOf(sourceCode: Readonly<TSESLint.SourceCode>, rule: string): ParserServicesWithTypeInformation {
  const services = sourceCode.parserServices;
  if (services?.program) return services as ParserServicesWithTypeInformation;
  throw new Error(
    `event-safety/${rule} needs type information. Parse this file with typescript-eslint and set ` +
      "`languageOptions: { parserOptions: { projectService: true } }` in your ESLint config.",
  );
}

function eslintNodeOf(services: ParserServicesWithTypeInformation, node: ts.Node): TSESTree.Node | undefined {
  for (let current: ts.Node | undefined = node; current; current = current.parent as ts.Node | undefined) {
    if (services.tsNodeToESTreeNodeMap.has(current)) return services.tsNodeToESTreeNodeMap.get(current);
  }
  return undefined;
}

function fixWith(edits: readonly TextEdit[]): TSESLint.ReportFixFunction {
  return (fixer) => edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}
