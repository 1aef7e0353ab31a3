import type ts from "typescript";
import { styleOf } from "./style.js";

/** `{ a, b }`, as the file around `place` writes it. */
export function braced(place: ts.Node, items: readonly string[]): string {
  const { padding } = styleOf(place.getSourceFile());
  return `{${padding}${items.join(", ")}${padding}}`;
}
