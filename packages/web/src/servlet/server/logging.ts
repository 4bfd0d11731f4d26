import { isNativeError } from 'node:util/types';
import { loadPino } from '#libraries';
import type { Logger, Warning } from '@mvc/core';
import { isDelivered } from '../../http/connection/connection-state.js';
import type { ServletExchange } from '../servlet-exchange.js';
import { readableLog } from './readable-log.js';
import { type Tracing } from './tracing.js';
import type pino from 'pino';

/** What an app logs, and where. */
export interface LoggingOptions {
  /** The least severe level that is logged. Default `warn`. At `debug`, each step of each dispatch is logged. */
  readonly level?: 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'fatal' | 'silent';
  /** Logs a line for each request, whatever the level, and sends the request's id as `X-Request-Id`. Default false. */
  readonly accessLog?: boolean;
  /** Gives every line that is logged during a request its `reqId`, those of an injected `Logger` too. Default false. */
  readonly correlate?: boolean;
  /** Gets each line of JSON. Default: standard output, where a terminal gets readable lines instead. */
  readonly stream?: { write(line: string): unknown };
}

/** What is added to each line, from the request or the span that it is logged in. */
export type LineFields = () => object;

export function createLogger({ level = 'warn', stream }: LoggingOptions, fields?: LineFields): Logger {
  const { stdout, stderr } = process;
  // A log's reader may go away, and that is no reason to stop serving.
  for (const output of [stdout, stderr]) {
    if (!output.listeners('error').includes(ignore)) output.on('error', ignore);
  }
  return loadPino()(
    { level, ...(fields && { mixin: fields }) },
    stream ?? (stdout.isTTY ? readableLog(stdout) : stdout),
  );
}

function ignore(): void {}

/** A logger of the app's own, with more fields on each line. */
export function withFields(logger: Logger, fields: LineFields): Logger {
  const levels = (['debug', 'info', 'warn', 'error'] as const).map((level) => {
    const log = (details: object | string, ...rest: [string?]): void => {
      if (typeof details === 'string') logger[level](fields(), details);
      else logger[level]({ ...fields(), ...(isNativeError(details) ? { err: details } : details) }, ...rest);
    };
    return [level, log];
  });
  const isLevelEnabled: Logger['isLevelEnabled'] = (level) => logger.isLevelEnabled(level);
  return Object.assign(Object.create(logger) as Logger, Object.fromEntries(levels) as object, { isLevelEnabled });
}

/** A start's warnings are for a person, so the standard logger's are plain text on standard error, as its errors are. */
export function warningPrinter(logger: Logger, isStandardLogger: boolean): (warning: Warning) => void {
  if (!isStandardLogger) return ({ code, text }) => logger.warn({ code }, text);
  return ({ text }) => {
    if (logger.isLevelEnabled('warn')) console.warn(`Warning: ${text}\n`);
  };
}

/** The query is left out, since it may hold secrets. */
export function accessLog(logger: Logger, tracing: Tracing | undefined): (exchange: ServletExchange) => void {
  const log = (logger as Partial<pino.Logger>).child?.({}, { level: 'info' }) ?? logger;
  return ({ request: { id, method, requestURI, ip, servletName }, response }) => {
    const start = performance.now();
    response.header('x-request-id', id);
    const trace = tracing?.fields();
    response.onClose(() => {
      const ms = Math.round((performance.now() - start) * 10) / 10;
      log.info(
        {
          reqId: id,
          method,
          path: requestURI,
          servlet: servletName,
          ip,
          status: response.outcome,
          ms,
          aborted: !isDelivered(response.raw) || undefined,
          ...trace,
        },
        'request',
      );
    });
  };
}
