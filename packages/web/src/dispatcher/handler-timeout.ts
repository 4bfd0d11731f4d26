import { ErrorResponseException } from '../http/exceptions.js';
import type { HttpRequest } from '../http/request.js';
import type { HttpResponse } from '../http/response.js';

/**
 * Fails with a 503 when a handler has not come to a result in time. `isExempt` says that a stream or a
 * later result has begun, which has limits of its own.
 */
export function withinTimeout<T>(
  handling: Promise<T>,
  timeout: number,
  request: HttpRequest,
  response: HttpResponse,
  isExempt: () => boolean,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      if (isExempt() || response.headersSent) return;
      const cause = new DOMException(
        `The handler took over the limit of ${timeout} ms (handlerTimeout).`,
        'TimeoutError',
      );
      // The signal waits for the 503 to leave, or a handler that stops at once could answer in its place.
      request.onCompletion(() => response.abortWork(cause));
      const problem = { detail: 'The request took too long.' };
      reject(new ErrorResponseException(503, { code: 'MVC_HANDLER_TIMEOUT', problem, cause }));
    }, timeout);
    void handling.then(resolve, reject).then(() => clearTimeout(timer));
  });
}
