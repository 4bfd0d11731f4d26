import type { HttpRequest } from '../../../http/request/request.js';
import type { HttpResponse } from '../../../http/response/response.js';
import type { DeferredResult, WebAsyncTask } from './deferred-result.js';

/**
 * The methods that `CallableProcessingInterceptor` and `DeferredResultProcessingInterceptor` share. `T` is what the
 * handler returned.
 */
export interface AsyncProcessingInterceptor<T> {
  /** Runs in order, before the waiting begins. What it throws goes to the exception resolvers. */
  preProcess?(request: HttpRequest, response: HttpResponse, task: T): unknown;
  /** Runs in reverse order, once there is a result or an error, and before that is written. */
  postProcess?(request: HttpRequest, response: HttpResponse, task: T, resultOrError: unknown): unknown;
  /** Runs in order, when the time is up. Return the result to answer with, or `undefined` to let the next one try. */
  handleTimeout?(request: HttpRequest, response: HttpResponse, task: T): unknown;
  /**
   * Runs in order, when the task has failed. Return the result to answer with, or `undefined` to let the next
   * interceptor try.
   */
  handleError?(request: HttpRequest, response: HttpResponse, task: T, error: unknown): unknown;
  /** Runs in reverse order when the request is over, also when the client has left, if `preProcess` did not throw. */
  afterCompletion?(request: HttpRequest, response: HttpResponse, task: T): unknown;
}

/** A bean that runs around each `Callable` and `WebAsyncTask` that a handler returns. */
export abstract class CallableProcessingInterceptor implements AsyncProcessingInterceptor<WebAsyncTask> {
  preProcess?(request: HttpRequest, response: HttpResponse, task: WebAsyncTask): unknown;
  postProcess?(request: HttpRequest, response: HttpResponse, task: WebAsyncTask, resultOrError: unknown): unknown;
  handleTimeout?(request: HttpRequest, response: HttpResponse, task: WebAsyncTask): unknown;
  handleError?(request: HttpRequest, response: HttpResponse, task: WebAsyncTask, error: unknown): unknown;
  afterCompletion?(request: HttpRequest, response: HttpResponse, task: WebAsyncTask): unknown;
}

/** A bean that runs around each `DeferredResult` that a handler returns. */
export abstract class DeferredResultProcessingInterceptor implements AsyncProcessingInterceptor<DeferredResult> {
  preProcess?(request: HttpRequest, response: HttpResponse, deferred: DeferredResult): unknown;
  postProcess?(request: HttpRequest, response: HttpResponse, deferred: DeferredResult, resultOrError: unknown): unknown;
  handleTimeout?(request: HttpRequest, response: HttpResponse, deferred: DeferredResult): unknown;
  handleError?(request: HttpRequest, response: HttpResponse, deferred: DeferredResult, error: unknown): unknown;
  afterCompletion?(request: HttpRequest, response: HttpResponse, deferred: DeferredResult): unknown;
}
