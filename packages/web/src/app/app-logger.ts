import type { Logger } from '@mvc/core';
import type { CurrentRequest } from '../servlet/current-request.js';
import { createLogger, withFields } from '../servlet/server/logging.js';
import { type Tracing } from '../servlet/server/tracing.js';
import type { WebAppConfig } from './web-app-config.js';

/** A logger of the app's own is left as it is, unless `logging.correlate` asks for more. */
export function appLogger(
  { root, logging = {} }: WebAppConfig,
  current: CurrentRequest,
  tracing: Tracing | undefined,
): Logger {
  const { correlate } = logging;
  if (correlate) current.enable();
  const fields = (): object => {
    const reqId = correlate ? current.request?.id : undefined;
    return { ...(reqId !== undefined && { reqId }), ...tracing?.fields() };
  };
  if (root?.logger) return correlate ? withFields(root.logger, fields) : root.logger;
  return createLogger(logging, correlate || tracing ? fields : undefined);
}
