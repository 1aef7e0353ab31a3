import { distance } from "fastest-levenshtein";
import { isListed } from "../../catalog/index.js";
import type { EventName } from "../event-names.js";

/** The name that was most likely meant: one that is spelt much the same, or another word for "it is over". */
export function nearestName(wrong: EventName, names: readonly EventName[]): EventName | undefined {
  const ranked = names.toSorted((a, b) => differenceOf(wrong, a) - differenceOf(wrong, b));
  const isOver = ({ text }: EventName): boolean => isListed("terminalEvents", text);
  return ranked.find((name) => differenceOf(wrong, name) <= 0.5) ?? (isOver(wrong) ? ranked.find(isOver) : undefined);
}

/** Too close to be two names that are both in use. A longer or shorter form, such as `closed` for `close`, can be. */
export function isMisspelling(wrong: EventName, name: EventName): boolean {
  const [a, b] = [lettersOf(wrong), lettersOf(name)];
  return a === b || (differenceOf(wrong, name) <= 0.15 && !a.startsWith(b) && !b.startsWith(a));
}

/** From 0, for names that differ only in case and punctuation, to 1. */
function differenceOf(a: EventName, b: EventName): number {
  return distance(lettersOf(a), lettersOf(b)) / Math.max(1, lettersOf(a).length, lettersOf(b).length);
}

function lettersOf({ text }: EventName): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
