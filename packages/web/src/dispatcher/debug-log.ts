import type { Logger } from '@mvc/core';
import { classOf } from '@mvc/core/internal';
import type { HttpRequest } from '../http/request.js';

/** Parameters and headers may hold secrets, so they are masked unless asked for. */
export function logDispatch(logger: Logger, request: HttpRequest, showsDetails: boolean | undefined): void {
  const { id: reqId, method, requestURI: path, dispatcherType, servletName: servlet, queryString, headers } = request;
  const details = showsDetails
    ? { query: queryString, parameters: parametersOf(request), headers }
    : { parameters: 'masked', headers: 'masked' };
  logger.debug({ reqId, servlet, dispatcherType, method, path, ...details }, 'Dispatching');
}

export function nameOf(subject: unknown): string {
  // An error's own text has its message, which may hold secrets.
  const namesItself =
    typeof subject === 'object' &&
    classOf(subject) &&
    !('stack' in (subject as object)) &&
    !/^\[object /.test(String(subject));
  if (namesItself || typeof subject === 'string' || typeof subject === 'number') return String(subject);
  if (typeof subject === 'function') return subject.name || 'a function';
  return classOf(subject)?.name ?? 'an object';
}

function parametersOf(request: HttpRequest): unknown {
  try {
    return Object.fromEntries(request.parameters);
  } catch {
    return 'malformed';
  }
}
