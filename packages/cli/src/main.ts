import { inspect } from 'node:util';
import { type Command, CommandError, UsageError } from './command.js';
import { beans } from './commands/beans.js';
import { check } from './commands/check.js';
import { explain } from './commands/explain.js';
import { migrate } from './commands/migrate.js';
import { create } from './commands/new.js';
import { routes } from './commands/routes.js';
import { run } from './commands/run.js';
import { columns, heading } from './layout.js';
import { version } from './manifest.js';

const COMMANDS = new Map<string, Command>(Object.entries({ new: create, run, check, routes, beans, explain, migrate }));
const HELP = ['--help', '-h'];

const { stdout, stderr } = process;
const print = stdout.write.bind(stdout);

async function main([name, ...args]: string[]): Promise<string | undefined> {
  if (name === undefined || name === 'help' || HELP.includes(name)) return helpFor(COMMANDS.get(args[0] ?? ''));
  if (name === '--version' || name === '-v') return version;
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`Unknown command '${name}'.`);
  if (args.some((arg) => HELP.includes(arg))) return helpFor(command);
  // What an app logs while it is being inspected must not end up inside the JSON.
  if (command !== run) stdout.write = stderr.write.bind(stderr);
  return command.run(args);
}

function helpFor(command: Command | undefined): string {
  if (command) {
    const { usage, summary, options } = command;
    return [`${heading('Usage:')} mvc ${usage} [OPTIONS]`, '', summary, '', ...columns(Object.entries(options))].join(
      '\n',
    );
  }
  return [
    `${heading('Usage:')} mvc COMMAND [OPTIONS]`,
    '',
    ...columns([...COMMANDS.values()].map(({ usage, summary }) => [usage, summary])),
    '',
    'CONFIG is a TypeScript, JavaScript, YAML or JSON file. Default: mvc.config.* in this folder.',
    'Use mvc COMMAND --help for its options, and mvc --version for the version.',
  ].join('\n');
}

/** The framework's errors say all there is to say. Those of the app's own code need their stacks. */
function report(error: unknown): string {
  if (error instanceof UsageError) return `${error.message}\nSee mvc --help.`;
  if (error instanceof CommandError) return error.message;
  const { code, message, cause } = Object(error) as { code?: unknown; message: string; cause?: unknown };
  if (!String(code).startsWith('MVC_')) return inspect(error);
  const isExplained = cause === undefined || code === 'MVC_CANNOT_LISTEN' || Object(cause).name === 'SyntaxError';
  // The code is what the manual lists. A report of problems has it already.
  const text = message.includes(String(code)) ? message : `${String(code)}  ${message}`;
  return isExplained ? text : `${text}\n\nCaused by: ${report(cause)}`;
}

// A reader such as `head` may leave before the end.
stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

// The exits are explicit, since the app's modules may have left timers or sockets open.
main(process.argv.slice(2)).then(
  (text) => text !== undefined && print(`${text}\n`, () => process.exit(0)),
  (error: unknown) => stderr.write(`${report(error)}\n`, () => process.exit(error instanceof UsageError ? 2 : 1)),
);
