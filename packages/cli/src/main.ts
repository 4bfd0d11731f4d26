import { type Command, UsageError } from './command.js';
import { beans } from './commands/beans.js';
import { check } from './commands/check.js';
import { explain } from './commands/explain.js';
import { migrate } from './commands/migrate.js';
import { create } from './commands/new.js';
import { openapi } from './commands/openapi.js';
import { routes } from './commands/routes.js';
import { run } from './commands/run.js';
import { columns, heading } from './layout.js';
import { version } from './manifest.js';
import { report } from './report.js';

const COMMANDS = new Map<string, Command>(
  Object.entries({ new: create, run, check, routes, beans, explain, migrate, openapi }),
);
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

// A reader such as `head` may leave before the end.
stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

// The exits are explicit, since the app's modules may have left timers or sockets open.
main(process.argv.slice(2)).then(
  (text) => text !== undefined && print(`${text}\n`, () => process.exit(0)),
  (error: unknown) => stderr.write(`${report(error)}\n`, () => process.exit(error instanceof UsageError ? 2 : 1)),
);
