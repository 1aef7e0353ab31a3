import ts from "typescript";
import { addTo } from "../program/groups.js";
import type { Reach } from "../program/reach.js";
import { replaceNode, type TextEdit } from "./edits.js";
import { FileEditor } from "./file-editor.js";
import { Imports } from "./imports.js";
import { commentsBetween, type Span } from "./lines.js";
import { Names } from "./names.js";
import { withoutOrphans } from "./orphans.js";
import type { ErrorPolicy, Step } from "./plan.js";

/** Collects what the chosen steps write, and gives each file's new text. */
export class Draft {
  readonly reach: Reach;
  readonly errors: ErrorPolicy;
  readonly names: Names;
  /** The steps that introduced each name, to tell whose fault an error is. */
  readonly authors = new Map<string, Step[]>();
  /** The `extends` clauses and `new` expressions that are gone. */
  readonly retired = new Set<ts.Node>();
  /** For those that stay, the keys of the events that have left them. */
  readonly moved = new Map<ts.Node, ReadonlySet<string>>();
  readonly #files = new Map<ts.SourceFile, { editor: FileEditor; imports: Imports }>();

  readonly #removedStatements = new Set<ts.Node>();

  constructor(reach: Reach, errors: ErrorPolicy) {
    this.reach = reach;
    this.errors = errors;
    this.names = new Names(reach);
  }

  get files(): ts.SourceFile[] {
    return [...this.#files.keys()];
  }

  add(...edits: readonly TextEdit[]): void {
    for (const edit of edits) this.#open(edit.file).editor.add(edit);
  }

  remove(node: ts.Node, { withComments = false } = {}): void {
    this.#open(node.getSourceFile()).editor.remove(node, withComments);
  }

  /** A constructor that is left with nothing to do goes too, and so does a JSDoc type of the statement. */
  removeStatement(statement: ts.Node): void {
    const block = statement.parent;
    if (!("statements" in block)) {
      this.add(replaceNode(statement, "{}"));
      return;
    }
    const withComments = ts.isExpressionStatement(statement) && ts.getJSDocType(statement.expression) !== undefined;
    this.remove(statement, { withComments });
    this.#removedStatements.add(statement);
    if (!ts.isBlock(block) || !block.statements.every((other) => this.#removedStatements.has(other))) return;
    const { parent } = block;
    const isPlain = ts.isConstructorDeclaration(parent) && parent.parameters.length === 0 && !parent.modifiers;
    const comments = commentsBetween(block.getSourceFile(), parent.pos, parent.end);
    if (isPlain && comments.every((comment) => comment.includes("@type"))) this.remove(parent);
  }

  dedent(file: ts.SourceFile, span: Span, columns: number): void {
    this.#open(file).editor.dedent(span, columns);
  }

  importsAt(node: ts.Node): Imports {
    return this.#open(node.getSourceFile()).imports;
  }

  sign(step: Step, ...names: readonly (string | undefined)[]): void {
    for (const name of names) if (name !== undefined) addTo(this.authors, name, step);
  }

  texts(): Map<ts.SourceFile, string> {
    const texts = this.files.map((file) => [file, this.textOf(file)] as const);
    return new Map(texts.filter(([file, text]) => text !== file.text));
  }

  textOf(file: ts.SourceFile): string {
    const opened = this.#files.get(file);
    const text = opened?.editor.text(opened.imports.edits()) ?? file.text;
    return text === file.text || opened?.editor.onlyInserts ? text : withoutOrphans(this.reach.project, file, text);
  }

  #open(file: ts.SourceFile): { editor: FileEditor; imports: Imports } {
    const opened = this.#files.get(file) ?? {
      editor: new FileEditor(file),
      imports: new Imports(this.reach.project, file),
    };
    this.#files.set(file, opened);
    return opened;
  }
}
