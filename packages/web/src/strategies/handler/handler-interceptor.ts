import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import type { ModelAndView } from '../view/model-and-view.js';

/**
 * Runs around handlers. The `preHandle` methods of several interceptors run in order, and the other methods in reverse
 * order.
 *
 * @example
 * ```ts
 * class RequireApiKey extends HandlerInterceptor {
 *   override preHandle(request: HttpRequest, response: HttpResponse) {
 *     if (apiKeys.has(request.header('x-api-key') ?? '')) return true;
 *     response.sendError(401);
 *     return false;
 *   }
 * }
 * ```
 */
export abstract class HandlerInterceptor {
  /** Runs before the handler. Return `true` to go on. To stop the request, write a response and return `false`. */
  preHandle?(request: HttpRequest, response: HttpResponse, handler: unknown): Awaitable<boolean>;
  /**
   * Stands around the handler, after every `preHandle`, when the user is known. Await `next()` once to call the handler,
   * or answer without it. The view is rendered afterwards.
   */
  aroundHandle?(request: HttpRequest, response: HttpResponse, handler: unknown, next: () => Promise<void>): unknown;
  /** Runs after a handler that did not throw, before the view is rendered. */
  postHandle?(
    request: HttpRequest,
    response: HttpResponse,
    handler: unknown,
    modelAndView: ModelAndView | undefined,
  ): unknown;
  /** Runs once if `preHandle` let the request pass. `error` is one that no resolver handled. */
  afterCompletion?(request: HttpRequest, response: HttpResponse, handler: unknown, error: unknown): unknown;
  /** Runs when a handler returns a `Callable`, a `DeferredResult` or an emitter. The other callbacks still follow. */
  afterConcurrentHandlingStarted?(request: HttpRequest, response: HttpResponse, handler: unknown): unknown;
}
