import { diffLines } from "diff";

export type Format = (text: string) => Promise<string>;

/** Lines `start` up to `end` of one text, and what stands for them in another. */
interface Hunk {
  readonly start: number;
  end: number;
  text: string;
}

/** It applies to the next line only, so that line must not be broken. */
const DIRECTIVE = /@ts-(expect-error|ignore)|eslint-disable-(next-)?line/;

/** Formats the lines of `after` that differ from `before`, and the rest of a statement that has to move with them. */
export async function formatChangedLines(before: string, after: string, format: Format): Promise<string> {
  const wanted = await format(after);
  if (wanted === after) return after;
  const lines = after.split(/(?<=\n)/);
  const edits = hunksOf(after, before);
  const untidy = hunksOf(before, await format(before));
  // Prettier does not govern a file that is mostly in another style. New code there should look like its neighbours.
  if (untidy.reduce((sum, { start, end }) => sum + end - start, 0) > lineCountOf(before) / 3) return after;
  const isChanged = (line: number): boolean => edits.some(({ start, end }) => start <= line && line < end);
  const wasUntidy = (line: number): boolean => {
    const above = edits.filter(({ end }) => end <= line);
    const old = above.reduce((at, { start, end, text }) => at + lineCountOf(text) - (end - start), line);
    return untidy.some(({ start, end }) => start === old || (start < old && old < end));
  };
  const isTaken = ({ start, end }: Hunk): boolean => {
    if (lines.slice(Math.max(0, start - 1), end).some((line) => DIRECTIVE.test(line))) return false;
    const own = Array.from({ length: Math.max(1, end - start) }, (_, index) => start + index);
    return own.every((line) => isChanged(line) || !wasUntidy(line));
  };
  for (const { start, end, text } of hunksOf(after, wanted).filter(isTaken).reverse()) {
    lines.splice(start, end - start, text);
  }
  const result = lines.join("");
  // One hunk may open a parenthesis that another closes. The same formatted text shows that it is the same code.
  return result === wanted || (await format(result).catch(() => undefined)) === wanted ? result : after;
}

function hunksOf(from: string, to: string): Hunk[] {
  const hunks: Hunk[] = [];
  let line = 0;
  let open: Hunk | undefined;
  for (const { added, removed, count, value } of diffLines(from, to)) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { start: line, end: line, text: "" }));
    if (!added) line += count;
    if (open) Object.assign(open, { end: line, text: open.text + (added ? value : "") });
  }
  return hunks;
}

function lineCountOf(text: string): number {
  return text === "" ? 0 : text.split(/(?<=\n)/).length;
}
