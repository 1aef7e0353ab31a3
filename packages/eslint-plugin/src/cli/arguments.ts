import { parseArgs, type ParseArgsConfig } from "node:util";
import { messageOf, UserError } from "./exit.js";

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

/** Reads a command's `[path] [options]`. The path defaults to the current folder. */
export function parseArguments<const Known extends Options>(
  args: string[],
  options: Known,
): { target: string; values: Parsed<Known>["values"] } {
  const { positionals, values } = parse(args, options);
  if (positionals.length > 1) {
    throw new UserError(`Expected one path but got ${positionals.length}. Put quotes around a path with spaces.`);
  }
  return { target: positionals[0] ?? ".", values };
}

function parse<Known extends Options>(args: string[], options: Known): Parsed<Known> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const [cause] = messageOf(error).split(/\.\s/);
    throw new UserError(`${cause ?? ""}. Run with --help to see the options.`);
  }
}

/** The value of an option that takes one of a few words. */
export function oneOf<const Choice extends string>(option: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw new UserError(`${option} must be one of ${choices.join(", ")}, not "${value}".`);
  return choice;
}
