import type { Reliance } from "../model/reliance/reliance.js";
import type { ErrorPolicy } from "./plan.js";
import { quoted, type Style } from "./style.js";

/** The options that give a Dispatcher or a drop-in the chosen policy, and keep what the code relies on. */
export function errorOptions(
  { chosen, byDefault }: { chosen: ErrorPolicy; byDefault: ErrorPolicy },
  { veto, nesting }: Reliance = {},
  style: Style,
): string[] {
  const policy = veto ? "stop" : chosen;
  return [
    ...(policy === byDefault ? [] : [`errors: ${quoted(policy, style)}`]),
    ...(nesting ? ["maxDepth: Infinity"] : []),
  ];
}
