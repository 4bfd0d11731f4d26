import { ApplicationContext, type ApplicationContextOptions, type BeanSource, Logger } from '@mvc/core';
import { rejectionOf } from './outcome.js';

/** A refreshed context named `root`, which reads no command-line arguments. */
export async function started(
  beans: BeanSource[],
  options: ApplicationContextOptions = {},
): Promise<ApplicationContext> {
  const context = new ApplicationContext({ id: 'root', args: [], beans, ...options });
  await context.refresh();
  return context;
}

/** The whole message of a refresh that must fail. */
export async function reportOf(beans: BeanSource[], options: ApplicationContextOptions = {}): Promise<string> {
  return (await rejectionOf(started(beans, options))).message;
}

/** The report of a context `root` with a single problem. */
export function oneProblem(first: string, ...details: string[]): string {
  return [`Context "root" cannot start: 1 problem.\n\n1) ${first}`, ...details].join('\n   ');
}

/** Lets everything that is ready run first, as real I/O would. */
export function tick(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Keeps the text of warnings and errors. */
export class RecordingLogger extends Logger {
  readonly lines: string[] = [];

  debug(): void {}
  info(): void {}
  warn(details: object | string, message?: string): void {
    this.lines.push(message ?? String(details));
  }
  error(details: object | string, message?: string): void {
    this.warn(details, message);
  }
  isLevelEnabled(): boolean {
    return true;
  }
}
