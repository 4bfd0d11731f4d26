import type { HttpRequest } from '../../../http/request/request.js';
import type { HttpResponse } from '../../../http/response/response.js';
import { exchangeOf } from '../../../servlet/servlet-exchange.js';
import { dispatchOf } from '../../../strategies/dispatch-state.js';
import type {
  AsyncProcessingInterceptor,
  CallableProcessingInterceptor,
  DeferredResultProcessingInterceptor,
} from './async-interceptors.js';
import type { DeferredResult, WebAsyncTask } from './deferred-result.js';

const DEFAULT_ASYNC_TIMEOUT = 30_000;

/** What a later result came to. There is none when the client has left, or an interceptor has answered. */
export type LaterResult = { readonly value: unknown } | undefined;

/** Waits for the later results of one context's handlers, with their interceptors around them. */
export class WebAsyncManager {
  constructor(
    private readonly callableInterceptors: readonly CallableProcessingInterceptor[],
    private readonly deferredInterceptors: readonly DeferredResultProcessingInterceptor[],
  ) {}

  /** The task is the handler's own work, so the session stays locked for it. */
  async awaitCallable(
    task: WebAsyncTask,
    request: HttpRequest,
    response: HttpResponse,
    timeout?: number,
  ): Promise<LaterResult> {
    const wait = new InterceptedWait(task, task.result, this.callableInterceptors, request, response);
    if (!(await wait.begin())) return undefined;
    void task.run(request);
    return wait.finish(timeout ?? DEFAULT_ASYNC_TIMEOUT);
  }

  /** Another request of the same session may be the one that sets the result, so the session is unlocked first. */
  async awaitDeferredResult(
    result: DeferredResult,
    request: HttpRequest,
    response: HttpResponse,
    timeout?: number,
  ): Promise<LaterResult> {
    const wait = new InterceptedWait(result, result, this.deferredInterceptors, request, response);
    await exchangeOf(request).session?.unlock();
    if (!(await wait.begin())) return undefined;
    return wait.finish(timeout ?? DEFAULT_ASYNC_TIMEOUT);
  }
}

/** One request's wait for one result. */
class InterceptedWait<T> {
  #isAnswered = false;

  constructor(
    private readonly task: T,
    private readonly result: DeferredResult,
    private readonly interceptors: readonly AsyncProcessingInterceptor<T>[],
    private readonly request: HttpRequest,
    private readonly response: HttpResponse,
  ) {
    result.completeWith(request);
  }

  /** Gives false when there is no need to wait. */
  async begin(): Promise<boolean> {
    const { request, response, task } = this;
    await dispatchOf(request)?.run.startConcurrentHandling();
    for (const interceptor of this.interceptors) {
      await this.#ask(() => interceptor.preProcess?.(request, response, task));
      request.onCompletion(() => interceptor.afterCompletion?.(request, response, task));
      if (this.#isAnswered || response.signal.aborted) return false;
    }
    return true;
  }

  async finish(timeout: number): Promise<LaterResult> {
    const { request, response, task } = this;
    let outcome = await this.result.awaitOutcome(request, response, timeout, () => this.#handleTimeout());
    if ('isAbandoned' in outcome) return undefined;
    if ('error' in outcome && !outcome.isTimeout) outcome = (await this.#handleError(outcome.error)) ?? outcome;
    if (this.#isAnswered) return undefined;

    const resultOrError = 'error' in outcome ? outcome.error : await outcome.value;
    for (const interceptor of this.interceptors.toReversed()) {
      await interceptor.postProcess?.(request, response, task, resultOrError);
    }
    if ('error' in outcome) throw resultOrError;
    return { value: resultOrError };
  }

  async #handleTimeout(): Promise<unknown> {
    for (const interceptor of this.interceptors) {
      const value = await this.#ask(() => interceptor.handleTimeout?.(this.request, this.response, this.task));
      if (value !== undefined || this.#isAnswered || this.result.isSetOrExpired) return value;
    }
    return undefined;
  }

  async #handleError(error: unknown): Promise<LaterResult> {
    for (const interceptor of this.interceptors) {
      const value = await this.#ask(() => interceptor.handleError?.(this.request, this.response, this.task, error));
      if (value !== undefined || this.#isAnswered) return { value };
    }
    return undefined;
  }

  /** An interceptor may send a response instead of returning a result. */
  async #ask(step: () => unknown): Promise<unknown> {
    const wasOpen = !this.response.isCommitted;
    const value = await step();
    this.#isAnswered ||= wasOpen && this.response.isCommitted;
    return value;
  }
}
