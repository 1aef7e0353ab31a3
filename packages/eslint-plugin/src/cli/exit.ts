import { inspect } from "node:util";

export const ExitCode = { clean: 0, findings: 1, couldNotRun: 2 } as const;

/** A fault in the user's input. The command prints its message alone and exits with `couldNotRun`. */
export class UserError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A fault of our own, in words for the user: the stack trace only on request. */
export function describeCrash(error: unknown): string {
  if (process.env.EVENT_SAFETY_DEBUG) return inspect(error);
  const [cause] = messageOf(error).split("\nOccurred while linting");
  return `Internal error: ${cause ?? ""}\nSet EVENT_SAFETY_DEBUG=1 to see where it happened.`;
}

/** Tells the user something on standard error, which keeps standard output fit for a pipe. */
export function warn(message: string): void {
  process.stderr.write(`event-safety: ${message}\n`);
}
