import module from "node:module";
import { manifest } from "../manifest.js";
import { describeCrash, ExitCode, messageOf, UserError, warn } from "./exit.js";

interface Command {
  readonly usage: string;
  run(args: string[]): Promise<number>;
}

const COMMANDS = new Map([
  ["check", "Report event faults, and fix them with --fix"],
  ["migrate", "Move a whole codebase's events to Dispatchers"],
  ["graph", "Show who owns, dispatches and hears each event"],
]);

const USAGE = `Usage: event-safety <command> [path] [options]

Commands:
${[...COMMANDS].map(([name, summary]) => `  ${name.padEnd(9)}${summary}`).join("\n")}

The path is a folder, a file or a tsconfig. It defaults to the current folder.
Run "event-safety <command> --help" for a command's options, and "event-safety --version" for the version.
`;

const isHelp = (argument: string): boolean => argument === "--help" || argument === "-h";

function print(text: string): number {
  process.stdout.write(`${text.trimEnd()}\n`);
  return ExitCode.clean;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UserError(`Name a command.\n\n${USAGE}`);
  if (isHelp(name) || name === "help") return print(USAGE);
  if (name === "--version" || name === "-v") return print(manifest.version);
  if (!COMMANDS.has(name)) throw new UserError(`Unknown command "${name}".\n\n${USAGE}`);
  // Loaded on demand: the compiler alone takes a few tenths of a second, and less from the cache that Node 22 has.
  (module as { enableCompileCache?: () => void }).enableCompileCache?.();
  const command = (await import(`./${name}/command.js`)) as Command;
  return args.some(isHelp) ? print(command.usage) : command.run(args);
}

function fail(error: unknown): number {
  const isExpected = error instanceof UserError || (error instanceof Error && "syscall" in error);
  warn(isExpected ? messageOf(error).trimEnd() : describeCrash(error));
  return ExitCode.couldNotRun;
}

// A reader such as `head` may close the pipe early. The exit code still tells the result.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exit(fail(error));
});

void main(process.argv.slice(2))
  .catch(fail)
  .then((code) => (process.exitCode = code));
