import type { TSESLint } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { TextEdit } from "../migration/edits.js";
import type { Project } from "../program/project.js";
import { projectOf } from "../model/project.js";
import { parseSettings } from "../model/settings.js";
import { isComponentPath } from "../program/components.js";
import { rulesForOtherCompiler } from "./host/compilers.js";
import { withComponents } from "./host/component-programs.js";
import { withProjectTypes, type TypedFile } from "./host/isolated-programs.js";
import { fixOf, locationOf } from "./host/reports.js";

export interface Finding<MessageId extends string> {
  /** The smallest node that shows the fault. */
  readonly node: ts.Node;
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, string | number>>;
  readonly fix?: readonly TextEdit[];
  readonly suggestions?: readonly Suggestion<MessageId>[];
  /** The lines that explain the report, in any file. */
  readonly related?: readonly RelatedNode[];
  /** The emitter or field that the report is about. The text report folds the warnings that share one. */
  readonly subject?: { readonly node: ts.Node; readonly name: string };
}

export interface RelatedNode {
  readonly node: ts.Node;
  /** What the line shows, in a few words: "The source is created here". */
  readonly text: string;
}

/** ESLint's messages have no room for all of a finding, so a parser of our own can ask for it among its services. */
export interface FindingObserver {
  readonly observeFinding?: (rule: string, finding: Finding<string>) => void;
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
  const [defaults] = meta.defaultOptions;
  const takesOptions = !Array.isArray(meta.schema) || meta.schema.length > 0;
  return {
    // ESLint checks the defaults against the schema too.
    meta: takesOptions ? meta : { ...meta, defaultOptions: [] },
    create(context) {
      const { sourceCode } = context;
      const parsed = parsedFileOf(sourceCode, context.filename, name);
      if (!parsed) return {};
      const twin = rulesForOtherCompiler(parsed.file)?.[name];
      if (twin) return twin.create(context);
      return {
        Program(): void {
          const { program, file } = withComponents(withProjectTypes(parsed), sourceCode.text);
          const options = { ...defaults, ...context.options[0] };
          const project = projectOf(program, parseSettings(context.settings["event-safety"]));
          for (const finding of check({ project, file, options })) {
            const { node, messageId, data, fix, suggestions = [] } = finding;
            (sourceCode.parserServices as FindingObserver).observeFinding?.(name, finding);
            context.report({
              loc: locationOf(sourceCode, node),
              messageId,
              data,
              fix: fixOf(sourceCode, fix),
              suggest: suggestions.flatMap(({ edits, ...message }) => {
                const suggested = fixOf(sourceCode, edits);
                return suggested ? [{ ...message, fix: suggested }] : [];
              }),
            });
          }
        },
      };
    },
  };
}

/** Nothing for a file that holds no code: JSON, Markdown, or a component without a script. */
function parsedFileOf(
  { ast, parserServices, text }: Readonly<TSESLint.SourceCode>,
  fileName: string,
  rule: string,
): TypedFile | undefined {
  const isComponent = isComponentPath(fileName);
  if (isComponent && !text.includes("<script")) return undefined;
  const named = isComponent ? parserServices?.program?.getSourceFile(fileName) : undefined;
  const file = named ?? parserServices?.esTreeNodeToTSNodeMap?.get(ast);
  if (file && parserServices?.program) return { program: parserServices.program, file };
  if ((ast.type as string) !== "Program" || ast.body.length === 0) return undefined;
  throw new Error(
    `event-safety/${rule} needs type information. Parse this file with typescript-eslint and set ` +
      "`languageOptions: { parserOptions: { projectService: true } }` in your ESLint config, " +
      "or keep the rule away from it with `files`.",
  );
}
