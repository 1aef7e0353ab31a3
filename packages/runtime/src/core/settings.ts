import { checkOptions, FUNCTION, ofType, oneOf, type Rules } from "./checks.js";
import { ERROR_RULES } from "./errors.js";
import type { ListIndex } from "./list-index.js";
import type { DispatcherOptions, ErrorPolicy } from "./types.js";

export interface Settings extends Omit<DispatcherOptions, "name"> {
  /** Kept here so that it costs an idle Dispatcher nothing. Shared settings never have one. */
  index: ListIndex | undefined;
}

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
