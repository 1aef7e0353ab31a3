import type { Reliance } from "../model/reliance/reliance.js";
import type { ErrorPolicy } from "./plan.js";
import { quoted, type Style } from "./style.js";

/** What an emitter's options must keep. With `stopOn`, the veto concerns only those events. */
export type Kept = Reliance & { readonly stopOn?: readonly string[] };

/** The options that give a Dispatcher or a drop-in the chosen policy, and keep what the code relies on. */
export function errorOptions(
  { chosen, byDefault }: { chosen: ErrorPolicy; byDefault: ErrorPolicy },
  { veto, nesting, stopOn }: Kept = {},
  style: Style,
): string[] {
  const policy = veto && !stopOn ? "stop" : chosen;
  return [
    ...(policy === byDefault ? [] : [`errors: ${quoted(policy, style)}`]),
    ...(stopOn ? [`stopOn: [${stopOn.map((name) => quoted(name, style)).join(", ")}]`] : []),
    ...(nesting ? ["maxDepth: Infinity"] : []),
  ];
}
