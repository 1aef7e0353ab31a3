import ts from "typescript";
import { repeatingAdditions } from "../model/duplicates.js";
import type { Site } from "../model/listeners.js";
import type { Reach } from "../program/reach.js";
import { declarationOf } from "../program/symbols.js";
import { callSignaturesOf, typeOf } from "../program/types.js";
import { replaceNode, type TextEdit } from "./edits.js";
import { declaredPayload, type Payload } from "./payloads.js";
import type { Risk } from "./plan.js";

export interface PlanOptions {
  /** Treats what cannot be ruled out as if it happened. A rule sees too little of the code to assume otherwise. */
  readonly isCautious: boolean;
}

export interface DuplicatePlan {
  readonly risk: Risk | undefined;
  /** Callers' listeners that get a wrapper each time, so that adding one twice still calls it twice. */
  readonly wrapped: ReadonlySet<ts.Expression>;
}

export function planDuplicates(
  reach: Reach,
  { additions, removals, payload }: { additions: readonly Site[]; removals: readonly Site[]; payload: Payload },
  _options: PlanOptions,
): DuplicatePlan {
  const repeating = repeatingAdditions(reach, additions, removals);
  const isNeverRemoved = removals.every(({ listener }) => !listener);
  const isWrappable = ({ listener }: Site): boolean =>
    !!listener && isNeverRemoved && canWrap(reach, listener, payload);
  const wrapped = new Set(repeating.filter(isWrappable).flatMap(({ listener }) => listener ?? []));
  const node = repeating.find((site) => !isWrappable(site))?.node;
  return { wrapped, risk: node && { kind: "duplicates", node } };
}

function canWrap({ project }: Reach, listener: ts.Expression, payload: Payload): boolean {
  const declaration =
    ts.isIdentifier(listener) && listener.text !== "args" ? declarationOf(project, listener) : undefined;
  if (!declaration || !ts.isParameter(declaration)) return false;
  const taken = declaredPayload(project, callSignaturesOf(project, typeOf(project, listener))[0]);
  return !taken || taken.length >= payload.length || taken.some(({ arity }) => arity === "rest");
}

export function wrapListener(listener: ts.Expression, payload: Payload): TextEdit {
  const name = listener.getText();
  return replaceNode(listener, payload.length === 0 ? `() => ${name}()` : `(...args) => ${name}(...args)`);
}
