export const usage = `Usage: event-safety check [path] [options]

Reports event faults in a folder, a file or a tsconfig. It needs no ESLint config and reads none.

Options:
  --fix                    Apply the safe fixes
  --preset NAME            recommended (default), strict or bugs
  --format NAME            stylish (default), json, sarif or github
  --max-warnings N         Fail on more than N warnings
  --ignore-pattern GLOB    Leave out more than .gitignore and .eslintignore do (repeatable)

Exit codes: 0 no errors, 1 errors or too many warnings, 2 could not run.
`;

export const OPTIONS = {
  fix: { type: "boolean", default: false },
  preset: { type: "string", default: "recommended" },
  format: { type: "string", default: "stylish" },
  "max-warnings": { type: "string" },
  "ignore-pattern": { type: "string", multiple: true },
} as const;
