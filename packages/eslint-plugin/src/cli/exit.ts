export const ExitCode = { clean: 0, findings: 1, couldNotRun: 2 } as const;

/** A fault in the user's input. The command prints its message alone and exits with `couldNotRun`. */
export class UserError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Tells the user something on standard error, which keeps standard output fit for a pipe. */
export function warn(message: string): void {
  process.stderr.write(`event-safety: ${message}\n`);
}
