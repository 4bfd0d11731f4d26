/** The levels that the framework logs at. */
export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

/**
 * The part of pino's interface that beans can rely on. Inject it by this type.
 *
 * Give a message, or details and then a message: `logger.error({ err }, 'Sending the mail failed')`.
 */
export abstract class Logger {
  abstract debug(details: object | string, message?: string): void;
  abstract info(details: object | string, message?: string): void;
  abstract warn(details: object | string, message?: string): void;
  abstract error(details: object | string, message?: string): void;
  abstract isLevelEnabled(level: LogLevel): boolean;
}

/** The logger of a context that was given none: warnings and errors, on standard error. */
export const consoleLogger: Logger = {
  debug() {},
  info() {},
  warn: (details, message) => (message ? console.warn(message, details) : console.warn(details)),
  error: (details, message) => (message ? console.error(message, details) : console.error(details)),
  isLevelEnabled: (level) => level === 'warn' || level === 'error',
};
