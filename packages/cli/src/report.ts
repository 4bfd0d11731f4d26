import { inspect } from 'node:util';
import { CommandError, UsageError } from './command.js';

/** The framework's errors say all there is to say. Those of the app's own code need their stacks. */
export function report(error: unknown): string {
  if (error instanceof UsageError) return `${error.message}\nSee mvc --help.`;
  if (error instanceof CommandError) return error.message;
  const { code, message, cause } = Object(error) as { code?: unknown; message: string; cause?: unknown };
  if (!String(code).startsWith('MVC_')) return inspect(error);
  const isExplained = cause === undefined || code === 'MVC_CANNOT_LISTEN' || Object(cause).name === 'SyntaxError';
  // The code is what the manual lists. A report of problems has it already.
  const text = message.includes(String(code)) ? message : `${String(code)}  ${message}`;
  return isExplained ? text : `${text}\n\nCaused by: ${report(cause)}`;
}
