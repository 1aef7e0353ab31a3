import ts from "typescript";
import { memoizeByFile } from "../program/project.js";
import { forEachDescendant } from "../program/syntax.js";

/** What a file puts inside the braces of a one-line object or import: a space, or nothing. */
export const paddingOf = memoizeByFile((file): " " | "" => {
  let votes = 0;
  forEachDescendant(file, (node) => {
    if (!ts.isObjectLiteralExpression(node) && !ts.isNamedImports(node) && !ts.isObjectBindingPattern(node)) return;
    const next = file.text.charAt(node.getStart(file) + 1);
    votes += next === " " ? 1 : /[\s}]/.test(next) ? 0 : -1;
  });
  return votes < 0 ? "" : " ";
});

/** `{ a, b }`, as the file around `place` writes it. */
export function braced(place: ts.Node, items: readonly string[]): string {
  const padding = paddingOf(place.getSourceFile());
  return `{${padding}${items.join(", ")}${padding}}`;
}
