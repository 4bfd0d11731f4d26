import { parseArgs, type ParseArgsConfig } from 'node:util';

/** One subcommand of `mvc`. */
export interface Command {
  readonly usage: string;
  readonly summary: string;
  /** What `--help` says of each option. */
  readonly options: Readonly<Record<string, string>>;
  /** Gives what to print, or `undefined` when the process is to stay up. */
  run(args: string[]): Promise<string | undefined>;
}

/** The command line is wrong. The exit code is 2. */
export class UsageError extends Error {}

/** The command cannot do its job, for a reason that its message tells in full. The exit code is 1. */
export class CommandError extends Error {}

/** An option with `implied` may stand alone, and then has that value. Any other value must follow an `=`. */
type Options = Record<string, NonNullable<ParseArgsConfig['options']>[string] & { readonly implied?: string }>;

type Parsed<T extends Options> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>;

/** What follows `--` is not parsed, and comes back as `rest`. */
export function parse<const T extends Options>(
  args: string[],
  options: T,
  maxPositionals: number,
): Parsed<T> & { rest: string[] } {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const own = args.slice(0, end).map((arg) => {
    const implied = arg.startsWith('--') ? options[arg.slice(2)]?.implied : undefined;
    return implied === undefined ? arg : `${arg}=${implied}`;
  });
  let parsed: Parsed<T>;
  try {
    parsed = parseArgs({ args: own, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/ To specify a positional.*/s, ''));
  }
  const surplus = parsed.positionals[maxPositionals];
  if (surplus !== undefined) throw new UsageError(`Unexpected argument '${surplus}'.`);
  return { ...parsed, rest: args.slice(end + 1) };
}
