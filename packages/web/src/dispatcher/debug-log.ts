import { classOf } from '@mvc/core/internal';
import type { HttpRequest } from '../http/request.js';
import type { Generation } from './context-usage.js';

/** Parameters and headers may hold secrets, so they are masked unless asked for. */
export function logDispatch({ debugLogger, options }: Generation, request: HttpRequest): void {
  const { id: reqId, method, requestURI: path, dispatcherType, servletName: servlet, queryString, headers } = request;
  const details = options.enableLoggingRequestDetails
    ? { query: queryString, parameters: parametersOf(request), headers }
    : { parameters: 'masked', headers: 'masked' };
  debugLogger?.debug({ reqId, servlet, dispatcherType, method, path, ...details }, 'Dispatching');
}

export function logStep({ debugLogger }: Generation, request: HttpRequest, step: string, subject: unknown): void {
  debugLogger?.debug({ reqId: request.id }, `${step} ${nameOf(subject)}`);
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
