import type { Awaitable } from '@mvc/core';
import { TimeLimit } from '@mvc/core/internal';
import { ErrorResponseException } from '../http/errors/exceptions.js';
import { logLateFailure } from '../http/errors/late-failure.js';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import { exchangeOf } from '../servlet/servlet-exchange.js';

/**
 * Fails with a 503 when a handler has not come to a result in time. `isExempt` says that a stream or a
 * later result has begun, which has limits of its own.
 */
export function withinTimeout<T>(
  handle: () => Awaitable<T>,
  timeout: number,
  request: HttpRequest,
  response: HttpResponse,
  isExempt: () => boolean,
): Promise<T> {
  const limit = new TimeLimit();
  return new Promise((resolve, reject) => {
    const isWaiting = (): boolean => !limit.isOver && !isExempt() && !response.headersSent;
    const expire = async (): Promise<void> => {
      if (!isWaiting()) return;
      await limit.pass(timeout);
      if (isWaiting()) reject(giveUp(handling, limit, timeout, request, response));
      else limit.end();
    };
    const timer = setTimeout(() => void expire(), timeout);
    const handling = (async () => limit.run(handle))().finally(() => {
      clearTimeout(timer);
      limit.end();
    });
    handling.then(resolve, reject);
  });
}

/** JavaScript cannot stop the handler. So its request stays in flight, with its beans and its context, until it ends. */
function giveUp(
  handling: Promise<unknown>,
  limit: TimeLimit,
  timeout: number,
  request: HttpRequest,
  response: HttpResponse,
): ErrorResponseException {
  const cause = new DOMException(`The handler took over the limit of ${timeout} ms (handlerTimeout).`, 'TimeoutError');
  const detail = limit.isPostponed
    ? 'The request took too long, and it is unknown whether its changes were saved.'
    : 'The request took too long.';
  const ending = handling.catch((error: unknown) => logLateFailure(request, error, cause));
  // The signals wait for the 503 to leave, or a handler that stops at once could answer in its place.
  request.onCompletion(() => {
    // It no longer has the session's lock.
    exchangeOf(request).session?.stopSaving();
    response.abortWork(cause);
    limit.abort(cause);
    return ending;
  });
  return new ErrorResponseException(503, { code: 'MVC_HANDLER_TIMEOUT', problem: { detail }, cause });
}
