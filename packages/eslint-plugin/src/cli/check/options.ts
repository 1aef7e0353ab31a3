export const usage = `Usage: event-safety check [path] [options]

Reports event faults in a folder, a file or a tsconfig. It needs no ESLint config, and reads one only with --config.

Options:
  --fix                          Apply the safe fixes
  --suggestions                  With --fix, also repair leaks and dead removals
  --preset NAME                  recommended (default), strict or bugs
  --rule NAME=LEVEL              Set one rule to off, warn or error (repeatable)
  --config FILE                  Take levels, options, settings and ignores from an ESLint flat config
  --format NAME                  stylish (default), json, sarif or github
  --max-warnings N               Fail on more than N warnings
  --ignore-pattern GLOB          Leave out more than .gitignore and .eslintignore do (repeatable)
  --suppress-all                 Record today's errors in eslint-suppressions.json, so that only new ones fail
  --prune-suppressions           Remove from that file what no longer occurs
  --suppressions-location FILE   Keep the suppressions in another file

Exit codes: 0 no errors, 1 errors or too many warnings, 2 could not run.
`;

export const OPTIONS = {
  fix: { type: "boolean", default: false },
  suggestions: { type: "boolean", default: false },
  preset: { type: "string" },
  rule: { type: "string", multiple: true },
  config: { type: "string" },
  format: { type: "string", default: "stylish" },
  "max-warnings": { type: "string" },
  "ignore-pattern": { type: "string", multiple: true },
  "suppress-all": { type: "boolean", default: false },
  "prune-suppressions": { type: "boolean", default: false },
  "suppressions-location": { type: "string" },
} as const;
