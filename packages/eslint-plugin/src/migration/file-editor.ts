import type ts from "typescript";
import { applyEdits, type TextEdit } from "./edits.js";
import { startWithComments, withItsLines, type Span } from "./lines.js";

interface Removal extends Span {
  readonly withComments: boolean;
}

interface Dedent extends Span {
  readonly columns: number;
}

/** One file's edits. Removals and dedents are worked out on the edited text, so they may surround other edits. */
export class FileEditor {
  readonly #file: ts.SourceFile;
  readonly #edits: TextEdit[] = [];
  readonly #removals = new Map<ts.Node, Removal>();
  readonly #dedents: Dedent[] = [];

  constructor(file: ts.SourceFile) {
    this.#file = file;
  }

  add(edit: TextEdit): void {
    this.#edits.push(edit);
  }

  remove(node: ts.Node, withComments: boolean): void {
    this.#removals.set(node, {
      start: withComments ? startWithComments(node) : node.getStart(),
      end: node.end,
      withComments,
    });
  }

  /** Moves the lines that start inside a span to the left. */
  dedent(span: Span, columns: number): void {
    this.#dedents.push({ ...span, columns });
  }

  /** Only an edit that takes something away can orphan a name. */
  get onlyInserts(): boolean {
    return this.#removals.size === 0 && this.#edits.every(({ start, end }) => start === end);
  }

  /** `first` goes before this editor's own insertions at the same position. */
  text(first: readonly TextEdit[] = []): string {
    const edits = [...first, ...this.#edits].sort((a, b) => a.start - b.start || a.end - b.end);
    let text = applyEdits(this.#file.text, edits);
    const move = mover(edits);
    const removals = outermost([...this.#removals.values()].map(move));
    const cuts = dedentsByLine(text, this.#dedents.map(move)).filter(
      (cut) => !removals.some(({ start, end }) => cut.start > start && cut.start < end),
    );
    for (const cut of [...removals, ...cuts].sort((a, b) => b.start - a.start)) {
      const { start, end } = "withComments" in cut ? withItsLines(text, cut, cut.withComments === true) : cut;
      text = text.slice(0, start) + text.slice(end);
    }
    return text;
  }
}

/** Finds a span in the edited text. What is inserted at its very edge stays outside it. */
function mover(sorted: readonly TextEdit[]): <Moved extends Span>(span: Moved) => Moved {
  const growthOf = (edits: readonly TextEdit[]): number =>
    edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
  return (span) => ({
    ...span,
    start: span.start + growthOf(sorted.filter(({ end }) => end <= span.start)),
    end: span.end + growthOf(sorted.filter(({ start }) => start < span.end)),
  });
}

function outermost(removals: readonly Removal[]): Removal[] {
  return removals.filter(
    (inner) => !removals.some((outer) => outer !== inner && outer.start <= inner.start && outer.end >= inner.end),
  );
}

function dedentsByLine(text: string, dedents: readonly Dedent[]): Span[] {
  const columnsByLine = new Map<number, number>();
  for (const { start, end, columns } of dedents) {
    for (let at = text.indexOf("\n", start); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) {
      columnsByLine.set(at + 1, (columnsByLine.get(at + 1) ?? 0) + columns);
    }
  }
  return [...columnsByLine].map(([start, columns]) => ({
    start,
    end: start + (/^[ \t]*/.exec(text.slice(start, start + columns))?.[0].length ?? 0),
  }));
}
