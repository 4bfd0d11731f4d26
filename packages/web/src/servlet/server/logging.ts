import { createRequire } from 'node:module';
import type { Logger } from '@mvc/core';
import type pino from 'pino';
import type { HttpRequest } from '../../http/request.js';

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

/** The query is left out, since it may hold secrets. */
export function accessLog(logger: Logger): (request: HttpRequest) => void {
  const log = (logger as Partial<pino.Logger>).child?.({}, { level: 'info' }) ?? logger;
  return ({ response, id, method, requestURI, ip, servletName }) => {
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
