import type ts from "typescript";

/** Replaces `file.text.slice(start, end)`. */
export interface TextEdit {
  readonly file: ts.SourceFile;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function replaceNode(node: ts.Node, text: string): TextEdit {
  return { file: node.getSourceFile(), start: node.getStart(), end: node.end, text };
}

export function insertAt(file: ts.SourceFile, position: number, text: string): TextEdit {
  return { file, start: position, end: position, text };
}

export function insertBefore(node: ts.Node, text: string): TextEdit {
  return insertAt(node.getSourceFile(), node.getStart(), text);
}

export function insertAfter(node: ts.Node, text: string): TextEdit {
  return insertAt(node.getSourceFile(), node.end, text);
}

/** Applies one file's edits. Insertions at one position keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < position) throw new Error(`Edits overlap at offset ${edit.start} of ${edit.file.fileName}.`);
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position);
}
