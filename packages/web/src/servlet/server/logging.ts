import { createRequire } from 'node:module';
import type { Logger, Warning } from '@mvc/core';
import type pino from 'pino';
import type { ServletExchange } from '../servlet-exchange.js';

/** What an app logs, and where. */
export interface LoggingOptions {
  /** Default `warn`. At `debug`, each step of each dispatch is logged. */
  readonly level?: 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal' | 'silent';
  /** Logs a line for each request, whatever the level, and sends its id as `X-Request-Id`. */
  readonly accessLog?: boolean;
  /** Gets each line of JSON. Default: standard output. */
  readonly stream?: { write(line: string): unknown };
}

export function createLogger({ level = 'warn', stream }: LoggingOptions): Logger {
  const create = createRequire(import.meta.url)('pino') as typeof pino;
  return create({ level }, stream ?? process.stdout);
}

/** A start's warnings are for a person, so the standard logger's are plain text on standard error, as its errors are. */
export function warningPrinter(logger: Logger, isStandardLogger: boolean): (warning: Warning) => void {
  if (!isStandardLogger) return ({ code, text }) => logger.warn({ code }, text);
  return ({ text }) => {
    if (logger.isLevelEnabled('warn')) console.warn(`Warning: ${text}\n`);
  };
}

/** The query is left out, since it may hold secrets. */
export function accessLog(logger: Logger): (exchange: ServletExchange) => void {
  const log = (logger as Partial<pino.Logger>).child?.({}, { level: 'info' }) ?? logger;
  return ({ request: { id, method, requestURI, ip, servletName }, response }) => {
    const start = performance.now();
    response.header('x-request-id', id);
    response.raw.once('close', () => {
      const { statusCode: status, writableFinished } = response.raw;
      const ms = Math.round((performance.now() - start) * 10) / 10;
      log.info(
        {
          reqId: id,
          method,
          path: requestURI,
          servlet: servletName,
          ip,
          status,
          ms,
          aborted: !writableFinished || undefined,
        },
        'request',
      );
    });
  };
}
