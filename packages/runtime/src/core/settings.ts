import { checkOptions, FUNCTION, ofType, oneOf, type Rules } from "./checks.js";
import { ERROR_RULES } from "./errors.js";
import type { Settings } from "./layout.js";
import type { DispatcherOptions, ErrorPolicy } from "./types.js";

export const DISPATCHER_RULES: Rules = {
  name: ofType("string"),
  ...ERROR_RULES,
  duplicates: oneOf("ignore", "keep"),
  onFirstListener: FUNCTION,
  onLastListener: FUNCTION,
};

/** Dispatchers that set no more than `name` and `errors` share their settings. */
const commonSettings: Partial<Record<ErrorPolicy, Settings>> = {};

export function settingsFrom(options: DispatcherOptions): Settings {
  checkOptions(options, DISPATCHER_RULES);
  const { errors = "report", onError, maxDepth, duplicates, onFirstListener, onLastListener } = options;
  const settings = { errors, onError, maxDepth, duplicates, onFirstListener, onLastListener, index: undefined };
  const isCommon = !(onError ?? maxDepth ?? duplicates ?? onFirstListener ?? onLastListener);
  return isCommon ? (commonSettings[errors] ??= settings) : settings;
}
