import type { Logger } from '@mvc/core';
import { classOf } from '@mvc/core/internal';
import type { HttpRequest } from '../http/request/request.js';
import { masked, maskedQuery } from '../http/text/secrets.js';

/** Parameters and headers may hold secrets, so they are masked unless asked for. Credentials always are. */
export function logDispatch(logger: Logger, request: HttpRequest, showsDetails: boolean | undefined): void {
  const { id: reqId, method, requestURI: path, dispatcherType, servletName: servlet, queryString, headers } = request;
  const details = showsDetails
    ? {
        query: queryString && maskedQuery(queryString),
        parameters: parametersOf(request),
        headers: masked(Object.entries(headers)),
      }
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
    return masked([...request.parameters]);
  } catch {
    return 'malformed';
  }
}
