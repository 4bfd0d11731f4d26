import { type Awaitable, MvcError } from '@mvc/core';
import { isPromise } from '@mvc/core/internal';
import type { HttpRequest } from '../http/request/request.js';
import type { HttpResponse } from '../http/response/response.js';
import type { HandlerInterceptor } from '../strategies/handler/contracts.js';
import type { ModelAndView } from '../strategies/view/model-and-view.js';

/** One request's way through its interceptors. It knows which of them let the request pass, and so must be completed. */
export class InterceptorRun {
  #passed = 0;

  constructor(
    readonly interceptors: readonly HandlerInterceptor[],
    readonly request: HttpRequest,
    readonly response: HttpResponse,
    readonly handler: unknown,
  ) {}

  // These three give a promise only when an interceptor does. Most are synchronous, and every request pays for them.

  applyPreHandle(): Awaitable<boolean> {
    while (this.#passed < this.interceptors.length) {
      const interceptor = this.interceptors[this.#passed] as HandlerInterceptor;
      const verdict = interceptor.preHandle ? interceptor.preHandle(this.request, this.response, this.handler) : true;
      if (isPromise(verdict)) return verdict.then((late) => this.#passes(late) && this.applyPreHandle());
      if (!this.#passes(verdict)) return false;
    }
    return true;
  }

  applyPostHandle(modelAndView: ModelAndView | undefined, from = this.#passed): Awaitable<void> {
    for (let index = from - 1; index >= 0; index--) {
      const result = this.interceptors[index]?.postHandle?.(this.request, this.response, this.handler, modelAndView);
      if (isPromise(result)) return result.then(() => this.applyPostHandle(modelAndView, index));
    }
  }

  /** A failure is logged, and spares the interceptors further out. */
  triggerAfterCompletion(error: unknown): Awaitable<void> {
    while (this.#passed > 0) {
      try {
        const result = this.interceptors[--this.#passed]?.afterCompletion?.(
          this.request,
          this.response,
          this.handler,
          error,
        );
        if (isPromise(result)) {
          return result
            .then(undefined, (err: unknown) => this.#report(err))
            .then(() => this.triggerAfterCompletion(error));
        }
      } catch (err) {
        this.#report(err);
      }
    }
  }

  async afterConcurrentHandlingStarted(): Promise<void> {
    for (const interceptor of this.interceptors.toReversed()) {
      try {
        await interceptor.afterConcurrentHandlingStarted?.(this.request, this.response, this.handler);
      } catch (err) {
        this.#report(err);
      }
    }
  }

  /** Without types, forgetting to return is easy. It must neither open the door nor answer an empty 200. */
  #passes(verdict: unknown): boolean {
    if (verdict === true) this.#passed++;
    else if (verdict !== false && !this.response.isCommitted) {
      throw new MvcError(
        'MVC_BAD_RETURN_VALUE',
        `${this.interceptors[this.#passed]?.constructor.name}.preHandle must return true or false.`,
      );
    }
    return verdict === true;
  }

  #report(err: unknown): void {
    this.request.logger.error({ err, reqId: this.request.id }, 'An interceptor failed after the handler');
  }
}
